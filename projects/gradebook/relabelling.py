"""Carry a change of the scale's labels to the grades already given."""

from typing import Any

from django.db.models import Case, QuerySet, Value, When
from django.dispatch import receiver
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.grade_scale import describe_scale, scale_changing
from courses.grades import Grade, find_grade, shown_grade
from courses.models import Course
from projects.grading.release import delete_graded_pdfs
from projects.models import Decision, Project, Review
from projects.models.gradebook import ChangeKind, GradeEntry, ReleasedFinalGrade

from .book import read_gradebook


@receiver(scale_changing)
def relabel_grades(
    course: Course, scale: list[Grade], successors: dict[str, str], by: User, **_details: Any
) -> None:
    # The projects' locks keep a review from giving an old label meanwhile.
    projects = Project.objects.filter(assignment__course=course)
    list(projects.select_for_update(of=["self"]).order_by("pk").values("pk"))
    _refuse_to_drop_given_grades(course, successors)
    decisions = Decision.objects.filter(submission__project__in=projects)
    # A grade from before the scale last changed may spell its step differently.
    spellings = {*course.grade_labels, *decisions.values_list("grade", flat=True)}
    renamed = {
        label: new
        for label in spellings
        if (new := successors.get(find_grade(course.grade_labels, label), label)) != label
    }
    if renamed:
        delete_graded_pdfs(projects.exclude(submissions=None).only("assignment"))
        _rename(decisions, "grade", renamed)
        for model in (GradeEntry, ReleasedFinalGrade):
            _rename(model.objects.filter(membership__course=course), "grade", renamed)
        for field in ("before", "after"):
            _rename(course.grade_changes.exclude(membership=None), field, renamed)
        _rename_in_rules(
            Review.objects.filter(submission__project__in=projects, rules__isnull=False), renamed
        )
    course.grade_changes.create(
        kind=ChangeKind.SCALE,
        before=describe_scale(course.grade_scale),
        after=describe_scale(scale),
        changed_by=by,
    )


def _refuse_to_drop_given_grades(course: Course, successors: dict[str, str]) -> None:
    members, given = list(course.memberships.select_related("user")), set()
    for released_only in (False, True):
        for row in read_gradebook(course, members, released_only=released_only).rows:
            given |= {grade for final in row.finals for grade in (final.override, final.released)}
            for result in row.results:
                given |= {result.grade, result.decision.grade if result.decision else ""}
    steps = {find_grade(course.grade_labels, grade) for grade in given}
    if dropped := [label for label in course.grade_labels if label in steps and label not in successors]:
        message = _(
            "Not saved: the new scale has no step for grades that students hold ({grades}). "
            "Change those grades first. To rename a step, keep its share as it is."
        )
        raise NotAllowed(message.format(grades="; ".join(map(shown_grade, dropped))))


def _rename(rows: QuerySet[Any], field: str, renamed: dict[str, str]) -> None:
    """One statement renames them all, so that two labels can swap."""
    new = Case(*(When(**{field: old}, then=Value(label)) for old, label in renamed.items()))
    rows.filter(**{f"{field}__in": renamed}).update(**{field: new})


def _rename_in_rules(reviews: QuerySet[Review], renamed: dict[str, str]) -> None:
    graded = list(reviews.only("rules"))
    for review in graded:
        for grade in review.rules["scale"] if review.rules else ():
            grade["label"] = renamed.get(grade["label"], grade["label"])
    Review.objects.bulk_update(graded, ["rules"], batch_size=200)
