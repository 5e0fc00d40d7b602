"""Read the text that people type as numbers, units and catalogue rows."""

from calculations.engine.text import Entry

from .entries import accept, too_long
from .numbers import LONGEST_ENTRY, in_any_language, read_number

__all__ = ["LONGEST_ENTRY", "Entry", "accept", "in_any_language", "read_number", "too_long"]
