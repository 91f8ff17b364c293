"""Collar, survey and interval tables as people keep them, read into holes and samples."""
