"""The gearbox from above with its lid off. x runs to the right and z down, so the input is at the top."""

from itertools import pairwise

from calculations.drawing import (
    FALLING,
    RISING,
    Balloon,
    Circle,
    Drawing,
    Label,
    Leader,
    Note,
    Paper,
    Point,
    Polyline,
    Tone,
    Values,
    View,
    horizontal,
    line,
    polygon,
    read_label,
    rectangle,
    vertical,
)

from ..arrangement import STAGE_NUMERALS, part_names
from ..model.contours import Wheel, covers, cowl_radius, fan_contours, sleeve
from ..model.sizes import Gearbox, Shaft, Stage
from .stand_ins import drawable


def _band(x: float, inner: float, outer: float, start: float, end: float) -> list[Polyline]:
    """Return both halves of a ring's section."""
    return [rectangle(x + side * inner, -start, x + side * outer, -end) for side in (-1, 1)]


def _bearing_starts(box: Gearbox, shaft: Shaft) -> tuple[float, float]:
    return -box.recess - shaft.bearing_width, box.width + box.recess


def _draw_shaft(view: View, box: Gearbox, shaft: Shaft) -> None:
    x = shaft.x
    for name, (start, end, radius) in shaft.seats.items():
        if name == "pinion" and shaft.plan.pinion_stage:
            stage = box.stages[shaft.plan.pinion_stage]
            radius = stage.pinion_tip
            for side in (-1, 1):
                view.axis(
                    (x + side * stage.pinion_radius, 3 - start), (x + side * stage.pinion_radius, -3 - end)
                )
        view.solid(Tone.PART, rectangle(x - radius, -start, x + radius, -end))
    first, *_middle, last = shaft.seats.values()
    view.axis((x, 6 - first.start), (x, -6 - last.end))


def _draw_bearings(view: View, box: Gearbox, shaft: Shaft) -> None:
    bore, outer, width = shaft.seats["journal_a"].radius, shaft.bearing_radius, shaft.bearing_width
    middle, reach = (bore + outer) / 2, 0.3 * min(abs(outer - bore), width)
    for start, inward in zip(_bearing_starts(box, shaft), (1, -1), strict=True):
        view.outline(*_band(shaft.x, bore, outer, start, start + width))
        for side in (-1, 1):
            x, y = shaft.x + side * middle, -start - width / 2
            if shaft.bearing_type != "tapered":
                view.outline(Circle((x, y), reach))
                continue
            # Face to face: the rollers' thick ends point into the housing.
            corners = ((-0.9, -1), (0.2, -1.2), (0.9, 0.9), (-0.4, 1.2))
            view.outline(polygon(*((x + side * a * reach, y - inward * b * reach) for a, b in corners)))


def _halves(x: float, contour: list[Point]) -> list[Polyline]:
    return [Polyline([(x + side * radius, -z) for z, radius in contour], closed=True) for side in (-1, 1)]


def _draw_wheel(view: View, box: Gearbox, shaft: Shaft, stage: Stage) -> None:
    for half in _halves(shaft.x, Wheel.of(shaft, stage).contour()):
        view.solid(FALLING, half)
    # In the mesh the pinion's tooth hides the wheel's, so only the far one is drawn.
    faces = stage.position - stage.face_width / 2, stage.position + stage.face_width / 2
    view.outline(rectangle(shaft.x + stage.wheel_root, -faces[0], shaft.x + stage.wheel_tip, -faces[1]))
    view.axis((shaft.x + stage.wheel_radius, 3 - faces[0]), (shaft.x + stage.wheel_radius, -3 - faces[1]))
    start, end, radius = sleeve(box, shaft, stage)
    for half in _band(shaft.x, shaft.seats["journal_a"].radius, radius, start, end):
        view.solid(Tone.HIGHLIGHT, half)


def _draw_housing(view: View, box: Gearbox) -> None:
    boss, wall = box.boss, box.wall
    bores = [shaft.x + side * shaft.bearing_radius for shaft in box.shafts for side in (-1, 1)]
    rims = [shaft.x + side * box.boss_radii[shaft.plan.number] for shaft in box.shafts for side in (-1, 1)]
    for inner, outer in ((0, boss), (-box.width, -box.width - boss)):
        for left, right, near, far in zip(bores[1:-1:2], bores[2::2], rims[1:-1:2], rims[2::2], strict=True):
            if left < right:
                # Between two bosses that stand well apart there is only the wall.
                back = inner + (outer - inner) * wall / boss
                notch = [(far, outer), (far, back), (near, back), (near, outer)]
                corners = [(left, outer), (left, inner), (right, inner), (right, outer)]
                view.solid(RISING, polygon(*corners, *(notch if far - near > 2 else [])))
    for bore, rim, face, side in ((bores[0], rims[0], box.left, -1), (bores[-1], rims[-1], box.right, 1)):
        back = face + side * wall
        if side * (rim - back) > 0:
            back = rim
        half = [(face, 0.0), (bore, 0), (bore, boss), (rim, boss), (rim, wall), (back, wall)]
        view.solid(RISING, polygon(*half, *((x, -box.width - y) for x, y in reversed(half))))


def _draw_covers(view: View, box: Gearbox, shaft: Shaft) -> None:
    for cover in covers(box, shaft):
        for piece in cover.pieces:
            view.solid(FALLING, Polyline([(shaft.x + radius, -z) for z, radius in piece], closed=True))
        if cover.seal:
            start, end, radius = cover.seal
            for half in _band(shaft.x, shaft.seats["seal"].radius, radius, start, end):
                view.solid(Tone.WELD, half)


