"""Lists of units and quantities, for an application's settings screen."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from annex5i18n.standard.definitions import COMMON, PREFIXABLE, all_definitions
from annex5i18n.standard.profiles import Profile, ProfileLike
from annex5i18n.standard.quantities import QUANTITIES, Quantity
from annex5i18n.standard.rules import unsuited
from annex5i18n.standard.units import unit


class UnitInfo(NamedTuple):
    """A unit: `symbol` is what the library's calls take, and `source` the table that lists it."""

    symbol: str
    source: str
    takes_prefixes: bool


@cache
def usual_units() -> dict[str, str]:
    """The common simple units, and the prefixed and compound ones in everyday use, each with its source."""
    tabled = [symbol for row in QUANTITIES.values() for symbol in (*row.primary, row.alternative) if symbol]
    simple = {code: item.source for code, item in COMMON.items()}
    others = {symbol: "Table 3-4" for symbol in tabled if symbol not in simple}
    return simple | others | dict.fromkeys(("mbar", "r/min", "lb/h", "kW·h"), "everyday")


@cache
def tabled_units() -> frozenset[str]:
    """The usual units, and those that ASTM E621 prefers."""
    from annex5i18n.standard.astm import ASTM_QUANTITIES

    return frozenset([*usual_units(), *(symbol for row in ASTM_QUANTITIES.values() for symbol in row.primary)])


@cache
def prefixed_in_use() -> frozenset[tuple[str, str]]:
    """The prefixes and units that are met together in practice."""
    others = "cm dm nm ms μs ns mSv μSv mGy kBq MBq GHz cL hL daN GJ"
    return frozenset(
        term[:2] for symbol in (*tabled_units(), *others.split()) for term in unit(symbol).terms if term.prefix
    )


def units(quantity: str | None = None, *, profile: ProfileLike = "icao") -> tuple[UnitInfo, ...]:
    """Every listed unit; or those that can measure a quantity, with the profile's and the table's own first.

    >>> [item.symbol for item in units("airspeed")]
    ['km/h', 'kt', 'mph', 'm/s', 'ft/min']
    """
    sources = usual_units() | {code: item.source for code, item in all_definitions().items()}
    symbols = list(sources)
    if quantity is not None:
        rule = Profile.load(profile)._rule(quantity)
        own = [*rule.units, *rule.quantity.primary, *filter(None, [rule.quantity.alternative])]
        sources = dict.fromkeys(own, "profile") | sources
        suited = [symbol for symbol in symbols if unsuited(rule.quantity, unit(symbol)) is None]
        symbols = list(dict.fromkeys(own + suited))
    return tuple(UnitInfo(symbol, sources[symbol], symbol in PREFIXABLE) for symbol in symbols)


def quantities(profile: ProfileLike = "icao") -> tuple[Quantity, ...]:
    """The quantities of a profile, in the order of the standard's tables.

    >>> quantities()[0]
    Quantity(key='altitude', reference='1.1', primary=('m',), alternative='ft', label='altitude')
    """
    return Profile.load(profile).quantities()
