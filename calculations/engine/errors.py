"""Errors whose message is shown to the user."""

from .text import Text


class UserError(Exception):
    """An error with a translated message for the user."""

    def __init__(self, message: Text) -> None:
        super().__init__(str(message))
        self.message = str(message)


class Refused(UserError):
    """An entry is unreadable or impossible."""


class NoValue(UserError):
    """A result does not exist for these inputs."""
