"""The known values of an evaluation, as sketches, series and parts lists read them."""

import math
from collections.abc import Iterator, Mapping, Sequence

from calculations.engine.model.catalogue import Row
from calculations.engine.model.items import Input, Value

from .evaluator import Evaluation
from .fast_paths import Unresolved
from .results import Status


class Values(Mapping[str, float | str]):
    """Known values by key: numbers in coherent units, and the names of chosen rows. Unknown values are absent."""

    def __init__(self, evaluation: Evaluation, prefix: str = "") -> None:
        self._evaluation = evaluation
        self._prefix = prefix

    def __getitem__(self, key: str) -> float | str:
        value = self.value(key)
        if value is None:
            raise KeyError(key)
        return value.name if isinstance(value, Row) else value

    def __iter__(self) -> Iterator[str]:
        keys = (key for key in self._evaluation.worksheet.definitions if key.startswith(self._prefix))
        return (key for key in (key.removeprefix(self._prefix) for key in keys) if key in self)

    def __len__(self) -> int:
        return sum(1 for _key in self)

    @property
    def language(self) -> str:
        return self._evaluation.language

    def within(self, prefix: str) -> "Values":
        return Values(self._evaluation, self._prefix + prefix)

    def number(self, key: str) -> float | None:
        value = self.value(key)
        return None if isinstance(value, Row) else value

    def row(self, key: str) -> Row | None:
        value = self.value(key)
        return value if isinstance(value, Row) else None

    def standard_sizes(self, key: str) -> Sequence[float]:
        """Return the standard series of an input, or nothing if it has none."""
        result = self._evaluation.result(self._prefix + key)
        if not (result and isinstance(result.item, Input) and result.item.series):
            return ()
        return self._evaluation.offered(result.item.series)

    def is_standard(self, key: str) -> bool:
        """Return False for an own value, a size outside its series, or a row tagged `non_standard`."""
        result = self._evaluation.result(self._prefix + key)
        if result is None or result.status in (Status.REPLACED, Status.IMPOSSIBLE, Status.UNNEEDED):
            return False
        if isinstance(result.value, Row):
            return "non_standard" not in result.value.tags
        if result.value is None or not isinstance(result.item, Input):
            return True
        sizes = self.standard_sizes(key)
        return not sizes or any(math.isclose(result.value, size) for size in sizes)

    def value(self, key: str) -> Value | None:
        key = self._prefix + key
        value = self._evaluation.known[key] if key in self._evaluation.worksheet.definitions else None
        return None if isinstance(value, Unresolved) or key in self._evaluation.withheld else value


class RecordingValues(Values):
    """Values that write each key that is asked for, with its value, into `read`."""

    def __init__(self, evaluation: Evaluation, prefix: str, read: dict[str, Value | None]) -> None:
        super().__init__(evaluation, prefix)
        self._read = read

    def within(self, prefix: str) -> Values:
        return RecordingValues(self._evaluation, self._prefix + prefix, self._read)

    def value(self, key: str) -> Value | None:
        value = super().value(key)
        if self._prefix + key in self._evaluation.worksheet.definitions:
            self._read[self._prefix + key] = value
        return value
