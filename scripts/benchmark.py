"""The figures of docs/performance.md. Each ratio compares two pieces of work that take turns in one run."""

import csv
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from datetime import datetime, timedelta
from pathlib import Path

import babel.units
import icu
import pint

from annex5i18n import Formatter

ROOT = Path(__file__).parent.parent


def seconds_for(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(title, ours, other, name, count):
    """A shared machine changes speed from one second to the next, so each round gives a ratio of its own."""
    rounds = [(seconds_for(ours), seconds_for(other)) for _ in range(40)]
    ratio = statistics.median(mine / theirs for mine, theirs in rounds)
    mine, theirs = (statistics.median(times) / count * 1e9 for times in zip(*rounds, strict=True))
    print(f"{title:<42} {mine:7.0f} ns  {name} {theirs:7.0f} ns  ratio {ratio:.2f} = 1/{1 / ratio:.1f}")


def icu_formatter(unit, decimals=1, *, long=False):
    formatter = icu.NumberFormatter.withLocale(icu.Locale("ru")).unit(icu.MeasureUnit.forIdentifier(unit))
    formatter = formatter.precision(icu.Precision.fixedFraction(decimals))
    return (formatter.unitWidth(icu.UNumberUnitWidth.FULL_NAME) if long else formatter).formatDouble


def calls():
    rng, ru = random.Random(1), Formatter("ru")
    values = [rng.uniform(-1000, 45000) for _ in range(50_000)]
    few = values[:5000]

    def each(write):
        return lambda: [write(value) for value in values]

    metres = icu_formatter("meter")
    compare("floor: f-string", lambda: [f"{value:.1f} m" for value in values], each(metres), "ICU", len(values))
    for title, ours, theirs in [
        ("compiled", ru.compile("m", decimals=1), metres),
        ("compiled, with conversion", ru.compile("ft", to="m", decimals=1), metres),
        ("compiled, temperature conversion", ru.compile("°C", to="°F", decimals=1), metres),
        ("compiled, long names", ru.compile("m", decimals=1, length="long"), icu_formatter("meter", long=True)),
        (
            "compiled, long names, whole numbers",
            ru.compile("m", decimals=0, length="long"),
            icu_formatter("meter", 0, long=True),
        ),
    ]:
        warm = [abs(value) for value in values] if "temperature" in title else values
        compare(title, lambda ours=ours, warm=warm: [ours(value) for value in warm], each(theirs), "ICU", len(values))
    ties = [float(f"{value:.1f}5") for value in values]
    compiled = ru.compile("m", decimals=1)
    compare(
        "compiled, every value a tie", lambda: [compiled(value) for value in ties], each(metres), "ICU", len(values)
    )

    def with_babel():
        return [babel.units.format_unit(value, "length-meter", "short", "#,##0.0", "ru") for value in few]

    rounded = [round(value, 1) for value in few]
    for title, ours in [
        ("one-shot format", lambda: [ru.format(value, "m", decimals=1) for value in few]),
        ("one-shot format, no options", lambda: [ru.format(value, "m") for value in rounded]),
        ("one-shot quantity", lambda: [ru.quantity("long_distance", value, "NM") for value in few]),
    ]:
        compare(title, ours, with_babel, "Babel", len(few))
    en, parse = Formatter("en"), pint.UnitRegistry().parse_expression
    texts = [f"{value:.1f} {rng.choice(['ft', 'hPa', 'km/h', 'kg'])}" for value in few]
    compare(
        "parse", lambda: [en.parse(text) for text in texts], lambda: [parse(text) for text in texts], "Pint", len(few)
    )


def memory():
    ru = Formatter("ru")
    for index in range(1, 1_000_001):
        powers = [index // 12**place % 12 + 1 for place in range(6)]
        ru.format(1.5, "m^{}·kg^{}·s^{}·A^{}·K^{}/mol^{}".format(*powers), step=index)
        if index in (10_000, 1_000_000):
            print(f"{f'memory after {index} new units and steps':<42} {sys.getallocatedblocks()} blocks")


def process(*command):
    """The seconds and the peak megabytes of one process."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=tempfile.gettempdir())
    peak = 0
    # A child's own ru_maxrss starts from this large process's, so its memory is read as it runs.
    while "report" in command and child.poll() is None:
        status = Path(f"/proc/{child.pid}/status")
        lines = status.read_text().splitlines() if status.exists() else []
        peak = max([peak, *(int(line.split()[1]) for line in lines if line.startswith("VmHWM"))])
        time.sleep(0.05)
    if child.wait():
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, peak / 1000


def installed_python(folder):
    python = Path(folder, "venv", "bin", "python")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", python.parents[1]], check=True)
    subprocess.run(
        [sys.executable, "-m", "pip", "--python", python, "install", "-q", ROOT], check=True, capture_output=True
    )
    return python


def start(python):
    programs = (
        "from annex5i18n import Formatter; print(Formatter('ru').format(101.3, 'kPa'))",
        "from babel.units import format_unit; print(format_unit(101.3, 'pressure-kilopascal', 'short', locale='ru'))",
    )
    rounds = [[process(python, "-c", program)[0] for program in programs] for _ in range(60)]
    ours, theirs = (statistics.median(times) * 1000 for times in zip(*rounds, strict=True))
    print(f"{'whole process to the first string':<42} {ours:7.1f} ms  Babel {theirs:.1f} ms  ratio {ours / theirs:.2f}")


def write_log(path, rows):
    rng, moment = random.Random(2), datetime(2026, 1, 1)
    ranges = ((-90, 90, 6), (-180, 180, 6), (0, 45000, 1), (0, 550, 2), (-4000, 4000, 1), (-90, 110, 2), (0, 99999, 0))
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            "id,time,latitude,longitude,altitude_ft,ground_speed_kt,vertical_speed_fpm,temp_f,fuel_lb,note".split(",")
        )
        for row in range(rows):
            numbers = [f"{rng.uniform(low, high):.{places}f}" for low, high, places in ranges]
            writer.writerow([f"{row:07x}", f"{(moment + timedelta(seconds=row)).isoformat()}Z", *numbers, "cruise"])


def report(python, folder):
    source, target = Path(folder, "log.csv"), Path(folder, "out")
    copy = "import csv, sys; _, a, b = sys.argv; "
    copy += "csv.writer(open(b, 'w', newline='')).writerows(csv.reader(open(a, newline='')))"
    for rows in (100_000, 1_000_000):
        write_log(source, rows)
        for kind in ("text", "md", "csv"):
            floor, _ = process(python, "-c", copy, source, target)
            seconds, peak = process(
                python, "-m", "annex5i18n", "report", source, "-l", "ru", "--format", kind, "-o", target
            )
            print(
                f"{f'report, {rows} rows, {kind}':<42} {seconds:7.2f} s   copy {floor:.2f} s  "
                f"ratio {seconds / floor:.1f}  peak {peak:.0f} MB"
            )


if __name__ == "__main__":
    parts = sys.argv[1:] or ["calls", "start", "report", "memory"]
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores;", end=" ")
    print(f"ICU {icu.ICU_VERSION}, Babel {babel.__version__}, Pint {pint.__version__}")
    if "calls" in parts:
        calls()
    if {"start", "report"} & set(parts):
        with tempfile.TemporaryDirectory() as scratch:
            installed = installed_python(scratch)
            if "start" in parts:
                start(installed)
            if "report" in parts:
                report(installed, scratch)
    if "memory" in parts:
        memory()
