"""Arrays and geometries in, arrays and geometries out: no data files, no Qt.

SciPy and scikit-image are imported inside the functions that use them, so that QGIS starts quickly.
"""
