"""Let students see their grades."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from accounts.models import User
from courses.models import Membership
from projects.grades import StudentGrade, grades_of
from projects.models import Archive, Assignment, Decision, Document, Grading, Project
from projects.models.gradebook import ChangeKind, GradeChange
from projects.models.news import NewsKind
from projects.news.events import announce_decisions, announce_grades


def unreleased_grades(assignment: Assignment) -> QuerySet[Decision]:
    """Return the current grades that are not released. One that was replaced before its release is never shown."""
    later = Decision.objects.filter(
        submission__project=OuterRef("submission__project"), pk__gt=OuterRef("pk")
    )
    return Decision.objects.filter(
        ~Exists(later), submission__project__assignment=assignment, released_at=None
    )


def awaiting_release(assignment: Assignment) -> list[Membership]:
    """Return the students to whom a release would show a review's grade or a typed one."""
    typed = assignment.grade_entries.filter(released_at=None).values("membership")
    members = list(assignment.students.filter(pk__in=typed))
    pairs = zip(
        grades_of(assignment, members), grades_of(assignment, members, released_only=True), strict=True
    )
    changed = [now.member.pk for now, seen in pairs if now.grade != seen.grade]
    reviewed = Project.authors.through.objects.filter(
        project__in=unreleased_grades(assignment).values("submission__project")
    )
    everybody = Membership.objects.filter(course=assignment.course_id)
    return everybody.filter(Q(pk__in=changed) | Q(user__in=reviewed.values("user"))).alphabetical()


def lock_grading(assignment: Assignment) -> Grading:
    """Lock the assignment's grading row, so that a release cannot miss a grade that is given at the same moment."""
    return Grading.objects.select_for_update().get_or_create(assignment=assignment)[0]


@transaction.atomic
def release_grades(assignment: Assignment, *, from_now_on: bool = False, by: User | None = None) -> int:
    """Release the waiting grades, and return the number of students whom they concern."""
    grading = lock_grading(assignment)
    if from_now_on:
        grading.releases_as_given = True
        grading.save(update_fields=["releases_as_given"])
    told = awaiting_release(assignment)
    students, decisions = list(assignment.students), list(unreleased_grades(assignment).only("pk"))
    before = grades_of(assignment, students, released_only=True)
    unreleased_grades(assignment).update(released_at=timezone.now())
    assignment.grade_entries.filter(released_at=None).update(released_at=timezone.now())
    after = grades_of(assignment, students, released_only=True)
    log_grades(assignment, ChangeKind.RELEASE, before, after, by)
    typed = [
        now
        for seen, now in zip(before, after, strict=True)
        if now.decision == seen.decision and now.grade != seen.grade
    ]
    delete_graded_pdfs(each.project for each in typed if each.project and each.decision)
    announce_decisions(decisions)
    users = [each.member.user_id for each in typed if each.grade]
    announce_grades(NewsKind.GRADED, assignment.course_id, users, assignment_id=assignment.pk)
    return len(told)


def hold_new_grades(assignment: Assignment) -> None:
    Grading.objects.filter(assignment=assignment).update(releases_as_given=False)


def log_grades(
    assignment: Assignment,
    kind: ChangeKind,
    before: list[StudentGrade],
    after: list[StudentGrade],
    by: User | None,
) -> None:
    """Log each student whose grade differs between two readings."""
    old = {each.member: each.grade for each in before}
    GradeChange.objects.bulk_create(
        GradeChange(
            course_id=assignment.course_id,
            membership=each.member,
            kind=kind,
            subject=str(assignment),
            before=old.get(each.member, ""),
            after=each.grade,
            changed_by=by,
        )
        for each in after
        if each.grade != old.get(each.member, "")
    )


def delete_graded_pdfs(projects: Iterable[Project]) -> None:
    """Delete the PDFs and ZIPs that print an outdated grade. They are made again when asked for."""
    if outdated := list(projects):
        Archive.objects.filter(assignment__in={each.assignment_id for each in outdated}).delete()
        Document.objects.filter(project__in=outdated, decision__isnull=False).only("pk").delete()
