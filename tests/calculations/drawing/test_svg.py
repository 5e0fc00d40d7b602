import re
from math import pi
from xml.etree import ElementTree

import pytest

from calculations.drawing import (
    RISING,
    Circle,
    Drawing,
    Label,
    Note,
    Paper,
    View,
    horizontal,
    rectangle,
    to_svg,
)
from calculations.drawing.hatching import hatch_lines
from calculations.drawing.labels import Run, letter
from calculations.drawing.layout import lay_out
from calculations.drawing.model import Hatch
from calculations.drawing.svg import INK

SVG = "{http://www.w3.org/2000/svg}"


def block(length, *annotations):
    view = View()
    view.solid(RISING, rectangle(0, 0, length, length / 2))
    view.add(*annotations)
    return view


def reading(label, decimal_sign="."):
    return "".join(run.text for run in letter(label, decimal_sign).runs).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("label", "text"),
    [
        (Label("w"), "w"),
        (Label("w", 15.0), "w = 15"),
        (Label("w", 20.319), "w = 20,32"),
        (Label("w", 123456), "w = 123500"),
        (Label("w", -3), "w = −3"),
        (Label("w", -0.0), "w = 0"),
        (Label("β", 29.999999999999996, "°"), "β = 30°"),
        (Label("Q", 12.5, "kN"), "Q = 12,5 kN"),
        (Label("Q", None, "kN"), "Q"),
        (Label(value="M24"), "M24"),
    ],
)
def test_a_label_reads(label, text):
    assert reading(label, ",") == text


def test_variables_are_italic_but_not_functions_or_subscripts():
    assert letter(Label("σ_r cos β"), ".").runs == (
        Run("σ", "italic"),
        Run("r", "subscript"),
        Run("\xa0cos\xa0", "upright"),
        Run("β", "italic"),
    )


def test_a_tiny_number_takes_a_power_of_ten():
    assert letter(Label(value=2.5e-6), ",").runs == (Run("2,5·10", "upright"), Run("−6", "superscript"))


def test_title_and_labels_are_escaped():
    markup = '"><b>&'
    view = block(10, Note((0, 0), Label(markup, markup)))
    root = ElementTree.fromstring(to_svg(Drawing(view), markup, "."))
    assert root.get("aria-label") == markup
    assert "".join(root.itertext()) == f"{markup}\xa0=\xa0{markup}"


def test_a_part_a_thousand_times_larger_gives_the_same_picture():
    def picture(length):
        view = block(length, horizontal(Label("l"), (0, 0), (length, 0), -20))
        return [float(number) for number in re.findall(r"-?[\d.]*\d", to_svg(Drawing(view), "", "."))]

    assert picture(3) == pytest.approx(picture(3000), abs=1)


def test_outlines_keep_their_proportions_with_y_up():
    root = ElementTree.fromstring(to_svg(Drawing(block(80)), "", "."))
    (outline,) = (path for path in root.iter(f"{SVG}path") if path.get("stroke") == INK)
    left, bottom, right, _, _, top, _, _ = map(int, re.findall(r"\d+", outline.get("d")))
    assert (right - left) / (bottom - top) == pytest.approx(2, rel=0.002)


@pytest.mark.parametrize("paper", Paper)
@pytest.mark.parametrize("stacked", [False, True])
def test_views_fill_the_paper_one_way_or_the_other(paper, stacked):
    layout = lay_out(Drawing(block(80), block(80), stacked=stacked, paper=paper), ".")
    width, _, most_height = paper.value
    side = 80 * layout.views[0].marks.scale
    filled = max(side / width, side / most_height) if stacked else 2 * side / width
    assert layout.width == width
    assert layout.height <= most_height
    assert 0.84 < filled < 1


def test_hatching_covers_a_region_but_not_its_hole():
    hatch = Hatch(pi / 4, spacing=0.5)
    ends = hatch_lines([rectangle(-20, -10, 20, 10), Circle((0, 0), 8)], hatch, scale=2)
    lines = list(zip(ends[::2], ends[1::2], strict=True))
    area = hatch.spacing * sum(abs(end - start) for start, end in lines)
    assert area == pytest.approx(80 * 40 - pi * 16**2, rel=0.01)
    assert all((end - start).real == pytest.approx((end - start).imag) for start, end in lines)


def test_a_dimension_that_is_not_to_scale_is_underlined():
    def line_ends(value):
        view = block(80, horizontal(Label("l", value), (0, 0), (80, 0), -20))
        (ends,) = lay_out(Drawing(view), ".").views[0].marks.segments.values()
        return len(ends)

    assert line_ends(90) == line_ends(80) + 2
