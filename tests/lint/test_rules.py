from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MOMENT, ROOT, STYLES, TABLE_UNITS, typeset

from annex5i18n import Formatter, InvalidValueError, quantities
from annex5i18n.lint import fix, lint
from annex5i18n.lint.rules import RULES

FAULTS = [
    ("en", "a 35mm gap", "missing-space", "a 35~mm gap"),
    ("en", "a 5km-long runway", "missing-space", "a 5~km-long runway"),
    ("en", "a pad of 10m×20 m", "missing-space", "a pad of 10~m×20 m"),
    ("en", "5-10km", "missing-space", "5-10~km"),
    ("en", "it is 25NM away", "missing-space", "it is 25~NM away"),
    ("ru", "на высоте 300м", "missing-space", "на высоте 300~м"),
    ("en", "at 20 °C", "space-before-degree", "at 20°C"),
    ("en", "at 20° C", "space-before-degree", "at 20°C"),
    ("en", "QNH 1013 HPa", "letter-case", "QNH 1013 hPa"),
    ("en", "on 118 Mhz", "letter-case", "on 118 MHz"),
    ("en", "at 50 KM/H", "letter-case", "at 50 km/h"),
    ("en", "up to 500 FT above", "letter-case", "up to 500 ft above"),
    ("en", "its 2 DB servers", "letter-case", None),
    ("en", "its 5 SEC filings", "abbreviation", None),
    ("ru", "слой 5 СМ снега", "letter-case", None),
    ("en", "about 5 mw", "letter-case", None),
    ("ru", "мощность 5 КВт", "letter-case", "мощность 5 кВт"),
    ("fr", "une piste de 3 Kms", "plural-symbol", "une piste de 3 km"),
    ("en", "5 kg. of fuel", "full-stop", "5 kg of fuel"),
    ("en", "60 kg./m", "full-stop", "60 kg/m"),
    ("ru", "через 5 мин. после", "full-stop", "через 5 мин после"),
    ("en", "250 kts", "abbreviation", "250 kt"),
    ("en", "90 kph", "abbreviation", "90 km/h"),
    ("en", "5 m/sec", "abbreviation", "5 m/s"),
    ("en", "bank 30 deg", "abbreviation", "bank 30°"),
    ("en", "at 20 deg. C", "abbreviation", "at 20°C"),
    ("en", "at 293 deg K", "abbreviation", "at 293 K"),
    ("en", "at 20 deg. Celsius", "abbreviation", None),
    ("ru", "30 сек. назад", "abbreviation", "30 с назад"),
    ("en", "a 5 N.M. final", "abbreviation", None),
    ("en", "40 m². of floor", "full-stop", "40 m² of floor"),
    ("en", "40 sq. m", "abbreviation", "40 m²"),
    ("en", "20 kn", "abbreviation", None),
    ("ru", "30 сек", "abbreviation", "30 с"),
    ("en", "5 joules/kg", "name-with-symbol", None),
    ("en", "5 kg per hour", "name-with-symbol", None),
    ("ru", "90 км/час", "name-with-symbol", "90 км/ч"),
    ("en", "a force of 5 Newtons", "capitalised-name", "a force of 5 newtons"),
    ("fr", "soit 20 Degrés Celsius", "capitalised-name", "soit 20 degrés Celsius"),
    ("en", "8 J/mol/K", "two-solidi", "8 J/(mol·K)"),
    ("en", "9.8 m/s/s", "two-solidi", "9.8 m/s²"),
    ("en", "7 mμm", "compound-prefix", "7 nm"),
    ("en", "7 μkg", "compound-prefix", "7 mg"),
    ("ru", "заряд 7 мккл", "compound-prefix", None),
    ("en", "5 kN/mm", "prefix-in-denominator", None),
    ("en", "900 MWe", "attached-letters", None),
    ("en", "30 psig", "attached-letters", None),
    ("en", "115 VAC", "attached-letters", None),
    ("en", "climb to 35,000 ft", "digit-grouping", "climb to 35_000 ft"),
    ("en", "some 1,013 of them", "digit-grouping", None),
    ("fr", "1.234,5 m", "digit-grouping", "1_234,5 m"),
    ("en", "about .5 kg", "leading-zero", "about 0.5 kg"),
    ("fr", "environ ,5 kg", "leading-zero", "environ 0,5 kg"),
    ("ru", "ветер 5 м/c", "look-alike", "ветер 5 м/с"),
    ("ru", "крен 5°/С", "letter-case", "крен 5°/с"),
    ("ru", "до 5°С", "look-alike", "до 5°C"),
    ("ru", "101 кПa", "look-alike", "101 кПа"),
    ("en", "30 psi", "non-annex-unit", None),
    ("en", "50 gallons", "non-annex-unit", None),
]
CLEAN = {
    "en": [
        "The A320s and 737s used runway 27L in the 1990s, see 3.1.2 a, at 15°C and 250 kt.",
        "METAR KADW 180758Z 27005KT 10SM BKN048 02/M06 A3008, then 9999 4000M 05MPS",
        "A1234/26 NOTAMN E) OBST CRANE 150 FT AGL 5NM N OF ARP",
        "2 in a row, 5 pm, 5 am, seat 12A, a B737-800s fleet, $1,000",
        "5 MB, 5 MB/s, 2006-08-14T02:34, 8N1, 3D, 2nd, 4K, 1 Mg, 86.4 ks",
        "a 90 h. p. engine",
        "We had 5 KLM flights, 2 FL apart, on 3 LMS servers and 2 FTS units; a 4g-network, a 3d-printed 100ft-pound",
        "Gates 101,102 and pages 3.5 ... 12.",
        "U+202F. A bag weighs 5 kg. A tin has 4500 mm of 35-mm film, 5% or 1.2 kWh.",
        "See `35mm`, <img width=35mm>, https://example.org/35mm and 5km@example.org.\n```\n5kg\n```",
        "5 meters, 2 nautical miles, 10 tons, 3 ton/h, 0.3 kg/(kW·h), 5 MJ/kg\n3.1 Metres and feet\nTable 3 Newtons",
    ],
    "fr": ["de 00 à 23 dans la nuit, 5 ans, 2 pas, en 2014 ma sœur a 3 a, 35,000 m"],
    "ru": [
        "ровно 5 т. е. пять, 2 ч. л. соли",
        "В 2014 г. с 5 по 7 мая, не более 22 узлов.",
        "2 в степени 3 на 5 к 10, 45° с. ш., 12 м. миль, 5 мЗв, 5 см. Далее",
    ],
}


