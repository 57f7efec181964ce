"""A compiled call takes the fast path for a float, and `parts` never does."""

import math
import random
from fractions import Fraction

import pytest
from support import MODES

from annex5i18n import Formatter, InvalidValueError, convert

PRECISIONS = [{}, {"decimals": 0}, {"decimals": 1}, {"decimals": 3}, {"decimals": 5}, {"step": 50}, {"step": 0.25}]
UNITS = [("m", "m"), ("ft", "m"), ("kt", "km/h"), ("°F", "°C"), ("°C", "K"), ("rad", "°")]


def outcome(write, value):
    try:
        return write(value)
    except InvalidValueError:
        return None


def near_boundaries(rng, source, target, grain):
    """Floats at and beside the values that convert to a multiple of half a grain."""
    for _ in range(25):
        halves = rng.choice([-1, 1, 1]) * rng.randrange(10 ** rng.randrange(1, 12))
        shown = halves * grain / 2
        centre = float(convert(shown, target, source, interval=True)) + (
            convert(0, target, source) if "°" in source else 0
        )
        yield from (centre, math.nextafter(centre, math.inf), math.nextafter(centre, -math.inf), round(centre))
        yield from (centre + float(grain) * offset for offset in (1e-9, -1e-6, 1.1e-5, -2e-5, rng.random()))
    yield from (0.0, -0.0, 0, 1e-101, -1e-100, 1e100, 999.9995, -459.67, -459.68, 10**30, math.nan, math.inf)


def assert_same(compiled, values):
    for value in values:
        assert outcome(compiled, value) == outcome(lambda v: "".join(p.text for p in compiled.parts(v)), value), value


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    ("locale", "style", "length"),
    [("ru", "annex5", "short"), ("ru", "annex5", "long"), ("fr", "cldr", "long"), ("en", "astm-e621", "long")],
)
def test_fast_path_gives_the_exact_text(mode, locale, style, length):
    rng, formatter = random.Random(5), Formatter(locale, style=style)
    for source, target in UNITS:
        for precision in PRECISIONS:
            grain = Fraction(str(precision.get("step", 1))) / 10 ** precision.get("decimals", 0 if precision else 3)
            compiled = formatter.compile(source, to=target, rounding=mode, length=length, **precision)
            assert_same(compiled, near_boundaries(rng, source, target, grain))


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    ("quantity", "source", "target", "grain"),
    [
        ("temperature", "°F", "°C", "0.1"),
        ("visibility", "mi", "m", "1"),
        ("latitude", "°", "″", "1"),
        ("wind_direction", "°", "°", "1"),
        ("endurance", "h", "min", "1"),
    ],
)
def test_special_forms(mode, quantity, source, target, grain):
    compiled = Formatter("ru").compile(source, quantity=quantity, rounding=mode)
    assert_same(compiled, near_boundaries(random.Random(6), source, target, Fraction(grain)))
