import math
from decimal import ROUND_FLOOR, Decimal, localcontext
from fractions import Fraction

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MODES, en, fr, ru, typeset

from annex5i18n import Formatter, InvalidValueError, Style

plain = Formatter("en", style=Style(group_separator=""))


@pytest.mark.parametrize(
    ("value", "options", "text"),
    [
        (73655, {}, "73_655"),
        (2.567321, {}, "2.567_321"),
        (0.1 + 0.2, {}, "0.3"),
        (-0.0, {}, "0"),
        (1e-7, {}, "0.000_000_1"),
        (1234567890123456789.0, {}, "1_234_567_890_123_460_000"),
        (10**20 + 1, {}, "100_000_000_000_000_000_001"),
        (Decimal("5.00"), {}, "5.00"),
        (Decimal("1E+3"), {}, "1_000"),
        ("-0.50", {}, "-0.50"),
        (Fraction(1, 8), {}, "0.125"),
        (Fraction(2, 3), {}, "0.666_666_666_666_667"),
        (numpy.float32(0.1), {}, "0.1"),
        (numpy.float64(2.675), {"decimals": 2}, "2.68"),
        (numpy.int8(-128), {"decimals": numpy.int64(1)}, "-128.0"),
        (-0.04, {"decimals": 1}, "0.0"),
        (9.996, {"significant": 3}, "10.0"),
        (1, {"significant": 3}, "1.00"),
        (123456, {"significant": 3}, "123_000"),
        (0.0012345, {"significant": 2}, "0.001_2"),
        (1.3, {"step": 0.25}, "1.25"),
        (9996, {"notation": "scientific", "decimals": 2}, "1.00~×~10⁴"),
        (-0.035, {"notation": "scientific"}, "-3.5~×~10⁻²"),
        (Decimal("1200"), {"notation": "scientific"}, "1.200~×~10³"),
        (0, {"notation": "scientific"}, "0"),
    ],
)
def test_number(value, options, text):
    assert en.number(value, **options) == typeset(text)


@pytest.mark.parametrize(
    "value",
    [
        *(math.nan, math.inf, None, True, numpy.True_, 1j, [1], b"1", numpy.timedelta64(1, "s")),
        *("1,5", "1 000", "nan", "1_0", "٣", "", Decimal("sNaN"), Decimal("1e999999"), 1e101, 1e-101),
        pytest.param(10**5000, id="huge"),
    ],
)
@pytest.mark.parametrize("options", [{}, {"decimals": 1}, {"step": 5}])
def test_bad_values(value, options):
    with pytest.raises(InvalidValueError):
        en.number(value, **options)


@pytest.mark.parametrize(
    "options",
    [
        {"decimals": -1},
        {"decimals": True},
        {"decimals": []},
        {"step": 0},
        {"rounding": "up"},
        {"decimals": 1, "step": 1},
    ],
)
def test_bad_options(options):
    en.number(1, decimals=1)  # True must not find this plan in the cache
    with pytest.raises(InvalidValueError):
        en.number(1, **options)


def test_an_unknown_option_is_a_type_error():
    with pytest.raises(TypeError, match="decimal"):
        en.format(1, "m", decimal=1)


def reference_rounding(x, mode):
    half = Fraction(1, 2)
    return {
        "half-even": round(x),
        "half-up": math.floor(x + half) if x >= 0 else math.ceil(x - half),
        "half-ceiling": math.floor(x + half),
        "floor": math.floor(x),
        "ceiling": math.ceil(x),
        "down": math.trunc(x),
    }[mode]


@given(st.integers(-(10**9), 10**9), st.integers(0, 6), st.sampled_from(["1", "0.1", "0.01", "0.25", "50"]))
def test_rounding_agrees_with_fractions(digits, places, step):
    value, size = Fraction(digits, 10**places), Fraction(step)
    for mode in MODES:
        assert (
            Fraction(plain.number(float(value), step=step, rounding=mode))
            == reference_rounding(value / size, mode) * size
        )
        in_metres = plain.format(float(value), "ft", to="m", step=step, rounding=mode).split()[0]
        assert Fraction(in_metres) == reference_rounding(value * Fraction("0.3048") / size, mode) * size


@given(st.decimals(-(10**9), 10**9, places=7), st.integers(1, 9))
def test_significant_digits_agree_with_decimal(value, digits):
    with localcontext(prec=digits, rounding=ROUND_FLOOR):
        expected = +value
    assert Decimal(plain.number(value, significant=digits, rounding="floor")) == expected


@pytest.mark.parametrize(
    ("formatter", "text"),
    [
        (fr, "-1_234_567,891_2"),
        (ru, "-1_234_567,891_2"),
        (Formatter("en", style="cldr"), "-1,234,567.8912"),
        (Formatter("en_IN", style="cldr"), "-12,34,567.8912"),
        (Formatter("en", style="astm-e621"), "-1_234_567.8912"),
        (Formatter("en", style="ascii"), "-1 234 567.891 2"),
        (Formatter("sv", fallback="en"), "−1_234_567,891_2"),
    ],
)
def test_marks(formatter, text):
    assert formatter.number(-1234567.8912) == typeset(text)


def test_a_comma_never_groups():
    with pytest.raises(InvalidValueError):
        Style(group_separator=",")
