"""What only the QGIS window needs of an algorithm."""
