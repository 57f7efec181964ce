import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo

import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MOMENT, en, fr, ru, typeset

from annex5i18n import Formatter, InvalidValueError

paris = Formatter("fr", timezone="Europe/Paris")
PLUS_THREE = timezone(timedelta(hours=3))


def test_dates():
    assert en.date(date(2024, 12, 30)) == "2024-12-30"
    assert en.date(MOMENT, separator="", century=False) == "830825"
    assert en.date(datetime(2026, 1, 1, 1, tzinfo=PLUS_THREE)) == "2025-12-31"
    assert fr.date(date(1949, 1, 1), length="long") == "1er janvier 1949"
    assert ru.date(MOMENT, length="long") == "25 августа 1983 года"
    assert Formatter("de", fallback="en").date(date(1949, 3, 2), length="long") == "2 March 1949"


def test_times_as_in_attachment_e():
    assert en.time(MOMENT, separator="") == "152018"
    assert fr.time(MOMENT, smallest="minute", decimals=1) == "15:20,3"
    assert en.time(MOMENT, smallest="hour", decimals=3) == "15.338"
    assert en.time(time(1, tzinfo=PLUS_THREE)) == "22:00:00"
    forms = [en.datetime(MOMENT, form=form) for form in ("iso", "text", "compact", "group")]
    assert forms == ["1983-08-25T15:20:18Z", "1983-08-25 15:20:18 UTC", "19830825T152018Z", "251520Z"]


def test_local_times():
    assert paris.datetime(datetime(2026, 7, 1, 14)) == "2026-07-01T12:00:00Z"
    assert paris.datetime(datetime(2026, 10, 25, 2, 30, fold=1)) == "2026-10-25T01:30:00Z"
    assert en.datetime(pandas.Timestamp("2026-07-01 14:00", tz="Europe/Paris")) == "2026-07-01T12:00:00Z"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: en.datetime(datetime(1983, 8, 25)), "no time zone"),
        (lambda: en.date(datetime(1983, 8, 25)), "no time zone"),
        (lambda: paris.datetime(datetime(2026, 3, 29, 2, 30)), "does not exist"),
        (lambda: en.datetime(datetime(2026, 3, 29, 2, 30, tzinfo=ZoneInfo("Europe/Paris"))), "does not exist"),
        (lambda: paris.datetime(datetime(2026, 10, 25, 2, 30)), "occurs twice"),
        (lambda: en.time(time(1, tzinfo=ZoneInfo("Europe/Paris"))), "depends on the date"),
        (lambda: en.datetime(datetime(1, 1, 1, tzinfo=PLUS_THREE)), "outside the years"),
        (lambda: en.datetime(pandas.NaT), "not a datetime"),
        (lambda: en.date("1983-08-25"), "not a date"),
        (lambda: en.date(MOMENT, separator="/"), "separator"),
        (lambda: en.duration(5), "not a timedelta"),
        (lambda: Formatter("en", timezone="Paris"), "Europe/Paris"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(InvalidValueError, match=cause):
        call()


def test_durations():
    assert ru.duration(timedelta(hours=26, minutes=5)) == typeset("26~ч 5~мин")
    assert en.duration(-timedelta(seconds=3599.9)) == typeset("-59~min 59~s")
    assert en.duration(timedelta(seconds=59), smallest="minute") == typeset("0~min")
    assert ru.duration(timedelta(minutes=61), length="long", case="accusative") == typeset("1~час 1~минуту")


@given(st.integers(0, 1439), st.integers(1, 10**6), st.integers(0, 4))
def test_times_are_cut_and_never_show_sixty(minute, short_by, decimals):
    span = timedelta(minutes=minute + 1, microseconds=-short_by)
    moment = datetime(2026, 1, 1, tzinfo=UTC) + span
    assert en.time(moment, decimals=decimals) == f"{moment:%H:%M:%S.%f}"[: 8 + decimals + bool(decimals)]
    assert en.time(moment, smallest="minute", decimals=decimals)[:5] == f"{moment:%H:%M}"
    assert not re.search(r"(^| )60(\.0*)?\xa0(min|s)", en.duration(span, decimals=decimals))
