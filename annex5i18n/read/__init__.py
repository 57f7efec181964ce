"""Private: numbers, measures, angles and times from text."""
