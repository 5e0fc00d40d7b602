"""Symbols that several sketches draw."""

from math import pi

from calculations.drawing import (
    Circle,
    Force,
    Label,
    Point,
    Tone,
    Values,
    View,
    polygon,
    read_number,
)

UP, DOWN = pi / 2, -pi / 2


def pivot(view: View, point: Point, size: float) -> None:
    """Draw a pin joint on the frame."""
    x, y = point
    view.outline(Circle(point, size / 3))
    view.solid(Tone.PART, polygon((x, y - size / 3), (x - size, y - 2 * size), (x + size, y - 2 * size)))


def pull(view: View, left: Point, right: Point) -> None:
    """Draw the force F at both ends of a joint."""
    view.add(Force(left, pi, Label("F"), length=24), Force(right, 0, Label("F"), length=24))


def force_label(values: Values, key: str, symbol: str) -> Label:
    force = read_number(values, key)
    return Label(symbol, None if force is None else round(force), "N")
