"""From QGIS layers to arrays and geometries."""