@pytest.mark.parametrize(("locale", "text", "code", "fixed"), FAULTS)
def test_fault(locale, text, code, fixed):
    assert [finding.code for finding in lint(text, locale)] == [code]
    assert fix(text, locale) == typeset(fixed or text)
    assert lint(text, locale, disable=[code]) == []
    assert fix(text, locale, disable=[code]) == text


@pytest.mark.parametrize(("locale", "text"), [(locale, text) for locale, texts in CLEAN.items() for text in texts])
def test_no_false_alarm(locale, text):
    assert lint(text, locale) == []


def test_a_finding_has_its_place_clause_and_suggestion():
    (finding,) = lint("one\r\ntwo -40°F", "en")
    assert (finding.line, finding.column, finding.suggestion, finding.fix) == (2, 6, "-40°C", None)
    assert finding.clause.startswith("Annex 5 3.1")
    with pytest.raises(InvalidValueError, match="missing-space"):
        lint("", "en", disable=["space"])


def test_styles():
    assert fix("20°C or 4,500 m", "en", style="si") == typeset("20~°C or 4_500 m")
    assert fix("20°C, 20 °C or 4,500 m", "en", style="astm-e621") == "20°C, 20 °C or 4500 m"
    assert fix("35,000ft", "en", style="cldr") == typeset("35,000~ft")


def test_markup_is_kept():
    page = "<p title='5kg'>20&nbsp;&deg;C, 5&nbsp;Kg, <b>7kg</b></p><pre>5kg</pre>"
    assert fix(page, "en", format="html") == typeset(
        "<p title='5kg'>20&deg;C, 5&nbsp;kg, <b>7~kg</b></p><pre>5kg</pre>"
    )
    assert fix("**5kg** [5kg](5kg)\n\n    5kg\n", "en", format="markdown") == typeset(
        "**5~kg** [5~kg](5kg)\n\n    5kg\n"
    )


