"""What follows a number: a symbol, or the form of a name that the digits ask for."""

from __future__ import annotations

from annex5i18n.language import keys
from annex5i18n.language.grammar import Form, unit_name
from annex5i18n.language.language import SOURCE
from annex5i18n.language.plurals import Plurals
from annex5i18n.standard.expression import Terms
from annex5i18n.write.setting import Setting

_ANGLES = ("°", "′", "″")
_TEMPERATURES = ("°C", "°F", "°R")


class Words:
    """Every form is looked up when this is built. With no terms there are no words."""

    def __init__(self, setting: Setting, terms: Terms = (), length: str = "short", case: str = keys.NOMINATIVE) -> None:
        style = setting.typography
        self.symbol = (setting.symbol(terms) if length == "short" else None) if terms else ""
        self.gap = style.space if terms else ""
        self._singular_fractions = style.singular_fractions
        self._names: list[tuple[Plurals, dict[tuple[str, bool], str | None]]] = []
        if self.symbol is None:
            for language in [SOURCE] if style.ascii and length == "short" else setting.language.chain():
                plurals = language.plurals
                forms = [(category, False) for category in plurals.samples]
                forms += [(category, True) for category in plurals.categories]
                names = {form: unit_name(language, terms, Form(case, *form)) for form in forms}
                self._names.append((plurals, names))
                if all(names.values()):
                    break
        elif self.symbol.startswith(_TEMPERATURES):
            self.gap = style.space if style.space_before_celsius else ""  # Att. B 5.1.5
        elif self.symbol.startswith(_ANGLES):
            self.gap = ""

    def after(self, digits: int, places: int) -> str:
        if self.symbol is not None:
            return self.symbol
        for plurals, names in self._names:
            if self._is_singular(plurals) and abs(digits) <= 10**places:
                name = names["one", False]  # ASTM E621 Table 5 E.1: 0.8 metre
            else:
                name = names[plurals.category(digits, places), places > 0]
            if name is not None:
                return name
        raise AssertionError("the last language has every name")

    def constant(self, *, is_fraction: bool) -> str | None:
        """The words, if all whole numbers, or all numbers with decimals, take the same."""
        if self.symbol is not None:
            return self.symbol
        plurals, names = self._names[0]
        found = {name for (_, fraction), name in names.items() if fraction == is_fraction}
        return found.pop() if len(found) == 1 and not self._is_singular(plurals) else None

    def _is_singular(self, plurals: Plurals) -> bool:
        return self._singular_fractions and plurals.categories == ("one", "other")
