"""The stepped shaft and its deflected line."""

from math import pi

from django.utils.translation import gettext_lazy as _

from calculations.drawing import Drawing, Force, Label, Tone, Values, View, mirrored, polygon, read_number
from calculations.elements.shaft.diagrams import WIDTH, Shaft, known_steps
from calculations.engine import Sketch
from calculations.formulas.beams import ElasticLine, Steps

_PLAIN = Steps((), (30,))


def _central(values: Values) -> Values:
    """Return the textbook's plain shaft in the keys of the general, stepped one."""
    span = read_number(values, "span") or 0
    return {
        "support_a_position": 0,
        "support_b_position": span,
        "load_1_position": span / 2,
        "load_1_force_y": -(read_number(values, "radial_load") or 0),
        "segment_1_length": span,
        "segment_1_diameter": read_number(values, "shaft_diameter") or 0,
    }


def _body(shaft: Shaft, steps: Steps) -> View:
    view = View()
    scale = min(WIDTH / (shaft.axis.high - shaft.axis.low), 60 / max(steps.diameters))

    def radius(position: float) -> float:
        return steps.diameter_after(position) * scale / 2

    upper = [(shaft.across(z), radius(ends[0])) for ends in shaft.beam.stretches(steps) for z in ends]
    view.solid(Tone.PART, polygon(*upper, *mirrored(upper)))
    view.axis((-8, 0), (WIDTH + 8, 0))
    shaft.draw_supports(view, [radius(position) for position in shaft.beam.supports])
    for number, load in shaft.loads.items():
        if load.force:
            top = shaft.across(load.position), radius(load.position)
            view.add(Force(top, -pi / 2, Label(f"F_{number}"), length=24, pushing=True))
    return view


def deflected(values: Values) -> Drawing:
    modulus = read_number(values, "elastic_modulus") or 210_000
    central = values.get("loading") == "central"
    sizes = _central(values) if central else values
    shaft, steps = Shaft(sizes), known_steps(sizes) or _PLAIN
    shaft.known = shaft.known and "deflection" in values
    line = ElasticLine(shaft.beam, steps, modulus)
    places = sorted({line.peak(), *(z for z, _side in shaft.samples(16))})
    points = [(z, line.at(z)[0]) for z in places]
    in_y = [(z, deflection.imag) for z, deflection in points]
    if central:
        return Drawing(_body(shaft, steps), shaft.diagram("w", "mm", in_y, 80, last=True), stacked=True)
    return Drawing(
        _body(shaft, steps),
        shaft.diagram("w_x", "mm", [(z, deflection.real) for z, deflection in points], 60, last=False),
        shaft.diagram("w_y", "mm", in_y, 60, last=True),
        stacked=True,
    )


DEFLECTED = Sketch(deflected, _("The shaft and its deflected line, magnified, with the extreme values"))
