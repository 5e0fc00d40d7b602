import re
from pathlib import Path

import projects
from projects.access.seen import seen_by
from tests.coursework import assess, hand_in
from tests.projects.by_hand.actions import set_rules

ROOT = Path(projects.__file__).parent.parent
TRUE_VALUES = re.compile(
    r"true_evaluation\b|\.truth\b|\b(ByHand|Levelled|Withholding)Evaluation\b|by_hand_rules"
)
MAY_KNOW_TRUE_VALUES = (
    "projects/access/seen.py",
    "projects/by_hand/",
    "templates/projects/by_hand/marks.html",
    "projects/models/",
    "projects/migrations/",
    # These store, compare or search. What they return to a page holds no true value.
    "projects/assignments/feasibility.py",
    "projects/exports/calc_file.py",
    "projects/personal_data/export.py",
    "projects/progress.py",
    "projects/records/",
    "projects/revisions/reevaluation.py",
    "projects/workspace/completion.py",
    "projects/workspace/hints.py",
)


def test_no_view_or_template_reaches_for_true_values():
    paths = [*ROOT.glob("projects/**/*.py"), *ROOT.glob("courses/**/*.py"), *ROOT.glob("templates/**/*.html")]
    reaching = {
        path.relative_to(ROOT).as_posix() for path in paths if TRUE_VALUES.search(path.read_text("utf-8"))
    }
    assert "projects/access/seen.py" in reaching
    assert {
        name for name in reaching if "views" in name or not name.startswith(MAY_KNOW_TRUE_VALUES)
    } == set()


def test_only_the_instructor_sees_true_values_and_unreleased_decisions(finished_project, student, instructor):
    project = finished_project
    set_rules(project, by_hand=True, asked=["axial_stress"])
    by_author, by_instructor = seen_by(student, project), seen_by(instructor, project)
    assert by_author.evaluation().result("axial_stress").value is None
    assert by_instructor.evaluation().result("axial_stress").value is not None
    assert (by_author.offers_calc_file(), by_instructor.offers_calc_file()) == (False, True)
    submission = hand_in(project)
    assess(submission, instructor, "4.0", release=False)
    assert by_author.decision_on(submission) is by_author.last_decision() is None
    assert (
        by_instructor.decision_on(submission) == by_instructor.last_decision() == submission.decisions.get()
    )
