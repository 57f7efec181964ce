# Sourced by the other scripts. `prepare EXTRA` makes .venv, and installs again only when pyproject.toml has changed.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv="$root/.venv"

prepare() {
    local stamp="$venv/installed-$1" wanted
    wanted="$root $(cksum <"$root/pyproject.toml")"
    if [ -x "$venv/bin/python" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$wanted" ]; then
        return
    fi
    echo "Setting up $venv (only on first use)..." >&2
    if [ ! -x "$venv/bin/python" ]; then
        "${PYTHON:-python3}" -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed; name one in PYTHON")'
        "${PYTHON:-python3}" -m venv "$venv"
    fi
    if ! "$venv/bin/python" -m pip install --disable-pip-version-check --editable "$root[$1]" >"$venv/pip.log" 2>&1 </dev/null; then
        cat "$venv/pip.log" >&2
        exit 1
    fi
    echo "$wanted" >"$stamp"
}
