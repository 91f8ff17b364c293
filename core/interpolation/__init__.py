"""From values at samples to a field that can be evaluated anywhere."""
