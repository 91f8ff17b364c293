"""Changes of coordinates in which the geology is simpler."""
