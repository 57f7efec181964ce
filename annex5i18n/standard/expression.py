"""The grammar of compound units, on tokens, so that every spelling of a unit shares it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from annex5i18n.errors import AmbiguousError, UnknownUnitError

MAX_LENGTH = 1000
MAX_DEPTH = 10
MAX_POWER = 12
MAX_TERMS = 12

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPTS = {superscript: plain for plain, superscript in SUPERSCRIPTS.items()}


class Term(NamedTuple):
    prefix: str
    code: str
    power: int


Terms: TypeAlias = tuple[Term, ...]
# An operand (empty for the 1 of 1/s), a power, or one of · / ( ).
Token: TypeAlias = Terms | int | str


def raised(terms: Iterable[Term], power: int) -> Terms:
    return tuple(Term(term.prefix, term.code, term.power * power) for term in terms)


def merged(terms: Iterable[Term]) -> Terms:
    """Terms with the numerator first and repeats joined. Nothing cancels: N·m/m is not N."""
    powers: dict[tuple[str, str, bool], int] = {}
    for prefix, code, power in sorted(terms, key=lambda term: term.power < 0):
        powers[prefix, code, power < 0] = powers.get((prefix, code, power < 0), 0) + power
    if not 0 < len(powers) <= MAX_TERMS:
        raise UnknownUnitError(f"a unit has from 1 to {MAX_TERMS} factors")
    if not all(0 < abs(power) <= MAX_POWER for power in powers.values()):
        raise UnknownUnitError(f"a power is a whole number from -{MAX_POWER} to {MAX_POWER}, and not 0")
    return tuple(Term(prefix, code, power) for (prefix, code, _), power in powers.items())


def spell(symbols: Iterable[tuple[str, int]], *, plain: bool = False) -> str:
    """Att. B 5.3.2: symbols with their powers, joined by raised dots and one solidus. `plain` keeps to ASCII."""

    def product(factors: Sequence[tuple[str, int]]) -> str:
        return ("." if plain else "·").join(
            symbol if power == 1 else symbol + (str(power) if plain else str(power).translate(SUPERSCRIPTS))
            for symbol, power in factors
        )

    factors = list(symbols)
    above = [(symbol, power) for symbol, power in factors if power > 0]
    below = [(symbol, -power) for symbol, power in factors if power < 0]
    if not above or not below:
        return product(factors)
    return f"{product(above)}/{product(below)}" if len(below) == 1 else f"{product(above)}/({product(below)})"


def canonical(terms: Iterable[Term]) -> str:
    return spell((term.prefix + term.code, term.power) for term in terms)


def combine(tokens: Sequence[Token]) -> Terms:
    """The terms that a sequence of tokens stands for."""
    pending = list(reversed(tokens))
    terms = _quotient(pending, 0)
    if pending:
        raise UnknownUnitError("units are joined by · or /, and brackets come in pairs")
    return merged(terms)


def _quotient(pending: list[Token], depth: int) -> Terms:
    above = _product(pending, depth)
    terms = [term for factor in above for term in factor]
    while pending and pending[-1] == "/":
        pending.pop()
        first, *others = _product(pending, depth)
        if not first:
            raise UnknownUnitError("a unit must follow the solidus")
        terms += raised(first, -1)
        if others:
            rest = [term for factor in others for term in factor]
            readings = [canonical(merged([*terms, *raised(rest, sign)])) for sign in (-1, 1)]
            raise AmbiguousError("a product after a solidus needs brackets", readings)
    return tuple(terms)


def _product(pending: list[Token], depth: int) -> list[Terms]:
    factors = [_factor(pending, depth)]
    while pending and pending[-1] == "·":
        pending.pop()
        factors.append(_factor(pending, depth))
    return factors


def _factor(pending: list[Token], depth: int) -> Terms:
    token = pending.pop() if pending else None
    if token == "(":
        if depth == MAX_DEPTH:
            raise UnknownUnitError(f"brackets nest at most {MAX_DEPTH} deep")
        token = _quotient(pending, depth + 1)
        if not pending or pending.pop() != ")":
            raise UnknownUnitError("a bracket is not closed")
    if not isinstance(token, tuple):
        raise UnknownUnitError("a unit is missing")
    if pending and isinstance(power := pending[-1], int):
        pending.pop()
        return raised(token, power)
    return token
