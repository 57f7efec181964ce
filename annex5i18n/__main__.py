import sys

from annex5i18n.cli import main

if __name__ == "__main__":
    sys.exit(main())
