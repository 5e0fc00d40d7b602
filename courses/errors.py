from calculations.engine.errors import UserError


class NotAllowed(UserError):
    """The course, assignment or project is not in a state that allows this action."""
