"""Signed distances under an anisotropy that changes from place to place."""
