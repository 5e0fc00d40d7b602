"""Check in the worker that every task can be solved under new terms or corrections, before they take effect."""

import time
from collections.abc import Iterator
from dataclasses import asdict

from django.db import transaction
from django.db.models import F
from django.utils import translation
from django.utils.translation import gettext as _
from django_tasks import task

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.evaluation.snapshots import differences, snapshot_of
from calculations.engine.model.customisation import Corrections, named_catalogues
from courses.locks import lock_course
from courses.models import Course
from operations.worker.tasks import on_failure
from projects.access.objects import lock_course_of
from projects.models import Assignment, FeasibilityCheck, FeasibilityState, Project, Terms
from projects.models.project import OPEN_STATES
from projects.progress import refresh_progress

from .assignees import assignees_without_task
from .inputs import language
from .row_owners import available_rows
from .task_generation import TURN_SECONDS, NotFeasible, generate_tasks, obstacle_to
from .unsolvable_tasks import check_tasks

_PROGRESS = ("state", "problem", "total", "checked", "affected_students", "tasks", "rejected")


@transaction.atomic
def propose_terms(assignment: Assignment, terms: Terms) -> FeasibilityCheck:
    assignment = lock_course_of(assignment)
    if not (assignment.handed_out_at or assignment.projects.exists()):
        assignment.stored_terms = asdict(terms)
        assignment.save(update_fields=["stored_terms"])
    return _start(assignment.course, assignment, terms=asdict(terms))


@transaction.atomic
def propose_row(course: Course, table: str, row: str, cells: dict[str, float]) -> FeasibilityCheck:
    """Start checking new corrections for one row. Other corrections that are not yet in effect are kept."""
    course = lock_course(course.pk)
    pending = course.feasibility_checks.filter(assignment=None).exclude(state=FeasibilityState.FAILED).first()
    corrections = pending.corrections if pending else course.corrections
    rows = {name: each for name, each in (corrections.get(table, {}) | {row: cells}).items() if each}
    return _start(
        course, None, corrections={name: each for name, each in (corrections | {table: rows}).items() if each}
    )


def restart_check(feasibility: FeasibilityCheck) -> None:
    """Start a check again, because the students, teams or tables that it assumed have changed."""
    _start(
        feasibility.course,
        feasibility.assignment,
        terms=feasibility.terms,
        corrections=feasibility.corrections,
        language=feasibility.language,
    )


def _start(course: Course, assignment: Assignment | None, **details: object) -> FeasibilityCheck:
    # The check gets a new id, so that a worker or a page that still has the old one cannot act on it.
    course.feasibility_checks.filter(assignment=assignment).delete()
    feasibility = course.feasibility_checks.create(
        assignment=assignment, **{"language": language(), **details}
    )
    run_feasibility_check.enqueue(feasibility.pk)
    return feasibility


def givens_under(terms: Terms, project: Project) -> dict[str, str]:
    """Return a project's givens under new terms. It keeps its own data and, once handed in, its fixed values too."""
    givens: dict[str, str] = project.givens
    if not project.is_open:
        return givens
    was_fixed = project.effective_assignment.terms.fixed
    return {key: text for key, text in givens.items() if key not in was_fixed} | terms.fixed


@task()
def run_feasibility_check(feasibility_id: int) -> None:
    waiting = FeasibilityCheck.objects.filter(pk=feasibility_id, state=FeasibilityState.WAITING)
    feasibility = waiting.first()
    if feasibility is None:
        return
    with translation.override(feasibility.language):
        try:
            finished = _run_for_a_while(feasibility)
        except NotFeasible as error:
            waiting.update(state=FeasibilityState.FAILED, problem=error.message)
            return
    with transaction.atomic():
        lock_course(feasibility.course_id)
        if finished:
            feasibility.state = FeasibilityState.READY
        if not waiting.update(**{name: getattr(feasibility, name) for name in _PROGRESS}):
            return
        if not finished:
            run_feasibility_check.enqueue(feasibility_id)
        elif not (feasibility.assignment or feasibility.total):
            # No task uses the table yet, so there is nothing to confirm.
            adopt_corrections(feasibility.course, feasibility.pk)


@on_failure(run_feasibility_check)
def _report_failure(feasibility_id: int) -> None:
    waiting = FeasibilityCheck.objects.filter(pk=feasibility_id, state=FeasibilityState.WAITING)
    with translation.override(waiting.values_list("language", flat=True).first()):
        problem = _(
            "The tasks could not be checked. Try again, and tell the administrator if it fails twice."
        )
    waiting.update(state=FeasibilityState.FAILED, problem=problem)


def _run_for_a_while(feasibility: FeasibilityCheck) -> bool:
    end = time.monotonic() + TURN_SECONDS
    steps = (
        _check_terms(feasibility, feasibility.assignment)
        if feasibility.assignment
        else _check_corrections(feasibility)
    )
    return all(time.monotonic() < end for _step in steps)


