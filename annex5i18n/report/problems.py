"""What can go wrong with a table."""

from __future__ import annotations

from typing import NamedTuple

from annex5i18n.errors import Annex5Error

MAX_LISTED = 1000


class ReportError(Annex5Error):
    """A table cannot be read or written as asked."""

    code = "report"


class Problem(NamedTuple):
    """A cell that could not be read. `row` counts the table's rows from 1, and `line` the file's."""

    row: int
    line: int
    column: str
    text: str
    reason: str

    def __str__(self) -> str:
        return f"row {self.row} (line {self.line} of the file), column {self.column!r}: {self.reason}"
