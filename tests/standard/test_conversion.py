from decimal import Decimal
from fractions import Fraction

import pint
import pytest

from annex5i18n import (
    AmbiguousError,
    IncompatibleUnitsError,
    InvalidValueError,
    UnknownUnitError,
    convert,
    quantities,
    units,
)


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [
        (35000, "ft", "m", 10668.0),
        (0.1, "ft", "in", 1.2),
        (Fraction(1), "kt", "m/s", Fraction(1852, 3600)),
        (Decimal(59), "°F", "K", Decimal("288.15")),
        ("-40", "degC", "degF", Decimal(-40)),
        (491.67, "°R", "°C", 0.0),
        (Fraction(1), "r", "arcsec", Fraction(360 * 3600)),
        (Fraction(1), "°C⁻¹", "1/°F", Fraction(5, 9)),
        (Decimal(1), "km/h", "m/s", Decimal("0.2777777777777777777777777777777778")),
        (1, "Gy", "J/kg", 1.0),
        (1, "foot (U.S. survey)", "ft_survey", 1.0),
    ],
)
def test_result_is_exact_and_keeps_its_type(value, source, target, expected):
    result = convert(value, source, target)
    assert (result, type(result)) == (expected, type(expected))


def test_an_interval_has_no_zero_point():
    assert convert(-500, "°C", "°F", interval=True) == -900
    with pytest.raises(InvalidValueError, match="absolute zero"):
        convert(-500, "°C", "°F")


@pytest.mark.parametrize(
    "pair", ["kg N", "lb lbf", "Gy Sv", "rem Gy", "Gy/s Sv/s", "Hz rad/s", "Hz Bq", "r/min Hz", "dB %", "lx cd/m²"]
)
def test_different_things_do_not_convert(pair):
    with pytest.raises(IncompatibleUnitsError):
        convert(1, *pair.split())


@pytest.mark.parametrize("typed", ["kg/(kW*h)", "kg / (kW · h)", "kg.kW-1.h-1", "kg·kW⁻¹·h^-1", "(kg/kW)/h", "kg/kWh"])
def test_ways_to_type_a_compound(typed):
    assert convert(1, typed, "kg/MJ") == 1 / 3.6


@pytest.mark.parametrize(
    "typed", ["", "hpa", "μkg", "kft", "mt", "m/", "(m", "m)", "m0", "m^99", "m s", "1", "m/1", None, 5, "m" * 2000]
)
def test_bad_units_are_refused(typed):
    with pytest.raises(UnknownUnitError):
        convert(1, typed, "m")


@pytest.mark.parametrize(("typed", "meant"), [("hpa", "hPa"), ("feet", "ft"), ("KT", "kt"), ("inhg", "inHg")])
def test_an_unknown_unit_has_close_matches(typed, meant):
    with pytest.raises(UnknownUnitError) as error:
        convert(1, typed, "m")
    assert meant in error.value.matches


@pytest.mark.parametrize(("typed", "readings"), [("gal", ("gal_us", "gal_uk")), ("kg/kW·h", ("kg/(kW·h)", "kg·h/kW"))])
def test_ambiguous_units_list_their_readings(typed, readings):
    with pytest.raises(AmbiguousError) as error:
        convert(1, typed, "L")
    assert error.value.readings == readings


def test_listings():
    assert len(quantities()) == 128
    assert len({row.reference for row in quantities()}) == 125
    assert [item.symbol for item in units("altitude", profile="icao-alternative")][:2] == ["ft", "m"]
    assert "J" not in [item.symbol for item in units("torque")]
    assert all(convert(1, item.symbol, item.symbol) == 1 for item in units())


# Our code = Pint's name. A third item is the relative difference that docs/conversions.md explains.
PINT = """
    ft=foot NM=nautical_mile kt=knot in=inch yd=yard mi=mile mph=mph lb=pound lbf=lbf kgf=kgf slug=slug psi=psi
    bar=bar atm=atm hp=hp Btu=Btu_it gal_us=gallon t=tonne L=liter week=week year=common_year acre_survey=acre
    barrel=oil_barrel Btu_th=Btu_th cal_it=cal_it cal_th=cal_th cP=cP cSt=cSt circular_mil=cmil cup=cup dyn=dyne
    erg=erg ft_survey=survey_foot hp_metric=metric_horsepower cwt_long=long_hundredweight oz=ounce oz_troy=troy_ounce
    floz_us=floz pennyweight=pennyweight pint_us_dry=dry_pint poundal=poundal quart_us=quart ton_long=long_ton
    Torr=torr mi_survey=survey_mile board_foot=board_foot chain_survey=chain gal_us_dry=dry_gallon
    inHg=inHg=1.1e-7 mmHg=mmHg=1.5e-7 gal_uk=imperial_gallon=4.4e-7 eV=eV=8.4e-6 light_year=light_year=2e-5
    ton_refrigeration=refrigeration_ton=1.6e-5 tonf=ton_force=8.7e-8 fathom=fathom=2.1e-6
"""


def test_against_pint():
    registry = pint.UnitRegistry()
    bases = {"meter": "m", "kilogram": "kg", "second": "s"}
    for ours, theirs, *difference in (item.split("=") for item in PINT.split()):
        size = registry.Quantity(1, theirs).to_base_units()
        target = "·".join(f"{bases[name]}^{int(power)}" for name, power in size.unit_items())
        limit = float(difference[0]) if difference else 1e-14
        assert abs(convert(1, ours, target) / size.magnitude - 1) <= limit, ours
