"""Search for choices with which every check passes."""

from calculations.engine.evaluation.oversizing import is_size, size_of

from .completion import Completion, complete
from .sizing import governing_check, model_solution, smallest_passing

__all__ = [
    "Completion",
    "complete",
    "governing_check",
    "is_size",
    "model_solution",
    "size_of",
    "smallest_passing",
]
