"""Placeholders in translated text: filled by name, with no attribute access and no format codes."""

from __future__ import annotations

import re
from collections import Counter

_PLACEHOLDER = r"\{([^{}]*)\}"


def split(pattern: str) -> list[str]:
    """Literal text at the even indices, and placeholder names at the odd ones."""
    return re.split(_PLACEHOLDER, pattern)


def fill(pattern: str, /, **values: str) -> str:
    return "".join(values[piece] if index % 2 else piece for index, piece in enumerate(split(pattern)))


def placeholder_fault(source: str, translation: str) -> str | None:
    """How a translation's placeholders differ from the source's; None if they do not."""
    pieces = split(translation)
    wanted, found = Counter(split(source)[1::2]), Counter(pieces[1::2])
    faults = [f"{{{name}}} is missing" for name in wanted - found]
    faults += [f"{{{name}}} {'is repeated' if name in wanted else 'is not in the source'}" for name in found - wanted]
    if any(brace in literal for literal in pieces[::2] for brace in "{}"):
        faults.append("a brace is not paired")
    return ", ".join(faults) or None