def _section(box: Gearbox) -> View:
    view = View()
    _draw_housing(view, box)
    for shaft in box.shafts:
        _draw_shaft(view, box, shaft)
        _draw_bearings(view, box, shaft)
        _draw_covers(view, box, shaft)
        if shaft.plan.wheel_stage:
            _draw_wheel(view, box, shaft, box.stages[shaft.plan.wheel_stage])
    for contour in fan_contours(box, box.fan) if box.fan else ():
        view.outline(*_halves(0, contour))
    return view


def centre_distance_label(values: Values, stage: int) -> Label:
    return read_label(values, f"stage_{stage}.centre_distance", f"a_w{STAGE_NUMERALS[stage]}")


def layout(values: Values) -> Drawing:
    box = drawable(values)
    view = _section(box)
    top = -box.shafts[0].seats["end"].start
    for stage_number, (driving, driven) in enumerate(pairwise(box.shafts), 1):
        label = centre_distance_label(values, stage_number)
        start, end = ((shaft.x, -next(iter(shaft.seats.values())).start) for shaft in (driving, driven))
        view.add(
            horizontal(label, start, end, 14 + 17 * (len(box.stages) - stage_number), beyond=top, accent=True)
        )
    back = box.right + box.wall
    width = read_label(values, "inner_width", "B_k")
    view.add(vertical(width, (box.right, -box.width), (box.right, 0), 22, beyond=back, accent=True))
    for number, stage in box.stages.items():
        label = read_label(values, f"stage_{number}.position", f"c_{STAGE_NUMERALS[number]}")
        centre = (box.shafts[number - 1].x, -stage.position)
        offset = -22 * (len(box.stages) + 1 - number)
        view.add(vertical(label, centre, (box.left, 0), offset, beyond=box.left - 2 * box.wall))
    wall = read_label(values, "wall_thickness", "δ")
    view.add(Leader((box.right + box.wall / 2, -box.width), wall, (6, -34)))
    for name, y, offset in (("A", box.wall, 12), ("B", -box.width - box.wall, -12)):
        view.add(Note((box.right, y), Label(value=name), (-10, offset)))
    return Drawing(view, paper=Paper.WIDE)


def balloon_targets(box: Gearbox) -> dict[str, Point]:
    bottom = -box.width - box.boss
    targets = {"housing": (box.right - box.wall, box.wall / 2)}
    if box.fan:
        targets["fan"] = (0.85 * box.fan.radius, -(box.fan.start + box.fan.end) / 2)
        targets["cowl"] = (-cowl_radius(box.fan), -box.fan.end)
    for shaft in box.shafts:
        x, seats, number = shaft.x, shaft.seats, shaft.plan.number
        collar = seats.get("collar_a") or seats["collar_b"]
        targets[f"shaft_{number}"] = (x - collar.radius / 2, -(collar.start + collar.end) / 2)
        ring = (seats["journal_a"].radius + shaft.bearing_radius) / 2
        targets[f"bearings_{number}"] = (x + ring, box.recess + shaft.bearing_width / 2)
        closed_below = shaft.plan.seats[-1] != "end"
        cover_y = bottom - box.cover / 2 if closed_below else box.boss + box.cover / 2
        targets[f"covers_{number}"] = (x - shaft.bearing_radius / 2, cover_y)
        if shaft.plan.wheel_stage:
            stage = box.stages[shaft.plan.wheel_stage]
            targets[f"wheel_{number}"] = (
                x + (stage.wheel_radius + Wheel.of(shaft, stage).hub) / 2,
                -stage.position,
            )
            targets[f"wheel_joint_{number}"] = (x, -stage.position)
            start, end, radius = sleeve(box, shaft, stage)
            targets[f"sleeve_{number}"] = (x - radius + 1, -(start + end) / 2)
        if shaft.plan.has_end:
            seal_y = box.boss + box.cover / 2 if closed_below else bottom - box.cover / 2
            targets[f"seal_{number}"] = (x + (seats["seal"].radius + 3) * (1 if closed_below else -1), seal_y)
            targets[f"end_joint_{number}"] = (x, -(seats["end"].start + seats["end"].end) / 2)
    return targets


def _draw_keys(view: View, box: Gearbox) -> None:
    for shaft in box.shafts:
        for joint in shaft.joints.values():
            if joint.is_spline:
                sides = (shaft.x - joint.core, shaft.x + joint.core)
                view.thin(*(line((x, -joint.seat.start), (x, -joint.seat.end)) for x in sides))
            else:
                (start, end), half = joint.span, joint.width / 2
                view.outline(rectangle(shaft.x - half, -start, shaft.x + half, -end))


def assembly(values: Values) -> Drawing:
    box = drawable(values)
    view = _section(box)
    _draw_keys(view, box)
    targets = balloon_targets(box)
    numbered = [
        (targets[name], n)
        for n, name in enumerate(part_names(len(box.stages), fan=bool(box.fan)), 1)
        if name in targets
    ]
    top, bottom = -box.shafts[0].seats["end"].start, -box.shafts[-1].seats["end"].end
    numbered.sort(key=lambda each: -each[0][1])
    half = (len(numbered) + 1) // 2
    left, right = box.left - 2 * box.wall, box.right + box.wall
    for row, y, offset in ((numbered[:half], top, 16), (numbered[half:], bottom, -16)):
        for place, (target, number) in enumerate(sorted(row)):
            x = left + (right - left) * place / (len(row) - 1)
            view.add(Balloon(target, number, (0, offset), (x, y)))
    return Drawing(view, paper=Paper.WIDE)
