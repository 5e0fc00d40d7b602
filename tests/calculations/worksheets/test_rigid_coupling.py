"""What the cases leave out. Figures are worked by hand."""

import pytest

from calculations.elements.rigid_coupling import KINDS
from calculations.engine.search import complete
from tests.calculating import evaluate, shown


def test_the_driven_machine_gives_the_top_of_its_range():
    assert shown(evaluate("rigid_coupling", torque="500", driven_machine="piston"), "design_torque") == 2000


@pytest.mark.parametrize("kind", [row.name for row in KINDS.rows])
def test_each_kind_can_be_completed_from_its_task(kind):
    task = evaluate("rigid_coupling", kind=kind, power="7.5", speed="300", shaft_diameter="45")
    assert complete(task.worksheet, task.entries).found
