"""A small site with a record of every kind. A new model needs a line here."""

from datetime import timedelta
from decimal import Decimal

from django.apps import apps
from django.contrib.admin.models import CHANGE, LogEntry
from django.contrib.auth.models import Permission
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from accounts.password_reset import mail_reset_link
from courses.codes import renew_code
from courses.invitations import invite
from courses.members import remove_member
from courses.models import Course, Role
from courses.placeholders import create_membership
from operations.models import Heartbeat
from projects.access.throttling import pdf_priority
from projects.assignments.feasibility import propose_terms
from projects.assignments.handout import start_project
from projects.autosave.edits import Edit
from projects.briefs.editing import add_file, save_brief
from projects.briefs.printing import request_task_sheets
from projects.consultations.changes import as_it_stands
from projects.consultations.consulting import Seen, record_consultation, withdraw_sign_off
from projects.consultations.questions import answer, ask
from projects.documents.pdfs import request_submitted
from projects.exports.archives import request_archive
from projects.gradebook.book import parts_of
from projects.gradebook.entering import Typed, enter_grades
from projects.gradebook.final_grades import FinalGrades, digest
from projects.gradebook.grade_lists import ColumnGrades
from projects.gradebook.retakes import admit_to_retake
from projects.gradebook.weights import PartSettings, set_weights, weights_version
from projects.history.variants import adopt_variant, keep_variant, print_comparison
from projects.models import Grading, Project, Terms
from projects.models.gradebook import GradeColumn
from projects.records.renditions import write_renditions
from projects.revisions.reevaluation import start_reevaluation
from projects.submissions.attachments import attach
from tests.coursework import (
    GIVENS,
    SOUND_DESIGN,
    assess,
    client_of,
    fill,
    hand_in,
    person,
    picture,
    work,
)

DRAWING = picture()
NAMES = "Anna Żółkiewska, Irena Nowak"
"""Every kind of free text holds these, so that erasure has to find them there."""
ALL_MODELS = apps.get_models(include_auto_created=True)


def build(with_pdf=True):
    """Anna works with Tomasz, alone and in private. Rendering their graded PDF takes most of the time."""
    course = Course.objects.create(name="PKM", academic_year="2026/2027")
    irena = person("Irena Nowak", course, Role.INSTRUCTOR, is_staff=True)
    anna = person("Anna Żółkiewska", course, student_number="654321", email="a.z@example.edu")
    tomasz = person("Tomasz Wrona", course, student_number="777001")
    assignment = course.assignments.create(worksheet_name="tensioner", team_size=2)
    team = start_project(assignment, [anna, tomasz], GIVENS)
    fill(team, SOUND_DESIGN | {"remark:weld": "Spoinę liczyła Anna Żółkiewska, a resztę Tomasz Wrona."})
    drawing = attach(anna, team.pk, SimpleUploadedFile("Zolkiewska_Anna_654321.png", DRAWING))
    # Rasterising would start a process.
    team.attachments.update(preview_state="ready", pages=[[40, 30]], page_count=1)
    drawing.pictures.create(number=1, content=DRAWING)
    _compare_variants(team, anna)
    _consult(team, irena, anna, tomasz)
    pin = {f"pin:1:{drawing.pk}:1:500:500": f"Brak osi: {NAMES}"}
    assess(hand_in(team), irena, "4,5", overall="Dobrze. Pytania: a.z@example.edu", **pin)
    alone = start_project(course.assignments.create(worksheet_name="tensioner"), [anna], GIVENS)
    attach(anna, alone.pk, SimpleUploadedFile("own.png", DRAWING))
    assess(hand_in(fill(alone, {"thread": "M20"})), irena, overall="Popraw gwint.")
    private = Project.objects.create(
        private_worksheet="tensioner", private_title="Próba", worksheet_version=team.worksheet_version
    )
    private.authors.add(anna)
    fill(private, {"thread": "M16"})

    _brief(assignment, irena)
    sheets = request_task_sheets(irena, assignment, None, "pl")
    request_archive(assignment, "pl")
    if with_pdf:
        work()
    else:
        write_renditions.call(team.submissions.get().record_for().pk)
        document = request_submitted(team.submissions.get(), "pl")
        document.content, document.state = f"%PDF-{team}".encode(), "ready"
        document.save()
        assignment.archives.get().pieces.create(number=0, content=document.content)
        sheets.parts.create(content=document.content)
    _arrange(course, assignment, anna)
    _keep_the_gradebook(course, assignment, irena, tomasz)
    _leave_traces(irena, anna)
    return team


