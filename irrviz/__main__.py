"""`python -m irrviz`, which puts the working folder first on the path. A user's `random.py` there is not for us."""

# Only what Python has loaded by now is safe to import, so there is no pathlib.
# ruff: noqa: PTH109, PTH120
import os
import sys
from importlib.machinery import PathFinder


def _leave_working_folder() -> None:
    try:
        if sys.flags.safe_path or sys.path[0] != os.getcwd():
            return
    except OSError:  # the folder is gone, and Python has left it out
        return
    folder = sys.path.pop(0)
    if folder == os.path.dirname(os.path.dirname(__file__)):
        # A checkout, whose own `solver` is needed. It stays first only to win against another installed copy.
        found = PathFinder.find_spec("solver")
        has_rival = found and found.origin and os.path.dirname(os.path.dirname(found.origin)) != folder
        sys.path.insert(0 if has_rival else len(sys.path), folder)


if __name__ == "__main__":
    _leave_working_folder()
    from irrviz.cli.main import main

    main()
