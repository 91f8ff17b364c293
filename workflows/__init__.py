"""What each algorithm does, free of QGIS. Processing and the Python functions both run these."""
