import pytest

from calculations.drawing import Axis, Chart, Label, Leader, Stroke


def square_chart():
    return Chart(Axis(Label("x"), 0, 10), Axis(Label("y"), -5, 5), width=100, height=100)


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [(0, 220, [0, 50, 100, 150, 200]), (-3, 7, [-2, 0, 2, 4, 6]), (0, 0.35, [0, 0.1, 0.2, 0.3])],
)
def test_ticks_are_round_numbers(low, high, ticks):
    assert Axis(Label(), low, high).ticks() == pytest.approx(ticks)


def test_a_curve_is_cut_where_it_leaves_the_chart():
    chart = square_chart()
    chart.curve([(0, 0), (4, 10), (6, 10), (10, 0)])
    runs = [shape.points for stroke, shape in chart.view.lines if stroke is Stroke.EMPHASIS]
    assert runs == [[(0, 50), (20, 100)], [(80, 100), (100, 50)]]


def test_an_area_is_scaled_like_a_curve():
    chart = square_chart()
    chart.area([(0, 0), (5, 5), (10, 0)])
    assert chart.view.regions[0].boundaries[0].points == ((0, 50), (50, 100), (100, 50))


def test_only_a_point_on_the_chart_is_marked():
    chart = square_chart()
    chart.mark((5, 0), Label("A"), (6, 1))
    chart.mark((5, 6), Label("B"), (6, 1))
    assert [item.target for item in chart.view.annotations if isinstance(item, Leader)] == [(50, 50)]
