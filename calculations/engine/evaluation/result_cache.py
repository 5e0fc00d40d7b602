"""Reuse the results of a project's last evaluation in the next one, since an entry changes few of them."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from calculations.engine.model.worksheet import Worksheet

from .evaluator import Evaluation

MOST_OWNERS = 420
"""The number of evaluations that a process keeps: enough for a class, and small enough for its memory."""


class _Snapshot(NamedTuple):
    inputs: Mapping[str, Hashable]
    memos: list[dict[str, Any]]


@dataclass
class _Cache:
    """One project's last snapshot. It is replaced whole and never changed, so threads need no lock."""

    last: _Snapshot | None = None


@lru_cache(maxsize=MOST_OWNERS)
def _cache_of(owner: Hashable, kind: str, worksheet: Worksheet, language: str) -> _Cache:
    return _Cache()


@contextmanager
def reusing_results(evaluation: Evaluation, owner: Hashable) -> Iterator[None]:
    """Fill the evaluation from the owner's last snapshot, and store a new snapshot on leaving the block.

    The snapshot's inputs are compared with the current ones to find the stale results, so its age does not matter.
    """
    cache = _cache_of(owner, type(evaluation).__name__, evaluation.worksheet, evaluation.language)
    inputs = dict(evaluation.inputs())
    if last := cache.last:
        for memo, earlier in zip(evaluation.memos(), last.memos, strict=True):
            memo.update(earlier)
        for key in {key for key, _input in inputs.items() ^ last.inputs.items()}:
            evaluation.forget(key)
    yield
    cache.last = _Snapshot(inputs, list(map(dict, evaluation.memos())))
