"""The rules, and what a breach of one looks like."""

from __future__ import annotations

from typing import NamedTuple

# code: clause
RULES = {
    "missing-space": "Annex 5 Att. B 5.1.5",
    "space-before-degree": "Annex 5 Att. B 5.1.5",
    "letter-case": "Annex 5 Att. B 5.1.4",
    "plural-symbol": "Annex 5 Att. B 5.1.2",
    "full-stop": "Annex 5 Att. B 5.1.3",
    "abbreviation": "Annex 5 Att. B 5.1.7",
    "name-with-symbol": "Annex 5 Att. B 5.3.3",
    "capitalised-name": "Annex 5 Att. B 5.2.1",
    "two-solidi": "Annex 5 Att. B 5.3.2",
    "compound-prefix": "Annex 5 Att. B 4.3",
    "prefix-in-denominator": "Annex 5 Att. B 4.2",
    "attached-letters": "Annex 5 Att. B 5.4.4",
    "digit-grouping": "Annex 5 Att. B 5.4.2",
    "leading-zero": "Annex 5 Att. B 5.4.1",
    "look-alike": "ASTM E621 Table 5 B.1",
    "non-annex-unit": "Annex 5 3.1.1 and 3.2",
    "translation-mismatch": "Annex 5 Att. C",
}


class Finding(NamedTuple):
    """`line` and `column` count from 1, and `text` is what stands there.

    `fix` replaces `text`, and is given only where there is one way to do so. A `suggestion` is never applied.
    """

    code: str
    line: int
    column: int
    text: str
    message: str
    clause: str
    fix: str | None = None
    suggestion: str | None = None


class Breach(NamedTuple):
    """A finding by its span in the prose."""

    code: str
    start: int
    end: int
    message: str
    fix: str | None = None
    suggestion: str | None = None
