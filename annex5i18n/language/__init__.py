"""Private: catalogue loading, plural choice, unit grammar and Babel's locale data."""
