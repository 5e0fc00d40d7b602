"""The simplified diagrams of Smith and Haigh."""

from calculations.drawing import Axis, Chart, Drawing, Label, Point, Stroke, Values, read_label, read_number


def diagram(values: Values) -> Drawing:
    """Both diagrams draw one straight line of amplitude against mean stress, cut off by yielding."""
    is_haigh = values.get("diagram") == "haigh"
    keys = (
        "reversed_fatigue_limit",
        "yield_strength",
        "pulsating_fatigue_limit" if is_haigh else "tensile_strength",
    )
    reversed_limit, yielding, third = (read_number(values, key) or 0 for key in keys)
    to_scale = 0 < reversed_limit < min(yielding, third) and not (is_haigh and third > 2 * reversed_limit)
    if not to_scale:
        reversed_limit, yielding, third = 290, 430, 455 if is_haigh else 650
    fall = 2 * reversed_limit / third - 1 if is_haigh else reversed_limit / third
    knee = min((yielding - reversed_limit) / (1 - fall), yielding)
    border = [(0.0, reversed_limit), (knee, yielding - knee), (yielding, 0.0)]

    def plotted(mean: float, amplitude: float) -> Point:
        return mean, amplitude if is_haigh else mean + amplitude

    top = 1.25 * (reversed_limit if is_haigh else yielding)
    chart = Chart(
        Axis(Label("σ_m [MPa]"), 0, 1.1 * yielding, to_scale),
        Axis(Label("σ_a [MPa]" if is_haigh else "σ_max [MPa]"), 0, top, to_scale),
    )
    outline = [plotted(*point) for point in border]
    chart.area([(0, 0), *outline])
    chart.curve(outline)
    ratio, limit = read_number(values, "stress_ratio"), read_number(values, "cycle_fatigue_limit")
    if to_scale and ratio is not None and limit is not None:
        point = plotted(limit * (1 + ratio) / 2, limit * (1 - ratio) / 2)
        chart.curve([(0, 0), point], Stroke.THIN)
        shelf = (point[0] + (0.1 if point[0] < yielding / 2 else -0.1) * yielding, 0.9 * top)
        chart.mark(point, read_label(values, "cycle_fatigue_limit", "Z_g", "MPa"), shelf)
    return Drawing(chart.view)
