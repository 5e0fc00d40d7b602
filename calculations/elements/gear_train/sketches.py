"""A gear train's scheme, with every gear of one module."""

from calculations.drawing import (
    Drawing,
    Label,
    Note,
    Tone,
    Values,
    View,
    line,
    read_label,
    read_number,
    read_size,
    rectangle,
)

_HALF_WIDTH, _SPACING = 4, 44


def _mesh(
    view: View, values: Values, prefix: str, number: int, x: float, y: float, radii: tuple[float, float]
) -> None:
    """A driving gear on the shaft at `y`, and the driven one below it."""
    driver, driven = radii
    bottom = y - driver - 2 * driven
    view.solid(Tone.HIGHLIGHT, rectangle(x - _HALF_WIDTH, y - driver, x + _HALF_WIDTH, y + driver))
    view.solid(Tone.PART, rectangle(x - _HALF_WIDTH, bottom, x + _HALF_WIDTH, y - driver))
    view.add(
        Note((x, y + driver), read_label(values, f"{prefix}driver_teeth", f"z_a{number}"), (0, 12)),
        Note((x, bottom), read_label(values, f"{prefix}driven_teeth", f"z_b{number}"), (0, -12)),
    )


def _series(view: View, values: Values) -> None:
    count = int(read_number(values, "stage_count") or 1)
    spacing, y = _SPACING + 8 * count, 0.0
    view.outline(line((-spacing / 2, 0), (0, 0)))
    view.add(Note((-spacing / 2, 0), Label("n_1"), (-12, 0)))
    for index in range(count):
        prefix, x = f"stage_{index + 1}_", index * spacing
        driver = read_size(values, f"{prefix}driver_teeth", "", 20, least=8, most=100).mm / 2
        driven = read_size(values, f"{prefix}driven_teeth", "", 50, least=8, most=150).mm / 2
        _mesh(view, values, prefix, index + 1, x, y, (driver, driven))
        y -= driver + driven
        view.outline(line((x, y), (x + spacing, y)))
    view.add(Note((count * spacing, y), Label("n_2"), (12, 0)))


def _cluster(view: View, values: Values) -> None:
    count = int(read_number(values, "pair_count") or 1)
    distance = 35
    for index in range(count):
        prefix = f"pair_{index + 1}_"
        driver = distance / (1 + read_size(values, f"{prefix}ratio", "", 2, least=0.1, most=10).mm)
        _mesh(view, values, prefix, index + 1, index * _SPACING, 0, (driver, distance - driver))
    for y in (0, -distance):
        view.outline(line((-_SPACING / 2, y), ((count - 0.5) * _SPACING, y)))


def scheme(values: Values) -> Drawing:
    view = View()
    (_cluster if values.get("kind") == "sliding_cluster" else _series)(view, values)
    return Drawing(view)
