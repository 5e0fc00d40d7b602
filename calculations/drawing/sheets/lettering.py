"""Plain upright lettering. Heights are those of the capitals in paper millimetres, as in ISO 3098."""

import re
from functools import cache, lru_cache
from pathlib import Path

from django.conf import settings

from ..labels import FONT_SIZE, Label
from .dimension_labels import UNKNOWN

SMALL, NORMAL, LARGE = 2.5, 3.5, 5.0
CAPITAL = 0.729  # of an em
UNIT = NORMAL / CAPITAL / FONT_SIZE
"""The size in millimetres of the paper unit in which annotations are laid out."""
DECIMALS = 3

_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


@cache
def _advances() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(Path(settings.ASSETS_DIR, "static", "fonts", "drawing.ttf")) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def width_of(text: str, height: float) -> float:
    advances = _advances()
    return sum(advances.get(character, 1) for character in text) * height / CAPITAL


def figure_of(label: Label, decimal_sign: str) -> str:
    if label.value is None or isinstance(label.value, str):
        return UNKNOWN if label.value is None else label.value
    digits = f"{round(label.value, DECIMALS) + 0.0:.10g}"
    return digits.replace(".", decimal_sign).replace("-", "−")


def ending_of(label: Label, decimal_sign: str) -> str:
    unit = label.unit if label.unit in ("", "°") else f" {label.unit}"
    return unit + _DECIMAL_POINT.sub(decimal_sign, label.suffix)


def wording_of(label: Label, decimal_sign: str) -> str:
    return label.prefix + figure_of(label, decimal_sign) + ending_of(label, decimal_sign)


def one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def wrapped(text: str, width: float, height: float) -> list[str]:
    lines = [""]
    for word in one_line(text).split():
        if width_of(joined := f"{lines[-1]} {word}".strip(), height) <= width or not lines[-1]:
            lines[-1] = joined
        else:
            lines.append(word)
    return [shortened(line, width, height) for line in lines]


def shortened(text: str, width: float, height: float) -> str:
    if width_of(text, height) <= width:
        return text
    room = width - width_of("…", height)
    kept = 0
    while (room := room - width_of(text[kept], height)) >= 0:
        kept += 1
    return text[:kept] + "…"
