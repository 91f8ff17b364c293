"""Closed surfaces of all the domains at once, which share the faces between them."""
