"""From models to the layers and files of a job."""
