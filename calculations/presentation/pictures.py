"""A worksheet's sketches, drawn for the values at hand.

Most entries change nothing that a sketch shows, so pictures are remembered by the values that they read.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from calculations.drawing import Drawing, Paper, to_svg
from calculations.drawing.veiling import veil
from calculations.engine import Sketch, Values
from calculations.engine.evaluation import Evaluation
from calculations.engine.units.formatting import decimal_sign
from calculations.marking.handwork import HandWork

_Draw: TypeAlias = Callable[[Mapping[str, float | str]], Drawing]
_Readings: TypeAlias = tuple[tuple[str, float | str | None], ...]

# Every key that a sketch has been seen to ask for.
_keys_read: dict[_Draw, tuple[str, ...]] = {}


class Picture(NamedTuple):
    svg: str
    caption: str
    wide: bool


class _NewKey(Exception):
    def __init__(self, key: str) -> None:
        self.key = key


class _Excerpt(Mapping[str, float | str]):
    """Gives a sketch nothing but the values that its picture is remembered by."""

    def __init__(self, readings: _Readings) -> None:
        self._readings = dict(readings)

    def __getitem__(self, key: str) -> float | str:
        if key not in self._readings:
            raise _NewKey(key)
        if (value := self._readings[key]) is None:
            raise KeyError(key)
        return value

    def __iter__(self) -> Iterator[str]:
        raise TypeError("A sketch must ask for its values by key")

    def __len__(self) -> int:
        raise TypeError("A sketch must ask for its values by key")


def picture_of(evaluation: Evaluation, sketch: Sketch) -> Picture:
    values = Values(evaluation, sketch.prefix)
    veiled = isinstance(evaluation, HandWork) and bool(evaluation.withheld)
    while True:
        keys = _keys_read.get(sketch.draw, ())
        readings = tuple((key, values.get(key)) for key in keys)
        try:
            return _picture(sketch.draw, readings, str(sketch.caption), evaluation.language, veiled)
        except _NewKey as new:
            _keys_read[sketch.draw] = (*keys, new.key)


@lru_cache(maxsize=512)
def _picture(draw: _Draw, readings: _Readings, caption: str, language: str, veiled: bool) -> Picture:
    drawing = draw(_Excerpt(readings))
    if veiled:
        veil(drawing, [value for _key, value in readings if isinstance(value, float)])
    return Picture(to_svg(drawing, caption, decimal_sign(language)), caption, drawing.paper is Paper.WIDE)
