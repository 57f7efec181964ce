"""The CLDR plural category of the digits shown."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from decimal import Context, Decimal, localcontext
from functools import cached_property, lru_cache

from annex5i18n.language.plural_forms import SAMPLES
from annex5i18n.standard.values import MAX_DIGITS


class Plurals:
    """A language's plural rule, with its answers kept by class of number."""

    def __init__(self, rule: Callable[[int | Decimal], str], conditions: Mapping[str, str]) -> None:
        self._rule = rule
        self._conditions = " ".join(conditions.values())
        self.categories = (*conditions, "other") if "other" not in conditions else tuple(conditions)
        self._lookup = lru_cache(maxsize=4096)(self._evaluate)

    @cached_property
    def _period(self) -> int:
        """From 100 up, the rule tells integers apart only by their remainder of this, or as whole thousands."""
        return max((int(modulus) for modulus in re.findall(r"mod (10{1,3})\b", self._conditions)), default=1)

    @cached_property
    def samples(self) -> dict[str, int]:
        """A whole number of each category that has one."""
        return {self._rule(number): number for number in reversed(SAMPLES)}

    def category(self, digits: int, places: int) -> str:
        whole, fraction = divmod(abs(digits), 10**places)
        if whole >= 100 and whole % 1000:
            whole = 1000 + whole % self._period
        return self._lookup(whole, fraction, places)

    def _evaluate(self, whole: int, fraction: int, places: int) -> str:
        if not places:
            return self._rule(whole)
        # Babel does its arithmetic in the current decimal context, which belongs to the caller.
        with localcontext(Context(prec=10 * MAX_DIGITS, Emin=-999_999, Emax=999_999, traps=[])):
            return self._rule(Decimal(f"{whole}.{fraction:0{places}}"))


# The rule of the msgids, which needs no locale data.
ENGLISH = Plurals(lambda number: "one" if str(number) == "1" else "other", {"one": ""})
