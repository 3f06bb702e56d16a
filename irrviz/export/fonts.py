"""The app's typeface as files, for the formats that draw their own letters."""

from pathlib import Path

from irrviz.view.library import installed_folder


def font_file(bold: bool) -> Path:
    return installed_folder("font_source_sans_pro") / "files" / f"SourceSansPro-{'Semibold' if bold else 'Regular'}.ttf"
