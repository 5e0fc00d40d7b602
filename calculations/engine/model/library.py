"""A worksheet's topic and worked example, which the library shows."""

from collections.abc import Mapping
from typing import NamedTuple

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from calculations.engine.text import Entry, Text
from calculations.engine.units.formatting import ALL_DIGITS, format_number


class Topic(TextChoices):
    PROJECTS = "projects", _("Design projects")
    BASICS = "basics", _("Strength and tolerances")
    JOINTS = "joints", _("Joints and fasteners")
    HUBS = "hubs", _("Shaft-hub joints")
    SPRINGS = "springs", _("Springs")
    SHAFTS = "shafts", _("Shafts and bearings")
    GEARS = "gears", _("Gear drives")
    BELTS = "belts", _("Belts, chains and friction wheels")
    COUPLINGS = "couplings", _("Couplings, clutches and brakes")
    OTHER = "other", _("Mechanisms and other topics")


class Example(NamedTuple):
    """A finished design that passes every check."""

    source: Text
    inputs: Mapping[str, float | str]
    """The entries: numbers in their fields' units, and rows by name."""
    note: Text = ""
    """A sentence on where the example departs from its source."""
    problem: Text = ""
    """The task that the example solves, as a textbook would set it."""

    def entries(self, language: str) -> dict[str, Entry]:
        return {
            key: Entry(
                value if isinstance(value, str) else format_number(float(value), language, ALL_DIGITS),
                language,
            )
            for key, value in self.inputs.items()
        }
