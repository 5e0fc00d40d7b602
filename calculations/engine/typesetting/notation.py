"""Write an expression tree as HTML, styled by math.css, and as words for a screen reader.

WeasyPrint has no MathML. Only the outermost fractions are stacked, so every part is one or two lines tall.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.model.expressions import (
    Call,
    Constant,
    Expression,
    Function,
    Negation,
    Operation,
    Reference,
)
from calculations.engine.units.formatting import SPACE

_SUBSCRIPTED = re.compile(r"([^\W\d_][′″*]*)_([^\W_²³⁴]+)")
_TAG = re.compile(r"<[^>]+>")
_SHORT_SIDE = 36
"""This many characters fit on one line, even on a phone."""


class Precedence(IntEnum):
    SUM = 1
    QUOTIENT = 2
    PRODUCT = 3
    POWER = 4
    ATOM = 5


class Markup(NamedTuple):
    html: str
    spoken: str
    precedence: Precedence = Precedence.ATOM
    tall: bool = False


@cache
def symbol_markup(text: str) -> Markup:
    base, _underscore, subscript = text.partition("_")
    html = f"<i>{escape(base)}</i>" + (f"<sub>{escape(subscript)}</sub>" if subscript else "")
    return Markup(html, escape(f"{base} {subscript}".strip()))


def symbol(text: str) -> SafeString:
    """Return a symbol such as k_r as HTML, with its subscript."""
    return SafeString(symbol_markup(text).html)


def labelled(label: object, symbol_text: str) -> SafeString:
    """Return a label followed by its symbol, if it has one."""
    return SafeString(f"{prose(label)} {symbol(symbol_text)}") if symbol_text else prose(label)


def prose(text: object) -> SafeString:
    """Return a sentence as HTML, with symbols such as k_r given their subscripts."""
    return SafeString(_SUBSCRIPTED.sub(r"<i>\1</i><sub>\2</sub>", escape(str(text))))


@lru_cache(maxsize=4096)
def after_equals(html: str, sign: str = "=") -> str:
    """Return "= side" as HTML that does not break apart. It uses few elements, because each one slows the PDF."""
    if len(html) > _SHORT_SIDE and len(_TAG.sub("", html)) > _SHORT_SIDE:
        return f'<span class="side">{sign}{SPACE}{html}</span>'
    # No-break spaces do not stop a break beside a box, or after a slash or a bar.
    if "<span" in html or "|" in html or html.count("/") > html.count("</"):
        return f'<span class="whole">{sign}{SPACE}{html}</span>'
    return f"{sign} {html}".replace(" ", SPACE)


def enclosed(part: Markup, signs: str = "()") -> Markup:
    opening, closing = (f'<span class="tall">{sign}</span>' if part.tall else sign for sign in signs)
    return Markup(f"{opening}{part.html}{closing}", f"{signs[0]}{part.spoken}{signs[1]}", tall=part.tall)


def _bound(part: Markup, least: Precedence) -> Markup:
    return part if part.precedence >= least else enclosed(part)


def _joined(left: Markup, sign: str, word: str, right: Markup, precedence: Precedence) -> Markup:
    # A line may break before an operator and not after it.
    rest = f'<span class="whole">{sign} {right.html}</span>' if right.tall else f"{sign}{SPACE}{right.html}"
    return Markup(
        f"{left.html} {rest}", f"{left.spoken} {word} {right.spoken}", precedence, left.tall or right.tall
    )


@dataclass(frozen=True)
class Notation:
    language: str
    leaf: Callable[[Constant | Reference], Markup]
    stacked: bool = True

    def write(self, node: Expression) -> Markup:
        match node:
            case Constant() | Reference():
                return self.leaf(node)
            case Negation(operand):
                part = _bound(self.write(operand), Precedence.QUOTIENT)
                return Markup(f"−{part.html}", _("minus") + " " + part.spoken, Precedence.SUM, part.tall)
            case Operation("+", left, right):
                addend = self.write(right)
                addend = enclosed(addend) if addend.html.startswith("−") else addend
                return _joined(self.write(left), "+", _("plus"), addend, Precedence.SUM)
            case Operation("-", left, right):
                subtrahend = _bound(self.write(right), Precedence.QUOTIENT)
                return _joined(self.write(left), "−", _("minus"), subtrahend, Precedence.SUM)
            case Operation("*", left, right):
                first, second = (_bound(self.write(factor), Precedence.PRODUCT) for factor in (left, right))
                return _joined(first, "·", _("times"), second, Precedence.PRODUCT)
            case Operation("/", numerator, denominator):
                return self._fraction(numerator, denominator)
            case Operation("^", base, exponent):
                return self._power(base, exponent)
            case Call(function, arguments):
                return self._call(function, arguments)
        raise TypeError(f"Cannot write {node!r}")

    def _flat(self, node: Expression) -> Markup:
        return replace(self, stacked=False).write(node)

    def _fraction(self, numerator: Expression, denominator: Expression) -> Markup:
        above, below = self._flat(numerator), self._flat(denominator)
        first, second = _bound(above, Precedence.PRODUCT), _bound(below, Precedence.POWER)
        spoken = _("{numerator} over {denominator}").format(numerator=first.spoken, denominator=second.spoken)
        if not self.stacked:
            return Markup(f"{first.html}/{second.html}", spoken, Precedence.QUOTIENT)
        html = f'<span class="fraction"><span>{above.html}</span><span>{below.html}</span></span>'
        return Markup(html, f"({spoken})", Precedence.PRODUCT, tall=True)

    def _power(self, base: Expression, exponent: Expression) -> Markup:
        raised = self._flat(exponent)
        words = {"2": _("squared"), "3": _("cubed")}.get(raised.html) or (
            _("to the power of") + " " + _bound(raised, Precedence.ATOM).spoken
        )
        if isinstance(base, Call) and base.function.signature == "of_angle" and raised.html.isdigit():
            call = self._call(base.function, base.arguments, f"<sup>{raised.html}</sup>")
            return call._replace(spoken=f"({call.spoken}) {words}")
        part = _bound(self.write(base), Precedence.ATOM)
        opening = '<sup class="high">' if part.tall else "<sup>"
        return Markup(
            f"{part.html}{opening}{raised.html}</sup>", f"{part.spoken} {words}", Precedence.POWER, part.tall
        )

    def _call(self, function: Function, arguments: tuple[Expression, ...], power: str = "") -> Markup:
        parts = [self.write(argument) for argument in arguments]
        separator = "; " if self.language == "pl" else ", "
        inside = Markup(
            separator.join(part.html for part in parts),
            separator.join(part.spoken for part in parts),
            tall=any(part.tall for part in parts),
        )
        if function.brackets:
            return enclosed(inside, function.brackets)
        if function.signature in ("square_root", "cube_root"):
            square = function.signature == "square_root"
            html = f'<span class="{"root" if square else "root cube"}"><span>{inside.html}</span></span>'
            words = _("square root of") if square else _("cube root of")
            return Markup(html, f"{words} ({inside.spoken})", Precedence.POWER, inside.tall)
        name = (self.language == "pl" and function.polish_name) or function.name
        if len(arguments) == 1 and isinstance(arguments[0], Reference | Constant):
            return Markup(f"{name}{power}\u202f{inside.html}", f"{name} {inside.spoken}", Precedence.POWER)
        inside = enclosed(inside)
        return Markup(f"{name}{power}{inside.html}", f"{name} {inside.spoken}", Precedence.POWER, inside.tall)
