"""From results to files and styled QGIS layers."""
