"""The words of headers and cells, in every language at hand: a file's language need not be the report's."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from annex5i18n.errors import AmbiguousError, Annex5Error
from annex5i18n.language.headers import DATE_TOPICS, OWN_UNITS, TOPICS, WORD_LISTS, Topic
from annex5i18n.language.labels import label_entry
from annex5i18n.language.language import Language, load_language
from annex5i18n.read.characters import caseless, plain
from annex5i18n.read.lexicon import EXACT, atoms, lexicon
from annex5i18n.read.units import read_unit
from annex5i18n.standard.profiles import Profile
from annex5i18n.standard.rules import Rule
from annex5i18n.standard.units import Unit

_LONGEST_PHRASE = 12
_LONGEST_HEADER = 200
_DASHES = frozenset({"M", "-", "--", "---", "–", "—", "/", "//", "///", "////", "/////", "?", "."})


def tokens(text: str) -> list[str]:
    """Words and numbers, split also where the letter case changes: GndSpd2 is gnd, spd and 2."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=Δ)", " ", text[:_LONGEST_HEADER])
    return re.findall(r"[^\W\d_]+|\d+", caseless(spaced))


class Vocabulary:
    def __init__(self, profile: Profile, own: Iterable[Language] = ()) -> None:
        self.profile = profile
        self.languages = [*(load_language(code, (), None) for code in ("en", "fr", "ru")), *own]
        labelled = {row.key: Topic(row.key, (row.key,), "", "") for row in profile.quantities()}
        self.topics = labelled | TOPICS
        self.unit = lru_cache(maxsize=4096)(self._unit)

    @cached_property
    def _phrases(self) -> dict[str, list[Topic]]:
        """Each phrase, with its words run together, and the topics that it can name."""
        found: dict[str, list[Topic]] = {}
        # The table of topics comes first, so that where a label fits both, the more particular one is tried first.
        for topic in (*TOPICS.values(), *self.topics.values()):
            for phrase in self._phrases_of(topic):
                if topic not in found.setdefault("".join(tokens(phrase)), []):
                    found["".join(tokens(phrase))].append(topic)
        return found

    def _phrases_of(self, topic: Topic) -> Iterator[str]:
        entry = topic.label_entry if topic.label else label_entry(self.profile._rule(topic.key).quantity)
        yield topic.key
        for language in self.languages:
            yield language.text(*entry)
            yield from language.listed(*topic.words_entry)

    def matches(self, words: list[str]) -> list[tuple[Topic, range]]:
        """The topics named among the tokens, with where: the longest phrase first, and then the earliest."""
        ends = range(len(words) + 1)
        phrases = {range(a, b): "".join(words[a:b]) for a in ends for b in ends[a + 1 : a + _LONGEST_PHRASE + 1]}
        found = [(topic, span) for span, phrase in phrases.items() for topic in self._phrases.get(phrase, ())]
        return sorted(found, key=lambda match: -len(phrases[match[1]]))

    def _listed(self, context: str) -> frozenset[str]:
        items = (item for language in self.languages for item in language.listed(context, WORD_LISTS[context][0]))
        return frozenset(map(caseless, items))

    @cached_property
    def lists(self) -> dict[str, frozenset[str]]:
        """The word lists, by the last word of their context."""
        return {context.rpartition(" ")[2]: self._listed(context) for context in WORD_LISTS}

    @cached_property
    def narrower(self) -> frozenset[str]:
        """Phrases, with their words run together, that say more than their topic's label."""
        return frozenset("".join(tokens(phrase)) for phrase in self.lists["narrower"])

    def is_missing(self, cell: str) -> bool:
        return not cell or cell in _DASHES or (len(cell) < 30 and caseless(cell).lstrip("#") in self.lists["values"])

    def rules(self, topic: Topic) -> list[Rule]:
        if topic.key in OWN_UNITS:
            quantity = self.profile._rule("length").quantity._replace(key=topic.key, primary=(OWN_UNITS[topic.key],))
            return [Rule(quantity, quantity.primary)]
        return [] if topic.key in DATE_TOPICS else [self.profile._rule(key) for key in topic.quantities]

    def _unit(self, text: str, rule: Rule | None = None) -> Unit | None:
        """The unit, in the language whose spelling it is; None if there is not exactly one."""
        text = plain(text).strip()
        if not text or len(text) > _LONGEST_HEADER:
            return None
        first = next((atom.text for atom in atoms(text)), "")
        for language in sorted(self.languages, key=lambda item: not lexicon(item).meanings(first, EXACT)):
            try:
                return read_unit(language, text, rule)
            except AmbiguousError:
                return None
            except Annex5Error:
                continue
        return None
