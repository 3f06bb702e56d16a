"""Where the data files are: inside the package when installed from a wheel, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent
_HOME = PACKAGE if (PACKAGE / "assets").is_dir() else PACKAGE.parent

APP = _HOME / "app.py"
ASSETS = _HOME / "assets"
WEB = PACKAGE / "web"
STREAMLIT_SETTINGS = _HOME / ".streamlit" / "config.toml"