@pytest.mark.parametrize(
    ("source", "translation", "is_wrong"),
    [
        ("Climb 500 ft", "Набор 500 м", True),
        ("Climb 500 ft", "Набор 500 метров", True),
        ("Climb 500 ft", "Набор 200 м", True),
        ("Climb 500 ft", "Набор 5000 фут", True),
        ("Climb 500 ft", "Набор 500", True),
        ("Climb %d ft", "Набор %d м", True),
        ("35,000 ft", "35,000 фут", True),
        ("Wait 30 min", "Ждите 30 с", True),
        ("-5°C", "5°C", True),
        ("1013 hPa", "750 мм рт. ст.", True),
        ("FL350, runway 27", "FL330, ВПП 27", True),
        ("Climb 500 ft", "Набор 500 футов", False),
        ("Climb 500 ft", "Набор 150 м (500 фут)", False),
        ("Climb {n} ft", "Набор {n} фут", False),
        ("35,000 ft at 20 kt", "10 650 м при 10 м/с", False),
        ("59°F, 1.5 NM, 30 s", "15°C, 2,8 км, 30 с", False),
        ("5 to 10 NM", "от 9 до 19 км", False),
        ("two engines, 35-mm film", "2 двигателя, 35-миллиметровая пленка", False),
    ],
)
def test_translations(source, translation, is_wrong):
    findings = lint(f'msgid "{source}"\nmsgstr "{translation}"\n', "ru", format="po")
    assert [finding.line for finding in findings if finding.code == "translation-mismatch"] == [2] * is_wrong


@pytest.mark.parametrize("format", ["po", "text"])
def test_format_codes_are_not_measurements(format):
    text = 'msgid "%s has"\nmsgstr "%s has \\a%.250s %08lX %-8lx %2uh %1$5.2fm"\n'
    assert [finding for finding in lint(text, "fr", format=format) if finding.fix] == []


def test_only_the_translations_of_a_po_file_are_fixed():
    text = '# 5kg\nmsgid "5kg\\n250 kts"\nmsgstr ""\n"5kg\\n250 k"\n"ts"\n'
    assert fix(text, "fr", format="po") == typeset('# 5kg\nmsgid "5kg\\n250 kts"\nmsgstr ""\n"5~kg\\n250 k"\n"t"\n')


WORDS = st.sampled_from(
    "kts Kg KM kms sec. hrs deg °C mm Mhz mw Mg ks nm ton/h kn Newtons J/mol/K mμm m ft. psi".split()
)
NUMBERS = st.sampled_from(["5", ".5", "35,000", "1,234.5", "0.25", "12"])


@given(st.lists(st.tuples(NUMBERS, st.sampled_from(["", " "]), WORDS), min_size=1, max_size=4), st.sampled_from(STYLES))
def test_fixing_keeps_values_and_meanings_and_is_final(measurements, style):
    pieces = ["".join(parts) for parts in measurements]
    fixed = fix("of " + " and ".join(pieces) + " in all", "en", style=style)
    assert fix(fixed, "en", style=style) == fixed
    reader = Formatter("en")
    for before, after in zip(pieces, fixed[3:-7].split(" and "), strict=True):
        if before != after:
            # The parser takes no plural, double prefix or half-right prefix, so these are spelt out for it.
            meant = before.replace("kms", "km").replace("mμm", "nanometres").replace("Mhz", "MHz")
            is_in_doubt = before.endswith(("mw", "nm", "ton/h"))
            assert (
                after.endswith(before[-2:])
                if is_in_doubt
                else reader.parse(meant) == reader.parse(after.replace("nm", "nanometres"))
            )


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("locale", ["en", "en_US", "fr", "ru", "ru_RU"])
def test_nothing_the_formatter_writes_is_a_finding(locale, style):
    formatter = Formatter(locale, style=style)
    numbers = [1, 2, 0.5, Decimal("-35000.12345"), 1234567]
    texts = [
        formatter.format(n, unit, length=length)
        for unit in TABLE_UNITS
        for n in numbers
        for length in ("short", "long")
    ]
    texts += [formatter.quantity(row.key, 21.5, row.primary[0], dual=True) for row in quantities()]
    texts += [formatter.position(-48.8566, 2.35, form=form, decimals=2) for form in ("dms", "dm", "d", "compact")]
    texts += [formatter.datetime(MOMENT, form=form) for form in ("iso", "text", "compact", "group")]
    texts += [formatter.date(MOMENT, length="long"), formatter.flight_level(350, dual=True), formatter.mach(0.8)]
    texts += [formatter.format(1234.5, "m", notation="scientific"), formatter.time(MOMENT, smallest="hour", decimals=3)]
    assert lint(" ; x ".join(texts), locale, style=style) == []


def test_the_docs_are_clean_and_list_every_rule():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        assert lint(page.read_text("utf-8"), "en", format="markdown", disable=["non-annex-unit"]) == [], page
    assert all(f"`{code}`" in (ROOT / "docs/lint.md").read_text("utf-8") for code in RULES)
