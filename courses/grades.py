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


def grade_value(label: str) -> Decimal | None:
    """Return the number that a label spells, or None for a grade in words."""
    return Decimal(label.replace(",", ".")) if re.fullmatch(r"[0-9]{1,16}([.,][0-9]{1,16})?", label) else None


def grade_key(label: str) -> str:
    """Return a grade for comparing, so that 4, 4,0 and 4.0 are equal, and case does not count."""
    value = grade_value(label.strip())
    return " ".join(label.casefold().split()) if value is None else f"{value.normalize():f}"


def find_grade(labels: list[str], typed: str) -> str:
    """Return the label of the scale that the text means, or ""."""
    if typed in labels:
        return typed
    return next((label for label in labels if grade_key(label) == grade_key(typed)), "")
