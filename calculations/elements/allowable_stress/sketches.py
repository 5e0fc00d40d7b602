"""A cycle of stress over time."""

from math import pi, sin

from calculations.drawing import Axis, Chart, Drawing, Label, Paper, Stroke, Values, read_label

_STEPS = 120
_MEAN_AND_AMPLITUDE = {"static": (1.0, 0.0), "pulsating": (0.5, 0.5), "reversed": (0.0, 1.0)}


def cycle(values: Values) -> Drawing:
    mean, amplitude = _MEAN_AND_AMPLITUDE[str(values.get("load_cycle", "reversed"))]
    stress = "τ" if values.get("load_type") == "torsion" else "σ"
    chart = Chart(
        Axis(Label("t"), 0, 1, ticked=False), Axis(Label(stress), -1.2, 1.5, ticked=False), height=160
    )
    chart.curve(
        [(step / _STEPS, mean + amplitude * sin(6 * pi * step / _STEPS)) for step in range(_STEPS + 1)]
    )
    chart.curve([(0, 1), (1, 1)], Stroke.HIDDEN)
    chart.note((0.5, 1), read_label(values, "working_stress", f"{stress}_max", "MPa"), (0, 12))
    chart.note((0, 0), Label(value=0), (-9, 0))
    return Drawing(chart.view, paper=Paper.LOW)
