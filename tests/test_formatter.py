import copy
import decimal
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import FrozenInstanceError, asdict

import numpy
import pandas
import pytest
from support import en, fr, ru, typeset

from annex5i18n import Annex5Error, Formatter, IncompatibleUnitsError, InvalidValueError, Profile, Style, convert
from annex5i18n.write.typography import Typography


def test_a_formatter_is_a_value():
    def build():
        return Formatter("ru-ru", profile=Profile({"mass": "lb"}), style=Style(space=" "), timezone="Europe/Paris")

    assert len({build(), build(), pickle.loads(pickle.dumps(build())), copy.deepcopy(build())}) == 1
    assert build() != ru
    with pytest.raises(AttributeError):
        ru.locale = "fr"
    with pytest.raises(FrozenInstanceError):
        ru.style.space = " "
    assert asdict(Style()) == Typography()._asdict()


@pytest.mark.parametrize("call", [lambda: en.format(1, "hpa"), lambda: fr.parse("1.013 m"), lambda: Profile.load("x")])
def test_errors_survive_pickling(call):
    with pytest.raises(Annex5Error) as caught:
        call()
    again = pickle.loads(pickle.dumps(caught.value))
    assert (type(again), str(again), vars(again)) == (type(caught.value), str(caught.value), vars(caught.value))


def test_compiled():
    altitude = pickle.loads(pickle.dumps(ru.compile("ft", quantity="altitude", dual=True)))
    assert altitude(35000) == typeset("10_668~м (35_000~фут)")
    assert [part.kind for part in altitude.parts(1)].count("unit") == 2
    assert fr.compile("°C").parts(-5.5) == [("number", "-5,5"), ("unit", "°C")]
    with pytest.raises(IncompatibleUnitsError):
        en.compile("kt", quantity="altitude")


def test_a_bare_visibility_is_in_the_unit_of_its_heading():
    visibility = fr.compile("mi", quantity="visibility")
    assert (visibility.unit, visibility.number(0.25), visibility.number(10)) == ("km", "0,402", "16")


def test_many():
    metres = Formatter("en", style="ascii").compile("m")
    gaps = [None, math.nan, pandas.NA, decimal.Decimal("NaN"), numpy.float32("nan")]
    assert metres.many([1, *gaps], missing="") == ["1 m", "", "", "", "", ""]
    assert metres.many(numpy.array([0.1], dtype="float32")) == metres.many(numpy.array([0.1])) == ["0.1 m"]
    for values, missing in (([1, None], None), ([1, math.inf], "")):
        with pytest.raises(InvalidValueError, match="item 1"):
            metres.many(values, missing=missing)


def test_three_languages_from_eight_threads():
    expected = {"en": "22~knots", "fr": "22~nœuds", "ru": "22~узла"}

    def work(index):
        locale = list(expected)[index % 3]
        formatter = Formatter(locale, profile=Profile(name=str(index % 50)))  # so that plans are built under load
        text = formatter.format(22, "kt", length="long")
        return text == typeset(expected[locale]) and formatter.parse(f"{index} kts") == (index, "kt")

    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(work, range(600)))


def test_the_callers_decimal_context_is_neither_used_nor_changed():
    with decimal.localcontext(decimal.Context(prec=1, Emax=1, traps=list(decimal.getcontext().traps))) as context:
        assert fr.format(decimal.Decimal("1.987654"), "NM", length="long") == typeset("1,987_654~mille marin")
        assert str(convert(decimal.Decimal("1234.5"), "ft", "m")) == "376.2756"
        assert str(fr.parse("-1 013,25e1 hPa").value) == "-10132.5"
        assert en.parse("10 668 m (35 000 ft)", quantity="altitude").value == 10668
        assert not any(context.flags.values())
