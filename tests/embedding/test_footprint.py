import gc
import subprocess
import sys

from support import ru


def test_importing_loads_no_extra_and_changes_no_global_state():
    script = """
import builtins, locale, sys
before = set(sys.modules), locale.setlocale(locale.LC_ALL)
import annex5i18n, annex5i18n.integrations, annex5i18n.lint, annex5i18n.report, annex5i18n.cli
annex5i18n.Formatter("ru").parse("5 m")
assert locale.setlocale(locale.LC_ALL) == before[1] and not hasattr(builtins, "_")
print(*{name.partition(".")[0] for name in set(sys.modules) - before[0]} - sys.stdlib_module_names)
"""
    loaded = subprocess.run([sys.executable, "-c", script], check=True, capture_output=True, text=True).stdout.split()
    # Babel uses pytz if that is installed.
    assert {name for name in loaded if not name.startswith("_sysconfig")} - {"pytz"} == {"annex5i18n", "babel", "polib"}


def test_memory_is_flat_with_ever_new_units_and_options():
    def blocks_after(calls):
        for index in calls:
            unit = f"m^{index % 12 + 1}·kg^{index // 12 % 12 + 1}·s^{index // 144 % 12 + 1}/K^{index // 1728 + 1}"
            ru.parse(ru.format(1.5, unit, step=index + 1))
        gc.collect()
        return sys.getallocatedblocks()

    full = blocks_after(range(1500))
    assert blocks_after(range(1500, 4000)) - full < 2500  # a leak would be at least one block a call
