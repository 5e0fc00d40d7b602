"""Reuse the results of a project's last evaluation in the next one, since an entry changes few of them."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from calculations.engine.model.worksheet import Worksheet
from calculations.engine.text import Entry

from .evaluator import Evaluation
from .fast_paths import Unresolved
from .results import Verdict

MOST_OWNERS = 320
"""The number of projects whose results a process keeps: enough for a class, and small enough for its memory."""


class _Snapshot(NamedTuple):
    entries: Mapping[str, Entry]
    known: Mapping[str, Any]
    verdicts: Mapping[str, Verdict | None]


@dataclass
class _Cache:
    """One project's last snapshot. It is replaced whole and never changed, so threads need no lock."""

    last: _Snapshot | None = None


@lru_cache(maxsize=MOST_OWNERS)
def _cache_of(owner: Hashable, worksheet: Worksheet, language: str) -> _Cache:
    return _Cache()


@contextmanager
def reusing_results(evaluation: Evaluation, owner: Hashable) -> Iterator[None]:
    """Fill the evaluation from the owner's last snapshot, and store a new snapshot on leaving the block.

    The snapshot's entries are compared with the current ones to find the stale results, so its age does not
    matter. The evaluation must depend on its entries alone, which a by-hand one does not.
    """
    cache = _cache_of(owner, evaluation.worksheet, evaluation.language)
    if last := cache.last:
        evaluation.known.update(last.known)
        evaluation.judged.update(last.verdicts)
        for key in {key for key, _entry in evaluation.entries.items() ^ last.entries.items()}:
            evaluation.forget(key)
    yield
    # Unresolved values are left out, because their sets of missing keys would take most of the memory.
    cache.last = _Snapshot(
        dict(evaluation.entries),
        {key: value for key, value in evaluation.known.items() if type(value) is not Unresolved},
        {key: each for key, each in evaluation.judged.items() if not (each and each.waits_for)},
    )
