"""Marking every row of a table in a two-stage gearbox, against the recheck that makes the marks out of date."""

import json
from statistics import median

from django.urls import reverse

from accounts.models import RateCounter
from operations.warm_up import warm_up
from projects.models import Assignment, Project

from .demo import LANGUAGE, finished
from .recheck import FIRST_MODULE, WARM_UP_ROUNDS, distinct_texts, near_the_module, time_recheck
from .session import Session
from .timing import Figures, brief

ROUNDS = 30
TABLES = ("motor", "stage_1.pinion_material", "shaft_2.bearings.bearing", "shaft_3.material")


def run() -> Figures:
    warm_up()
    gearbox = finished("gearbox")
    Assignment.objects.filter(projects=gearbox).update(allows_hints=True)
    Project.objects.filter(pk=gearbox.pk).update(hints=dict.fromkeys(TABLES, ""))
    session = Session(gearbox.authors.get(), LANGUAGE)
    step = gearbox.worksheet.step_of[FIRST_MODULE].key
    rechecks: list[float] = []
    markings: dict[str, list[float]] = {key: [] for key in TABLES}
    for text in distinct_texts(near_the_module(gearbox), WARM_UP_ROUNDS + ROUNDS):
        rechecks.append(time_recheck(session, gearbox, step, FIRST_MODULE, text))
        for key in TABLES:
            markings[key].append(_time_marking(session, gearbox, key))
        # No student is this quick, so the rate limit would step in.
        RateCounter.objects.all().delete()
    recheck = median(rechecks[WARM_UP_ROUNDS:])
    by_table = {key: median(times[WARM_UP_ROUNDS:]) for key, times in markings.items()}
    return {
        "table_vs_recheck": brief(max(by_table.values()) / recheck),
        "table_ms_by_choice": {key: brief(elapsed) for key, elapsed in by_table.items()},
        "table_recheck_ms": brief(recheck),
    }


def _time_marking(session: Session, project: Project, key: str) -> float:
    elapsed, reply = session.get(reverse("hint", args=[project.pk, "marks", key]))
    marks = "".join(json.loads(reply)["marks"].values())
    assert 'class="passes"' in marks, f"No row of {key} passes."
    return elapsed
