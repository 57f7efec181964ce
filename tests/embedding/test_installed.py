"""The package as an application gets it: built, and away from the checkout."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import ROOT, typeset

pytestmark = pytest.mark.slow

PROGRAM = """
from datetime import date
from annex5i18n import Formatter
ru = Formatter("ru_RU")
texts = ru.format(1.5, "NM", length="long"), ru.date(date(1983, 8, 25), length="long")
print(ascii("|".join([*texts, ru.parse(ru.format(5, "fathom")).unit])))
"""
# Permissions do not bind root, so this refuses every write as well.
NO_WRITING = """
import os, sys
def guard(event, arguments):
    assert event != "open" or not arguments[2] & (os.O_WRONLY | os.O_RDWR), arguments
sys.addaudithook(guard)
"""
EXPECTED = ascii(typeset("1,5~морской мили|25 августа 1983 года|fathom"))
PIP = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]


def run(*command, cwd="/", **environment):
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def run_from(*paths, python=sys.executable, **environment):
    # -S leaves out site-packages, and with it the checkout.
    return run(python, "-S", "-c", PROGRAM, PYTHONPATH=os.pathsep.join(map(str, paths)), **environment)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository of the working tree."""
    folder = tmp_path_factory.mktemp("source") / "annex5i18n"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "dist"))
    for command in ("init", "add .", "-c user.name=test -c user.email=test@example.org commit -m test"):
        run("git", *command.split(), cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source):
    run(sys.executable, "-m", "build", source)  # builds the sdist, and the wheel from that
    return next(source.glob("dist/*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    run(*PIP, "--target", folder, "--no-compile", wheel)
    return folder


@pytest.fixture(scope="module")
def dependencies(installed, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dependencies") / "lib"
    return shutil.copytree(installed, folder, ignore=shutil.ignore_patterns("annex5i18n*"))


def test_the_wheel_is_pure_typed_and_needs_two_packages(wheel, installed):
    assert wheel.name.endswith("-py3-none-any.whl")
    assert {"annex5i18n/py.typed", "annex5i18n/locales/ru/LC_MESSAGES/annex5i18n.mo"} <= set(
        zipfile.ZipFile(wheel).namelist()
    )
    assert sorted(path.name.split("-")[0] for path in installed.glob("*.dist-info")) == ["annex5i18n", "babel", "polib"]


def test_a_broken_catalogue_fails_the_build(source, tmp_path):
    copy = shutil.copytree(source, tmp_path / "copy")
    with (copy / "locales/fr/LC_MESSAGES/annex5i18n.po").open("a") as file:
        file.write('\nmsgid "unclosed\n')
    done = subprocess.run([sys.executable, "-m", "build", "--wheel", copy], capture_output=True, text=True)
    assert done.returncode != 0
    assert re.search(r"fr/LC_MESSAGES/annex5i18n\.po:\d+", done.stdout + done.stderr)


@pytest.mark.parametrize("origin", ["sdist", "git"])
def test_other_ways_to_install(source, wheel, dependencies, tmp_path, origin):
    requirement = next(source.glob("dist/*.tar.gz")) if origin == "sdist" else f"git+{source.as_uri()}"
    run(*PIP, "--no-deps", "--target", tmp_path, requirement)
    assert run_from(tmp_path, dependencies) == EXPECTED


def test_a_read_only_install_in_the_c_locale(installed, tmp_path):
    copy = shutil.copytree(installed, tmp_path / "lib")
    before = sorted(copy.rglob("*"))
    run("chmod", "-R", "a-w", copy)
    output = run(
        sys.executable,
        "-SB",
        "-c",
        NO_WRITING + PROGRAM,
        PYTHONPATH=str(copy),
        LC_ALL="C",
        PYTHONUTF8="0",
        PYTHONCOERCECLOCALE="0",
    )
    run("chmod", "-R", "u+w", copy)
    assert (output, sorted(copy.rglob("*"))) == (EXPECTED, before)


def test_the_excerpt_of_cldr_writes_as_babel_does(installed):
    program = """
from annex5i18n import Formatter
for locale in ("en", "en_US", "fr", "ru", "ru_RU"):
    formatter = Formatter(locale, style="cldr")
    print(ascii([formatter.format(n, "m", length="long") for n in (0, 1, 1.5, 2, 5, 11, 21, -1234567.5, 10**6)]))
"""
    assert run(sys.executable, "-S", "-c", program, PYTHONPATH=str(installed)) == run(sys.executable, "-c", program)


def test_import_from_a_zip(wheel, dependencies):
    assert run_from(wheel, dependencies) == EXPECTED


def test_the_oldest_babel_allowed(wheel, tmp_path):
    oldest = re.findall(r'"(babel|polib)>=([0-9.]+)"', (ROOT / "pyproject.toml").read_text())
    run(*PIP, "--target", tmp_path, wheel, *{f"{name}=={version}" for name, version in oldest})
    assert run_from(tmp_path) == EXPECTED
    suites = ["tests/write", "tests/read/test_typed_input.py", "tests/read/test_positions_and_times.py"]
    run(
        sys.executable,
        "-P",
        "-m",
        "pytest",
        "-q",
        "-p",
        "no:cacheprovider",
        *suites,
        cwd=ROOT,
        PYTHONPATH=str(tmp_path),
    )


def test_the_oldest_and_newest_python_at_hand(installed):
    candidates = [shutil.which(f"python3.{minor}") for minor in range(11, 20)]
    candidates += [sys.executable, *Path.home().glob(".pyenv/versions/3.*/bin/python3")]
    found = {}
    for python in filter(None, candidates):
        minor = subprocess.run([python, "-c", "import sys; print(sys.version_info[1])"], capture_output=True).stdout
        found |= {int(minor): python} if minor and int(minor) >= 11 else {}
    assert {run_from(installed, python=found[minor]) for minor in (min(found), max(found))} == {EXPECTED}


def test_pyinstaller_finds_the_hook(installed, tmp_path):
    (tmp_path / "app.py").write_text(PROGRAM)
    run(
        sys.executable,
        "-P",
        "-m",
        "PyInstaller",
        "--log-level",
        "ERROR",
        "app.py",
        cwd=tmp_path,
        PYTHONPATH=str(installed),
    )
    assert list(tmp_path.glob("dist/app/**/annex5i18n/locales/ru/LC_MESSAGES/annex5i18n.mo"))
    assert run(tmp_path / "dist/app/app") == EXPECTED


def test_pyodide(installed, tmp_path):
    shutil.copy(Path(__file__).with_name("pyodide.mjs"), tmp_path)
    run("npm", "install", "--no-audit", "--no-fund", "--prefix", tmp_path, "pyodide@0.29", cwd=tmp_path)
    assert run("node", "pyodide.mjs", installed, PROGRAM, cwd=tmp_path) == EXPECTED
