"""Have the worker prove new terms or corrections on every task, before they take effect."""

import time
from collections.abc import Iterator
from dataclasses import asdict

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _
from django_tasks import task

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.customisation import Corrections, named_catalogues
from courses.models import Assignment, Course, Terms
from projects.drafting import restate_task
from projects.models import Project, Proof, ProofState
from projects.solving import obstacle_to

from .drawing_data import Shortage, draw
from .inputs import language
from .parties import lock_assignment, lock_course, parties_without_task
from .row_owners import rows_on_offer

_TURN_SECONDS = 3
"""After this long the proof goes to the back of the queue, so that students' PDFs need not wait for it."""
_PROGRESS = ("state", "problem", "total", "checked", "disturbed", "tasks", "rejected")


@transaction.atomic
def propose_terms(assignment: Assignment, terms: Terms) -> Proof:
    assignment = lock_assignment(assignment)
    if not (assignment.handed_out_at or assignment.projects.exists()):
        assignment.stored_terms = asdict(terms)
        assignment.save(update_fields=["stored_terms"])
    return _start(assignment.course, assignment, terms=asdict(terms))


@transaction.atomic
def propose_row(course: Course, table: str, row: str, cells: dict[str, float]) -> Proof:
    """`cells` replaces the row's corrections. Changes that are still being proven are kept."""
    course = lock_course(course.pk)
    pending = course.proofs.filter(assignment=None, state=ProofState.WAITING).first()
    corrections = pending.corrections if pending else course.corrections
    rows = {name: each for name, each in (corrections.get(table, {}) | {row: cells}).items() if each}
    return _start(
        course, None, corrections={name: each for name, each in (corrections | {table: rows}).items() if each}
    )


def start_afresh(proof: Proof) -> None:
    """For when something that the proof took for granted has changed."""
    _start(
        proof.course,
        proof.assignment,
        terms=proof.terms,
        corrections=proof.corrections,
        language=proof.language,
    )


def _start(course: Course, assignment: Assignment | None, **details: object) -> Proof:
    # A new row, so that neither a worker nor a page that still has the old one can act on it.
    course.proofs.filter(assignment=assignment).delete()
    proof = course.proofs.create(assignment=assignment, **{"language": language(), **details})
    prove.enqueue(proof.pk)
    return proof


def givens_under(terms: Terms, project: Project) -> dict[str, str]:
    """A task keeps its own data. Work that has been handed in also keeps the values that were fixed for it."""
    givens: dict[str, str] = project.givens
    if not project.is_open:
        return givens
    was_fixed = project.brief.terms.fixed
    return {key: text for key, text in givens.items() if key not in was_fixed} | terms.fixed


@task()
def prove(proof_id: int) -> None:
    waiting = Proof.objects.filter(pk=proof_id, state=ProofState.WAITING)
    proof = waiting.first()
    if proof is None:
        return
    with translation.override(proof.language):
        try:
            finished = _take_turn(proof)
        except Shortage as shortage:
            waiting.update(state=ProofState.FAILED, problem=shortage.message)
            return
    with transaction.atomic():
        course = lock_course(proof.course_id)
        if finished and proof.assignment:
            proof.state = ProofState.READY
        if not waiting.update(**{name: getattr(proof, name) for name in _PROGRESS}):
            return
        if not finished or (not proof.assignment and not _adopt_corrections(course, proof)):
            prove.enqueue(proof_id)


def report_fault(proof_id: int) -> None:
    waiting = Proof.objects.filter(pk=proof_id, state=ProofState.WAITING)
    with translation.override(waiting.values_list("language", flat=True).first()):
        problem = _(
            "The tasks could not be checked. Try again, and tell the administrator if it fails twice."
        )
    waiting.update(state=ProofState.FAILED, problem=problem)


def _take_turn(proof: Proof) -> bool:
    end = time.monotonic() + _TURN_SECONDS
    steps = _prove_terms(proof, proof.assignment) if proof.assignment else _prove_corrections(proof)
    return all(time.monotonic() < end for _step in steps)


def _prove_terms(proof: Proof, assignment: Assignment) -> Iterator[None]:
    terms = Terms(**proof.terms)
    worksheet = terms.applied_to(assignment.plain_worksheet, assignment.course.corrections)
    projects = list(assignment.projects.all())
    # Even a course that nobody has joined yet should learn now if its ranges give nothing.
    parties = parties_without_task(assignment)
    wanted = len(parties) or int(not projects)
    proof.total = len(projects) + wanted
    for project in projects:
        if project.pk not in proof.checked:
            givens = givens_under(terms, project)
            _check(proof, project, worksheet, givens)
            if project.is_open and _disturbs(project, terms, worksheet, givens):
                proof.disturbed.append(str(project))
            yield
    taken = [project.givens for project in projects]
    yield from draw(
        worksheet,
        terms,
        wanted,
        rows=rows_on_offer(assignment, terms, parties),
        seed=proof.pk,
        taken=taken,
        tasks=proof.tasks,
        rejected=proof.rejected,
    )


def _prove_corrections(proof: Proof) -> Iterator[None]:
    projects = _affected(proof.course, proof.corrections)
    proof.total = len(projects)
    for project in projects:
        if project.pk not in proof.checked:
            assignment = project.brief
            _check(
                proof,
                project,
                assignment.terms.applied_to(assignment.plain_worksheet, proof.corrections),
                project.givens,
            )
            yield


def _check(proof: Proof, project: Project, worksheet: Worksheet, givens: dict[str, str]) -> None:
    if cause := obstacle_to(worksheet, givens):
        message = _(
            "A task that is already handed out could no longer be solved ({assignment}: {authors}). {cause}"
        )
        raise Shortage(message.format(assignment=project.brief, authors=project, cause=cause))
    proof.checked.append(project.pk)


def _disturbs(project: Project, terms: Terms, worksheet: Worksheet, givens: dict[str, str]) -> bool:
    before = project.evaluate()
    after = Evaluation(worksheet, before.entries)
    closed = set(project.brief.terms.opened) - set(terms.opened)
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


def _adopt_corrections(course: Course, proof: Proof) -> bool:
    """False if a task has been handed out since the proof looked."""
    projects = _affected(course, proof.corrections)
    if not {project.pk for project in projects} <= set(proof.checked):
        return False
    course.corrections = proof.corrections
    course.save(update_fields=["corrections"])
    for project in projects:
        restate_task(project.pk, project.givens)
    proof.delete()
    for outdated in course.proofs.all():
        start_afresh(outdated)
    return True
