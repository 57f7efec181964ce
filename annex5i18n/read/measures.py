"""A number with its unit from text, and the longer forms in which quantities are written."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from annex5i18n.errors import Annex5Error, InvalidValueError, ParseError
from annex5i18n.language.language import Language
from annex5i18n.language.placeholders import split
from annex5i18n.read.characters import plain
from annex5i18n.read.durations import read_seconds
from annex5i18n.read.failures import failure
from annex5i18n.read.numbers import NumberReader
from annex5i18n.read.positions import read_coordinate
from annex5i18n.read.units import read_unit, try_unit
from annex5i18n.standard.angles import AXES, RANGES
from annex5i18n.standard.conversion import conversion, mismatch, to_decimal
from annex5i18n.standard.rules import Rule
from annex5i18n.standard.units import unit
from annex5i18n.standard.values import Measurement, exact

_FLIGHT_LEVEL = re.compile(r" *(?i:FL) ?[0-9]")
# 1h10 and 48°5 are sums, not powers.
_SUM = re.compile(r"(?:h|min|°|′)[0-9]+")
_SEVERAL_FIELDS = re.compile("[0-9][^0-9.,]*[^0-9., ][ .]*(?=[0-9])")
_LONGEST_FORM = 200


class MeasureReader:
    def __init__(self, language: Language, numbers: NumberReader, *, plain_powers: bool = False) -> None:
        self._language, self._numbers, self._plain_powers = language, numbers, plain_powers

    def read(self, text: str, rule: Rule | None, default: str | None, strict: bool) -> Measurement:
        try:
            found = self._simple(text, rule, default, strict)
        except Annex5Error:
            longer = self._longer(text, rule, strict) if len(text) <= _LONGEST_FORM else None
            if longer is None:
                raise
            found = longer
        if rule is not None and rule.quantity.key in RANGES:
            low, high = RANGES[rule.quantity.key]
            if not low <= _in_unit(found, "°") <= high:
                raise failure("out-of-range", f"a {rule.quantity.label} lies from {low}° to {high}°")
        if rule is not None and rule.quantity.key == "temperature" and found.value < 0:
            try:
                _in_unit(found, "K")
            except InvalidValueError:
                raise failure("out-of-range", "the temperature is below absolute zero") from None
        return found

    def is_context_free(self, words: str, found: str, rule: Rule | None) -> bool:
        """Whether these words after any plain number mean this unit, with nothing more to check."""
        direct = try_unit(self._language, plain(words).rstrip(), rule)
        return (
            direct is not None
            and direct.text == found
            and (rule is None or rule.quantity.key not in (*RANGES, "temperature"))
        )

    def _simple(self, text: str, rule: Rule | None, default: str | None, strict: bool) -> Measurement:
        if _FLIGHT_LEVEL.match(text):
            raise failure("flight-level", "a flight level is a pressure surface, not an altitude")
        value, end = self._numbers.scan(text, 0, strict=strict)
        symbol = text[end:].lstrip()
        start = len(text) - len(symbol)
        if not symbol:
            if default is None:
                raise failure("missing-unit", "there is no unit; add one, or pass unit=", end)
            return Measurement(value, default)
        if _SUM.fullmatch(symbol) and not self._plain_powers:
            raise failure("unknown-unit", f"{symbol[:20]!r} is not a unit", start)
        try:
            found = read_unit(self._language, symbol, rule, strict)
        except Annex5Error as error:
            error.position = start
            raise
        if (
            strict
            and not symbol.startswith(("°C", "°F", "°R"))
            and (start == end) != symbol.startswith(("°", "′", "″"))
        ):
            raise failure("not-annex5", "a space stands before a symbol, but not before an angle's (Att. B 5.1.5)", end)
        return Measurement(value, found.text)

    def _longer(self, text: str, rule: Rule | None, strict: bool) -> Measurement | None:
        """Dual values, references, coordinates and durations; None if the text is none of these."""
        key = rule.quantity.key if rule else None
        for context in ("true", "magnetic") if key == "wind_direction" else ():
            if framed := self._match(context, text):
                return self._simple(framed["direction"], rule, None, strict)
        if rule and rule.quantity.primary == ("dB",) and (framed := self._match("reference level", text)):
            self._simple(framed["reference"], None, None, strict)
            return self._simple(framed["level"], rule, None, strict)
        if (framed := self._match("dual", text)) and (first := self._dual(framed, rule, strict)):
            return first
        if key in AXES:
            return Measurement(to_decimal(read_coordinate(self._language, text, key, strict)), "°")
        if key in (None, "plane_angle") and re.search("[0-9](?:°|deg)", text):
            with suppress(ParseError):
                return Measurement(to_decimal(read_coordinate(self._language, text, None, strict)), "°")
        if key in ("endurance", "time", "period") or (key is None and ":" not in text):
            with suppress(ParseError):
                seconds = read_seconds(self._language, self._numbers, text, strict)
                if _SEVERAL_FIELDS.search(text):
                    is_minutes = (seconds * 1000 / 60).denominator == 1 and (key == "endurance" or seconds % 60 == 0)
                    return Measurement(
                        to_decimal(seconds / 60 if is_minutes else seconds), "min" if is_minutes else "s"
                    )
        return None

    def _match(self, context: str, text: str) -> re.Match[str] | None:
        pieces = split(plain(self._language.phrase(context)))
        field = "(?P<{}>[-+ ]*[0-9].*?)"
        pattern = "".join(field.format(piece) if index % 2 else re.escape(piece) for index, piece in enumerate(pieces))
        return re.fullmatch(pattern, text, re.IGNORECASE)

    def _dual(self, framed: re.Match[str], rule: Rule | None, strict: bool) -> Measurement | None:
        try:
            first, second = (self._simple(framed[name], rule, None, strict) for name in ("first", "second"))
        except Annex5Error:
            return None
        source, target = unit(second.unit), unit(first.unit)
        if mismatch(source, target) is None:
            slack = _grain(first.value) + _grain(second.value) * source.factor / target.factor
            value = _in_unit(first, first.unit)
            if "kt" in (first.unit, second.unit):  # the nominal knot is 3 % short
                slack += abs(value) * Fraction(3, 100)
            if abs(value - _in_unit(second, first.unit)) <= slack:
                return first
        raise failure("inconsistent", "the two values do not agree", framed.start("second"))


def _in_unit(measurement: Measurement, target: str) -> Fraction:
    return conversion(unit(measurement.unit), unit(target)).fraction(measurement.value)


def _grain(value: object) -> Fraction:
    """How far rounding may have moved a number: its last digit, or up to two trailing zeros."""
    assert isinstance(value, Decimal)
    numerator, _, places = exact(value)
    zeros = 0 if places or not numerator else next(count for count in (2, 1, 0) if numerator % 10**count == 0)
    return Fraction(10) ** (zeros - places)
