import re
import runpy
import subprocess
import sys

import pytest
from support import ROOT, typeset


def test_the_efb_panel(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    example = runpy.run_path(str(ROOT / "docs/examples/efb_panel.py"))
    application = example["QApplication"]([])
    panel = example["Panel"]()

    def altitude():
        return re.sub("<[^>]*>", "", panel.values["altitude"].text())

    assert altitude() == typeset("10_668~m (35_000~ft)")
    panel.language.setCurrentText("Русский")
    panel.profile.setCurrentText("icao-alternative")
    assert altitude() == typeset("35_000~фут (10_668~м)")
    panel.field.setText("2992")
    assert panel.answer.text() == "Укажите единицу измерения."
    panel.field.setText("760 мм рт.ст.")
    assert panel.answer.text() == typeset("1_013~гПа (760~мм~рт.~ст.)")
    panel.timer.timeout.emit()
    assert altitude().startswith(typeset("35_001"))
    application.shutdown()


@pytest.mark.slow
def test_the_dask_recipe(tmp_path):
    for number in range(3):
        (tmp_path / f"in{number}.csv").write_text(f"id,altitude_ft,speed_kt\n00{number},35000,250\nx,,10\n")
    command = [sys.executable, ROOT / "docs/examples/dask_archive.py", tmp_path / "in*.csv", tmp_path / "out-*.csv"]
    subprocess.run(command, check=True, timeout=300)
    assert (tmp_path / "out-2.csv").read_text("utf-8").splitlines() == [
        "id;Абсолютная высота (м);Путевая скорость (км/ч)",
        typeset("002;10_668;463"),
        "x;;19",
    ]
