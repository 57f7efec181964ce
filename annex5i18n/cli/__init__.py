"""Private: the `annex5` command. Its subcommands and flags are public."""

from __future__ import annotations

import io
import os
import re
import sys
from collections.abc import Sequence

from annex5i18n import __version__
from annex5i18n.cli import catalog, convert, format, lint, quantities, report, units
from annex5i18n.cli.common import Parser, UsageError, reason
from annex5i18n.errors import Annex5Error

_EXAMPLES = """examples:
  annex5 format 1013.25 hPa --locale fr
  annex5 convert "35 000 ft" m
  annex5 report flights.csv --locale ru -o report.pdf
  annex5 lint manual.md --locale en
  annex5 catalog check

exit codes: 0 done, 1 findings or bad data, 2 wrong usage"""


def _parser() -> Parser:
    parser = Parser(prog="annex5", description="Aviation measurements as ICAO Annex 5 writes them.", epilog=_EXAMPLES)
    parser.add_argument("--version", action="version", version=f"annex5i18n {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for module in (format, convert, units, quantities, report, lint, catalog):
        module.register(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    given = sys.argv[1:] if arguments is None else arguments
    # argparse takes -1e3 and -5°C for options, but never an argument with a space in it.
    options = _parser().parse_args([f" {item}" if re.match(r"-[.,]?[0-9]", item) else item for item in given])
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        return 0
    except KeyboardInterrupt:
        return 130
    except (Annex5Error, UsageError, OSError) as error:
        print(f"annex5: {reason(error)}", file=sys.stderr)
        return 2 if isinstance(error, UsageError) else 1
    return status
