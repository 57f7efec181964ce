"""Private: the translator's tools behind `annex5 catalog`."""
