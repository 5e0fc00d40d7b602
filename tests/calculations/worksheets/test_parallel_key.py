"""What the cases leave out. Figures are worked by hand."""

import pytest

from calculations.engine.search import complete
from tests.calculating import evaluate, shown


def key(**inputs):
    return evaluate("parallel_key", {"torque": "220", "shaft_diameter": "35", **inputs})


@pytest.mark.parametrize(("diameter", "width"), [(6, 2), (30, 8), (30.1, 10), (56, 16)])
def test_a_range_of_shafts_includes_its_upper_end(diameter, width):
    assert shown(key(shaft_diameter=diameter), "key_width") == width


def test_the_lectures_contact_height_comes_from_the_table():
    assert shown(key(contact="hub_groove"), "contact_height") == 3.3


def test_the_textbooks_steel_and_service_give_its_allowable_pressure():
    assert shown(key(material="St7"), "allowable_pressure") == pytest.approx(105)


def test_a_key_that_is_all_ends_has_no_pressure():
    assert key(key_length="10").verdict("bearing_pressure").passed is None


def test_a_short_hub_takes_two_keys():
    # One key needs 12 571/(4·100) + 10 = 41.4 mm, and two need 25.7 mm.
    task = key(allowable_pressure="100", hub_length="35")
    entries = complete(task.worksheet, task.entries).entries
    assert (entries["key_count"].text, entries["key_length"].text) == ("2", "28")
