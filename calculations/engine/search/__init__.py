"""Search for choices with which every check passes."""

from .completion import Completion, complete
from .sizing import is_size, model_solution, size_of, smallest_passing

__all__ = ["Completion", "complete", "is_size", "model_solution", "size_of", "smallest_passing"]
