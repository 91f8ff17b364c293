"""Finding the anisotropy, global and local, from the categories of the samples."""
