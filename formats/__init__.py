"""Files in and out: tables, GeoTIFF, GeoPackage, block models, meshes and reports."""
