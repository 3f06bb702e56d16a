"""The Draw page."""

from irrviz.service.draw import DrawService
from irrviz.ui.shell import desk
from irrviz.ui.widgets import widget


def page() -> None:
    mine = desk()
    widget("editor", mine.to_draw[0] if mine.to_draw else "blank", lambda: DrawService(mine))
