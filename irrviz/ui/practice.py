"""The Practice page: free exercises, or the assignment that a link has brought."""

from irrviz.service.practice import PracticeService
from irrviz.ui.shell import desk
from irrviz.ui.widgets import widget


def page() -> None:
    mine = desk()
    widget("practice", mine.assignment.id if mine.assignment else "free", lambda: PracticeService(mine))
