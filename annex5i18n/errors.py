"""The errors the library raises. All derive from `Annex5Error`."""

from __future__ import annotations

from collections.abc import Iterable


class Annex5Error(ValueError):
    """Base of every error. `code` is stable, so programs can branch on it.

    Errors from the `parse*` methods also carry `position`, an index into the text, and `user_message`,
    a sentence in the formatter's language that can be shown under an input field.
    """

    code: str = "error"
    position: int | None = None
    user_message: str | None = None


class _UnknownNameError(Annex5Error):
    def __init__(self, message: str, matches: Iterable[str] = ()) -> None:
        self.matches = tuple(matches)
        hint = f"; did you mean {' or '.join(map(repr, self.matches))}?" if self.matches else ""
        super().__init__(message + hint)


class UnknownUnitError(_UnknownNameError):
    """A unit is not known. `matches` holds close ones."""

    code = "unknown-unit"


class UnknownQuantityError(_UnknownNameError):
    """A quantity is not known, or a reference number has several. `matches` holds candidate keys."""

    code = "unknown-quantity"


class UnknownLocaleError(_UnknownNameError):
    """A locale is not known or has no catalogue. `matches` holds close ones."""

    code = "unknown-locale"


class IncompatibleUnitsError(Annex5Error):
    """A unit measures something other than the target unit or the quantity."""

    code = "incompatible-unit"


class InvalidValueError(Annex5Error):
    """A value or an option cannot be used."""

    code = "invalid-value"


class ParseError(Annex5Error):
    """A text cannot be read."""

    code = "unreadable"


class AmbiguousError(ParseError):
    """A text has several readings. `readings` spells out each so that it has only one."""

    code = "ambiguous"

    def __init__(self, message: str, readings: Iterable[str] = ()) -> None:
        self.readings = tuple(readings)
        super().__init__(message + (f": write {' or '.join(self.readings)}" if self.readings else ""))


class _FileError(Annex5Error):
    def __init__(self, message: str, file: str | None = None, line: int | None = None) -> None:
        self.file, self.line, self.reason = file, line, message
        place = "" if file is None else f"{file}: " if line is None else f"{file}:{line}: "
        super().__init__(place + message)


class CatalogError(_FileError):
    """A catalogue is broken. `file` and `line` say where, and `reason` says how."""

    code = "catalog"


class ProfileError(_FileError):
    """A profile is broken. `file` and `line` say where, and `reason` says how."""

    code = "profile"
