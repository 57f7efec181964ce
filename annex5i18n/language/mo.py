"""Reading .mo files. The readers of `gettext` and polib would evaluate Plural-Forms, or slow every start."""

from __future__ import annotations

import re
import struct

from annex5i18n.errors import CatalogError
from annex5i18n.language.catalog import MAX_BYTES, Catalog, Entry, checked_catalog

_ORDERS = {b"\xde\x12\x04\x95": "<", b"\x95\x04\x12\xde": ">"}


def read_compiled(data: bytes, file: str) -> Catalog:
    """A .mo file of the package's own, whose entries were checked when it was built."""
    texts: dict[tuple[str, str], str] = {}
    plurals: dict[tuple[str, str], str] = {}
    for key, translation in _messages(data, file):
        singular, is_plural, _ = key.partition("\0")
        context, _, source = singular.rpartition("\x04")
        (plurals if is_plural else texts)[context, source] = translation
    header = texts.pop(("", ""), "").partition("Plural-Forms:")[2].partition("\n")[0]
    return Catalog(texts, plurals, header)


def read_mo(data: bytes, file: str) -> Catalog:
    raw = read_compiled(data, file)
    entries = [Entry(*key, False, (text,)) for key, text in raw.texts.items()]
    entries += [Entry(*key, True, tuple(text.split("\0"))) for key, text in raw.plurals.items()]
    return checked_catalog(entries, raw.header, file)


def _messages(data: bytes, file: str) -> list[tuple[str, str]]:
    try:
        order = _ORDERS[data[:4]]
        count, *starts = struct.unpack_from(f"{order}3I", data, 8)
        keys, texts = (_strings(data, struct.unpack_from(f"{order}{2 * count}I", data, start)) for start in starts)
        declared = re.search(rb"charset=([\w-]+)", texts[0]) if keys and not keys[0] else None
        charset = declared[1].decode() if declared else "utf-8"
        return [(key.decode(charset), text.decode(charset)) for key, text in zip(keys, texts, strict=True)]
    except (LookupError, ValueError, struct.error):
        raise CatalogError("not a whole .mo file; compile it again from its .po file", file) from None


def _strings(data: bytes, table: tuple[int, ...]) -> list[bytes]:
    lengths, offsets = table[::2], table[1::2]
    # Strings may overlap, so a small file could otherwise claim gigabytes.
    if sum(lengths) > MAX_BYTES or (offsets and max(map(sum, zip(lengths, offsets, strict=True))) >= len(data)):
        raise ValueError
    return [data[offset : offset + length] for length, offset in zip(lengths, offsets, strict=True)]
