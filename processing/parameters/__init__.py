"""Each group of parameters, declared and read in one place."""
