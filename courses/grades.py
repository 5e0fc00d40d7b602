"""A course's grade scale: labels from the lowest up, each with the least share of points that earns it."""

import re
from decimal import Decimal
from typing import TypedDict

from django.utils.formats import get_format

NUMERIC = re.compile(r"[0-9]+[.,][0-9]+")


class Grade(TypedDict):
    label: str
    least_percent: float


def polish_scale() -> list[Grade]:
    steps = {"2,0": 0, "3,0": 50, "3,5": 60, "4,0": 70, "4,5": 80, "5,0": 90}
    return [Grade(label=label, least_percent=percent) for label, percent in steps.items()]


def shown_grade(label: str) -> str:
    """Return the grade with the reader's decimal sign. A grade in words stays as it is."""
    return re.sub("[.,]", get_format("DECIMAL_SEPARATOR"), label) if NUMERIC.fullmatch(label) else label


def grade_for(scale: list[Grade], points: Decimal | float, out_of: Decimal | float) -> str:
    """Return the grade for a score. It uses decimals, so that a score exactly at a threshold earns its grade."""
    scored, possible = Decimal(str(points)), Decimal(str(out_of))
    earned = [grade for grade in scale if scored * 100 >= Decimal(str(grade["least_percent"])) * possible]
    return (earned[-1] if earned else scale[0])["label"]
