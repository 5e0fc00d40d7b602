"""The integrated line against closed forms and finite elements, and what the case leaves out."""

import random
from math import pi, sqrt

import pytest

from calculations.formulas.beams import Beam, ElasticLine, PointLoad, Steps
from tests.calculating import evaluate, evaluate_case, shown
from tests.calculations.worksheets.finite_elements import displacements

E = 210_000
PLAIN = Steps((), (40,))
EJ = E * pi * 40**4 / 64


def plain(span, *loads):
    return ElasticLine(Beam(0, span, loads), PLAIN, E)


def test_a_load_off_centre_bends_the_longer_part_most():
    line = plain(500, PointLoad(400, 1000j))
    assert line.peak() == pytest.approx(sqrt((500**2 - 100**2) / 3))
    assert line.at(line.peak())[0] == pytest.approx(
        1000j * 100 * (500**2 - 100**2) ** 1.5 / (9 * sqrt(3) * 500 * EJ)
    )


def test_an_overhung_load_deflects_its_own_end_most():
    line = plain(300, PointLoad(420, 1000))
    assert line.peak() == 420
    assert line.at(420)[0] == pytest.approx(1000 * 120**2 * 420 / (3 * EJ))
    assert line.at(300)[1] == pytest.approx(1000 * 120 * 300 / (3 * EJ))


def test_a_couple_at_a_support_turns_it_twice_as_much_as_the_other():
    line = plain(300, PointLoad(0, couple=5e4))
    assert [line.at(z)[1] for z in (0, 300)] == pytest.approx([-5e4 * 300 / (3 * EJ), 5e4 * 300 / (6 * EJ)])
    assert abs(line.at(line.peak())[0]) == pytest.approx(5e4 * 300**2 / (9 * sqrt(3) * EJ))


def test_a_middle_half_twice_as_stiff_leaves_nine_sixteenths_of_the_deflection():
    line = ElasticLine(Beam(0, 400, [PointLoad(200, 1000)]), Steps((100, 300), (40, 40 * 2**0.25, 40)), E)
    assert line.at(200)[0] == pytest.approx(3 * 1000 * 400**3 / (256 * EJ))


def test_an_overhang_that_carries_only_torque_does_not_count_as_deflection():
    assert plain(200, PointLoad(100, 1000, torque=1), PointLoad(900, torque=-1)).peak() == pytest.approx(100)


@pytest.mark.parametrize("seed", range(40))
def test_a_stepped_shaft_agrees_with_finite_elements(seed):
    chance, grid = random.Random(seed), range(0, 601, 20)

    def vector(size):
        return complex(chance.uniform(-size, size), chance.uniform(-size, size))

    supports = chance.sample(grid, 2)
    loads = [PointLoad(chance.choice(grid), vector(5e3), vector(2e5)) for _ in range(chance.randint(1, 4))]
    shoulders, diameters = sorted(chance.sample(grid, 4)), [chance.uniform(25, 70) for _ in range(5)]
    beam = Beam(*supports, loads)
    line = ElasticLine(beam, Steps(tuple(shoulders), tuple(diameters)), E)
    first, last = beam.stations[0], beam.stations[-1]
    expected = displacements(
        [z for z in grid if first <= z <= last],
        lambda z: E * pi * diameters[sum(shoulder < z for shoulder in shoulders)] ** 4 / 64,
        supports,
        [(load.position, load.force, -load.couple) for load in loads],
    )
    for node, pair in expected.items():
        assert line.at(node) == pytest.approx(pair, rel=1e-6, abs=1e-9)
    densest = max(abs(line.at(z)[0]) for z in range(first, last + 1))
    assert abs(line.at(line.peak())[0]) >= densest * (1 - 1e-9)


def general(**changes):
    inputs = {
        "loading": "general",
        "support_a_position": 0,
        "support_b_position": 500,
        "load_1_position": 250,
        "load_1_force_x": 1500,
        "load_1_force_y": -2000,
        "load_1_applied_torque": 120,
        "load_2_position": 600,
        "load_2_applied_torque": -120,
        "segment_1_length": 500,
        "segment_1_diameter": 50,
        "segment_2_length": 100,
        "segment_2_diameter": 42,
        "rotor_mass": 40,
        "speed": 1450,
    }
    return evaluate("shaft_stiffness", inputs | changes)


@pytest.mark.parametrize(
    "key", ["deflection", "slope", "twist_angle", "twist_per_length", "static_deflection", "critical_speed"]
)
def test_integration_repeats_the_textbooks_formulas(key):
    assert shown(general(), key) == pytest.approx(shown(evaluate_case("shaft_stiffness-stepped"), key))


def test_a_load_past_the_last_step_is_explained():
    assert "off the shaft" in general(load_2_position=700).result("deflection").message


def test_a_rotor_on_a_support_is_explained():
    assert "not on a support" in general(rotor_position=500).result("static_deflection").message


@pytest.mark.parametrize(("speed", "safe"), [(6000, True), (6100, False), (9000, False), (9020, True)])
def test_the_speed_must_miss_7510_rpm_by_a_fifth_on_either_side(speed, safe):
    assert general(speed=speed).verdict("resonance").passed is safe