def _check_terms(feasibility: FeasibilityCheck, assignment: Assignment) -> Iterator[None]:
    terms = Terms(**feasibility.terms)
    worksheet = terms.applied_to(
        assignment.plain_worksheet, assignment.course.corrections, assignment.waived_checks
    )
    projects = list(assignment.projects.all())
    # Even a course that nobody has joined yet should learn now if its ranges give nothing.
    all_assignees = assignees_without_task(assignment)
    wanted = len(all_assignees) or int(not projects)
    feasibility.total = len(projects) + wanted
    for project in projects:
        if project.pk not in feasibility.checked:
            givens = givens_under(terms, project)
            _check(feasibility, project, worksheet, givens)
            if project.is_open and _affects_entries(project, terms, worksheet, givens):
                feasibility.affected_students.append(str(project))
            yield
    taken = [project.givens for project in projects] + assignment.first_term_data()
    yield from generate_tasks(
        worksheet,
        terms,
        wanted,
        rows=available_rows(assignment, terms, all_assignees),
        seed=feasibility.pk,
        taken=taken,
        tasks=feasibility.tasks,
        rejected=feasibility.rejected,
    )


def _check_corrections(feasibility: FeasibilityCheck) -> Iterator[None]:
    projects = _affected(feasibility.course, feasibility.corrections)
    feasibility.total = len(projects)
    for project in projects:
        if project.pk not in feasibility.checked:
            assignment = project.effective_assignment
            corrected = assignment.terms.applied_to(
                assignment.plain_worksheet, feasibility.corrections, assignment.waived_checks
            )
            _check(feasibility, project, corrected, project.givens)
            if effect := _effect_on(project, corrected):
                feasibility.affected_students.append(f"{project} ({assignment}): {effect}")
            yield


def _effect_on(project: Project, corrected: Worksheet) -> str:
    before = project.true_evaluation()
    after = Evaluation(corrected, before.entries)
    found = differences(snapshot_of(before), after)
    if not any(found):
        return ""
    sentences = [_("Values that change: {number}.").format(number=len(found.values))]
    for passed, sentence in ((False, _("Would fail: {checks}.")), (True, _("Would pass: {checks}."))):
        verdicts = filter(None, map(after.verdict, found.checks))
        if labels := [str(each.check.label) for each in verdicts if each.passed is passed]:
            sentences.append(sentence.format(checks="; ".join(labels)))
    if not project.is_open:
        sentences.append(_("This work is submitted, and stays as it is unless you recheck or return it."))
    return " ".join(sentences)


def _check(
    feasibility: FeasibilityCheck, project: Project, worksheet: Worksheet, givens: dict[str, str]
) -> None:
    # A task that an upgrade has already made unsolvable must not stand in the way of every change.
    if (cause := obstacle_to(worksheet, givens)) and not obstacle_to(project.worksheet, project.givens):
        message = _(
            "A task that is already handed out could no longer be solved ({assignment}: {authors}). {cause}"
        )
        raise NotFeasible(
            message.format(assignment=project.effective_assignment, authors=project, cause=cause)
        )
    feasibility.checked.append(project.pk)


def _affects_entries(project: Project, terms: Terms, worksheet: Worksheet, givens: dict[str, str]) -> bool:
    before = project.evaluate()
    after = Evaluation(worksheet, before.entries)
    closed = set(project.effective_assignment.terms.opened) - set(terms.opened)
    for key in before.entries.keys() & worksheet.definitions.keys() - project.givens.keys():
        was, becomes = before.result(key), after.result(key)
        if key in givens or key in closed:
            return True
        if was and becomes and becomes.status is Status.REFUSED and was.status is not Status.REFUSED:
            return True
    return False


def _affected(course: Course, corrections: Corrections) -> list[Project]:
    tables = corrections.keys() | course.corrections.keys()
    changed = {name for name in tables if corrections.get(name) != course.corrections.get(name)}
    return [
        project
        for assignment in course.assignments.all()
        if changed & named_catalogues(assignment.plain_worksheet).keys()
        for project in assignment.projects.all()
    ]


@transaction.atomic
def adopt_corrections(course: Course, feasibility_id: int) -> bool:
    """Put the checked corrections into effect. Return False if the check has to run again first."""
    course = lock_course(course.pk)
    ready = course.feasibility_checks.filter(assignment=None, state=FeasibilityState.READY)
    feasibility = ready.filter(pk=feasibility_id).first()
    if feasibility is None:
        return False
    projects = _affected(course, feasibility.corrections)
    if not {project.pk for project in projects} <= set(feasibility.checked):
        restart_check(feasibility)
        return False
    course.corrections = feasibility.corrections
    course.save(update_fields=["corrections"])
    for assignment in {project.effective_assignment for project in projects}:
        refresh_after_change(assignment)
    feasibility.delete()
    for outdated in course.feasibility_checks.all():
        restart_check(outdated)
    return True


def refresh_after_change(assignment: Assignment) -> None:
    """Have the worker bring the assignment's drafts, and its list of unsolvable tasks, up to date."""
    # Their revisions rise at once, so that nobody submits from a page that showed the old results.
    assignment.projects.filter(state__in=OPEN_STATES).update(revision=F("revision") + 1)
    refresh_progress.enqueue(assignment.pk)
    if assignment.projects.exclude(obstacle={}).exists():
        check_tasks.enqueue(assignment.pk)
