"""Read the CSV tables that ship with the catalogues."""

import csv
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.resources import files

from django.utils.translation import gettext_lazy as _

from calculations.engine import Candidates, Column, Reference
from calculations.engine.units import mm

SHORTEST = Column("length_min_mm", "l_min", _("Shortest standard length"), mm)
LONGEST = Column("length_max_mm", "l_max", _("Longest standard length"), mm)


@cache
def records(table: str) -> list[dict[str, str]]:
    text = files(__package__).joinpath("tables", f"{table}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def cells(record: Mapping[str, str], columns: Iterable[Column]) -> dict[Column, float]:
    return {
        column: float(record[column.heading]) * column.unit.factor
        for column in columns
        if record[column.heading]
    }


def standard_lengths(part: str, size: Reference) -> Candidates:
    """Return the part's standard lengths, limited to those in which the size `size` is made."""
    series = [float(record["length_mm"]) for record in records("length_series") if record["part"] == part]
    return Candidates(lambda row: (each for each in series if row[SHORTEST] <= each <= row[LONGEST]), size)
