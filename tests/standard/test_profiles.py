import pickle

import pytest
from support import ROOT, typeset

from annex5i18n import Formatter, Profile, ProfileError, UnknownQuantityError, quantities


def test_the_us_example():
    us = Formatter("en", profile=ROOT / "docs/examples/us.toml")
    assert us.quantity("altimeter_setting", 1013.25, "hPa") == typeset("29.92~inHg")
    assert us.quantity("visibility", 402, "m") == typeset("0.25~mi")
    assert us.quantity("mass", 1000, "kg") == typeset("2_205~lb")
    departures = {row.quantity: row for row in us.profile.departures()}
    assert departures["altimeter_setting"][1:] == ("3.2", "inHg", ("hPa",))
    assert "altitude" not in departures


def test_built_in_profiles_and_their_departures():
    assert Profile.load("icao-alternative").departures() == ()
    assert [row.quantity for row in Profile.load("icao-1979").departures()] == ["wind_speed"]


def test_a_precision_does_not_follow_a_change_of_unit():
    hundreds = Profile({"altitude": {"step": 100}})
    assert Formatter("en", profile=hundreds).quantity("altitude", 1234, "m") == typeset("1_200~m")
    in_km = Profile({"1.1": "km"}, extends=hundreds)
    assert Formatter("en", profile=in_km).quantity("altitude", 1234, "m") == typeset("1.234~km")


def test_files_extend_files_and_a_pickle_outlives_them(tmp_path):
    (tmp_path / "base.toml").write_text('[quantities]\nmass = "lb"\n')
    (tmp_path / "child.toml").write_text('extends = "base.toml"\n[quantities.mass]\nstep = 0.5\nrounding = "ceiling"\n')
    saved = pickle.dumps(Formatter("en", profile=tmp_path / "child.toml"))
    (tmp_path / "base.toml").unlink()
    assert pickle.loads(saved).quantity("mass", 1, "kg") == typeset("2.5~lb")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "p.toml").write_bytes('[quantities.temperature]\r\nunit = "°F"\r\n'.encode(encoding))
    assert Profile.load(tmp_path / "p.toml").unit("temperature") == "°F"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('\n[quantities.altitud]\nunit = "m"', 2, "did you mean 'altitude'"),
        ('[quantities.mass]\nunit = "lb"\n[quantities.altitude]\n\nunit = "kt"', 5, "kt cannot measure altitude"),
        ("[quantities.altitude]\ndecimal = 1", 2, "not 'decimal'"),
        ("[quantities.altitude]\ndecimals = 1\nstep = 5", 1, "only one of"),
        ("[quantities.altitude]\ndecimals = true", 2, "whole number"),
        ('extend = "icao"', 1, "unknown key"),
        ('extends = "icao-alternativ"', 1, "neither a TOML file"),
        ('extends = "p.toml"', 1, "circle"),
        ("quantities = 5", 1, "a table"),
        ("\n[quantities", None, "not valid TOML"),
    ],
)
def test_errors_name_the_place(tmp_path, text, line, cause):
    (tmp_path / "p.toml").write_text(text)
    with pytest.raises(ProfileError, match=cause) as error:
        Profile.load(tmp_path / "p.toml")
    assert (error.value.file, error.value.line) == (str(tmp_path / "p.toml"), line)


def test_astm_profile():
    astm = Formatter("en", profile="astm-e621", style="astm-e621")
    assert astm.quantity("length", 4500, "mm") == typeset("4500~mm")
    assert astm.quantity("temperature_interval", 18, "°F") == typeset("10~K")
    assert astm.quantity("thermal_conductance", 1, "Btu/(h·ft²·°F)") == typeset("5.678_26~W/(m²·K)")
    assert Formatter("ru", profile="astm-e621").heading("electric_field_strength").endswith("поля (В/м)")
    assert all(astm.quantity(row.key, 1, unit) for row in quantities("astm-e621") for unit in row.primary)
    with pytest.raises(UnknownQuantityError, match="astm-e621"):
        Formatter("en").label("thermal_conductance")
