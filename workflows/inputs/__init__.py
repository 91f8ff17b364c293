"""From the parameters of a job to samples, models and grids."""
