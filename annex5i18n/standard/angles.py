"""The ranges of coordinates and of a wind direction (Table 3-4, 1.8, 1.10 and 1.18)."""

from __future__ import annotations

# axis: (limit in degrees, digits of the degrees, positive hemisphere, negative hemisphere)
AXES = {"latitude": (90, 2, "north", "south"), "longitude": (180, 3, "east", "west")}

RANGES = {axis: (-limit, limit) for axis, (limit, *_) in AXES.items()} | {"wind_direction": (0, 360)}
