"""A small EFB panel: live values in two units, a language and a profile to switch, and a checked input field.

Run it with `python docs/examples/efb_panel.py`, with PySide6 installed.
"""

import math
import sys
from html import escape

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QComboBox, QFormLayout, QHBoxLayout, QLabel, QLineEdit, QWidget

from annex5i18n import Annex5Error, Formatter

LANGUAGES = {"English": "en", "Français": "fr", "Русский": "ru"}
# The unit in which the sensors give each quantity.
SENSORS = {"altitude": "ft", "airspeed": "kt", "vertical_speed": "ft/min", "temperature": "°F"}
STYLE = """
    QWidget { background: #10171f; color: #dfe8f1; font: 15px "DejaVu Sans"; }
    QLineEdit, QComboBox { background: #1d2935; border: 1px solid #3a4c5e; padding: 5px; }
    #value { color: #7ee0a1; font-size: 24px; }
    #answer[failed="true"] { color: #ffb454; }
"""


def read_sensors(seconds):
    wave = math.sin(seconds / 5)
    return {
        "altitude": 35000 + 40 * wave,
        "airspeed": 250 + 3 * wave,
        "vertical_speed": 480 * math.cos(seconds / 5),
        "temperature": -65.2,
    }


class Panel(QWidget):
    def __init__(self):
        super().__init__(styleSheet=STYLE, windowTitle="annex5i18n", minimumWidth=640)
        self.seconds = 0.0
        self.language, self.profile = QComboBox(), QComboBox()
        self.language.addItems(list(LANGUAGES))
        self.profile.addItems(["icao", "icao-alternative"])
        self.labels = {key: QLabel() for key in (*SENSORS, "altimeter_setting")}
        self.values = {key: QLabel(objectName="value") for key in SENSORS}
        self.field, self.answer = QLineEdit(), QLabel(objectName="answer", wordWrap=True)

        form, choices = QFormLayout(self, horizontalSpacing=24, verticalSpacing=12), QHBoxLayout()
        choices.addWidget(self.language)
        choices.addWidget(self.profile)
        form.addRow(choices)
        for key, widget in (*self.values.items(), ("altimeter_setting", self.field)):
            form.addRow(self.labels[key], widget)
        form.addRow("", self.answer)

        self.language.currentIndexChanged.connect(self.configure)
        self.profile.currentIndexChanged.connect(self.configure)
        self.field.textChanged.connect(self.check_field)
        self.timer = QTimer(self, interval=100, timeout=self.tick)
        self.timer.start()
        self.configure()

    def configure(self):
        """All look-ups happen here, so that a tick only writes numbers."""
        self.formatter = Formatter(LANGUAGES[self.language.currentText()], profile=self.profile.currentText())
        self.writers = {key: self.formatter.compile(unit, quantity=key, dual=True) for key, unit in SENSORS.items()}
        for key, label in self.labels.items():
            label.setText(self.formatter.label(key))
        self.show_values()
        self.check_field()

    def tick(self):
        self.seconds += 0.1
        self.show_values()

    def show_values(self):
        for key, value in read_sensors(self.seconds).items():
            pieces = [
                escape(part.text)
                if part.kind == "number"
                else f'<span style="font-size:15px">{escape(part.text)}</span>'
                for part in self.writers[key].parts(value)
            ]
            self.values[key].setText("".join(pieces))

    def check_field(self):
        try:
            typed = self.formatter.parse(self.field.text(), quantity="altimeter_setting")
            text, failed = self.formatter.quantity("altimeter_setting", *typed, dual=True), False
        except Annex5Error as error:
            text, failed = error.user_message, True
        self.answer.setText(text)
        self.answer.setProperty("failed", failed)
        self.answer.style().polish(self.answer)


if __name__ == "__main__":
    application = QApplication(sys.argv)
    panel = Panel()
    panel.show()
    sys.exit(application.exec())
