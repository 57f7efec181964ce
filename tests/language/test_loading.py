import gettext
import os
import subprocess
import sys
import unicodedata

import polib
import pytest
from babel import Locale
from support import CASES, ROOT, RUSSIAN_RULE, entry, po, ru, save, shipped, typeset

from annex5i18n import CatalogError, Formatter, UnknownLocaleError
from annex5i18n.language.plural_forms import parse_plural_forms

KNOT = entry("unit name", "knot", "узелок", "узелка", "узелков", plural="knots")
FOUR_FORMS = "nplurals=4; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : n%10==0 || (n%10>=5 && n%10<=9) || (n%100>=11 && n%100<=14) ? 2 : 3);"  # noqa: E501
BABEL_FRENCH = "nplurals=3; plural=(n == 0 || n == 1) ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2;"


def knots(folder, locale="ru"):
    formatter = Formatter(locale, catalogs=[folder])
    return [formatter.format(count, "kt", length="long").split("\xa0")[1] for count in (1, 2, 5)]


@pytest.mark.parametrize(
    "content",
    [
        po(KNOT).encode("utf-8-sig"),
        po(KNOT).replace("\n", "\r\n"),
        po(KNOT).replace("\n", "\r"),
        po(KNOT).encode("utf-16"),
        po(KNOT).encode("utf-16-le"),
        po(KNOT, charset="windows-1251").encode("cp1251"),
        po(KNOT, charset="KOI8-R").encode("koi8-r"),
        po(KNOT, charset="windows-1251"),
        po(KNOT).replace('"узелков"', '""\n  "узел"\n"ков"  '),
        po(KNOT, '#~ msgctxt "unit name"\n#~ msgid "knot"\n#~ msgstr "старый"\n'),
        po("#note\n#,python-brace-format\n" + KNOT).rstrip(),
        po(KNOT + 'msgstr[3] ""\n', plural_forms=FOUR_FORMS),
        po(KNOT + 'msgstr[3] "дробь"\n', plural_forms=FOUR_FORMS),
    ],
    ids=lambda _: "",
)
def test_files_as_tools_save_them(tmp_path, content):
    save(tmp_path, "ru", content)
    assert knots(tmp_path) == ["узелок", "узелка", "узелков"]


def test_french_with_three_forms_decomposed_or_in_latin_1(tmp_path):
    text = po(
        entry("unit name", "knot", "né", "de nés", "nés", plural="knots"),
        plural_forms=BABEL_FRENCH,
        charset="ISO-8859-1",
    )
    for content in (text.encode("latin-1"), unicodedata.normalize("NFD", text)):
        save(tmp_path, "fr", content)
        assert knots(tmp_path, "fr") == ["né", "nés", "nés"]
        assert Formatter("fr", catalogs=tmp_path).format(10**6, "kt", length="long").endswith("de nés")


def sample(formatter):
    units = ("NM", "kg/m³", "hPa")
    return [formatter.format(n, u, length="long", case=c) for n in (1, 2, 5, 1.5, 10**6) for u in units for c in CASES]


@pytest.mark.parametrize("locale", ["fr", "ru"])
@pytest.mark.parametrize("tool", ["msgmerge", "pybabel", "polib", "msgfmt"])
def test_round_trips(tmp_path, locale, tool):
    # A changed word shows that the copy, and not the built-in catalogue, is the one in use.
    path = save(
        tmp_path, locale, shipped(locale).read_text("utf-8").replace("marin", "MARIN").replace("морск", "МОРСК")
    )
    before, template = sample(Formatter(locale, catalogs=tmp_path)), ROOT / "locales/annex5i18n.pot"
    if tool == "polib":
        polib.pofile(str(path)).save()
    else:
        pybabel = [sys.executable, "-m", "babel.messages.frontend", "update", "-N", "-D", "annex5i18n"]
        commands = {
            "msgmerge": ["msgmerge", "--update", path, template],
            "pybabel": [*pybabel, "-i", template, "-d", tmp_path],
            "msgfmt": ["msgfmt", "-o", path.with_suffix(".mo"), path],
        }
        subprocess.run(commands[tool], check=True, capture_output=True)
    if tool == "msgfmt":
        path.unlink()
    assert sample(Formatter(locale, catalogs=tmp_path)) == before != sample(Formatter(locale))


