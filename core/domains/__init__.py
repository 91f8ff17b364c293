"""From distance fields to categories, boundaries and bodies."""
