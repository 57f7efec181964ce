"""Float arithmetic for the common case, giving way to exact arithmetic wherever the two could differ.

A float stands for its shortest decimal form, within 2⁻⁵³ of it. Scaling and shifting add a few more such
errors, so below LIMIT a scaled value is off by less than 1e-6. One that lies further than MARGIN from a rounding
boundary therefore rounds as the exact value does; any other is compared with the boundary itself.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Callable, Sequence
from fractions import Fraction
from math import floor
from typing import Any, NamedTuple

from annex5i18n.standard.conversion import Conversion
from annex5i18n.standard.rounding import Precision, divide
from annex5i18n.write.numerals import Numerals
from annex5i18n.write.plan import Writer
from annex5i18n.write.words import Words

LIMIT = 1e9
MARGIN = 1e-5
_NEAR_ONE = 1 - MARGIN
_TABLED_PLACES = 3
# A plan keeps each tail joined to its unit only where that takes little memory.
_MOST_ENDS = 100


class _Scaling(NamedTuple):
    """For `low` < x < `high`, floor(x * factor + shift) is x rounded. If `symmetric`, that holds from zero up."""

    factor: float
    shift: float
    low: float
    high: float
    symmetric: bool


def _scaling(conversion: Conversion, mode: str) -> _Scaling:
    scale, offset, divisor, lowest = conversion
    if not divisor < scale * 10**50 < divisor * 10**100 or abs(offset) > divisor * int(LIMIT / 4):
        return _Scaling(1.0, 0.0, 0.0, 0.0, False)
    factor = scale / divisor
    bias = 0.5 if mode.startswith("half") else 1.0 if mode == "ceiling" else 0.0
    high = LIMIT / 2 / factor
    low = -high if lowest is None else max(-high, float(lowest) + 1e-9)
    return _Scaling(factor, offset / divisor + bias, low, high, mode == "down")


def rounder(conversion: Conversion, mode: str) -> Callable[[Any], int]:
    """A function that converts a value and rounds it to an integer."""
    factor, shift, low, high, symmetric = _scaling(conversion, mode)
    scale, offset, divisor, _ = conversion
    halves = 1 if mode.startswith("half") else 2 if mode == "ceiling" else 0
    # Then a boundary is a decimal of few digits, and so is the shortest form of the float that is nearest to it.
    is_decimal = not offset and divisor == 1 and scale in (1, 10, 100, 1000)

    def round_it(value: Any) -> int:
        if (type(value) is float or type(value) is int) and (1e-99 < value < high or low < value < -1e-99):
            scaled = value * factor + shift
            whole = floor(scaled)
            if not MARGIN < scaled - whole < _NEAR_ONE:
                # Dividing integers gives the nearest float, and any other float is on a known side of the boundary.
                whole = floor(scaled + 0.5)
                twice = 2 * whole - halves
                boundary = (twice * divisor - 2 * offset) / (2 * scale)
                if value == boundary:
                    return divide(twice, 2, mode) if is_decimal else divide(*conversion.apply(value)[:2], mode)
                whole -= value < boundary
            return whole + 1 if symmetric and whole < 0 else whole
        return divide(*conversion.apply(value)[:2], mode)

    return round_it


def measure_writer(
    conversion: Conversion, precision: Precision, mode: str, numerals: Numerals, words: Words, exact: Writer
) -> Writer:
    if precision.places is not None:
        return _fixed(conversion, precision, mode, numerals, words)
    if precision.significant is not None:
        return _significant(conversion, precision, mode, numerals, words, exact)
    return _as_given(numerals, words, exact) if conversion[:3] == (1, 0, 1) and conversion.lowest is None else exact


def _fixed(conversion: Conversion, precision: Precision, mode: str, numerals: Numerals, words: Words) -> Writer:
    places, step, _, at_most = precision
    assert places is not None
    scaled = conversion.times(Fraction(10**places, step))
    round_it, write, after, gap = rounder(scaled, mode), numerals.write, words.after, words.gap

    def write_any(value: Any) -> str:
        digits, shown = round_it(value) * step, places
        while at_most and shown and not digits % 10:
            digits, shown = digits // 10, shown - 1
        return f"{write(digits, shown)}{gap}{after(digits, shown)}"

    if step != 1 or places > _TABLED_PLACES or not numerals.groups_plainly:
        return write_any
    suffix = words.symbol if at_most else words.constant(is_fraction=places > 0)
    if suffix is not None:
        tails = numerals.tails(places, at_most)
        return _tabled(_scaling(scaled, mode), numerals, tails, gap + suffix, round_it)
    return _counted(_scaling(scaled, mode), numerals, words, write_any) if places == 0 else write_any


def _tabled(
    scaling: _Scaling, numerals: Numerals, tails: Sequence[str], suffix: str, round_it: Callable[[Any], int]
) -> Writer:
    """The quickest path, with the usual steps inline: a call costs as much as all of their arithmetic."""
    factor, shift, _, high, symmetric = scaling
    first, later = numerals.tables
    size, minus, grouped = len(tails), numerals.minus, numerals.whole
    thousand, million = 1000 * size, 1_000_000 * size
    # Below this a value may be negative once it is converted, which the mode "down" rounds the other way.
    least = max(1e-99, -shift / factor) if symmetric else 1e-99
    margin, near_one = MARGIN, _NEAR_ONE

    def write_any(value: Any) -> str:
        digits = round_it(value)
        sign, digits = (minus, -digits) if digits < 0 else ("", digits)
        if thousand <= digits < million:
            return f"{sign}{first[digits // thousand]}{later[digits // size % 1000]}{tails[digits % size]}{suffix}"
        whole = first[digits // size] if digits < thousand else grouped(digits // size)
        return f"{sign}{whole}{tails[digits % size]}{suffix}"

    def write(value: Any) -> str:
        if (type(value) is float or type(value) is int) and least < value < high:
            scaled = value * factor + shift
            digits = floor(scaled)
            if margin < scaled - digits < near_one:
                if digits >= thousand:
                    if digits < million:
                        return f"{first[digits // thousand]}{later[digits // size % 1000]}{ends[digits % size]}"
                elif digits >= 0:
                    return first[digits // size] + ends[digits % size]
        return write_any(value)

    if size > _MOST_ENDS:
        return write_any
    ends = [tail + suffix for tail in tails]
    return write


def _counted(scaling: _Scaling, numerals: Numerals, words: Words, general: Writer) -> Writer:
    """Positive whole numbers with a name, whose form depends only on the last three digits unless those are 000."""
    factor, shift, low, high, _ = scaling
    first, later = numerals.tables
    names: list[str | None] = [None] * 2000
    low = max(low, 1e-99)

    def write(value: Any) -> str:
        if (type(value) is float or type(value) is int) and low < value < high:
            scaled = value * factor + shift
            whole = floor(scaled)
            if MARGIN < scaled - whole < _NEAR_ONE and 0 < whole < 1_000_000 and (last := whole % 1000):
                slot = last if whole < 1000 else 1000 + last
                name = names[slot]
                if name is None:
                    name = names[slot] = words.gap + words.after(slot, 0)
                return first[whole] + name if whole < 1000 else f"{first[whole // 1000]}{later[last]}{name}"
        return general(value)

    return write


def _significant(
    conversion: Conversion, precision: Precision, mode: str, numerals: Numerals, words: Words, exact: Writer
) -> Writer:
    """At most so many significant digits: the value's magnitude picks a writer of fixed places."""
    factor, shift, low, high, _ = _scaling(conversion, "floor")
    if not precision.at_most or precision.significant != 6:
        return exact
    bounds = [10.0**power for power in range(-3, 6)]
    writers: list[Writer | None] = [exact, *([None] * len(bounds))]

    def write(value: Any) -> str:
        if (type(value) is float or type(value) is int) and low < value < high:
            index = bisect(bounds, abs(value * factor + shift))
            writer = writers[index]
            if writer is None:
                fixed = Precision(len(bounds) - index, at_most=True)
                writer = writers[index] = _fixed(conversion, fixed, mode, numerals, words)
            return writer(value)
        return exact(value)

    return write


def _as_given(numerals: Numerals, words: Words, exact: Writer) -> Writer:
    """A float that is the nearest one to a decimal of under 15 digits has that decimal as its shortest form."""
    if not numerals.groups_plainly:
        return exact
    first, later = numerals.tables
    minus, grouped, gap, after = numerals.minus, numerals.whole, words.gap, words.after
    suffix = None if words.symbol is None else gap + words.symbol
    tails = numerals.tails(3, True)

    def write(value: Any) -> str:
        if (type(value) is float or type(value) is int) and -1e9 < value < 1e9:
            digits = floor(value * 1000.0 + 0.5)
            if digits / 1000 == value:
                sign = ""
                if digits < 0:
                    sign, digits = minus, -digits
                whole = digits // 1000
                tail = tails[digits % 1000]
                end = suffix
                if end is None:
                    places = max(0, len(tail) - 1)
                    end = gap + after(digits // 10 ** (3 - places), places)
                if whole < 1000:
                    return f"{sign}{first[whole]}{tail}{end}"
                if whole < 1_000_000:
                    return f"{sign}{first[whole // 1000]}{later[whole % 1000]}{tail}{end}"
                return f"{sign}{grouped(whole)}{tail}{end}"
        return exact(value)

    return write
