"""What the words after a number are: no unit, a well-written one, or one with a fault."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from annex5i18n.errors import Annex5Error
from annex5i18n.language import keys
from annex5i18n.language.phrases import PROSE_LISTS
from annex5i18n.language.symbols import prefix_symbol, unit_symbol
from annex5i18n.read.characters import mixes_scripts, plain
from annex5i18n.read.lexicon import CASELESS, EXACT, INFORMAL, LAST_RESORT, LOOK_ALIKE, NAME, RIVAL, atoms, lexicon
from annex5i18n.read.phrasing import Reading, readings
from annex5i18n.standard.definitions import ASCII, COMMON, COMPOUND_ALIASES, definition, takes_prefix
from annex5i18n.standard.expression import Term, Terms, canonical, raised
from annex5i18n.standard.listing import prefixed_in_use, usual_units
from annex5i18n.standard.prefixes import PREFIXES, exponent
from annex5i18n.standard.spellings import PLURALISED
from annex5i18n.write.setting import Setting

# Att. B 5.4.4: letters that people attach to a symbol to say what kind of value it is.
_ATTACHED = {
    "W": "e t th",
    "J": "e t th",
    "V": "ac dc rms pp",
    "A": "ac dc rms",
    "Pa": "a g",
    "psi": "a g d",
    "bar": "a g",
}
# Other symbols in good standing, which the Annex neither gives nor forbids.
_ACCEPTED = re.compile(r"[mcdh]?l(?:/\w+)?|SM|m?Ah")
_LONGEST_ABBREVIATION = 4
# Units that people do type in capitals. Any other word in capitals may be an acronym: ATM, HP, KLM, SEC.
_TYPED_IN_CAPITALS = frozenset(
    "ft km cm NM yd kt km/h m/s ft/min mph r/min kg lb oz lb/h kgf lbf kN hPa kPa psi mbar inHg mmHg L gal_us h min ° "
    "Hz kHz MHz GHz W kW kV J kJ Btu kW·h MW·h mA·h".split()
)


class Spelling(NamedTuple):
    """`terms` is empty where the unit is in doubt. `code` names the rule that is broken, if any."""

    terms: Terms
    is_name: bool = False
    code: str | None = None
    message: str = ""
    fix: str | None = None


class Speller:
    def __init__(self, setting: Setting) -> None:
        self._setting, self._language = setting, setting.language
        self._lexicon = lexicon(setting.language)
        self.lists = {
            context.removeprefix("lint: "): frozenset(keys.items(setting.language.text(context, source)))
            for context, (source, _) in PROSE_LISTS.items()
        }
        self._prefixes = {
            symbol: prefix for prefix in PREFIXES for symbol in (prefix, prefix_symbol(setting.language, prefix))
        }
        self.word = lru_cache(maxsize=4096)(self._word)
        self.phrase = lru_cache(maxsize=4096)(self._phrase)

    def readings(self, text: str, tier: int = EXACT) -> list[Reading]:
        """Those that someone could mean: no attometres, and no symbols joined by a mere space."""
        found = self._any_reading(text, tier)
        found = [item for item in found if not item.is_spaced and not item.kinds & {LAST_RESORT, RIVAL}]
        real = list(filter(_is_real, found))
        return found if real and tier == EXACT else real  # a ton stays in doubt, though only one reading is common

    def _symbol(self, terms: Terms, typed: str) -> str | None:
        """The right symbol, in the script in which the wrong one was typed."""
        style = self._setting.typography
        own = unit_symbol(self._language, terms) or ""
        is_international = style.international or (mixes_scripts(f"a{own}") and not mixes_scripts(f"a{typed}"))
        symbol = unit_symbol(self._language, terms, international=is_international, plain=style.ascii)
        return symbol and self._setting.unbroken(symbol)

    def _plain_symbol(self, reading: Reading, typed: str) -> str:
        return plain(self._symbol(reading.terms, typed) or "")

    def _is_own_symbol(self, text: str, found: list[Reading]) -> bool:
        return any(self._plain_symbol(item, text) == plain(text) for item in found)

    def _faulty(self, code: str, message: str, found: list[Reading], typed: str, *, is_sure: bool = True) -> Spelling:
        terms = _agreed(found) if is_sure else ()
        return Spelling(terms, False, code, message, self._symbol(terms, typed) if terms else None)

    def _phrase(self, text: str) -> Spelling | None:
        """Several words that are one unit."""
        first, _, rest = plain(text).partition(" ")
        for power, name in ((2, "square"), (3, "cubic")):
            lengths = self.readings(rest) if first.rstrip(".") in self.lists[name] else []
            if (
                len(lengths) == 1
                and lengths[0].terms[0].code in ("m", "ft", "in", "yd", "mi", "NM")
                and "/" not in rest
            ):
                squared = [lengths[0]._replace(terms=raised(lengths[0].terms, power))]
                return self._faulty("abbreviation", "a power is written as an exponent or in full", squared, text)
        if (text.split()[-1] in self.lists["left alone"] and "." not in text) or text.endswith("%"):
            return None
        if found := self.readings(text):
            if plain(text) in ("° C", "° F"):
                return self._faulty("space-before-degree", "no space stands inside this symbol", found, text)
            if INFORMAL not in found[0].kinds and not found[0].is_standard and self._mixes(found[0]):
                return Spelling(
                    found[0].terms, True, "name-with-symbol", "write the unit all in symbols or all in words"
                )
            if first.rstrip(".") == "deg" and len(rest) == 1 and not self._setting.typography.ascii:
                return self._faulty("abbreviation", "use the symbol, not an abbreviation", found, text)
            return Spelling(_agreed(found), is_name=NAME in found[0].kinds)
        return self._capitalised(text)

    def _mixes(self, reading: Reading) -> bool:
        return all(definition(term.code).symbol for term in reading.terms)

    def _word(self, text: str) -> Spelling | None:
        alone = self.lists["left alone"]
        if text in alone or (text[-1] in "0123456789" and not re.search(r"[/.^-]|(?<![0-9])[23]$", text)):
            return None  # a word, or a code such as T02
        exact = self.readings(text)
        if not text.isascii() and not self._is_own_symbol(text, exact) and (fault := self._look_alike(text, exact)):
            return fault
        if exact:
            return self._exact(text, exact)
        # A rare symbol such as Mg or ks is right as it stands, and another letter case would be another unit.
        if text.lower() in alone or len(text) == 1 or self._any_reading(text):
            return None
        checks = (self._attached_letters, self._compound_prefix, self._capitalised, self._wrong_case, self._plural)
        fault = next(filter(None, (check(text) for check in checks)), None)
        return _unless_acronym(fault) if fault and text.isupper() and text.isalpha() else fault

    def _look_alike(self, text: str, exact: list[Reading]) -> Spelling | None:
        found = self.readings(text, LOOK_ALIKE)
        usual = [item for item in found if canonical(item.terms) in usual_units()]
        is_foreign = mixes_scripts(text) or (not exact and text.startswith("°") and text[1:2].isalpha())
        if not found or not is_foreign or (exact and not usual):
            return None
        return self._faulty("look-alike", "the symbol has a letter from another script", usual or found, text)

    def _exact(self, text: str, found: list[Reading]) -> Spelling:
        reading = found[0]
        if INFORMAL in reading.kinds and _agreed(found) and self._is_abbreviation(text, reading):
            rivals = {item.terms for item in self.readings(text, CASELESS)}  # kn may be meant for kN
            message = "use the symbol, not an abbreviation"
            return self._faulty("abbreviation", message, found, text, is_sure=len(rivals) == 1)
        if re.search(r"\.[/·]", text) and "." not in (self._symbol(reading.terms, text) or "."):
            return self._faulty("full-stop", "a symbol takes no full stop", found, text)
        if text.count("/") > 1 and "(" not in text:
            return self._faulty("two-solidi", "a unit has one solidus, with brackets if need be", found, text)
        if "/" in text and not reading.is_standard and INFORMAL not in reading.kinds and self._mixes(reading):
            starts_as_symbol = any(NAME not in item.kinds for item in self.readings(text.partition("/")[0]))
            fault = self._faulty("name-with-symbol", "write the unit all in symbols or all in words", found, text)
            return fault if starts_as_symbol else fault._replace(fix=None)
        return Spelling(_agreed(found), is_name=NAME in reading.kinds and not self._is_own_symbol(text, found))

    def _is_abbreviation(self, text: str, reading: Reading) -> bool:
        if self._setting.typography.ascii and self._plain_symbol(reading, text) == text:
            return False
        if _ACCEPTED.fullmatch(text) or (text in COMPOUND_ALIASES and text != "rpm"):
            return False
        words = [atom.text for atom in atoms(text) if atom.text[0].isalpha() or atom.text[0] == "°"]
        informal = [word for word in words if any(INFORMAL in item.kinds for item in self.readings(word))]
        informal = informal or ["".join(words)]
        # A capital marks another set of symbols, and a long word another spelling of the name.
        return any(
            (len(word) <= _LONGEST_ABBREVIATION or word in ASCII.values()) and not self._is_other_symbol(word)
            for word in informal
        )

    def _is_other_symbol(self, word: str) -> bool:
        return not word.isascii() and not word.islower() and word[0] != "°"

    def _attached_letters(self, text: str) -> Spelling | None:
        for size in (1, 2, 3):
            found = self.readings(text[:-size])
            if len(found) == 1 and len(found[0].terms) == 1 and len(text) > 2 and "/" not in text:
                (term,) = found[0].terms
                is_word = text in ("Wet", "Jet", "Pag", "Paa") or (NAME in found[0].kinds and term.code != "bar")
                if text[-size:].lower() in _ATTACHED.get(term.code, "").split() and not is_word:
                    return Spelling(
                        (), False, "attached-letters", "say this of the quantity in words, not in the symbol"
                    )
        return None

    def _compound_prefix(self, text: str) -> Spelling | None:
        text = plain(text)
        for outer, prefix in self._prefixes.items():
            rest = text.removeprefix(outer)
            inner = [item.terms[0] for item in self._any_reading(rest) if len(item.terms) == 1] if rest != text else []
            # Other pairs of prefix letters are far more often words or product symbols.
            if len(inner) == 1 and (prefix, inner[0].prefix) in {
                ("m", "μ"),
                ("μ", "μ"),
                ("μ", "m"),
                ("μ", "k"),
                ("k", "M"),
            }:
                power = exponent(prefix) + exponent(inner[0].prefix)
                [single] = [symbol for symbol in PREFIXES if exponent(symbol) == power]
                is_sure = takes_prefix(single, inner[0].code) and not self.readings(text, CASELESS)
                terms = (inner[0]._replace(prefix=single),) if is_sure else ()
                return Spelling(
                    terms,
                    False,
                    "compound-prefix",
                    "a unit takes one prefix",
                    self._symbol(terms, text) if terms else None,
                )
        return None

    def _any_reading(self, text: str, tier: int = EXACT) -> list[Reading]:
        try:
            return readings(self._lexicon, atoms(text), tier) if text.strip() else []
        except Annex5Error:
            return []

    def _capitalised(self, text: str) -> Spelling | None:
        lowered = text[0].lower() + text[1:]
        found = self.readings(lowered) if text[0].isupper() and text[1:2].islower() and len(text) > 3 else []
        if (
            not found
            or NAME not in found[0].kinds
            or not found[0].is_standard
            or self._symbol(found[0].terms, text) == lowered
        ):
            return None
        return Spelling(_agreed(found), True, "capitalised-name", "a unit's name is a common noun", lowered)

    def _wrong_case(self, text: str) -> Spelling | None:
        is_long = len(text.partition("/")[0]) > 2  # KTS is knots, but MB is seldom millibars
        found = [item for item in self.readings(text, CASELESS) if is_long or INFORMAL not in item.kinds]
        found = [item for item in found if not any(term.prefix in ("n", "p", "da") for term in item.terms)]
        usual = [item for item in found if canonical(item.terms) in usual_units()]
        differ_in_units = len({tuple(term.code for term in item.terms) for item in found}) == len(found)
        if len(usual) == 1 and differ_in_units and all(len(item.terms) > 1 for item in found):
            found = usual  # KM/H is not kilometres per henry
        symbols = [self._plain_symbol(item, text) for item in found]
        is_informal = bool(found) and INFORMAL in found[0].kinds and self._is_abbreviation(text.lower(), found[0])
        if not is_informal and text.casefold() not in map(str.casefold, symbols):
            return None
        # Where case alone tells two prefixes apart, only the one typed can be meant.
        prefixes = {item.terms[0].prefix for item in self._any_reading(text, CASELESS)}
        is_sure = len(prefixes) == 1 or (symbols[0][:1] == text[0] and not text.isupper() and not text.islower())
        if is_informal:
            return self._faulty("abbreviation", "use the symbol, not an abbreviation", found, text, is_sure=is_sure)
        return self._faulty("letter-case", "a symbol keeps its own letter case", found, text, is_sure=is_sure)

    def _plural(self, text: str) -> Spelling | None:
        # Pas and Nms are as likely to be products with the second.
        stem = (
            self.word(text[:-1]) if text[-1] in "sS" and text[:-1].isalpha() and text[:-1] not in ("Pa", "Nm") else None
        )
        if stem is None or stem.is_name or len(text) < 3 or stem.code not in (None, "letter-case"):
            return None
        if stem.terms and canonical(stem.terms) not in usual_units() and stem.terms[0].code not in ("m", "g"):
            return None
        symbol = stem.fix if stem.code else text[:-1]
        return Spelling(stem.terms, False, "plural-symbol", "a symbol has no plural", symbol)


def _unless_acronym(fault: Spelling) -> Spelling | None:
    """The fault of a word in capitals: none if its unit is rare, and with no fix if the word may be no unit."""
    symbol = canonical(fault.terms) if fault.terms else None
    if fault.code == "plural-symbol":
        return fault if symbol in PLURALISED else None
    if symbol is None or symbol in _TYPED_IN_CAPITALS:
        return fault
    return fault._replace(fix=None) if symbol in usual_units() else None


def _agreed(found: list[Reading]) -> Terms:
    return found[0].terms if len({item.terms for item in found}) == 1 else ()


def _is_real(reading: Reading) -> bool:
    def is_real(term: Term) -> bool:
        is_listed = term.code in COMMON or (definition(term.code).symbol is not None and NAME not in reading.kinds)
        return is_listed and (not term.prefix or term[:2] in prefixed_in_use() or reading.kinds == {NAME})

    return all(map(is_real, reading.terms))
