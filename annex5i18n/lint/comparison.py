"""Whether a translation has the numbers and units of its source, or a correct conversion of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from annex5i18n.errors import Annex5Error
from annex5i18n.lint.prose import PLACEHOLDER, Translation
from annex5i18n.lint.rules import Breach
from annex5i18n.lint.scanner import FIGURES, SPACES, Scanner, words_after
from annex5i18n.standard.conversion import conversion, mismatch
from annex5i18n.standard.units import Unit, from_terms
from annex5i18n.standard.values import exact

_NUMBER = re.compile(rf"(?<![a-z0-9])(?:(?<![^\s(«„“\"'])[-−])?(?:{FIGURES})|{PLACEHOLDER}")
_SHORT_LINK = re.compile(rf"[-–{SPACES}]*(?:[^\W\d]{{1,3}}[{SPACES}])?")
# Up to here a translator may write a number as a word.
_SPELT_OUT = 12
_MOST_NUMBERS = 200


class _Figure(NamedTuple):
    """`is_open` says that the number may also stand without its `units`, or has one that was not recognised."""

    text: str
    value: Decimal | None
    units: tuple[Unit, ...]
    is_open: bool
    start: int
    end: int

    @property
    def is_measure(self) -> bool:
        return bool(self.units) and not self.is_open


def _figures(scanner: Scanner, text: str) -> list[_Figure]:
    found: list[_Figure] = []
    end = 0
    for match in _NUMBER.finditer(text):
        if match.start() < end:
            continue  # the 2 of m2
        value = None
        with suppress(Annex5Error):
            value = scanner.formatter.parse_number(match[0])
        mention = scanner.mention(text, *match.span())
        end = mention.unit_end
        if mention.spelling and mention.spelling.terms:
            found.append(_Figure(match[0], value, (from_terms(mention.spelling.terms),), False, match.start(), end))
            continue
        words = [text[start:stop] for start, stop in words_after(text, match.end())][-1:]
        units = tuple(from_terms(reading.terms) for word in words for reading in scanner.speller.readings(word))
        is_followed = bool(words) or text[match.end() : match.end() + 1] in ("-", "%", "'", '"')
        found.append(_Figure(match[0], value, units, is_followed, match.start(), end))
    # In "5 to 10 km" the first number shares the unit of the second.
    for index in reversed(range(len(found) - 1)):
        first, second = found[index : index + 2]
        if (first.is_open or not first.units) and _SHORT_LINK.fullmatch(text, first.end, second.start):
            found[index] = first._replace(units=first.units + second.units, is_open=True)
    return found


def _is_conversion(source: Decimal, source_unit: Unit, shown: Decimal, unit: Unit) -> bool:
    """Right to its last digit; or rounded to a round number, within 3 %, as in 300 m for 1 000 ft."""
    numerator, denominator, places = exact(shown)
    grain = Fraction(10) ** (
        len(str(numerator)) - len(str(numerator).rstrip("0")) if numerator and not places else -places
    )
    if unit.text == "m" and numerator % 50 == 0 and not places:
        grain = max(grain, Fraction(50))
    for interval in (False, True):
        with suppress(Annex5Error):
            true = conversion(source_unit, unit, interval=interval).fraction(source)
            error, digit = abs(true - Fraction(numerator, denominator)), Fraction(1, 10**places)
            if error <= digit / 2 or (error < max(digit, grain / 2 + digit) and error <= abs(true) * Fraction(3, 100)):
                return True
    return False


def _agree(source: _Figure, target: _Figure) -> bool:
    is_same = (
        source.text == target.text if source.value is None or target.value is None else source.value == target.value
    )
    for one in source.units:
        for other in (unit for unit in target.units if mismatch(one, unit) is None):
            if one.factor == other.factor and (one == other or not one.is_temperature):
                if is_same:
                    return True
            elif (
                source.value is not None
                and target.value is not None
                and _is_conversion(source.value, one, target.value, other)
            ):
                return True
    if source.is_measure or target.is_measure:
        # The other must have no recognised unit, but some word that could be one.
        loose = target if source.is_measure else source
        return is_same and loose.is_open and not loose.units
    return is_same


def _unmatched(sources: list[_Figure], targets: list[_Figure]) -> tuple[list[_Figure], list[_Figure]]:
    lost = [source for source in sources if not any(_agree(source, target) for target in targets)]
    return lost, [target for target in targets if not any(_agree(source, target) for source in sources)]


def _matters(figure: _Figure) -> bool:
    return figure.is_measure or (
        figure.text != PLACEHOLDER and (figure.value is None or abs(figure.value) > _SPELT_OUT)
    )


def mismatches(english: Scanner, scanner: Scanner, translation: Translation) -> Iterator[Breach]:
    text = translation.prose.text
    targets = _figures(scanner, text)[:_MOST_NUMBERS]
    for source in translation.sources:
        lost, added = _unmatched(_figures(english, source)[:_MOST_NUMBERS], targets)
        is_changed = any(f.text != PLACEHOLDER for f in lost) and any(f.text != PLACEHOLDER for f in added)
        if not is_changed and not any(map(_matters, lost + added)):
            return
    # No source agrees, so the finding describes the last one.
    start, end = (added[0].start, added[0].end) if added else (0, len(text))
    expected = ", ".join(source[figure.start : figure.end] for figure in lost).replace(PLACEHOLDER, "{…}")
    yield Breach("translation-mismatch", start, end, f"the source has {expected or 'no such number'}")
