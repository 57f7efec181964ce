"""The files that the wheel's build puts inside the package. A checkout has only their sources, beside it."""

from __future__ import annotations

import os

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
PACKAGED = os.path.join(_PACKAGE, "locales")
CHECKOUT = os.path.join(os.path.dirname(_PACKAGE), "locales")


def read_packaged(path: str) -> bytes | None:
    try:
        # The module's loader also reads inside a zip file or a frozen application.
        data: bytes = __spec__.loader.get_data(path)  # type: ignore[union-attr]
    except OSError:
        return None
    return data
