"""The labels of quantities."""

from __future__ import annotations

from annex5i18n.language import keys
from annex5i18n.language.language import Language
from annex5i18n.standard.quantities import QUANTITIES, Quantity


def label_entry(quantity: Quantity) -> tuple[str, str]:
    if QUANTITIES.get(quantity.key) != quantity:
        from annex5i18n.standard.astm import has_own_label

        if has_own_label(quantity):
            return keys.label(quantity.key, astm=True), quantity.label
    return keys.label(quantity.key), QUANTITIES[quantity.key].label


def label(language: Language, quantity: Quantity) -> str:
    return language.text(*label_entry(quantity))


def capitalised(text: str) -> str:
    """Only the first letter changes, so that abbreviations keep their case."""
    return text[:1].upper() + text[1:]
