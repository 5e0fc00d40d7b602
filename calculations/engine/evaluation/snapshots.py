"""Pack an evaluation's numbers, so that a later method or table can be compared with them.

A snapshot is taken at every save, so it is small and quick: a checksum for each key, then a float for each.
"""

import math
import zlib
from array import array
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import compress
from operator import ne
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
    found = Differences({}, {})
    changed = changed_numbers(snapshot, snapshot_of(evaluation), evaluation.worksheet)
    for key, is_check, before, _now in changed:
        if is_check:
            found.checks[key] = None if before is None else bool(before)
        else:
            found.values[key] = None if before is None or before >= _ROW else before
    return found


def changed_numbers(
    earlier: bytes, later: bytes, worksheet: Worksheet
) -> Iterator[tuple[str, bool, float | None, float | None]]:
    """Yield each key that differs, whether it is a check's, and its two numbers. An unknown one is None."""
    for (key, is_check), before, now in _paired(earlier, later, worksheet):
        if before == now:
            continue
        if before is None or now is None or not math.isclose(before, now, rel_tol=TOLERANCE):
            yield key, is_check, before, now


def row_numbered(number: float, rows: Iterable[Row]) -> Row | None:
    """Return the catalogue row that a snapshot's number stands for."""
    return next((row for row in rows if math.isclose(_row_number(row.name), number, rel_tol=1e-6)), None)


def _paired(
    earlier: bytes, later: bytes, worksheet: Worksheet
) -> Iterator[tuple[tuple[str, bool], float | None, float | None]]:
    """Yield the two numbers of at least those keys that differ."""
    keys, checksums = _keys(worksheet), _checksums(worksheet)
    size = len(checksums)
    if all(len(each) == 2 * size and each.startswith(checksums) for each in (earlier, later)):
        # A class board compares hundreds of snapshots of today's layout, and their bits are quick to compare.
        differs = map(ne, array("I", earlier[size:]), array("I", later[size:]))
        numbers = zip(keys, array("f", earlier[size:]), array("f", later[size:]), strict=True)
        for key, before, now in compress(numbers, differs):
            yield key, None if math.isnan(before) else before, None if math.isnan(now) else now
        return
    old, new = _unpacked(earlier), _unpacked(later)
    for key, checksum in zip(keys, array("I", checksums), strict=True):
        yield key, old.get(checksum), new.get(checksum)


def _unpacked(snapshot: bytes) -> dict[int, float]:
    middle = len(snapshot) // 2
    pairs = zip(array("I", snapshot[:middle]), array("f", snapshot[middle:]), strict=True)
    return {checksum: number for checksum, number in pairs if not math.isnan(number)}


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


@lru_cache(maxsize=32)
def _keys(worksheet: Worksheet) -> list[tuple[str, bool]]:
    return [*((key, False) for key in worksheet.definitions), *((key, True) for key in worksheet.checks)]


def _checksum(key: str, is_check: bool) -> int:
    return zlib.crc32(key.encode(), is_check)


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def _checksums(worksheet: Worksheet) -> bytes:
    return array("I", [_checksum(*key) for key in _keys(worksheet)]).tobytes()
