"""The life factors Z_NT and Y_NT: Wöhler lines, straight on logarithmic axes."""

from collections.abc import Mapping
from contextlib import nullcontext
from typing import NamedTuple

from calculations.engine import Constant, Sheet, Text
from calculations.engine.functions import lg, minimum

from .common import factor

_LONGEST_LIFE = 1e10


class WoehlerLine(NamedTuple):
    static_factor: float
    static_cycles: float
    knee_cycles: float


def life_factor(
    s: Sheet, gear: Sheet, key: str, symbol: str, label: Text, lines: Mapping[tuple[str, ...], WoehlerLine]
) -> None:
    """Return a life factor. `lines` has one for each class of material, and the last serves all other classes."""
    cycles = gear.load_cycles
    for number, (classes, (static, static_cycles, knee)) in enumerate(lines.items(), 1):
        rising = static ** (lg(knee / cycles) / lg(Constant(knee) / static_cycles))
        falling = s.long_life_factor ** (
            lg(minimum(cycles, _LONGEST_LIFE) / knee) / lg(Constant(_LONGEST_LIFE) / knee)
        )
        with s.when(gear.material_class.is_(*classes)) if number < len(lines) else nullcontext():
            with s.when(cycles <= knee):
                gear[key] = factor(symbol, label, minimum(static, rising))
            with s.when(s.long_life_factor >= 1):
                gear[key] = factor(symbol, label, Constant(1))
            gear[key] = factor(symbol, label, falling)
