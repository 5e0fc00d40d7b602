"""A beginner's two-stage gearbox, chosen from the notes, the grounds and the bars alone."""

import math

import pytest

from calculations.engine import Select, Values
from calculations.engine.evaluation import Status
from calculations.engine.evaluation.consequences import first_adequate
from calculations.engine.reading import Entry
from calculations.presentation.guidance import guidance_on
from calculations.presentation.progress import is_sound
from tests.calculating import evaluate

AS_THE_NOTES_SAY = {
    "pinion_material": "42CrMo4+SH",
    "wheel_material": "42CrMo4+SH",
    "accuracy_grade": 7,
    "bearing_type": "tapered",
    "material": "C45+QT",
    "shear_material": "C45+QT",
    "bolt_count": 6,
    "bolt_shank_diameter": 9,
}


def first_try(design, item):
    stage, _dot, name = item.key.rpartition(".")
    grounds = [
        design.known[each.place.anchor.removeprefix("value-")] for each in guidance_on(design, item).grounds
    ]
    sizes = Values(design).standard_sizes(item.key)
    if name in AS_THE_NOTES_SAY:
        return AS_THE_NOTES_SAY[name]
    if isinstance(item, Select):
        rows = item.catalogue.rows
        rows = rows[rows.index(first_adequate(design, item) or rows[0]) :]
        return next(row.name for row in rows if name != "motor" or "-4/" in row.name)
    rules = {
        "normal_module": lambda: min(
            size for size in sizes if size >= max(max(grounds[:2]) / 20, grounds[2])
        ),
        "pinion_teeth": lambda: max(18, math.ceil(max(grounds) / design.known[f"{stage}.normal_module"])),
        "wheel_teeth": lambda: round(grounds[0] * design.known[f"{stage}.pinion_teeth"]),
        "face_width": lambda: round(grounds[1] * grounds[2]),
        "journal_diameter": lambda: 5 * math.ceil((grounds[0] + 1) / 5),
        "key_length": lambda: max(size for size in sizes if size <= grounds[0]),
        "bolt_circle_diameter": lambda: 3 * grounds[0],
    }
    return rules[name]() if name in rules else math.ceil(grounds[0])


def shows_a_failure(design, key):
    return any(each.state == "failed" for each in guidance_on(design, design.item(key)).consequences)


@pytest.mark.parametrize(("power", "speed"), [(2.2, 150), (6, 100), (15, 60)])
def test_the_page_alone_leads_to_a_sound_gearbox(power, speed):
    design = evaluate("gearbox", output_power=power, output_speed=speed, service_life=20_000, stage_count=2)
    for key in design.worksheet.definitions:
        if (result := design.result(key)) and result.status is Status.MISSING:
            design.change(key, Entry(str(first_try(design, result.item))))
    # While a red bar stands beside a bearing or the cooling, the student takes the next row.
    for key in (*(f"shaft_{number}.bearings.bearing" for number in (1, 2, 3)), "cooling"):
        item = design.item(key)
        for name in (
            design.offered(item.fitting) if item.fitting else [row.name for row in item.catalogue.rows]
        ):
            if shows_a_failure(design, key):
                design.change(key, Entry(name))
    assert [each.check.key for each in design.verdicts() if not each.passed] == []
    assert is_sound(design)
