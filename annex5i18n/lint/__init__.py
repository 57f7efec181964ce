"""A checker of how units are written in English, French and Russian text."""

from annex5i18n.lint.api import fix, lint
from annex5i18n.lint.rules import Finding

__all__ = ["Finding", "fix", "lint"]
