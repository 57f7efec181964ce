"""From .po to .mo. The wheel's build runs this too, so it imports no more than it must."""

from __future__ import annotations

import polib

from annex5i18n.language.loading import read_bytes
from annex5i18n.language.po import parse_po, to_catalog


def compiled(path: str) -> bytes:
    """The .mo form of what a formatter would take from the file. Raises CatalogError if it would refuse it."""
    source = parse_po(read_bytes(path), path)
    catalog = to_catalog(source, path)
    po = polib.POFile(encoding="utf-8")
    po.metadata = {key: value for key, value in source.entries.metadata.items() if key.lower() != "plural-forms"}
    po.metadata["Content-Type"] = "text/plain; charset=UTF-8"
    if source.plural_forms:
        po.metadata["Plural-Forms"] = source.plural_forms
    for entry in source.entries:
        key = entry.msgctxt or "", entry.msgid
        copy = polib.POEntry(msgctxt=entry.msgctxt, msgid=entry.msgid, msgid_plural=entry.msgid_plural)
        if key in catalog.plurals and not entry.obsolete:
            forms = catalog.plurals[key].split("\0")
            # polib leaves out an entry with an empty form, even one that no whole number takes.
            copy.msgstr_plural = {index: form or forms[0] for index, form in enumerate(forms)}
        elif not entry.obsolete:
            copy.msgstr = catalog.texts.get(key, "")
        po.append(copy)
    return po.to_binary()
