"""Submitting a two-stage gearbox, and rechecking one that is worked by hand, against its ordinary recheck."""

from statistics import median

from django.urls import reverse

from operations.warm_up import warm_up
from projects.models import Project

from .demo import LANGUAGE, finished
from .recheck import FIRST_MODULE, WARM_UP_ROUNDS, distinct_texts, near_the_module, time_recheck
from .session import Session
from .timing import Figures, brief

ROUNDS = 60
SUBMISSIONS = 15


def run() -> Figures:
    warm_up()
    ordinary, by_hand = finished("gearbox"), finished("gearbox", by_hand=True)
    sessions = {each: Session(each.authors.get(), LANGUAGE) for each in (ordinary, by_hand)}
    step = ordinary.worksheet.step_of[FIRST_MODULE].key
    texts = distinct_texts(near_the_module(ordinary), 2 * (WARM_UP_ROUNDS + ROUNDS))
    rechecks: dict[Project, list[float]] = {ordinary: [], by_hand: []}
    submits = []
    for turn in range(WARM_UP_ROUNDS + ROUNDS):
        for project, session in sessions.items():
            rechecks[project].append(time_recheck(session, project, step, FIRST_MODULE, texts.pop()))
        if turn % (ROUNDS // SUBMISSIONS) == 0:
            submits.append(_time_submitting(finished("gearbox")))
    recheck, by_hand_recheck = (median(times[WARM_UP_ROUNDS:]) for times in rechecks.values())
    return {
        "submit_vs_recheck": brief(median(submits[1:]) / recheck),
        "submit_ms": brief(median(submits[1:])),
        "first_submit_ms": brief(submits[0]),
        "by_hand_vs_recheck": brief(by_hand_recheck / recheck),
        "by_hand_recheck_ms": brief(by_hand_recheck),
    }


def _time_submitting(project: Project) -> float:
    session = Session(project.authors.get(), LANGUAGE)
    elapsed, _reply = session.post(
        reverse("submit", args=[project.pk]), {"revision": project.revision}, status=302
    )
    assert project.submissions.exists(), "Nothing was submitted."
    return elapsed
