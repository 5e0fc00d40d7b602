"""What is written on a drawing: a symbol, its value, or both."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

FONT_SIZE = 13
SCRIPT_SIZE = 9.5
# SVG renderers disagree on collapsing ordinary spaces between runs.
SPACE = "\N{NO-BREAK SPACE}"

_SYMBOL_PARTS = re.compile(r"_(?P<subscript>[^\W_]+(?:,[^\W_]+)?)|(?P<letters>[^\W\d_]+)|.", re.DOTALL)
# Character widths in ems. Labels are placed by these, as WeasyPrint cannot centre a text of several styles.
_ADVANCES = {
    character: advance
    for characters, advance in (
        (SPACE + ".,·′", 0.24),
        ("fijlt:()-", 0.29),
        ("/°rsI", 0.39),
        ("BCEFLPRTXZ", 0.6),
        ("=−+×ADGHKNOQUw", 0.72),
        ("MWm", 0.86),
    )
    for character in characters
}
_USUAL_ADVANCE = 0.5


class Label(NamedTuple):
    """`Label("d_3", 20.319)` reads d₃ = 20.32; without a value, the symbol stands alone.

    In a symbol, lone letters are italic and `_` starts a subscript: "Q sin β", "S − 1", "M_g".
    A value that is text is a designation, and stays upright: `Label(value="M24")`.
    """

    symbol: str = ""
    value: float | str | None = None
    unit: str = ""
    prefix: str = ""
    suffix: str = ""
    """The text that a drawing sheet writes around the value, as in ⌀20 H7. Sketches leave prefix and suffix out."""
    key: str = ""
    """The worksheet's value that the label shows, so that the page can light it when its field has the focus."""


class Run(NamedTuple):
    text: str
    style: Literal["upright", "italic", "subscript", "superscript"]


class Lettering(NamedTuple):
    runs: tuple[Run, ...]
    width: float


@lru_cache(maxsize=2048)
def letter(label: Label, decimal_sign: str) -> Lettering:
    """Set a label as runs of one style each, and measure it in paper units."""
    runs: list[Run] = []
    for run in _symbol_runs(label.symbol) + _value_runs(label, decimal_sign):
        text = run.text.replace(" ", SPACE)
        if runs and runs[-1].style == run.style:
            text = runs.pop().text + text
        runs.append(Run(text, run.style))
    return Lettering(tuple(runs), sum(map(_width, runs)))


def _symbol_runs(symbol: str) -> list[Run]:
    runs = []
    for part in _SYMBOL_PARTS.finditer(symbol):
        if part["subscript"]:
            runs.append(Run(part["subscript"], "subscript"))
        else:
            is_variable = len(part["letters"] or "") == 1
            runs.append(Run(part[0], "italic" if is_variable else "upright"))
    return runs


def _value_runs(label: Label, decimal_sign: str) -> list[Run]:
    if label.value is None:
        return []
    runs = [Run(" = ", "upright")] if label.symbol else []
    if isinstance(label.value, str):
        runs.append(Run(label.value, "upright"))
    else:
        runs += _number_runs(label.value, decimal_sign)
    if label.unit:
        runs.append(Run(label.unit if label.unit == "°" else f" {label.unit}", "upright"))
    return runs


def _number_runs(number: float, decimal_sign: str) -> list[Run]:
    rounded = float(f"{number:.4g}") + 0.0  # Adding zero drops the sign of −0.
    digits, _, exponent = f"{rounded:g}".partition("e")
    digits = digits.replace(".", decimal_sign).replace("-", "−")
    if not exponent:
        return [Run(digits, "upright")]
    power = str(int(exponent)).replace("-", "−")
    return [Run(f"{digits}·10", "upright"), Run(power, "superscript")]


def _width(run: Run) -> float:
    size = FONT_SIZE if run.style in ("upright", "italic") else SCRIPT_SIZE
    return size * sum(_ADVANCES.get(character, _USUAL_ADVANCE) for character in run.text)
