"""From raw observations to clean samples and their signed distances."""
