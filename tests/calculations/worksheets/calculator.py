"""A pocket calculator that reads printed formulas. It shares no code with the engine."""

import math
import re
from xml.etree import ElementTree

_KEYS = {
    "π": math.pi, "sqrt": math.sqrt, "cbrt": math.cbrt, "sin": math.sin, "cos": math.cos, "tan": math.tan,
    "tg": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "arctg": math.atan,
    "ln": math.log, "lg": math.log10, "min": min, "max": max, "abs": abs,
    "e": math.e, "inv": lambda angle: math.tan(angle) - angle,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
    "power": lambda function, exponent: lambda angle: function(angle) ** exponent,
}  # fmt: skip
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def sides_of(html):
    """What stands after each "=" of a printed line, as keys to press."""
    return _keys(ElementTree.fromstring(html)).split(" =\u00a0")[1:]


def _keys(element):
    if element.get("class") == "fraction":
        above, below = map(_keys, element)
        return f"(({above})/({below}))"
    inside = (element.text or "") + "".join(_keys(child) + (child.tail or "") for child in element)
    if element.tag == "sup":
        return f"**({inside})"
    return {"root": f"sqrt({inside})", "root cube": f"cbrt({inside})"}.get(element.get("class"), inside)


def calculate(keys, language):
    if language == "pl":
        keys = keys.replace(",", ".").replace(";", ",")
    keys = re.sub(r"(?<=\d)\u202f(?=\d)", "", keys).replace("−", "-").replace("\u00a0", " ")
    keys = re.sub(r"·10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda power: "e" + power[1].translate(_SUPERSCRIPTS), keys)
    keys = re.sub(r"([\d.]+(?:e-?\d+)?)°", r"(\1*π/180)", keys)
    keys = re.sub(r"\b(sin|cos|tan|tg)\*\*\((\d+)\)", r"power(\1,\2)", keys)
    keys = re.sub(r"\u202f(\d[\d.]*|π)", r"(\1)", keys).replace("\u202f", "").replace("·", "*")
    keys = keys.replace("⌈", "ceil(").replace("⌊", "floor(").replace("⌉", ")").replace("⌋", ")")
    # A bar closes after an operand and opens anywhere else.
    keys = re.sub(r"(?<=[\d)π])\|+", lambda bars: ")" * len(bars[0]), keys).replace("|", "abs(")
    return eval(keys, dict(_KEYS))


def result_of(keys, language):
    """The number of a printed result, without its unit. Degrees are the one unit that a calculator has."""
    return calculate(keys.replace("\u00a0°/m", "°").partition("\u00a0")[0], language)
