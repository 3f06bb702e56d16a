"""The app and command line around the `solver` package. Programs use `solver` or the `irrviz` command."""

__all__: list[str] = []
