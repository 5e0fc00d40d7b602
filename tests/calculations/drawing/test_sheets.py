"""What holds for every worksheet's drawing sheets, and for the checks on them."""

from random import Random

import pytest

from calculations.drawing import FALLING, RISING, Label, Note, View, horizontal, rectangle
from calculations.drawing.sheets import ROW, DataTable, DrawingSheet, diameter
from calculations.drawing.sheets.composition import compose
from calculations.drawing.sheets.content import TitleBlock
from calculations.drawing.sheets.svg import to_svg
from calculations.engine.model.items import Quantity
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import cases_of, evaluate
from tests.calculations.drawing.sheets import dimensions, faults, hatched_sizes, plots_of, read_back

DRAWN = [name for name in worksheet_names() if get_worksheet(name).drawings]


def block(width=60, height=40):
    view = View()
    view.solid(RISING, rectangle(0, 0, width, height))
    return view


def plotted(view, table=None, **about):
    return compose(DrawingSheet([[view]], table=table), TitleBlock("block", "Block", **about), ",")


@pytest.mark.parametrize(
    ("width", "paper", "scale"),
    [(30, "A4", 5), (80, "A4", 2), (160, "A4", 1), (300, "A3", 1), (500, "A2", 1), (700, "A3", 0.5)],
)
def test_the_smallest_format_and_largest_scale_leave_the_dxf_full_size(width, paper, scale):
    view = block(width, 20)
    view.add(horizontal(diameter(Label("D", width), "h7"), (0, 0), (width, 0), -ROW))
    plot = plotted(view)
    assert (plot["format"], plot["scale"], faults(plot)) == (paper, scale, [])
    space = read_back(plot)
    assert dimensions(space) == {"⌀<> h7": [width]}
    assert hatched_sizes(space) == {(width, 20)}
    shown = space.query("DIMENSION").first.get_geometry_block().query("TEXT MTEXT")
    assert [text.dxf.text for text in shown] == [f"%%c{width} h7"]
    assert space.doc.header["$INSUNITS"] == 4
    assert [space.doc.layers.get(name).dxf.lineweight for name in ("OUTLINE", "CENTRE")] == [50, 25]
    assert space.doc.layers.get("HIDDEN").dxf.linetype == "HIDDEN"


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda v: v.solid(FALLING, rectangle(55, 5, 80, 35)), "hatched parts overlap"),
        (lambda v: v.solid(RISING, rectangle(60, 0, 80, 40)), "neighbours are hatched alike"),
        (lambda v: v.add(*(Note((x, 50), Label(value="M24")) for x in (0, 1))), "M24 overlaps M24"),
        (lambda v: v.add(Note((30, 40), Label(value="M24"))), "M24 is crossed by a line of OUTLINE"),
    ],
)
def test_the_check_finds_overlaps(spoil, fault):
    view = block()
    view.solid(FALLING, rectangle(-20, 0, 0, 40))
    assert faults(plotted(view)) == []
    spoil(view)
    assert faults(plotted(view))[0].startswith(fault)


def test_the_check_finds_what_leaves_the_frame():
    plot = plotted(block())
    plot["figures"][0]["numbers"][0] = 19
    assert faults(plot) == ["OUTLINE leaves the frame"]


def test_gear_data_keep_clear_of_the_view():
    plot = plotted(block(80, 100), DataTable([("Module", Label("m_n", 2.5, "mm"))] * 12))
    assert faults(plot) == []
    assert {"Module", "mn", "2,5 mm"} <= {writing["text"] for writing in plot["writings"]}


def test_users_text_stays_text_and_in_its_cell():
    plot = plotted(block(), authors="Żółć <b>\n{\\P} %%c %<x>% ^J \\U+0041", course="Długi " * 200)
    assert faults(plot) == []
    assert "<b>" not in to_svg(plot)
    texts = [text.plain_text() for text in read_back(plot).query("TEXT")]
    assert "Żółć <b> {\\P} % %c % <x>% ^J \\ U+0041" in texts


@pytest.mark.parametrize("name", DRAWN)
def test_an_empty_design_says_what_is_missing(name):
    for plot in plots_of(evaluate(name)):
        assert "Missing: " in plot["warnings"][0]
        assert any(writing["text"].startswith("Unfinished") for writing in plot["writings"])


@pytest.mark.parametrize("name", DRAWN)
def test_drawings_survive_missing_and_absurd_values(name):
    chance, worksheet = Random(name), get_worksheet(name)
    numbers = [
        key
        for key, (item, *_others) in worksheet.definitions.items()
        if isinstance(item, Quantity) and worksheet.takes_entry(key)
    ]
    for share in (0.03, 0.1, 0.3, 0.6, 1):
        inputs = dict(chance.choice(cases_of(name))["inputs"])
        for key in chance.sample(numbers, int(share * len(numbers))):
            inputs[key] = chance.choice(["", "0", "-5", "0.001", "1", "37", "900", "1000000"])
        for plot in plots_of(evaluate(name, inputs)):
            assert to_svg(plot).count("<path") > 3
    read_back(plot)
