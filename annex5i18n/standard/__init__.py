"""Private: units, prefixes, quantities, profiles and conversion. Facts with no language."""
