"""One HTML file that shows a model in 3D, offline."""
