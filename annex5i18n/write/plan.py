"""A plan holds all that was looked up for one kind of value, so that writing a value is a short straight path."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from annex5i18n.language.placeholders import split

Writer: TypeAlias = Callable[[Any], str]


class Part(NamedTuple):
    """A piece of formatted text. `kind` is `number`, `unit` or `literal`."""

    kind: str
    text: str


class Plan(ABC):
    unit: str | None = None
    """The unit of a bare number, if values can be written as one."""

    @abstractmethod
    def parts(self, value: object) -> list[Part]: ...

    def text(self, value: object) -> str:
        """The parts, joined."""
        return "".join([text for _, text in self.parts(value)])

    def writer(self, *, bare: bool = False) -> Writer:
        """A quicker function that gives what `text` does. `bare` leaves out a `unit` that a heading can state."""
        return self.text


def filled(pattern: str, **values: list[Part]) -> list[Part]:
    parts = []
    for index, piece in enumerate(split(pattern)):
        parts += values[piece] if index % 2 else [Part("literal", piece)] if piece else []
    return parts


class Framed(Plan):
    """One value written by one plan or two, inside a catalogue's pattern."""

    def __init__(self, pattern: str, **plans: Plan) -> None:
        self._pattern, self._plans = pattern, plans

    def parts(self, value: object) -> list[Part]:
        return filled(self._pattern, **{name: plan.parts(value) for name, plan in self._plans.items()})

    def writer(self, *, bare: bool = False) -> Writer:
        pieces = split(self._pattern)
        steps = [(self._plans[name].writer(), after) for name, after in zip(pieces[1::2], pieces[2::2], strict=True)]
        return lambda value: pieces[0] + "".join([write(value) + after for write, after in steps])


class Constant(Plan):
    def __init__(self, text: str) -> None:
        self._text = text

    def parts(self, value: object) -> list[Part]:
        return [Part("literal", self._text)]
