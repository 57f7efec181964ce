"""Mutates valid texts and feeds them to every parser. `python tests/fuzzing.py SECONDS` fuzzes each for that long."""

import random
import sys
import time
from contextlib import suppress
from datetime import UTC, datetime

from annex5i18n import Annex5Error, Formatter

SEEDS = {
    "parse": "1 013,25 hPa|2 1/2 SM|5 kg/(kW·h)|30 m (100 ft)|4 ч 6 мин|48°51′24″N|090° true|2 метра в час",
    "parse_number": "12 345,123 4|-3.386 389 E + 03|3,5 × 10⁻²|1 3/4|2½",
    "parse_position": "48°51′24″N 002°21′08″E|N511912.90 W0003000|48.5, -2.25|40°41′ с. ш. 74°02′ з. д.",
    "parse_date": "1983-08-25|25 août 1983|05.08.83 г.|830825|August 1st, 0001",
    "parse_time": "15:20:18.5Z|1520,3|9h05|0120+03:00",
    "parse_datetime": "1983-08-25T15:20:18Z|312350Z|9999-12-31 24:00 UTC|8308251520|0001-01-01T00:00+14",
    "parse_duration": "4 h 30 min|1h30|-4:30:15,5|2 часа 21 минута",
}
PIECES = [
    *"0123456789 .,/-+eE()°′″'^*·²⁻½:TZ\0\n\ud800٣ßİ",
    "e99",
    "999999999",
    " per ",
    " на ",
    "square ",
    "1/0",
    "deg",
]
NEAR = [None, datetime(2026, 1, 31, tzinfo=UTC), datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)]
QUANTITIES = [None, None, "altitude", "latitude", "endurance", "wind_direction", "temperature", "sound_level"]


def attempts(method, seed):
    """Yields each text once it has been read, or refused with an Annex5Error."""
    rng, seeds = random.Random(seed), SEEDS[method].split("|")
    formatters = [Formatter("en"), Formatter("fr", timezone="Europe/Paris"), Formatter("ru", style="ascii")]
    while True:
        text = rng.choice(seeds)
        for _ in range(rng.randrange(1, 5)):
            at = rng.randrange(len(text) + 1)
            piece = rng.choice([rng.choice(PIECES), "", rng.choice(seeds)[rng.randrange(9) :]])
            text = text[:at] + piece * rng.choice([1] * 20 + [2, 40, 300]) + text[at + rng.randrange(3) :]
        options = {"strict": rng.random() < 0.2}
        options |= {"quantity": rng.choice(QUANTITIES)} if method == "parse" else {}
        options |= {"near": rng.choice(NEAR)} if method.startswith("parse_date") else {}
        try:
            with suppress(Annex5Error):
                getattr(rng.choice(formatters), method)(text, **options)
        except Exception as error:
            raise AssertionError(f"{method}({text!r}, {options})") from error
        yield text


if __name__ == "__main__":
    for method in SEEDS:
        last = start = time.perf_counter()
        slowest = 0.0, ""
        for count, text in enumerate(attempts(method, time.time_ns())):
            now = time.perf_counter()
            slowest, last = max(slowest, (now - last, text)) if count > 2000 else slowest, now
            if now - start > float(sys.argv[1]):
                break
        print(f"{method}: {count} texts; slowest {slowest[0] * 1000:.0f} ms: {slowest[1][:60]!r}", flush=True)
