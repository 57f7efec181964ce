"""`annex5 units`"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from annex5i18n.cli import common
from annex5i18n.standard.listing import units

if TYPE_CHECKING:
    from annex5i18n.cli.common import Commands


def register(commands: Commands) -> None:
    about = "list units with their symbols and names"
    examples = "annex5 units --locale ru", "annex5 units --quantity airspeed"
    parser = common.command(commands, "units", run, about, *examples)
    parser.add_argument("-q", "--quantity", help="only the units that can measure this")
    common.add_language(parser)
    common.add_profile(parser)


def run(options: argparse.Namespace) -> int:
    formatter = common.formatter(options)
    listed = units(options.quantity, profile=formatter.profile)
    rows = [(item.symbol, item.source, formatter.symbol(item.symbol), formatter.name(item.symbol)) for item in listed]
    rows = [
        (code, source, "" if symbol == name and len(name) > 12 else symbol, name) for code, source, symbol, name in rows
    ]
    common.print_table([("CODE", "SOURCE", "SYMBOL", "NAME"), *rows])
    return 0
