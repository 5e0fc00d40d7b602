"""Beside a step, a sketch has a column of about 340 px. Its labels must be legible and distinct there."""

import re
from collections import defaultdict

import pytest

from calculations.drawing import Force, Paper
from calculations.drawing.layout import lay_out
from calculations.engine import Values
from calculations.presentation.sketches import draw_sketch, sketches_of
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import evaluate
from tests.calculations.drawing.checks import annotations, assert_labels_are_legible


def example(name):
    worksheet = get_worksheet(name)
    return evaluate(worksheet, worksheet.example.inputs)


def drawing_of(design, sketch):
    return sketch.draw(Values(design, sketch.prefix))


def lit_by(key, design, sketch):
    svg = draw_sketch(design, sketch, beside_fields=True).svg
    texts = re.findall(r'<text [^>]*data-fields="([^"]+)"[^>]*>(.*?)</text>', svg)
    return [re.sub("<[^>]+>|\xa0", "", text) for fields, text in texts if key in fields.split()]


@pytest.mark.parametrize("name", worksheet_names())
def test_labels_keep_their_size_stand_apart_and_differ(name):
    design = example(name)
    steps = (step for step in design.worksheet.steps if any(map(design.result, step.value_keys)))
    for sketch in {sketch for step in steps for sketch in step.sketches}:
        width = re.search(r'viewBox="0 0 (\d+)', draw_sketch(design, sketch, beside_fields=True).svg)[1]
        # A letter takes 13 units, so it is then at least 12 px high.
        assert int(width) <= 368, sketch.caption

        drawing = drawing_of(design, sketch)
        drawing.paper = Paper.NORMAL if drawing.paper is Paper.WIDE else drawing.paper
        layout = lay_out(drawing, ",")
        for view in layout.views:
            view.marks.texts[:] = [text for text in view.marks.texts if text.lettering.runs]
        assert_labels_are_legible(layout, sketch.caption)

        meanings = defaultdict(set)
        for label, _text, _lines in (each for view in layout.views for each in view.marks.labelled):
            if label.symbol and label.value is not None:
                meanings[label.symbol].add((label.key, label.value))
        assert [symbol for symbol, found in meanings.items() if len(found) > 1] == [], sketch.caption


def test_a_field_lights_its_own_dimension_and_a_table_those_that_are_read_from_it():
    gearbox, tensioner = example("gearbox"), example("tensioner")
    (scheme,) = gearbox.worksheet.step("stage_2.size").sketches
    assert lit_by("stage_2.pinion_teeth", gearbox, scheme) == [
        f"z1,II={gearbox.result('stage_2.pinion_teeth').value:g}"
    ]
    thread = tensioner.worksheet.step_of["thread"].sketches[0]
    assert any(label.startswith("d3=") for label in lit_by("thread", tensioner, thread))


@pytest.mark.parametrize(
    ("key", "captions"),
    [
        ("shaft_2.wheel_keyway.fatigue", ["The section through the keyway"]),
        (
            "shaft_3.wheel_keyway.fatigue",
            ["Fatigue at the keyway (wheel)", "Fatigue at the keyway (coupling)"],
        ),
    ],
)
def test_a_step_has_the_sketches_of_the_sections_that_apply(key, captions):
    gearbox = example("gearbox")
    assert [str(each.caption) for each in sketches_of(gearbox, gearbox.worksheet.step(key))] == captions


def test_the_unloaded_spring_has_no_force_and_stands_beside_its_wire():
    spring = example("helical_spring")
    (sketch,) = sketches_of(spring, spring.worksheet.step_of["wire_diameter"])
    assert annotations(drawing_of(spring, sketch), Force) == []
    assert lit_by("wire_diameter", spring, sketch) == [f"d={spring.result('wire_diameter').value:g}"]
