"""Locale names, their fallback chains, and what Babel knows about them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from babel import Locale, localedata
from babel.core import get_global

from annex5i18n.errors import UnknownLocaleError
from annex5i18n.language.plurals import Plurals
from annex5i18n.standard.checks import close_matches, quote

SHIPPED = ("en", "en_US", "fr", "ru", "ru_RU")


class Marks(NamedTuple):
    decimal: str
    group: str
    minus: str
    group_sizes: tuple[int, int]


def normalise(locale: object) -> str:
    """`fr-ca`, `fr_CA.UTF-8` and a `babel.Locale` all become `fr_CA`."""
    text = str(locale) if isinstance(locale, Locale) else locale
    if isinstance(text, str) and len(text) <= 100:
        language, *rest = text.strip().partition(".")[0].partition("@")[0].replace("-", "_").split("_")
        if language.isascii() and language.isalpha() and all(part.isascii() and part.isalnum() for part in rest):
            parts = [part.title() if len(part) == 4 else part.upper() for part in rest]
            if localedata.exists(language.lower()) and language.lower() != "root":
                return "_".join([language.lower(), *parts])
    names = {Locale(code).english_name or code: code for code in SHIPPED if "_" not in code}
    raise UnknownLocaleError(f"unknown locale {quote(locale)}", close_matches(text, SHIPPED, names))


def folder_locale(name: str) -> str:
    """A folder's name in the form in which it is compared with a locale."""
    return re.split(r"[.@]", name)[0].replace("-", "_").lower()


def chain(locale: str) -> list[str]:
    """The locale and its parents, most specific first."""
    names = [locale]
    while "_" in names[-1]:
        parent = get_global("parent_exceptions").get(names[-1]) or names[-1].rpartition("_")[0]
        if parent == "root":  # another script: the parent's words would be unreadable
            break
        names.append(parent)
    return names


@lru_cache(maxsize=64)
def babel_locale(locale: str) -> Locale:
    name = locale
    while not localedata.exists(name):
        name = name.rpartition("_")[0]
    return Locale.parse(name)


@lru_cache(maxsize=64)
def marks(locale: str) -> Marks:
    data = babel_locale(locale)
    symbols = data.number_symbols["latn"]
    return Marks(symbols["decimal"], symbols["group"], symbols["minusSign"], data.decimal_formats[None].grouping)


@lru_cache(maxsize=64)
def plurals(locale: str) -> Plurals:
    rule = babel_locale(locale).plural_form
    return Plurals(rule, rule.rules)
