"""Sections and maps as pages for a report."""