def _compare_variants(team, anna):
    fill(team, {"weld_arm": "55", "remark:task": f"Wersja robocza: {NAMES}", "reason:weld_arm": NAMES})
    longer = keep_variant(anna, team.pk, NAMES)
    fill(team, {"weld_arm": "60"})
    adopt_variant(anna, team.pk, longer.pk, team.revision, "pl")
    fill(team, {"weld_arm": "50", "remark:task": "", "reason:weld_arm": ""})
    print_comparison(anna, team.pk, [longer.pk], step="weld", reason=NAMES, with_current=True, seen=0)


def _consult(team, irena, anna, tomasz):
    for asker in (anna, tomasz):
        question = ask(asker, team.pk, "weld", f"Czy {NAMES}?", "pl")
        answer(irena, question.pk, f"Tak, {NAMES}.")
    fill(team, {"question:task": f"Czy {NAMES}"})
    stages = [team.assignment.stages.create(name=name, step_keys=["task"]).pk for name in (NAMES, "Śruba")]
    seen = Seen(as_it_stands(team, team.attachments.all()), [])
    record_consultation(irena, team.pk, seen, comments={"weld": f"Omówiły: {NAMES}"}, stage_ids=stages)
    withdraw_sign_off(irena, team.pk, team.consultations.get().sign_offs.last().pk)


def _brief(assignment, irena):
    save_brief(
        assignment, [Edit("instructions", f"Prace zbierają: {NAMES}"), Edit("assumptions", NAMES)], "pl"
    )
    add_file(assignment, SimpleUploadedFile("Nowak_Irena-Zolkiewska_Anna.txt", b"PN-EN ISO 898-1"))
    trial = assignment.trials.create(givens=GIVENS, worksheet_version=assignment.worksheet.version)
    trial.authors.add(irena)


def _keep_the_gradebook(course, assignment, irena, tomasz):
    test = PartSettings(GradeColumn(course=course), Decimal(1), False, f"Kolokwium ({NAMES})", False)
    set_weights(course, [test], irena, weights_version(parts_of(course)))
    column, finals = ColumnGrades(course, test.part), FinalGrades(course)
    for grades in (column, finals):
        enter_grades(
            grades, {each.pk: Typed("4,0") for each in grades.students()}, irena, f"Ustaliły: {NAMES}"
        )
    column.release(irena)
    finals.release(finals.students(), irena, digest(finals.waiting(finals.slots(finals.students())).new))
    course.protocol_uploads.create(name="usos.csv", content="os_id;ocena\n1;Żółkiewska".encode())
    # His copy of the team's work names Anna, who is not its author.
    admit_to_retake(assignment, [tomasz.memberships.get()], irena, same_work=True)


def _arrange(course, assignment, anna):
    renew_code(course)
    membership = anna.memberships.get()
    membership.group = course.groups.create(name="L1")
    membership.save()
    assignment.group_deadlines.create(group=membership.group, deadline=timezone.now())
    assignment.stages.first().group_dates.create(group=membership.group, due=timezone.localdate())
    assignment.team_members.create(membership=membership, number=1)
    assignment.extensions.create(membership=membership, deadline=timezone.now() + timedelta(days=7))
    invite(course, [create_membership(course, "Ewa", "Bąk", student_number="777002")], "")
    course.join_requests.create(user=person("Celina Kos"))
    course.reusable_comments.create(text="Podaj źródło.")
    course.roster_uploads.create(content="Żółkiewska;Anna;654321".encode())
    assignment.protocol_uploads.create(name="usos.csv", content="os_id;ocena\n1;Żółkiewska".encode())
    Grading.of(assignment).save()
    leaver = person("Olga Sowa", course)
    assignment.projects.get().authors.add(leaver)
    remove_member(leaver.memberships.get())
    start_reevaluation(assignment)
    feasibility = propose_terms(assignment, Terms())
    feasibility.affected_students = [str(assignment.projects.get())]
    feasibility.save()


def _leave_traces(irena, anna):
    client_of(anna)
    pdf_priority(anna)
    Heartbeat.objects.create(worker_id="sample", host="sample", seen_at=timezone.now())
    anna.slip_counts.create(worksheet_name="tensioner", key="axial_stress", mistake="dropped_root", count=1)
    mail_reset_link.enqueue(anna.email, "https://pitchline.example.edu", "pl")
    for changed in (anna, anna.memberships.get()):
        LogEntry.objects.log_actions(irena.pk, [changed], CHANGE)
    permission = Permission.objects.get(codename="view_course")
    irena.user_permissions.add(permission)
    irena.groups.create(name="Office").permissions.add(permission)


def empty_tables():
    return [model._meta.label for model in ALL_MODELS if not model._base_manager.exists()]


def every_row():
    """Read through today's models, and so independently of a backup's own list of tables."""
    return {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in ALL_MODELS}
