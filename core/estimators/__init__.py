"""Ways to turn observations into fields, of which the lowest wins."""
