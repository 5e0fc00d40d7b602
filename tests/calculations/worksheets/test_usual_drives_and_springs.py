"""Whatever data a new assignment draws for a drive or a spring, a design exists."""

from itertools import product

import pytest

from calculations.engine.search import complete
from calculations.registry import get_worksheet
from tests.calculating import evaluate


@pytest.mark.parametrize(
    ("name", "variant"),
    [
        *(("friction_drive", {"kind": kind}) for kind in ("smooth", "grooved", "conical")),
        *(("flat_belt", {"driven_machine": machine}) for machine in ("steady", "impacts")),
        ("v_belt", {}),
        ("roller_chain", {}),
        *(("helical_spring", {"spring_type": kind}) for kind in ("compression", "extension")),
        *(("leaf_spring", {"support": kind}) for kind in ("cantilever", "simply_supported", "clamped")),
    ],
)
def test_every_corner_of_the_usual_task_can_be_completed(name, variant):
    worksheet = get_worksheet(name)
    for corner in product(*worksheet.usual_task.values()):
        task = evaluate(name, dict(zip(worksheet.usual_task, map(str, corner), strict=True)) | variant)
        assert complete(worksheet, task.entries).message == "", corner
