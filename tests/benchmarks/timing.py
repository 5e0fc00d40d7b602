"""What every benchmark measures and reports with."""

import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import quantiles
from typing import TypeAlias, TypeVar

Figures: TypeAlias = dict[str, float | str | dict[str, float]]
Outcome = TypeVar("Outcome")


def timed(
    work: Callable[[], Outcome], clock: Callable[[], float] = time.process_time
) -> tuple[float, Outcome]:
    """Milliseconds and the outcome. CPU time suits work that waits for nothing, and ignores other programs."""
    start = clock()
    outcome = work()
    return (clock() - start) * 1000, outcome


def p95(times: Sequence[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1]


def peak_bytes(process_id: int) -> int:
    """The most memory that a process has had resident, shared pages included. Linux only."""
    status = Path(f"/proc/{process_id}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024


def brief(number: float) -> float:
    return float(f"{number:.3g}")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
