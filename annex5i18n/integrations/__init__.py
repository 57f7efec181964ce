"""Thin, optional adapters: the modules `jinja`, `matplotlib`, `pandas` and `pint`. Import the one that you need."""
