"""Private: numbers, measures, angles and times as text."""
