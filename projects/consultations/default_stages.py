"""The stages that are offered for each worksheet, and their dates."""

from datetime import date, timedelta

from django.utils.translation import pgettext_lazy

from calculations.engine import Text, Worksheet
from projects.models.consultations import Stage

# Each stage begins at the step that holds this value, since a value's key outlasts a regrouping of the steps.
# The first stage needs none.
_BEGINNINGS: dict[str, list[tuple[Text, str]]] = {
    "gearbox": [
        (pgettext_lazy("stage", "Kinematics"), ""),
        (pgettext_lazy("stage", "Gears"), "stage_1.pinion_material"),
        (pgettext_lazy("stage", "Shafts"), "greatest_centre_distance"),
        (pgettext_lazy("stage", "Drawings"), "input_wall_distance"),
    ],
    "gear_pair": [
        (pgettext_lazy("stage", "Geometry"), ""),
        (pgettext_lazy("stage", "Strength of the teeth"), "tangential_force"),
    ],
    "screw_jack": [
        (pgettext_lazy("stage", "Screw"), ""),
        (pgettext_lazy("stage", "Nut"), "allowable_thread_pressure"),
        (pgettext_lazy("stage", "Crown, handle and body"), "allowable_crown_pressure"),
    ],
    "shaft": [
        (pgettext_lazy("stage", "Loads and reactions"), ""),
        (pgettext_lazy("stage", "Diameters"), "allowable_bending_stress"),
    ],
    "tensioner": [
        (pgettext_lazy("stage", "Eye bolt and nut"), ""),
        (pgettext_lazy("stage", "Fork and pin"), "fork_safety_factor"),
        (pgettext_lazy("stage", "Welded joint"), "weld_type"),
    ],
}
_DRAWINGS = pgettext_lazy("stage", "Drawings")
_FEWEST_STEPS_TO_HALVE = 5


def default_stages(worksheet: Worksheet) -> list[Stage]:
    """Return unsaved stages that hold every step once. They are named in the active language."""
    beginnings = _beginnings(worksheet)
    ends = [*(first for _name, first in beginnings[1:]), len(worksheet.steps)]
    stages = [
        Stage(name=name, step_keys=[step.key for step in worksheet.steps[first:end]])
        for (name, first), end in zip(beginnings, ends, strict=True)
    ]
    if worksheet.drawings:
        if stages[-1].name != str(_DRAWINGS):
            stages.append(Stage(name=str(_DRAWINGS)))
        stages[-1].has_drawings = True
    return stages


def _beginnings(worksheet: Worksheet) -> list[tuple[str, int]]:
    steps = worksheet.steps
    if named := _BEGINNINGS.get(worksheet.name):
        return [(str(name), steps.index(worksheet.step_of[key]) if key else 0) for name, key in named]
    if len(steps) < _FEWEST_STEPS_TO_HALVE:
        return [(str(pgettext_lazy("stage", "Calculations")), 0)]
    return [
        (str(pgettext_lazy("stage", "Preliminary calculations")), 0),
        (str(pgettext_lazy("stage", "Final calculations")), (len(steps) + 1) // 2),
    ]


def spread_dates(count: int, first: date, last: date) -> list[date]:
    """Return evenly spaced dates after `first` that end on `last`. Where time allows, they share its weekday."""
    days = (last - first).days
    unit = 7 if days >= 7 * count else 1
    periods = days // unit
    return [last - timedelta(days=unit * (periods * (count - n) // count)) for n in range(1, count + 1)]
