"""A live recheck against the floor, a signed-in POST that updates one row and returns a line."""

import random
from collections import defaultdict
from collections.abc import Sequence
from statistics import mean, median
from typing import NamedTuple

from django.urls import reverse

from operations.warm_up import warm_up
from projects.models import Project

from .demo import LANGUAGE, finished
from .session import Session
from .timing import Figures, brief

WARM_UP_ROUNDS = 10
ROUNDS = 150
FIRST_MODULE = "stage_1.normal_module"


class Typing(NamedTuple):
    key: str
    low: float
    high: float


# One field in every step of the tensioner that asks for a number.
FIELDS = (
    Typing("bolt_safety_factor", 2.3, 2.9),
    Typing("thread_friction_coefficient", 0.08, 0.2),
    Typing("pressure_factor", 0.7, 0.9),
    Typing("engaged_length", 30, 45),
    Typing("fork_width", 14, 16),
    Typing("fork_height", 80, 100),
    Typing("pin_length", 75, 90),
    Typing("split_pin_length", 28, 40),
    Typing("weld_arm", 40, 60),
)


def run() -> Figures:
    warm_up()
    floor, by_step = _measure(finished("tensioner"), FIELDS)
    # A median over all requests would ignore how slow the slow steps are.
    recheck = mean(by_step.values())
    worst = max(by_step, key=by_step.__getitem__)

    gearbox = finished("gearbox")
    gearbox_floor, gearbox_step = _measure(gearbox, [near_the_module(gearbox)])
    assert all(result.value is not None for result in gearbox.evaluate().results()), "The gearbox fell apart."
    (gearbox_recheck,) = gearbox_step.values()
    return {
        "recheck_vs_floor": brief(recheck / floor),
        "recheck_worst_vs_floor": brief(by_step[worst] / floor),
        "recheck_worst_step": worst,
        "recheck_ms": brief(recheck),
        "floor_ms": brief(floor),
        "recheck_ms_by_step": {step: brief(elapsed) for step, elapsed in by_step.items()},
        "gearbox_recheck_vs_floor": brief(gearbox_recheck / gearbox_floor),
        "gearbox_recheck_ms": brief(gearbox_recheck),
        "gearbox_floor_ms": brief(gearbox_floor),
    }


def near_the_module(gearbox: Project) -> Typing:
    """Close to the module chosen, so that the teeth still mesh and every later value is worked out again."""
    module = float(gearbox.fields[FIRST_MODULE]["text"])
    return Typing(FIRST_MODULE, module * 0.995, module * 1.005)


def _measure(project: Project, fields: Sequence[Typing]) -> tuple[float, dict[str, float]]:
    """The median times of the floor, and of a recheck in each field's step."""
    student = project.authors.get()
    session = Session(student, LANGUAGE)
    rounds = WARM_UP_ROUNDS + ROUNDS
    texts = {field: distinct_texts(field, rounds) for field in fields}
    floors: list[float] = []
    rechecks: defaultdict[str, list[float]] = defaultdict(list)
    for turn in range(rounds):
        for field in fields:
            text, step = texts[field][turn], project.worksheet.step_of[field.key].key
            floor, _reply = session.post(reverse("floor"), {"value": text})
            recheck = time_recheck(session, project, step, field.key, text)
            student.refresh_from_db()
            assert student.student_number == text, "The floor stored nothing."
            if turn >= WARM_UP_ROUNDS:
                floors.append(floor)
                rechecks[step].append(recheck)
    return median(floors), {step: median(times) for step, times in rechecks.items()}


def distinct_texts(field: Typing, count: int) -> list[str]:
    """No value comes twice, so no cache has seen it."""
    marks = random.Random(field.key).sample(range(1, 1000), count)
    return [f"{field.low + (field.high - field.low) * mark / 1000:.6g}".replace(".", ",") for mark in marks]


def time_recheck(session: Session, project: Project, step: str, key: str, text: str) -> float:
    """Send what static/js/autosave.js sends, and see that it was stored and read."""
    form = {
        f"field:{key}": text,
        f"base:{key}": project.fields.get(key, {}).get("revision", 0),
        f"writer:{key}": f"benchmark.{project.revision}",
    }
    elapsed, reply = session.post(reverse("step", args=[project.pk, step]), form)
    project.refresh_from_db(fields=["fields", "revision"])
    assert project.fields[key]["text"] == text, f"{key} was not stored."
    assert f"= {text}" in reply, f"The reply does not show {key} = {text}."
    return elapsed
