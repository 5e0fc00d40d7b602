"""Where projects stand with their stages. The number of queries does not depend on the number of projects."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import NamedTuple

from django.db.models import Prefetch, TextChoices
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from calculations.presentation.progress import FINISHED
from courses.models import Course, Group
from projects.assignments.authors import authors_of
from projects.assignments.deadlines import is_past
from projects.models import Assignment, Attachment, Project, ProjectState
from projects.models.consultations import Consultation, GroupStageDate, SignOff, Stage

from .change_rows import SignedChanges, signed_changes
from .changes import Changes, as_it_stands

_BULKY = ("entries", "remarks", "drawings", "snapshot")


class StageState(TextChoices):
    SIGNED = "signed", pgettext_lazy("stage", "signed off")
    CHANGED = "changed", pgettext_lazy("stage", "changed since the sign-off")
    LATE = "late", pgettext_lazy("stage", "overdue")
    READY = "ready", pgettext_lazy("stage", "ready to sign off")
    OPEN = "open", pgettext_lazy("stage", "not signed off")


@dataclass
class StageStatus:
    stage: Stage
    due: date | None
    sign_off: SignOff | None
    is_late: bool
    """True for a draft whose stage was not signed off by its date."""
    is_ready: bool
    """True if the steps are finished, and there is a drawing if the stage needs one."""
    since: Changes | None = None
    """All that has changed in the project since the sign-off."""
    flagged: Changes | None = None
    """The part of it that the sign-off no longer covers."""
    withholds: bool = False

    @property
    def is_changed(self) -> bool:
        return bool(self.flagged and any(self.flagged))

    @property
    def state(self) -> StageState:
        if self.sign_off:
            return StageState.CHANGED if self.is_changed else StageState.SIGNED
        return StageState.LATE if self.is_late else StageState.READY if self.is_ready else StageState.OPEN

    @property
    def label(self) -> str:
        return str(self.state.label)

    @property
    def moment(self) -> datetime | None:
        return end_of_day(self.due, self.stage.assignment.course) if self.due else None

    def changes(self) -> SignedChanges | None:
        if not (self.since and self.flagged and self.is_changed):
            return None
        worksheet = self.stage.assignment.plain_worksheet
        return signed_changes(self.flagged, self.since, worksheet, withholds=self.withholds)


class NextDate(NamedTuple):
    moment: datetime
    name: str
    """The stage's name. It is empty for the deadline."""
    group: Group | None
    """It is None for a common date."""


def end_of_day(day: date, course: Course) -> datetime:
    return datetime.combine(day, time(23, 59), course.zone)


def today_in(course: Course) -> date:
    return timezone.localdate(timezone=course.zone)


def next_date(assignment: Assignment) -> NextDate | None:
    """Return the earliest stage date or deadline that is still to come, for any group."""
    course = assignment.course
    of_groups = GroupStageDate.objects.filter(stage__assignment=assignment).select_related("stage", "group")
    dates = [
        *([NextDate(assignment.deadline, "", None)] if assignment.deadline else []),
        *(
            NextDate(each.deadline, "", each.group)
            for each in assignment.group_deadlines.select_related("group")
        ),
        *(
            NextDate(end_of_day(each.due, course), each.name, None)
            for each in assignment.stages.all()
            if each.due
        ),
        *(NextDate(end_of_day(each.due, course), each.stage.name, each.group) for each in of_groups),
    ]
    return min(
        (each for each in dates if not is_past(each.moment)), key=lambda each: each.moment, default=None
    )


def stage_statuses(
    assignment: Assignment, projects: Iterable[Project], *, for_authors: bool = False
) -> dict[int, list[StageStatus]]:
    """Return each project's stages in order, by the project's id. Pass `for_authors` if students will see them."""
    projects, stages = list(projects), list(assignment.stages.all())
    if not stages:
        return {project.pk: [] for project in projects}
    ids, today = [project.pk for project in projects], today_in(assignment.course)
    dates, sign_offs = _dates(assignment, stages, ids), _sign_offs(ids)
    since = _changes_since(assignment, sign_offs.values(), projects)
    drawn = set(Attachment.objects.current().filter(project__in=ids).values_list("project", flat=True))
    steps = {stage: stage.steps for stage in stages}
    withholds = for_authors and assignment.by_hand

    def status_of(project: Project, stage: Stage) -> StageStatus:
        due, sign_off = dates[project.pk][stage.pk], sign_offs.get((project.pk, stage.pk))
        is_late = project.state == ProjectState.DRAFT and sign_off is None and due is not None and due < today
        is_ready = (
            project.saved_at is not None
            and all(project.progress.get(step.key) in FINISHED for step in steps[stage])
            and (project.pk in drawn or not stage.has_drawings)
        )
        status = StageStatus(stage, due, sign_off, is_late, is_ready, withholds=withholds)
        if sign_off and (changes := since.get(sign_off.consultation_id)):
            flagged = changes.to_signed_off(steps[stage], with_drawings=stage.has_drawings)
            status.since, status.flagged = changes, flagged._replace(checks={}) if withholds else flagged
        return status

    return {project.pk: [status_of(project, stage) for stage in stages] for project in projects}


def stages_of(project: Project, *, for_authors: bool) -> list[StageStatus]:
    if project.is_private:
        return []
    return stage_statuses(project.effective_assignment, [project], for_authors=for_authors)[project.pk]


def _dates(assignment: Assignment, stages: list[Stage], ids: list[int]) -> dict[int, dict[int, date | None]]:
    """Return the dates by project and stage. A team from several groups has the latest of their dates."""
    of_groups = GroupStageDate.objects.filter(stage__assignment=assignment)
    own = {(stage, group): due for stage, group, due in of_groups.values_list("stage", "group", "due")}
    authors = authors_of(assignment, ids)
    groups = authors.by_project(dict(authors.members.values_list("user", "group")))

    def latest(project_id: int, stage: Stage) -> date | None:
        dates = [own.get((stage.pk, group), stage.due) for group in groups[project_id]] or [stage.due]
        return None if None in dates else max(filter(None, dates))

    return {pk: {stage.pk: latest(pk, stage) for stage in stages} for pk in ids}


def _sign_offs(ids: list[int]) -> dict[tuple[int, int], SignOff]:
    """Return the sign-offs that count, by project and stage."""
    sign_offs = (
        SignOff.objects.filter(consultation__project__in=ids, withdrawn_at=None)
        .select_related("consultation__held_by")
        .defer(*(f"consultation__{name}" for name in _BULKY))
    )
    return {(each.consultation.project_id, each.stage_id): each for each in sign_offs}


def _changes_since(
    assignment: Assignment, sign_offs: Iterable[SignOff], projects: list[Project]
) -> dict[int, Changes]:
    """Return the changes since each consultation, by its id. Work that has not been touched is not loaded."""
    revisions = {project.pk: project.revision for project in projects}
    held = (each.consultation for each in sign_offs)
    overtaken = {each.pk: each.project_id for each in held if each.revision != revisions[each.project_id]}
    touched = (
        Project.objects.filter(pk__in=set(overtaken.values()))
        .only("fields", "givens", "revision", "snapshot")
        .prefetch_related(Prefetch("attachments", Attachment.objects.current()))
    )
    present = {project.pk: as_it_stands(project, project.attachments.all()) for project in touched}
    return {
        each.pk: Changes.between(each, present[each.project_id], assignment.plain_worksheet)
        for each in Consultation.objects.filter(pk__in=overtaken).iterator()
    }
