"""Digits that are already rounded, as text (Att. B 5.4)."""

from __future__ import annotations

from functools import cached_property

from annex5i18n.language.locales import Marks
from annex5i18n.standard.expression import SUPERSCRIPTS
from annex5i18n.write.typography import Typography


class Numerals:
    def __init__(self, marks: Marks, typography: Typography) -> None:
        self._typography = typography
        self.marker = marks.decimal
        self.minus = "-" if typography.ascii else marks.minus
        self.separator = marks.group if typography.group_separator is None else typography.group_separator
        self.sizes = marks.group_sizes if typography.group_separator is None else (3, 3)
        self._longest_ungrouped = 3 if typography.group_four_digits else 4
        self._tails: dict[tuple[int, bool], list[str]] = {}

    @property
    def groups_plainly(self) -> bool:
        return self.sizes == (3, 3) and self._longest_ungrouped == 3

    def whole(self, number: int) -> str:
        digits = str(number)
        last, others = self.sizes
        if len(digits) <= max(last, self._longest_ungrouped):
            return digits
        if last == others == 3:
            return f"{number:_}".replace("_", self.separator)
        head = digits[:-last]
        groups = [head[max(0, end - others) : end] for end in range(len(head), 0, -others)]
        return self.separator.join([*reversed(groups), digits[-last:]])

    def tail(self, digits: str) -> str:
        """The decimal marker and the digits after it, if there are any."""
        if len(digits) > self._longest_ungrouped and self._typography.group_separator:
            digits = self.separator.join(digits[start : start + 3] for start in range(0, len(digits), 3))
        return digits and self.marker + digits

    def write(self, digits: int, places: int) -> str:
        sign = self.minus if digits < 0 else ""
        if not places:
            return sign + self.whole(abs(digits))
        whole, fraction = divmod(abs(digits), 10**places)
        return sign + self.whole(whole) + self.tail(str(fraction).zfill(places))

    def padded(self, digits: int, places: int, width: int) -> str:
        """A field of a time or an angle: zeros in front, and no grouping."""
        text = str(digits).zfill(width + places)
        return f"{text[:-places]}{self.marker}{text[-places:]}" if places else text

    def scientific(self, digits: int, places: int, exponent: int) -> str:
        mantissa, space = self.write(digits, places), self._typography.space
        if self._typography.ascii:
            return f"{mantissa}E{exponent:+03}"
        return f"{mantissa}{space}×{space}10{str(exponent).translate(SUPERSCRIPTS)}"

    @cached_property
    def tables(self) -> tuple[list[str], list[str]]:
        """The numbers below 1 000 as the first group of digits, and as a later one."""
        first = list(map(str, range(1000)))
        return first, [self.separator + text.zfill(3) for text in first]

    def tails(self, places: int, at_most: bool) -> list[str]:
        """`tail` for each fraction of up to three places."""
        if (places, at_most) not in self._tails:
            fractions = [str(number).zfill(places) for number in range(10**places)] if places else [""]
            self._tails[places, at_most] = [self.tail(text.rstrip("0") if at_most else text) for text in fractions]
        return self._tails[places, at_most]
