"""The one error that bad input raises."""


class InputError(ValueError):
    """Something a user gave us cannot be used. The message is one line of plain text that names the cause."""
