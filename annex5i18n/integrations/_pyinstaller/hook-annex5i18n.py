"""Freezes the catalogues and templates with the code."""

import os

from PyInstaller.utils.hooks import collect_data_files

from annex5i18n.language.packaged import CHECKOUT, PACKAGED

datas = collect_data_files("annex5i18n")
if not os.path.isdir(PACKAGED):  # an editable install keeps them beside the package
    datas.append((CHECKOUT, "locales"))
