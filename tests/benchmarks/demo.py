"""The work that the benchmarks run on."""

import json
import math
from random import Random

from django.conf import settings
from django.utils.crypto import get_random_string

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Quantity
from calculations.engine.search import complete
from calculations.marking.by_hand import ByHandEvaluation
from calculations.presentation.progress import is_sound
from courses.models import Course, Role
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.models import Project
from projects.workspace.entries import save_entries

LANGUAGE = "pl"
TASKS = {
    "tensioner": {"rope_tension": "20 kN", "rope_angle": "30 deg"},
    "screw_jack": {"load": "30 kN", "lift_height": "300 mm"},
    "gearbox": {
        "output_power": "7 kW",
        "output_speed": "90 rpm",
        "service_life": "20000 h",
        "stage_count": "2",
    },
}
RANGES: dict[str, dict[str, tuple[float, float]]] = {
    "tensioner": {"rope_tension": (4, 50), "rope_angle": (0, 90)},
    "screw_jack": {"load": (8, 65), "lift_height": (120, 550), "required_buckling_safety": (1.5, 5)},
    "gearbox": {
        "output_power": (1.5, 25),
        "output_speed": (50, 180),
        "service_life": (10_000, 40_000),
        "stage_count": (2, 2),
    },
}


def drawn_task(worksheet_name: str, chance: Random) -> dict[str, str]:
    return {key: f"{chance.uniform(*bounds):.1f}" for key, bounds in RANGES[worksheet_name].items()}


def new_course() -> Course:
    demo = json.loads((settings.ASSETS_DIR / "fixtures" / "demo.json").read_text(encoding="utf-8"))
    return Course.objects.create(**demo["course"])


def new_user() -> User:
    return User.objects.create_user(get_random_string(12), first_name="Anna", last_name="Nowak")


def work_on(project: Project, share: float = 1) -> Project:
    """Enters this share of the choices that the search makes, from the first step on.

    In work by hand, it then answers the same share of the questions, rightly and to four digits.
    """
    chosen = complete(project.worksheet, project.entries()).entries
    keys = sorted(chosen.keys() - project.givens.keys(), key=project.worksheet.position.__getitem__)
    edits = [Edit(key, chosen[key].text) for key in keys[: math.ceil(share * len(keys))]]
    student = project.authors.get()
    project, seen, _receipt = save_entries(student, project.pk, edits, LANGUAGE)
    if not isinstance(seen, ByHandEvaluation):
        return project
    answers = {key: right_answer(seen.truth, key) for key in seen.asked[: math.ceil(share * len(seen.asked))]}
    return save_entries(student, project.pk, [], LANGUAGE, answers).project


def right_answer(truth: Evaluation, key: str) -> str:
    result = truth.result(key)
    if result and isinstance(result.item, Quantity) and isinstance(result.value, float):
        return f"{result.value / result.item.unit.factor:.4g}"
    return ""


def finished(worksheet_name: str, *, by_hand: bool = False) -> Project:
    """A new student's draft, with every choice entered as the search makes it."""
    student, course = new_user(), new_course()
    course.memberships.create(user=student, role=Role.STUDENT)
    assignment = course.assignments.create(worksheet_name=worksheet_name, by_hand=by_hand)
    project = work_on(start_project(assignment, [student], TASKS[worksheet_name]))
    assert is_sound(project.evaluate()), f"The {worksheet_name} is unfinished or fails a check."
    return project
