"""How a profile shows one quantity, and the precisions that apply when it names none."""

from __future__ import annotations

from typing import NamedTuple

from annex5i18n.errors import IncompatibleUnitsError
from annex5i18n.standard.conversion import mismatch
from annex5i18n.standard.quantities import Quantity
from annex5i18n.standard.rounding import SIX_DIGITS, WHOLE, Precision
from annex5i18n.standard.units import Unit, from_terms, unit

_SPEEDS = "km/h kt m/s mph"

# (quantities, the units the precision suits, precision). In any other unit whole numbers could hide the value.
_PRECISIONS = (
    ("altitude elevation height runway_length runway_visual_range short_distance visibility", "m ft", WHOLE),
    ("visibility", "km", WHOLE),
    ("airspeed ground_speed wind_speed", _SPEEDS, WHOLE),
    ("mass gross_mass cargo_capacity fuel_capacity hoisting_provisions tank_capacity", "kg lb L", WHOLE),
    ("fuel_flow", "kg/h lb/h", WHOLE),
    ("long_distance", "km NM mi", Precision(1)),
    ("atmospheric_pressure", "hPa mbar", Precision(1)),
    ("vertical_speed", "m/s", Precision(1)),
    ("vertical_speed", "ft/min", WHOLE),
    ("altimeter_setting", "hPa mbar mmHg", WHOLE),
    ("altimeter_setting", "inHg", Precision(2)),
    ("temperature", "°C °F K °R", Precision(1, at_most=True)),
    ("wind_direction", "°", WHOLE),
)

_TORQUES = frozenset({"torque", "bending_moment", "moment_of_force"})


class Rule(NamedTuple):
    """A value stays in the unit given if `units` has it, and is otherwise shown in the first.

    `special` turns on the table's own forms: sexagesimal values, and metres for a low visibility.
    """

    quantity: Quantity
    units: tuple[str, ...]
    precision: Precision | None = None
    rounding: str | None = None
    special: bool = True

    def target(self, source: Unit) -> Unit:
        return source if source.text in self.units else unit(self.units[0])

    def precision_in(self, target: Unit) -> Precision:
        if self.precision is not None and target.text in self.units:
            return self.precision
        for keys, symbols, precision in _PRECISIONS:
            if self.quantity.key in keys.split() and target.text in symbols.split():
                return precision
        return SIX_DIGITS


def unsuited(quantity: Quantity, given: Unit) -> str | None:
    """Why a unit cannot measure a quantity; None if it can."""
    if quantity.key in _TORQUES:
        energies = (unit("J").dimension, unit("W").dimension)
        if any(from_terms((term,)).dimension in energies for term in given.terms):
            return "a unit of energy never measures torque (Annex 5 Att. B 3.2)"
    if quantity.key == "absolute_humidity" and given.text == "%":
        return "a percentage is a relative humidity"
    return mismatch(given, unit(quantity.primary[0]))


def require_suited(quantity: Quantity, given: Unit) -> None:
    if (reason := unsuited(quantity, given)) is not None:
        raise IncompatibleUnitsError(
            f"{given.text} cannot measure {quantity.key}, whose unit is {quantity.primary[0]}: {reason}"
        )
