"""The symbols of units in a language (Att. B 5.1, 5.3.2)."""

from __future__ import annotations

from functools import lru_cache

from annex5i18n.language import keys
from annex5i18n.language.grammar import expanded
from annex5i18n.language.language import SOURCE, Language
from annex5i18n.standard.definitions import ASCII, definition
from annex5i18n.standard.expression import Term, Terms, spell


def simple_symbol(language: Language, code: str) -> str | None:
    simple = definition(code)
    symbol = language.find(*keys.symbol(simple)) or simple.symbol
    return None if symbol == keys.NONE else symbol


def prefix_symbol(language: Language, prefix: str) -> str:
    return language.find(keys.PREFIX_SYMBOL, prefix) or prefix


def unit_symbol(language: Language, terms: Terms, *, international: bool = False, plain: bool = False) -> str | None:
    """The symbol; None if a part has none, since names and symbols are never mixed (Att. B 5.3.3)."""
    if plain or international:
        symbol = _symbol(SOURCE, terms, plain)
        return symbol if symbol or plain else _symbol(language, terms, plain)
    if any(term.prefix and _term_symbol(language, term, plain) in _listed(language) for term in terms):
        return _symbol(SOURCE, terms, plain)  # a teralitre must not look like a tesla
    return _symbol(language, terms, plain)


def _symbol(language: Language, terms: Terms, plain: bool) -> str | None:
    symbols = [_term_symbol(language, term, plain) for term in terms]
    is_simple = len(terms) == 1 and terms[0].power == 1
    if not is_simple and any("/" in (symbol or "") for symbol in symbols):
        terms = expanded(terms)
        symbols = [_term_symbol(language, term, plain) for term in terms]
    if None in symbols:
        return None
    return spell([(symbol or "", term.power) for symbol, term in zip(symbols, terms, strict=True)], plain=plain)


def _term_symbol(language: Language, term: Term, plain: bool) -> str | None:
    symbol = simple_symbol(language, term.code)
    if symbol is None:
        return None
    prefix = term.prefix and prefix_symbol(language, term.prefix)
    return prefix.replace("μ", "u") + ASCII.get(term.code, symbol) if plain else prefix + symbol


@lru_cache(maxsize=32)
def _listed(language: Language) -> frozenset[str]:
    """What the language writes or accepts for unprefixed units."""
    return frozenset(
        item
        for catalog in language.catalogs
        for (context, _), text in catalog.texts.items()
        if context.startswith((keys.SYMBOL, keys.SPELLINGS))
        for item in keys.items(text)
    )
