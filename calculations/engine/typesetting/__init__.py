"""Write formulas, checks and sentences as HTML."""

from .equations import (
    digits_of,
    label_of,
    stated,
    typeset_check,
    typeset_expression,
    typeset_formula,
    unit_of_check,
)
from .notation import labelled, prose, symbol

__all__ = [
    "digits_of",
    "label_of",
    "labelled",
    "prose",
    "stated",
    "symbol",
    "typeset_check",
    "typeset_expression",
    "typeset_formula",
    "unit_of_check",
]
