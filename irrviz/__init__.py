"""The app and command line around the `solver` package, and `show`, which puts the stage into a notebook."""

# Not from `typing`: this runs before __main__ has taken the working folder, with any typing.py, off the path.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from irrviz.notebook.api import show

__all__ = ["show"]


def __getattr__(name: str) -> object:
    """Late, since every command imports this package."""
    if name != "show":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from irrviz.notebook.api import show

    return show


def __dir__() -> list[str]:
    return __all__
