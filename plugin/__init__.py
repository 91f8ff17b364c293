"""The plugin as QGIS sees it: life cycle, translations, example data and bundled models."""
