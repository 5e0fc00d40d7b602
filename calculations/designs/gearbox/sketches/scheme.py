"""The kinematic scheme: motor, couplings, shafts and gears as symbols, not to scale."""

from calculations.drawing import (
    Drawing,
    Label,
    Note,
    Tone,
    Values,
    View,
    line,
    read_label,
    rectangle,
    vertical,
)
from calculations.engine.units import rpm

from ..arrangement import SHAFTS, STAGE_NUMERALS, stage_count
from .plan import centre_distance_label

_PINION, _WHEEL, _HALF_FACE = 11, 29, 7
_WIDTH = 156


def _gear(view: View, x: float, y: float, radius: float, hand: int) -> None:
    view.solid(Tone.PART, rectangle(x - _HALF_FACE, y - radius, x + _HALF_FACE, y + radius))
    # On the side of a level shaft that faces the eye, a right-hand helix falls to the right.
    for offset in (3.5, 5.5, 7.5):
        view.thin(line((x - _HALF_FACE, y + offset + 2 * hand), (x + _HALF_FACE, y + offset - 2 * hand)))


def _coupling(view: View, x: float, y: float) -> None:
    view.outline(*(line((x + side, y - 7), (x + side, y + 7)) for side in (-1.5, 1.5)))


def _hand(values: Values, stage: int) -> int:
    if values.get(f"stage_{stage}.tooth_form") == "spur":
        return 0
    return -1 if values.get(f"stage_{stage}.pinion_hand") == "left" else 1


def kinematic_scheme(values: Values) -> Drawing:
    """Draw the scheme from above, with z to the right and x up."""
    count = stage_count(values)
    places = {1: 89, 2: 67} if count == 2 else {1: _WIDTH // 2}
    pitch = _PINION + _WHEEL
    view = View()
    view.thin(rectangle(0, -_PINION - 8, _WIDTH, count * pitch + _WHEEL + 6))
    for plan in SHAFTS[count]:
        y = (plan.number - 1) * pitch
        start = -22.5 if plan.seats[0] == "end" else -7
        view.outline(line((start, y), (_WIDTH + (22.5 if plan.seats[-1] == "end" else 7), y)))
        view.outline(*(line((x - 5, y + side), (x + 5, y + side)) for x in (0, _WIDTH) for side in (-3, 3)))
        for stage, gear, radius, hand in (
            (plan.pinion_stage, "pinion", _PINION, 1),
            (plan.wheel_stage, "wheel", _WHEEL, -1),
        ):
            if stage:
                _gear(view, places[stage], y, radius, hand * _hand(values, stage))
                index = ("1" if gear == "pinion" else "2") + (
                    f",{STAGE_NUMERALS[stage]}" if count == 2 else ""
                )
                teeth = read_label(values, f"stage_{stage}.{gear}_teeth", f"z_{index}")
                side = 1 if stage == 1 else -1
                below = -11 if gear == "pinion" else 18
                view.add(Note((places[stage] + side * _HALF_FACE, y + below), teeth, (side * 33, 0)))
        speed = read_label(values, f"{plan.prefix}speed", f"n_w{plan.number}", per=rpm.factor)
        view.add(Note((_WIDTH, y + 7), speed, (44, 12)))
    for stage in places:
        distance = centre_distance_label(values, stage)._replace(value=None)
        view.add(vertical(distance, (-7, (stage - 1) * pitch), (-7, stage * pitch), -8))
    _coupling(view, -24, 0)
    _coupling(view, _WIDTH + 24, count * pitch)
    view.outline(
        line((-34, 0), (-25.5, 0)), line((_WIDTH + 25.5, count * pitch), (_WIDTH + 36, count * pitch))
    )
    view.solid(Tone.HIGHLIGHT, rectangle(-66, -12, -34, 12))
    view.add(Note((-50, 0), Label(value="M")))
    return Drawing(view)
