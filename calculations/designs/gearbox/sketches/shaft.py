"""One shaft on its own, with the diameter and the length of every step."""

from calculations.drawing import Drawing, Tone, Values, View, horizontal, read_label, rectangle, vertical

from ..arrangement import SEAT_SYMBOLS, diameter_key
from .stand_ins import drawable

_ROW = 17


def outline(number: int, values: Values) -> Drawing:
    box = drawable(values)
    shaft = box.shafts[min(number, len(box.shafts)) - 1]
    prefix, seats, view = shaft.plan.prefix, shaft.seats, View()
    thickest = max(seat.radius for seat in seats.values())
    # Of two seats with one diameter, the longer has more room for it.
    by_length = sorted(seats, key=lambda name: seats[name].end - seats[name].start)
    measured = {diameter_key(name): name for name in by_length}
    for place, (name, (start, end, radius)) in enumerate(seats.items()):
        view.solid(Tone.HIGHLIGHT if name == "pinion" else Tone.PART, rectangle(start, -radius, end, radius))
        diameter_symbol, length_symbol = SEAT_SYMBOLS[name]
        if name in measured.values():
            diameter = read_label(values, prefix + diameter_key(name), diameter_symbol)
            middle = (start + end) / 2
            view.add(vertical(diameter, (middle, -radius), (middle, radius), overhang=thickest - radius))
        # Each length stands higher than the one before, so that no extension line crosses a label.
        length, drop = read_label(values, f"{prefix}{name}_length", length_symbol), len(seats) - place
        view.add(horizontal(length, (start, -radius), (end, -radius), -4 - _ROW * drop, beyond=-thickest))
    first, *_middle, last = seats.values()
    view.axis((first.start - 5, 0), (last.end + 5, 0))
    ends = (first.start, first.radius), (last.end, last.radius)
    view.add(horizontal(read_label(values, prefix + "length", "l"), *ends, 76, beyond=thickest))
    return Drawing(view)
