"""`Assignment` is in `projects.models`. This module stays because a released migration imports it."""

from calculations.registry import worksheet_names


def worksheet_choices() -> list[tuple[str, str]]:
    return [(name, name) for name in worksheet_names()]
