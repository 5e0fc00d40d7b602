"""What the cases leave out. Figures are worked by hand."""

import pytest

from tests.calculating import evaluate, evaluate_case, shown


def test_the_tooth_sum_grows_until_no_gear_is_too_small():
    assert shown(evaluate_case("gear_train-11.3", min_teeth="17"), "tooth_sum") == 140


def test_a_pair_that_speeds_up_has_its_small_gear_driven():
    # 1/3 and 3/2 give sums of 4 and 5; of 20 teeth the smallest gear has 5, so 60 are needed.
    cluster = evaluate("gear_train", kind="sliding_cluster", pair_1_ratio="0.333", pair_2_ratio="1.5")
    teeth = [shown(cluster, f"pair_{n}_{gear}_teeth") for n in (1, 2) for gear in ("driver", "driven")]
    assert teeth == [45, 15, 24, 36]


def test_the_deviation_from_the_required_ratio_is_in_percent():
    assert shown(
        evaluate_case("gear_train-11.2", stage_2_driven_teeth="63"), "ratio_deviation"
    ) == pytest.approx(5)
