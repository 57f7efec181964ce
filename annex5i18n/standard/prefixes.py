"""Annex 5 Table 3-1."""

from __future__ import annotations

# symbol: (name, power of ten)
PREFIXES: dict[str, tuple[str, int]] = {
    "E": ("exa", 18),
    "P": ("peta", 15),
    "T": ("tera", 12),
    "G": ("giga", 9),
    "M": ("mega", 6),
    "k": ("kilo", 3),
    "h": ("hecto", 2),
    "da": ("deca", 1),
    "d": ("deci", -1),
    "c": ("centi", -2),
    "m": ("milli", -3),
    "μ": ("micro", -6),
    "n": ("nano", -9),
    "p": ("pico", -12),
    "f": ("femto", -15),
    "a": ("atto", -18),
}

# Keyboards give the micro sign U+00B5 or a plain u.
PREFIX_ALIASES = {"\u00b5": "μ", "u": "μ"}

# ASTM E621 Table 5 D.2: the prefix loses its last vowel in kilohm and megohm.
ELIDED = {("k", "Ω"): "kil", ("M", "Ω"): "meg"}


def exponent(prefix: str) -> int:
    return PREFIXES[prefix][1] if prefix else 0
