"""Work out a worksheet's values and checks from the entries."""

from .evaluator import Evaluation, Waiting
from .fast_paths import Unresolved
from .results import Extent, Result, Status, Verdict
from .values import Values

__all__ = ["Evaluation", "Extent", "Result", "Status", "Unresolved", "Values", "Verdict", "Waiting"]
