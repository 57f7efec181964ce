"""PyInstaller finds the hook beside this file through the package's entry point."""

import os


def hook_folders() -> list[str]:
    return [os.path.dirname(__file__)]
