"""Freeze an evaluation as plain data, and read it back without any worksheet's formulas or tables.

Stored submissions hold this format. Add to it, but never change what a member means.
"""

from .reading import FrozenEvaluation
from .writing import freeze

__all__ = ["FrozenEvaluation", "freeze"]
