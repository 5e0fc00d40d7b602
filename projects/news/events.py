"""Record an event for the students whom it concerns.

Call these in the transaction that lets the students see the thing, and never for what is unreleased.
"""

from collections.abc import Iterable

from django.conf import settings
from django.urls import reverse

from projects.models import Decision, Project
from projects.models.news import NewsItem, NewsKind

from .mail import queue_mail


def announce(kind: NewsKind, project: Project, url: str, *, step_key: str = "", topic: str = "") -> None:
    """Tell a project's authors. `url` opens on the comment."""
    assignment = project.effective_assignment
    _record(
        NewsItem(
            user_id=user_id,
            course_id=assignment.course_id,
            assignment=assignment,
            kind=kind,
            url=url,
            step_key=step_key,
            topic=topic,
        )
        for user_id in project.authors.values_list("pk", flat=True)
    )


def announce_decisions(decisions: Iterable[Decision]) -> None:
    """Tell the authors that their work was returned or graded. Decisions that are not released are passed over."""
    released = Decision.objects.filter(pk__in=[each.pk for each in decisions]).exclude(released_at=None)
    outcomes = dict(released.values_list("submission__project", "outcome"))
    authorships = Project.authors.through.objects.filter(project__in=outcomes)
    _record(
        NewsItem(
            user_id=user_id,
            course_id=course_id,
            assignment_id=assignment_id,
            kind=NewsKind(outcomes[project_id]),
            url=decision_url(project_id),
        )
        for user_id, project_id, assignment_id, course_id in authorships.values_list(
            "user", "project", "project__assignment", "project__assignment__course"
        )
    )


def announce_grades(
    kind: NewsKind,
    course_id: int,
    user_ids: Iterable[int],
    *,
    assignment_id: int | None = None,
    topic: str = "",
    url: str = "",
) -> None:
    """Tell students of grades that have no review behind them. Without `url`, the news opens on their grades."""
    url = url or reverse("home", fragment=f"grades-{course_id}")
    _record(
        NewsItem(
            user_id=pk, course_id=course_id, assignment_id=assignment_id, kind=kind, url=url, topic=topic
        )
        for pk in user_ids
    )


def decision_url(project_id: int) -> str:
    return reverse("step", args=[project_id, "summary"], fragment="decision")


def _record(events: Iterable[NewsItem]) -> None:
    items = list(events)
    for item in items:
        item.awaits_mail = settings.SENDS_MAIL
    NewsItem.objects.bulk_create(items)
    if items and settings.SENDS_MAIL:
        queue_mail(sorted({item.user_id for item in items}))
