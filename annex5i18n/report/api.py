"""`report` and `explain`."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from datetime import tzinfo
from pathlib import Path
from typing import Any, BinaryIO, Literal, TypeAlias, TypedDict, Unpack

from annex5i18n.files import atomic_file
from annex5i18n.formatter import Formatter
from annex5i18n.report import plain
from annex5i18n.report.charts import charted_fields
from annex5i18n.report.columns import TEXT, Column, find_columns, unique_names
from annex5i18n.report.dates import ORDERS
from annex5i18n.report.document import default_title
from annex5i18n.report.html import write_html
from annex5i18n.report.layout import Layout
from annex5i18n.report.mapping import overridden, read_mapping, to_toml
from annex5i18n.report.pdf import write_pdf
from annex5i18n.report.problems import Problem, ReportError
from annex5i18n.report.recognition import recognise
from annex5i18n.report.sources import open_source
from annex5i18n.report.table import Table
from annex5i18n.report.templates import write_template
from annex5i18n.report.vocabulary import Vocabulary
from annex5i18n.report.xlsx import write_xlsx
from annex5i18n.standard.checks import one_of
from annex5i18n.standard.profiles import ProfileLike
from annex5i18n.write.style import Style

FORMATS = ("text", "md", "csv", "xlsx", "html", "pdf")
_SUFFIXES = {f".{name}": name for name in FORMATS} | {".txt": "text", ".markdown": "md", ".htm": "html"}

PathLike: TypeAlias = "str | os.PathLike[str]"


class ReadingOptions(TypedDict, total=False):
    locale: str | Sequence[str]
    profile: ProfileLike
    style: str | Style
    catalogs: Sequence[PathLike]
    fallback: str | None
    timezone: str | tzinfo | None
    columns: Mapping[str, str | Mapping[str, object]]
    mapping: PathLike | None
    detect: bool
    sheet: str | None
    encoding: str | None
    delimiter: str | None
    decimal: Literal[".", ","] | None
    date_order: Literal["dmy", "mdy"] | None


@dataclass(frozen=True)
class Report:
    """What `report` did. `content` is the document if no output was named: bytes for PDF and XLSX, otherwise text.

    `marked` counts the cells that could not be read, and `problems` lists the first 1 000 of them.
    """

    content: str | bytes | None
    files: tuple[Path, ...]
    rows: int
    columns: tuple[Column, ...]
    marked: int
    problems: tuple[Problem, ...]
    notes: tuple[str, ...]


class _Reading:
    """A source with its layout and columns, which all outputs of one run share."""

    def __init__(self, source: object, stack: ExitStack, options: ReadingOptions) -> None:
        for name in options.keys() - ReadingOptions.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        locale: Any = options.get("locale", "en")
        self.formatters = [
            Formatter(
                name,
                profile=options.get("profile", "icao"),
                style=options.get("style", "annex5"),
                catalogs=options.get("catalogs", ()),
                fallback=options.get("fallback"),
                timezone=options.get("timezone"),
            )
            for name in dict.fromkeys(locale if isinstance(locale, list | tuple) and locale else [locale])
        ]
        own = [each._plans.setting.language for each in self.formatters if options.get("catalogs")]
        self.vocabulary = Vocabulary(self.formatters[0].profile, own)
        if (delimiter := options.get("delimiter")) is not None and (len(delimiter) != 1 or delimiter in '"\r\n'):
            raise ReportError(f"a delimiter is one character, not {delimiter!r}")
        opened = open_source(source, stack, options.get("sheet"), options.get("encoding"), delimiter)
        self.layout = Layout(opened, self.vocabulary)
        self.columns, self.explicit = self._columns(options)

    def _columns(self, options: ReadingOptions) -> tuple[list[Column], set[int]]:
        names = self.layout.names
        recognised = recognise(self.layout, self.vocabulary)
        given: dict[int, Column] = {}
        if (path := options.get("mapping")) is not None:
            given |= overridden(recognised, names, read_mapping(path), self.vocabulary, os.fspath(path))
        explicit = overridden(recognised, names, options.get("columns", {}), self.vocabulary, "--column")
        others = recognised if options.get("detect", True) else [Column(name=name) for name in unique_names(names)]
        given |= explicit
        columns = [given.get(index, column) for index, column in enumerate(others)]
        if (marker := options.get("decimal")) is not None:
            one_of("decimal", marker, (".", ","))
        if (order := options.get("date_order")) is not None:
            one_of("date_order", order, ORDERS)
        return [
            column
            if column.quantity == TEXT
            else replace(column, decimal=column.decimal or marker, date_order=column.date_order or order)
            for column in columns
        ], set(explicit)

    def notes(self) -> tuple[str, ...]:
        layout = self.layout
        notes = [f"skipped the lines above the header: {layout.skipped}"] if layout.skipped else []
        notes += [] if layout.has_header else ["found no header, so the columns are named #1, #2 and so on"]
        return (*layout.source.notes, *notes)

    def chosen(self, select: Iterable[str]) -> list[int]:
        """An item is a column's name, or several with commas between them."""
        names, found = self.layout.names, []
        for item in select:
            try:
                found += find_columns(item, names, "--select")
            except ReportError:
                found += [index for name in item.split(",") for index in find_columns(name, names, "--select")]
        return list(dict.fromkeys(found or range(len(names))))


