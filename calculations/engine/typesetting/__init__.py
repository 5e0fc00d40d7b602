"""Write formulas, checks and sentences as HTML."""

from .equations import digits_of, stated, typeset_check, typeset_formula, unit_of_check
from .notation import prose, symbol

__all__ = ["digits_of", "prose", "stated", "symbol", "typeset_check", "typeset_formula", "unit_of_check"]
