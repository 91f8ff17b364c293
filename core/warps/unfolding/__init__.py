"""Folded beds, made flat by a surface through one horizon."""
