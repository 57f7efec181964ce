import csv
import io
import re
import sys
from datetime import datetime

import openpyxl
import pypdf
import pytest
from markdown_it import MarkdownIt
from support import ROOT, typeset

from annex5i18n import Annex5Error
from annex5i18n.report import ReportError, report

FLIGHT = ROOT / "docs/examples/flight.csv"
HOSTILE = ["<b>x</b>&amp;", "a|b *c* _d_ [e](f) `g` \\", "=1+1", "@x", "-2+3", '#panic("x") $y$', "<r><t>x</t></r>"]
ROWS = [{"<i>note</i>": text, "alt_ft": -5000} for text in HOSTILE]


def pdf_text(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def test_text_is_aligned_and_free_of_control_characters():
    text = report([{"id": "a\x1b[2J\nb", "alt_ft": 35000}, {"id": "c", "alt_ft": 0}], locale="fr").content
    assert text == typeset(
        "id       Altitude (m)\n-------  ------------\na [2J b        10_668\nc                   0\n"
    )


def test_markdown_cells_render_as_typed():
    tokens = MarkdownIt("commonmark").enable("table").parse(report(ROWS, format="md").content)
    cells = [token.children for token in tokens if token.type == "inline"][::2]
    assert [[(child.type, child.content) for child in cell] for cell in cells] == [
        [("text", text)] for text in ["<i>note</i>", *HOSTILE]
    ]


@pytest.mark.parametrize(("locale", "delimiter", "number"), [("en", ",", "-1524.3"), ("ru", ";", "-1524,3")])
def test_csv_suits_the_locales_spreadsheet(tmp_path, locale, delimiter, number):
    report([{**row, "length_ft": -5001} for row in ROWS], tmp_path / "a.csv", locale=locale)
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines(), delimiter=delimiter))
    assert [row[0] for row in rows[3:6]] == ["'=1+1", "'@x", "'-2+3"]
    assert rows[1][1:] == ["-1524", number]


def test_xlsx_has_values_with_formats_and_no_formulas():
    sheet = openpyxl.load_workbook(io.BytesIO(report(ROWS, format="xlsx").content)).active
    assert [(cell.value.rstrip("\u200b"), cell.data_type) for cell in sheet["A"][1:]] == [
        (text, "s") for text in HOSTILE
    ]
    assert (sheet["B2"].value, sheet["B2"].number_format) == (-1524, "#\\ ##0")
    book = openpyxl.load_workbook(io.BytesIO(report(FLIGHT, format="xlsx", locale="fr").content))
    assert book.active["B2"].value == datetime(2026, 5, 4, 8)
    assert [cell.value for cell in book.worksheets[1][4]] == ["Altitude (m)", "Altitude (ft)", "ft", "m", 89, 10668]


def test_html():
    page = report(ROWS, format="html", locale="ru", title="<u>", charts="alt_ft").content
    assert not re.search("<[biur]>|https?:", page)
    assert all(text in page for text in ("&lt;b&gt;x", 'lang="ru"', "Минимум", "data:image/svg+xml"))


def test_pdf_keeps_text_and_repeats_headings():
    pages = pdf_text(report(ROWS * 20, format="pdf", locale="ru", title="#title", charts="alt_ft").content)
    assert len(pages) > 2
    assert all("Абсолютная" in page and "#title" in page and "Страница" in page for page in pages)
    assert all(text in pages[1] for text in HOSTILE)


def test_a_wide_pdf_is_split_and_keeps_every_column():
    text = "".join(pdf_text(report([{f"column_{n}": f"value_{n}" for n in range(40)}], format="pdf").content))
    assert "part 2 of" in text
    assert set(re.findall(r"value_(\d+)", text)) == set(map(str, range(40)))


def test_several_languages(tmp_path):
    result = report(FLIGHT, tmp_path / "r.md", locale=["fr", "ru"])
    assert [path.name for path in result.files] == ["r.fr.md", "r.ru.md"]
    assert "Топливо (кг)" in result.files[1].read_text("utf-8")
    report(FLIGHT, tmp_path / "r.md", locale=["fr", "ru"], side_by_side=True)
    assert "Carburant (kg) / Топливо (кг)" in (tmp_path / "r.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("locale", "sentence"),
    [("en", "Climb to 10_668~metres."), ("fr", "56~minutes de vol."), ("ru", "Набор высоты до 10_668~метров.")],
)
def test_the_briefing(locale, sentence):
    assert typeset(sentence) in report(FLIGHT, locale=locale, template=ROOT / "docs/examples/briefing.md.jinja").content


def test_templates_escape_text_and_are_sandboxed(tmp_path):
    template = tmp_path / "t.html"
    template.write_text('{{ rows[0]["<i>note</i>"] }} {{ rows[0].alt_ft }}')
    assert report(ROWS, template=template).content == typeset("&lt;b&gt;x&lt;/b&gt;&amp;amp; -5_000~ft")
    for text in ("\n{{ rows.__class__.__mro__ }}", "\n{% if %}", "\n{{ 1 | format('xx') }}", "\n{{ absent }}"):
        template.write_text(text)
        with pytest.raises(ReportError, match=r"t\.html:2: "):
            report(ROWS, template=template)


def test_a_failure_leaves_the_old_file_and_the_input_is_safe(tmp_path):
    old = tmp_path / "old.csv"
    old.write_text("alt_ft\n1\nx\n")
    for source, options in (([{"alt_ft": 1}, {"alt_ft": "x"}], {"strict": True}), (old, {})):
        with pytest.raises(ReportError):
            report(source, old, **options)
    assert (old.read_text(), list(tmp_path.iterdir())) == ("alt_ft\n1\nx\n", [old])


@pytest.mark.parametrize(
    ("kind", "text"), [("pdf", "1\n" * 20_000), ("xlsx", "1\n" * 1_048_576), ("xlsx", "x" * 40_000)], ids=len
)
def test_limits_say_what_to_use(kind, text):
    with pytest.raises(ReportError, match="use --format csv"):
        report(io.StringIO("alt_ft\n" + text), format=kind)


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(Annex5Error, match=r"annex5i18n\[report\]"):
        report(ROWS, format="pdf")
