"""Pack an evaluation's numbers, so that a later method or table can be compared with them.

A snapshot is taken at every save, so it is small and quick: a checksum for each key, then a float for each.
"""

import math
import zlib
from array import array
from functools import lru_cache
from typing import NamedTuple

from calculations.engine.model.catalogue import Row
from calculations.engine.model.worksheet import Worksheet

from .evaluator import Evaluation

TOLERANCE = 1e-4
"""A smaller change is lost in the four digits that a report prints."""
_ROW = 1e28
"""A catalogue row is stored as a number above this one, which no design reaches."""


class Differences(NamedTuple):
    values: dict[str, float | None]
    """The earlier number of each value that differs. It is None if there was none, and for a catalogue row."""
    checks: dict[str, bool | None]
    """The earlier verdict of each check that differs."""


def snapshot_of(evaluation: Evaluation) -> bytes:
    return _checksums(evaluation.worksheet) + array("f", _numbers(evaluation)).tobytes()


def differences(snapshot: bytes, evaluation: Evaluation) -> Differences:
    middle = len(snapshot) // 2
    earlier = dict(zip(array("I", snapshot[:middle]), array("f", snapshot[middle:]), strict=True))
    found = Differences({}, {})
    for (key, is_check), now in zip(_keys(evaluation.worksheet), _numbers(evaluation), strict=True):
        before = earlier.get(_checksum(key, is_check), math.nan)
        if math.isclose(before, now, rel_tol=TOLERANCE) or (math.isnan(before) and math.isnan(now)):
            continue
        if is_check:
            found.checks[key] = None if math.isnan(before) else bool(before)
        else:
            found.values[key] = None if math.isnan(before) or before >= _ROW else before
    return found


def _numbers(evaluation: Evaluation) -> list[float]:
    worksheet, nan = evaluation.worksheet, math.nan
    values = [
        value if type(value) is float else _row_number(value.name) if type(value) is Row else nan
        for value in map(evaluation.known.__getitem__, worksheet.definitions)
    ]
    return values + [
        nan if verdict is None or verdict.passed is None or verdict.check.waived else verdict.passed
        for verdict in map(evaluation.verdict, worksheet.checks)
    ]


@lru_cache(maxsize=4096)
def _row_number(name: str) -> float:
    return _ROW * 10 ** (zlib.crc32(name.encode()) / 2**32 * 10)


def _keys(worksheet: Worksheet) -> list[tuple[str, bool]]:
    return [*((key, False) for key in worksheet.definitions), *((key, True) for key in worksheet.checks)]


def _checksum(key: str, is_check: bool) -> int:
    return zlib.crc32(key.encode(), is_check)


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def _checksums(worksheet: Worksheet) -> bytes:
    return array("I", [_checksum(*key) for key in _keys(worksheet)]).tobytes()
