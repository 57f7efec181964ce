"""What the tests share. In expected text, _ stands for U+202F and ~ for U+00A0."""

from datetime import UTC, datetime
from pathlib import Path

from annex5i18n import Formatter, quantities

ROOT = Path(__file__).parent.parent
en, fr, ru = Formatter("en"), Formatter("fr"), Formatter("ru")
MOMENT = datetime(1983, 8, 25, 15, 20, 18, tzinfo=UTC)
MODES = ["half-even", "half-up", "half-ceiling", "floor", "ceiling", "down"]
STYLES = ["annex5", "si", "astm-e621", "cldr", "international", "ascii"]
CASES = ["nominative", "genitive", "dative", "accusative", "instrumental", "prepositional"]
TABLE_UNITS = list(dict.fromkeys(unit for row in quantities() for unit in (*row.primary, row.alternative) if unit))
EVERYDAY_UNITS = "in yd mi mph lb lbf kgf slug psi bar mbar atm inHg mmHg °F °R hp Btu gal_us gal_uk r/min %".split()
RUSSIAN_RULE = "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2)"


def typeset(text):
    return text.replace("_", "\u202f").replace("~", "\xa0")


def shipped(locale):
    return ROOT / "locales" / locale / "LC_MESSAGES" / "annex5i18n.po"


def save(folder, locale, content, suffix="po"):
    """Puts a catalogue where a formatter looks for it."""
    path = Path(folder, locale, "LC_MESSAGES", f"annex5i18n.{suffix}")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def po(*entries, plural_forms=f"nplurals=3; plural={RUSSIAN_RULE};", charset="UTF-8"):
    """The text of a catalogue whose first entry starts on line 6."""
    header = (
        f'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={charset}\\n"\n"Plural-Forms: {plural_forms}\\n"\n'
    )
    return "\n".join([header, *entries])


def entry(context, source, *forms, plural=None):
    head = f'msgctxt "{context}"\nmsgid "{source}"\n'
    if plural is None:
        return f'{head}msgstr "{forms[0]}"\n'
    return f'{head}msgid_plural "{plural}"\n' + "".join(f'msgstr[{i}] "{form}"\n' for i, form in enumerate(forms))