def test_fallback_is_entry_by_entry(tmp_path):
    half = entry("unit name", "foot", "футик", "", "", plural="feet")
    save(
        tmp_path,
        "ru-ru",
        po("#, fuzzy\n" + KNOT, half, entry("unit symbol", "m", ""), entry("unit symbol", "kt", "узл")),
    )
    formatter = Formatter("ru_RU", catalogs=tmp_path)
    assert [formatter.symbol(unit) for unit in ("kt", "m", "Sv")] == ["узл", "м", "Зв"]
    assert [formatter.name(unit) for unit in ("kt", "ft")] == ["узел", "фут"]


def test_a_new_formatter_sees_a_saved_change(tmp_path):
    path = save(tmp_path, "ru", po(entry("unit symbol", "kt", "аа")))
    before, stat = Formatter("ru", catalogs=tmp_path), path.stat()
    save(tmp_path, "ru", po(entry("unit symbol", "kt", "бб")))
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    assert (before.symbol("kt"), Formatter("ru", catalogs=tmp_path).symbol("kt")) == ("аа", "бб")


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (po('msgid "a"\nmsgstr "b\n'), 7, "not .po syntax"),
        (po('msgid "a"\nmsgstr "b"c"\n'), 7, "not .po syntax"),
        (po('msgid "a"\n\nmsgid "b"\nmsgstr ""\n'), 8, "expected msgstr"),
        (po('msgid "a"\n'), 6, "ends in the middle"),
        (po(KNOT, KNOT), 14, "already on line 7"),
        (po(KNOT).encode("cp1251"), 9, "not valid UTF-8"),
        (po(KNOT + 'msgstr[3] "x"\n'), 7, "4 forms"),
        (po(entry("heading", "{label} ({unit})", "{label.__class__} ({unit})")), 7, "{label} is missing"),
        (po(entry("unit symbol", "m", "a\\nb")), 7, "line break"),
        (po(entry("grammar: cases", "nominative", "именительный")), 7, "do not translate"),
        (po(KNOT, plural_forms="nplurals=3; plural=__import__('os');"), 4, "unexpected"),
        (po(KNOT, plural_forms="nplurals=3; plural=n;"), 4, "outside"),
        (po(KNOT, plural_forms="nplurals=3; plural=1/(n-1);"), 4, "zero"),
        (po(KNOT, plural_forms=f"nplurals=3; plural={'(' * 400}0{')' * 400};"), 4, "nests"),
        (KNOT, 1, "no Plural-Forms"),
        ("#" * 2_000_001, None, "at most"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_broken_file_fails_when_the_formatter_is_built(tmp_path, content, line, cause):
    path = save(tmp_path, "ru", content)
    with pytest.raises(CatalogError, match=cause.replace("{", r"\{")) as error:
        Formatter("ru", catalogs=tmp_path)
    assert (error.value.file, error.value.line) == (str(path), line)


def test_a_truncated_mo_file_and_a_missing_folder(tmp_path):
    save(tmp_path, "ru", polib.pofile(po(KNOT)).to_binary()[:-9], "mo")
    for folder in (tmp_path, tmp_path / "absent"):
        with pytest.raises(CatalogError):
            Formatter("ru", catalogs=[folder])


@pytest.mark.parametrize(
    "formula", [RUSSIAN_RULE, "n>1", "!(n==1)", "n==1?0:n==2?1:n<7?2:3", "(n+1)*2/3%4-0", "n<2==n>0"]
)
def test_plural_formulas_agree_with_gettext(formula):
    ours, theirs = parse_plural_forms(f"nplurals=4; plural={formula};").index_of, gettext.c2py(formula)
    assert [ours(n) for n in range(250)] == [theirs(n) for n in range(250)]


@pytest.mark.parametrize("locale", ["RU", "ru-MD", "ru_FR", "ru_MD.UTF-8", "ru_UA@euro", Locale("ru")])
def test_locale_names(locale):
    assert Formatter(locale).format(1.5, "kPa") == ru.format(1.5, "kPa") == typeset("1,5~кПа")


@pytest.mark.parametrize("locale", ["de", "xx", "", "../ru", None, "root"])
def test_unknown_locales(locale):
    with pytest.raises(UnknownLocaleError):
        Formatter(locale)


def test_a_locale_has_close_matches():
    with pytest.raises(UnknownLocaleError, match="did you mean 'ru'"):
        Formatter("Russian")
