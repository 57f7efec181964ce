"""The running text of a document, with the way back to each character's place in it."""

from __future__ import annotations

import html
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from annex5i18n.language.po import checked_lines

# Stand in the prose for what is not to be checked, and for a value that a program fills in.
HIDDEN, PLACEHOLDER = "\ufffc", "\ue000"

# Each pattern either matches or fails within a bounded distance, so that time stays linear.
_EVERYWHERE = (
    r"^[ >]{0,12}(?P<fence>`{3,9}|~{3,9})[^`\n]*$(?s:.*?)(?:^[ >]{0,12}(?P=fence)|\Z)",
    r"(?P<ticks>`{1,2})(?:[^`\n]|\n(?!\s{0,9}\n)|(?<!`)`(?!`)(?<=[^`]`)){1,500}?(?P=ticks)",
    r"<!--(?s:.*?)(?:-->|\Z)",
    r"(?i:<(?P<tag>code|pre|script|style|kbd|samp|math|svg|textarea)\b(?s:.*?)(?:</(?P=tag)\s*>|\Z))",
    r"""<[/!?]?[A-Za-z](?:"[^"<]*+"|'[^'<]*+'|[^<>]){0,2000}+>""",
    r"\b(?:[A-Za-z]{2,10}://|www\.|mailto:)[^\s<>]+",
    r"(?<![\w.+-])[\w.+-]{1,64}@[\w.-]+",
    r"(?<=\])\([^)\s]+",
    r"(?P<entity>&#?[A-Za-z0-9]{1,10};)",
)
_MARKDOWN = (
    r"\A---\r?\n(?s:.*?)\n---(?=\r?\n)",
    r"(?:\A|(?<=\n\n)|(?<=\n\r\n))(?:(?: {4}|\t)(?! {0,8}(?:[-*+]|[0-9]+\.) )[^\n]*\n?)+",
    r"^ {0,3}\[[^\]\n]{1,200}\]: *\S+",
    r"\$\$(?s:.{1,2000}?)\$\$|\$[^$\s][^$\n]{0,200}\$(?![0-9])",
)
_PRINTF = (
    r"%(?:\([\w.]{1,60}\)|[0-9]{1,2}\$)?[-+0#']{0,3}[0-9*]{0,3}(?:\.[0-9*]{1,4})?(?:hh|ll|[hlLjzt](?=[diouxXfge]))?"
)
# A conversion that can give a number is a placeholder, and any other is hidden.
_PLACEHOLDERS = (
    rf"(?P<placeholder>{_PRINTF}[sdifgeu]|%L?[0-9](?![0-9A-Za-z.$])|%n|\{{[^{{}}\n]{{0,80}}\}})|{_PRINTF}[A-Za-z]"
)
_PATTERNS = {
    "text": _EVERYWHERE,
    "html": _EVERYWHERE[2:],
    "markdown": (*_MARKDOWN, *_EVERYWHERE),
    "po": (*_EVERYWHERE, _PLACEHOLDERS),
}
FORMATS = tuple(_PATTERNS)

_STRINGS = r'"(?:[^"\\\r\n]|\\.)*+"(?:\s*+"(?:[^"\\\r\n]|\\.)*+")*+'
_PO_FIELD = re.compile(rf"(?:^|(?<=\r))[ \t]*(msgid|msgid_plural|msgstr(?:\[[0-9]\])?)[ \t]*({_STRINGS})", re.MULTILINE)
_PO_SYNTAX = re.compile(r'\\.|"\s*+"|"')
_ESCAPES = {"\\n": "\n", "\\t": "\t", '\\"': '"', "\\\\": "\\"}


class Prose:
    """A text with the matches of a pattern replaced. `offset` is where that text starts in `outer`, or in the file."""

    def __init__(
        self,
        text: str,
        pattern: re.Pattern[str],
        replace: Callable[[re.Match[str]], str],
        outer: Prose | None = None,
        offset: int = 0,
    ) -> None:
        self._outer, self._offset = outer, offset
        # For each replacement: where it starts and ends here, and where in the text given.
        self._starts: list[int] = []
        self._spans: list[tuple[int, int, int]] = []
        pieces, position, length = [], 0, 0
        for match in pattern.finditer(text):
            new = replace(match)
            length += match.start() - position
            self._starts.append(length)
            length += len(new)
            self._spans.append((length, *match.span()))
            pieces += [text[position : match.start()], new]
            position = match.end()
        self.text = "".join(pieces) + text[position:]

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The span in the file. An empty one stays empty, just before the character at `start`."""
        first = self._place(start)[0]
        last = self._place(end - 1)[1] if end > start else first
        return self._outer.span(first, last) if self._outer else (first + self._offset, last + self._offset)

    def _place(self, index: int) -> tuple[int, int]:
        at = bisect_right(self._starts, index) - 1
        end, old_start, old_end = self._spans[at] if at >= 0 else (0, 0, 0)
        return (old_start, old_end) if index < end else (old_end + index - end, old_end + index - end + 1)


def _hidden(match: re.Match[str]) -> str:
    if match["entity"]:
        return html.unescape(match[0])
    return PLACEHOLDER if match.lastgroup == "placeholder" else HIDDEN


def prose_of(text: str, format: str, outer: Prose | None = None) -> Prose:
    return Prose(text, re.compile("|".join(_PATTERNS[format]), re.MULTILINE), _hidden, outer)


class Translation(NamedTuple):
    """`sources` are the msgid, and the msgid_plural if there is one."""

    sources: list[str]
    prose: Prose


def translations(text: str, name: str) -> Iterator[Translation]:
    """The translations in a .po file. Raises CatalogError if it is not one."""
    checked_lines(text.replace("\r\n", "\n").replace("\r", "\n").removeprefix("\ufeff"), name, any_escape=True)
    sources: list[str] = []
    for field in _PO_FIELD.finditer(text):
        string = Prose(field[2], _PO_SYNTAX, lambda match: _ESCAPES.get(match[0], ""), offset=field.start(2))
        prose = prose_of(string.text, "po", string)
        if field[1].startswith("msgid"):
            sources = [prose.text] if field[1] == "msgid" else [*sources, prose.text]
        elif prose.text and any(sources):
            yield Translation(sources, prose)


def line_starts(text: str) -> list[int]:
    return [0, *(match.end() for match in re.finditer(r"\r\n|[\r\n]", text))]


def replaced(text: str, edits: Iterable[tuple[int, int, str]]) -> str:
    """The text with edits made. One that overlaps an earlier one waits for the next pass."""
    pieces, position = [], 0
    for start, end, new in sorted(edits):
        if start >= position:
            pieces += [text[position:start], new]
            position = end
    return "".join(pieces) + text[position:]
