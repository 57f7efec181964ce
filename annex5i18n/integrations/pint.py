"""Pint quantities as values. Units are matched by Pint's full names, since its nm, mb, Nm and kt are not all ours."""

from __future__ import annotations

from functools import cache
from typing import Any

from annex5i18n.errors import InvalidValueError, UnknownUnitError
from annex5i18n.standard.definitions import COMMON, takes_prefix
from annex5i18n.standard.expression import Term, canonical, merged
from annex5i18n.standard.prefixes import PREFIXES
from annex5i18n.standard.units import unit
from annex5i18n.standard.values import Measurement

__all__ = ["from_pint"]

# Pint's names that are not our English ones with underscores.
_NAMES = {
    "meter": "m",
    "liter": "L",
    "metric_ton": "t",
    "arcminute": "′",
    "arcsecond": "″",
    "force_pound": "lbf",
    "force_kilogram": "kgf",
    "pound_force_per_square_inch": "psi",
    "inch_Hg": "inHg",
    "millimeter_Hg": "mmHg",
    "british_thermal_unit": "Btu",  # the ISO one, which is larger by 1.4 parts in ten million
    "international_british_thermal_unit": "Btu",
    "gallon": "gal_us",
    "imperial_gallon": "gal_uk",
    "turn": "r",
    "revolutions_per_minute": "r/min",
    "revolutions_per_second": "r/s",
    "percent": "%",
    "watt_hour": "W·h",
    "kilowatt_hour": "kW·h",
    "meter_per_second": "m/s",
    "kilometer_per_hour": "km/h",
    "foot_per_second": "ft/s",
    "hectare": "ha",
    "common_year": "year",
}
# Pint's year has 365.25 days, and Table C-1's has 365.
_NOT_OURS = ("year", "month")

_INTERVALS = {"delta_degree_Celsius": "°C", "delta_degree_Fahrenheit": "°F"}


@cache
def _symbols() -> dict[str, str]:
    names = {item.name.replace(" ", "_"): code for code, item in COMMON.items() if code not in _NOT_OURS} | _NAMES
    prefixed = {
        word + name: prefix + code
        for name, code in names.items()
        for prefix, (word, _) in PREFIXES.items()
        if takes_prefix(prefix, code)
    }
    return prefixed | names


def from_pint(quantity: Any, *, interval: bool = False) -> Measurement:
    """A Pint quantity's magnitude, unchanged, with our symbol for its unit.

    A lone `delta_degC` or `delta_degF` is refused unless `interval` says that it will be treated as a difference.

    >>> import pint
    >>> from_pint(pint.Quantity(250, "knot"))
    Measurement(value=250, unit='kt')
    """
    if not hasattr(quantity, "unit_items"):
        raise InvalidValueError(f"expected a Pint quantity, not {type(quantity).__name__}")
    items = list(quantity.unit_items())
    terms: list[Term] = []
    for name, power in items:
        if name in _INTERVALS and (len(items), power) == (1, 1) and not interval:
            raise InvalidValueError(f"{name} is a difference; pass interval=True here and when you format it")
        symbol = _INTERVALS.get(name) or _symbols().get(name)
        if symbol is None or power != int(power):
            raise UnknownUnitError(
                f"Pint's {name!r} to the power {power} is not a unit here; convert it with Pint first"
            )
        terms += [term._replace(power=term.power * int(power)) for term in unit(symbol).terms]
    if not terms:
        raise UnknownUnitError("the Pint quantity has no unit; format its magnitude with number()")
    return Measurement(quantity.magnitude, canonical(merged(terms)))
