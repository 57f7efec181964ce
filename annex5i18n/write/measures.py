"""A number with its unit: converted exactly, rounded once, and named for the digits shown."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from annex5i18n.language import keys
from annex5i18n.standard.conversion import Conversion
from annex5i18n.standard.definitions import COMMON, takes_prefix
from annex5i18n.standard.prefixes import PREFIXES, exponent
from annex5i18n.standard.rounding import AS_GIVEN, Precision, round_value
from annex5i18n.standard.units import Unit, from_terms
from annex5i18n.standard.values import FLOAT, RATIONAL, Exact, magnitude
from annex5i18n.write import fast
from annex5i18n.write.plan import Part, Plan, Writer
from annex5i18n.write.setting import Setting
from annex5i18n.write.words import Words


class Manner(NamedTuple):
    """The options that say how, rather than what, to write."""

    precision: Precision = AS_GIVEN
    rounding: str = "half-even"
    length: str = "short"
    case: str = keys.NOMINATIVE
    scientific: bool = False


def _shifted(value: Exact, power: int) -> Exact:
    """The value times a power of ten. A decimal keeps its digits."""
    numerator, denominator, written = value
    places = written if written in (FLOAT, RATIONAL) else max(0, written - power)
    return (numerator * 10**power, denominator, places) if power >= 0 else (numerator, denominator * 10**-power, places)


class Measure(Plan):
    """With no `target`, a bare number."""

    def __init__(self, setting: Setting, conversion: Conversion, target: Unit | None, manner: Manner) -> None:
        self.unit = target and target.text
        self.conversion, self.manner, self._setting = conversion, manner, setting
        self.words = Words(setting, target.terms if target else (), manner.length, manner.case)

    def rounded(self, value: object) -> tuple[int, int]:
        return round_value(self.conversion.apply(value), self.manner.precision, self.manner.rounding)

    def pieces(self, value: Exact) -> tuple[str, str]:
        """The number and the words for a value that is already converted."""
        if self.manner.scientific and value[0]:
            return self._scientific(value)
        digits, places = round_value(value, self.manner.precision, self.manner.rounding)
        return self._setting.numerals.write(digits, places), self.words.after(digits, places)

    def parts_of(self, number: str, words: str) -> list[Part]:
        parts = [Part("number", number), Part("literal", self.words.gap), Part("unit", words)]
        return [part for part in parts if part.text]

    def parts(self, value: object) -> list[Part]:
        return self.parts_of(*self.pieces(self.conversion.apply(value)))

    def text(self, value: object) -> str:
        return self.words.gap.join(self.pieces(self.conversion.apply(value)))

    def writer(self, *, bare: bool = False) -> Writer:
        if bare and self.unit is not None:
            return Measure(self._setting, self.conversion, None, self.manner).writer()
        if self.manner.scientific:
            return self.text
        precision, rounding, *_ = self.manner
        return fast.measure_writer(self.conversion, precision, rounding, self._setting.numerals, self.words, self.text)

    def _scientific(self, value: Exact) -> tuple[str, str]:
        precision, rounding, *_ = self.manner
        if precision.step != 1:  # a step applies to the value, and the other precisions to the mantissa
            digits, places = round_value(value, precision, rounding)
            value, precision = (digits, 10**places, RATIONAL), AS_GIVEN
        power = magnitude(value[0], value[1])
        digits, places = round_value(_shifted(value, -power), precision, rounding)
        if abs(digits) == 10 ** (places + 1):
            power += 1
            digits, places = round_value((digits, abs(digits), RATIONAL), precision, rounding)
        words = self.words.after(digits * 10 ** max(0, power - places), max(0, places - power))
        return self._setting.numerals.scientific(digits, places, power), words


class AutoPrefix(Plan):
    """Att. B 4.1.2: the power of 1 000, on the first unit, that brings the number between 1 and 1 000.

    On a square or a cube the prefixes lie further apart, and the number starts from 0.1.
    """

    def __init__(self, setting: Setting, conversion: Conversion, target: Unit, manner: Manner) -> None:
        first, *rest = target.terms
        self._unchanged = Measure(setting, conversion, target, manner)
        self._least = Fraction(1) if first.power == 1 else Fraction(1, 10)
        self._next = self._least * 1000**first.power
        self._choices: list[tuple[int, Measure]] = []
        for prefix in sorted(["", *PREFIXES], key=exponent):
            is_allowed = not prefix or (takes_prefix(prefix, first.code) and prefix + first.code not in COMMON)
            if is_allowed and exponent(prefix) % 3 == 0:
                unit = from_terms((first._replace(prefix=prefix), *rest))
                power = (exponent(first.prefix) - exponent(prefix)) * first.power
                self._choices.append((power, Measure(setting, conversion, unit, manner)))

    @staticmethod
    def applies_to(target: Unit) -> bool:
        first = target.terms[0]
        return first.power > 0 and takes_prefix("M", first.code) and first.code != "t"

    def parts(self, value: object) -> list[Part]:
        converted = self._unchanged.conversion.apply(value)
        if converted[0] == 0:
            return self._unchanged.parts(value)
        size = abs(Fraction(converted[0], converted[1]))
        fitting = [
            index for index, (power, _) in enumerate(self._choices) if size * Fraction(10) ** power >= self._least
        ]
        index = max(fitting, default=0)
        power, measure = self._choices[index]
        digits, places = round_value(_shifted(converted, power), measure.manner.precision, measure.manner.rounding)
        if abs(digits) >= self._next * 10**places and index + 1 < len(self._choices):
            power, measure = self._choices[index + 1]
        return measure.parts_of(*measure.pieces(_shifted(converted, power)))