def explain(source: object, **options: Unpack[ReadingOptions]) -> str:
    """How each column would be read, as TOML that can be edited and given back as `mapping`."""
    with ExitStack() as stack:
        return to_toml(_Reading(source, stack, options).columns)


def report(
    source: object,
    output: PathLike | BinaryIO | None = None,
    *,
    format: Literal["text", "md", "csv", "xlsx", "html", "pdf"] | None = None,
    select: str | Sequence[str] = (),
    dual: bool = False,
    strict: bool = False,
    side_by_side: bool = False,
    title: str | None = None,
    charts: str | Sequence[str] = (),
    template: PathLike | None = None,
    progress: Callable[[int], object] | None = None,
    **options: Unpack[ReadingOptions],
) -> Report:
    """Turn a table into a report. `source` is a path, an open file, a DataFrame, or rows as dicts or lists.

    >>> print(report([{"altitude_ft": 1000, "id": "007"}], locale="fr", format="md").content, end="")
    | Altitude (m) | id |
    | ---: | --- |
    | 305 | 007 |
    """
    path = Path(output) if isinstance(output, str | os.PathLike) else None
    kind = _format(format, path, template)
    charts = [charts] if isinstance(charts, str) else charts
    if charts and (template or kind not in ("html", "pdf")):
        raise ReportError("--chart needs an HTML or PDF report, without --template")
    with ExitStack() as stack:
        reading = _Reading(source, stack, options)
        formatters = reading.formatters
        if kind == "csv":  # a spreadsheet reads grouped digits as text
            formatters = [_ungrouped(each) for each in formatters]
        groups = [formatters] if path is None or (side_by_side and not template) else [[each] for each in formatters]
        files = [] if path is None else [_named_for(path, group[0].locale, len(groups) > 1) for group in groups]
        _protect(files, [source, template, options.get("mapping")])
        buffer = io.BytesIO()
        chosen = reading.chosen([select] if isinstance(select, str) else select)
        for number, group in enumerate(groups):
            table = Table(reading.layout, reading.vocabulary, group, strict=strict)
            table.add_fields(reading.columns, chosen, reading.explicit, dual=dual)
            table.progress = progress
            # No file takes its place until all have been written.
            stream = buffer if output is None or isinstance(output, str | os.PathLike) else output
            out = stack.enter_context(atomic_file(files[number])) if files else stream
            _write(table, out, kind, default_title(table) if title is None else title, charts, template)
    data = buffer.getvalue()
    content = None if output is not None else data if kind in ("pdf", "xlsx") else data.decode("utf-8-sig")
    columns = tuple(reading.columns[index] for index in chosen)
    return Report(content, tuple(files), table.rows, columns, table.marked, tuple(table.problems), reading.notes())


def _format(given: str | None, path: Path | None, template: PathLike | None) -> str:
    if given is None and path is not None and path.suffix and path.suffix.lower() not in _SUFFIXES:
        raise ReportError(f"cannot tell the format from {path.name!r}; give --format, one of {', '.join(FORMATS)}")
    suffixes = [*(Path(template).suffixes if template else ()), *([path.suffix] if path else ())]
    named = [_SUFFIXES[suffix.lower()] for suffix in suffixes if suffix.lower() in _SUFFIXES]
    kind = one_of("format", given or (named[-1] if named else "text"), FORMATS)
    if template and kind not in ("text", "md", "html"):
        raise ReportError(f"a template writes text, md or html, not {kind}")
    return kind


def _ungrouped(formatter: Formatter) -> Formatter:
    locale, profile, _, catalogs, fallback, timezone = formatter._arguments
    style = replace(formatter.style, group_separator="")
    return Formatter(locale, profile=profile, style=style, catalogs=catalogs, fallback=fallback, timezone=timezone)


def _named_for(path: Path, locale: str, is_one_of_several: bool) -> Path:
    if "{locale}" in str(path):
        return Path(str(path).replace("{locale}", locale))
    return path.with_name(f"{path.stem}.{locale}{path.suffix}") if is_one_of_several else path


def _protect(outputs: list[Path], inputs: list[object]) -> None:
    for item in inputs:
        for path in outputs:
            if isinstance(item, str | os.PathLike) and path.is_file() and os.path.isfile(item) and path.samefile(item):
                raise ReportError(f"{path} is an input; write the report to another file")


def _write(
    table: Table, out: BinaryIO, kind: str, title: str, charts: Sequence[str], template: PathLike | None
) -> None:
    if template:
        write_template(table, out, title, Path(template), kind)
    elif kind in ("html", "pdf"):
        (write_html if kind == "html" else write_pdf)(table, out, title, charted_fields(table, charts))
    elif kind == "xlsx":
        write_xlsx(table, out, title)
    else:
        {"text": plain.write_text, "md": plain.write_markdown, "csv": plain.write_csv}[kind](table, out)
