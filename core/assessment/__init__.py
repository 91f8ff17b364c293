"""What the samples say about a model: variograms, validation and uncertainty."""
