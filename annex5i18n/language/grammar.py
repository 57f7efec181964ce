"""The names of units, simple, prefixed and compound, in the form that a number asks for (Att. B 5.2, 5.3.1)."""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

from annex5i18n.language import keys
from annex5i18n.language.language import Language
from annex5i18n.language.phrases import PHRASES
from annex5i18n.language.placeholders import fill
from annex5i18n.standard.definitions import SHORTHANDS, definition
from annex5i18n.standard.expression import Term, Terms, merged, raised
from annex5i18n.standard.prefixes import ELIDED, PREFIXES
from annex5i18n.standard.units import from_terms, unit


class Form(NamedTuple):
    """`category` is the CLDR one; None stands for that of the number 1."""

    case: str = keys.NOMINATIVE
    category: str | None = None
    is_fraction: bool = False


_PLAIN = Form()
_DIVISOR = Form(keys.AFTER_PER)


class _UntranslatedError(Exception):
    pass


def expanded(terms: Terms) -> Terms:
    """The terms with mph, psi and the like replaced by their parts."""
    groups = (raised(unit(SHORTHANDS[t.code]).terms, t.power) if t.code in SHORTHANDS else (t,) for t in terms)
    return merged(term for group in groups for term in group)


def unit_name(language: Language, terms: Terms, form: Form) -> str | None:
    """The name in this one language; None if a word is missing, so that no name mixes two languages."""
    try:
        return _compound(language, expanded(terms), form)
    except _UntranslatedError:
        return None


def citation_name(language: Language, terms: Terms, case: str = keys.NOMINATIVE) -> str:
    """The name with no number before it."""
    return next(name for link in language.chain() if (name := unit_name(link, terms, Form(case))))


def prefix_entry(prefix: str, code: str = "") -> tuple[str, str]:
    if (prefix, code) in ELIDED:
        return f"{keys.PREFIX_NAME}: before {definition(code).name}", ELIDED[prefix, code] + "{unit}"
    return keys.PREFIX_NAME, PREFIXES[prefix][0] + "{unit}"


def _compound(language: Language, terms: Terms, form: Form) -> str:
    above = tuple(term for term in terms if term.power > 0)
    below = raised((term for term in terms if term.power < 0), -1)
    if not below:
        return _product(language, above, form)
    if not above:
        return _phrase(language, "reciprocal", unit=_product(language, below, form))
    is_rate = len(below) == 1 and from_terms(below).dimension == {("s", 1)}
    return _phrase(
        language,
        "quotient by time" if is_rate else "quotient",
        numerator=_product(language, above, form),
        denominator=_product(language, below, _DIVISOR),
    )


def _product(language: Language, terms: Terms, form: Form) -> str:
    all_inflect = language.setting(keys.PRODUCT_SETTING) == ["all"]
    names = [
        _power(language, term, form if all_inflect or index == len(terms) - 1 else _PLAIN, leads=index == 0)
        for index, term in enumerate(terms)
    ]
    return reduce(lambda first, second: _phrase(language, "product", first=first, second=second), names)


def _power(language: Language, term: Term, form: Form, *, leads: bool) -> str:
    simple = definition(term.code)
    name = _inflected(language, keys.NAME, simple.name, simple.plural, form)
    if term.prefix:
        entry = prefix_entry(term.prefix, term.code)
        pattern = language.find(*entry) or language.find(*prefix_entry(term.prefix)) or _own(language, *entry)
        name = fill(pattern, unit=name if pattern.startswith("{") else name[0].lower() + name[1:])
    if term.power == 1:
        return name
    if term.power > 3:
        return _phrase(
            language, "fourth power" if term.power == 4 else "higher power", unit=name, power=str(term.power)
        )
    # Table C-1: "watt per square metre kelvin", but "kilogram metre squared".
    is_extent = leads and from_terms((Term("", term.code, 1),)).dimension == {("m", 1)}
    source = ((keys.SQUARE, keys.CUBIC) if is_extent else (keys.SQUARED, keys.CUBED))[term.power - 2]
    gender = next((name for name, key in keys.GENDER_SETTINGS.items() if term.code in language.setting(key)), None)
    return fill(_inflected(language, keys.power(gender), source, source, form), unit=name)


def _inflected(language: Language, context: str, singular: str, plural: str, form: Form) -> str:
    if language.fallback is None:
        return singular if form.category in (None, "one") else plural
    category = form.category or language.plurals.category(1, 0)
    found = None
    if form.case == keys.AFTER_PER:
        found = language.find(keys.form(context, keys.AFTER_PER), singular)
    elif form.is_fraction:
        found = language.find(keys.form(context, keys.FRACTION), plural)
    for case in (form.case, keys.NOMINATIVE):
        found = found or language.find_plural(keys.form(context, case), singular, category)
    if found is None:
        raise _UntranslatedError
    return found


def _phrase(language: Language, context: str, **values: str) -> str:
    return fill(_own(language, context, PHRASES[context][0]), **values)


def _own(language: Language, context: str, source: str) -> str:
    text = language.find(context, source) if language.fallback else source
    if text is None:
        raise _UntranslatedError
    return text
