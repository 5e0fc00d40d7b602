import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.formats import date_format

from projects.assignments.handout import start_project
from projects.consultations.status import today_in
from projects.models import Assignment, Project
from projects.models.consultations import Consultation, Question, SignOff
from projects.progress import refresh_project
from projects.submissions.attachments import attach, detach
from tests.coursework import GIVENS, autosave, client_of, fill, hand_in, person, picture, step_url, words
from tests.projects.assignments.actions import enrol
from tests.projects.consultations.actions import consult, look, put_in_group, states

FLAG = "has changed since it was signed off"


@pytest.fixture
def project(project, stages):
    return project


def test_the_page_shows_what_changed_since_the_last_consultation(finished_project, student, teacher):
    assert "First consultation" in words(look(teacher, finished_project))
    consult(teacher, finished_project)
    assert "Nothing has changed" in words(look(teacher, finished_project))
    fill(finished_project, {"fork_width": "3", "remark:weld": "<b>Cheaper</b>", "question:weld": "Unsent"})
    attach(student, finished_project.pk, SimpleUploadedFile("fork.png", picture()))
    shown = words(look(teacher, finished_project))
    for expected in (
        "15 mm 3 mm",
        "check passes check fails",
        "— <b>Cheaper</b>",
        "— fork.png",
        "What fails",
    ):
        assert expected in shown
    assert "Unsent" not in shown


def test_signing_off_tells_the_student_and_goes_on_through_the_group(
    course, assignment, stages, finished_project, student, classmate, teacher, learner
):
    group, first = course.groups.create(name="A"), person("Zofia Adamska", course)
    for each in (first, student):
        put_in_group(each, group)
    opening, _outside = (start_project(assignment, [each], GIVENS) for each in (first, classmate))
    listing = reverse("consultations", args=[assignment.pk], query={"group": group.pk})
    assert "Next up: Zofia Adamska" in words(teacher.get(listing))
    onwards = consult(teacher, opening, group=group.pk).url
    assert onwards == reverse("consultation", args=[finished_project.pk], query={"group": group.pk})
    assert "Next up: Anna Żółkiewska" in words(teacher.get(listing))
    page = look(teacher, finished_project)
    for _click in range(2):
        signed = consult(
            teacher, finished_project, stages[0], page=page, group=group.pk, field__comment__weld="Why butt?"
        )
        assert signed.url == listing
    assert states(finished_project) == ["signed", "ready", "ready", "open"]
    assert SignOff.objects.count() == finished_project.draft_comments.count() == 1
    news = student.news.get()
    assert (news.kind, news.topic) == ("signed_off", "Eye bolt and nut")
    assert "Why butt?" in words(opened := learner.get(news.url))
    assert f'id="{news.url.partition("#")[2]}"' in opened.text


def test_a_sign_off_covers_what_the_instructor_saw(stages, finished_project, teacher):
    page = look(teacher, finished_project)
    fill(finished_project, {"fork_height": "95"})
    response = consult(teacher, finished_project, stages[1], page=page)
    assert "signed off as you saw it" in words(teacher.get(response.url))
    assert states(finished_project)[1] == "changed"
    fill(finished_project, {"fork_height": "0,09 m"})
    assert states(finished_project)[1] == "signed"


def test_a_change_from_another_stage_is_named_to_both_and_in_the_review(
    stages, finished_project, teacher, learner
):
    consult(teacher, finished_project, stages[1])
    fill(finished_project, {"weld_arm": "55"})
    assert states(finished_project)[1] == "signed"
    fill(finished_project, {"thread": "M30"})
    pages = [look(teacher, finished_project), learner.get(step_url(finished_project, "task"))]
    review = hand_in(finished_project).get_absolute_url()
    for page in [*pages, teacher.get(review), learner.get(review)]:
        assert f"The stage “Fork and pin” {FLAG}" in words(page)
        assert "M24 M30" in words(page)


def test_going_on_to_the_next_stage_flags_nothing_but_filling_a_gap_does(stages, project, teacher):
    fill(project, {"bolt_class": "5.6", "pin_material": "C55+N", "fork_material": "S275", "thread": "M24"})
    consult(teacher, project, stages[0])
    fill(project, {"fork_width": "15", "remark:task": "Done."})
    assert states(project)[0] == "signed"
    fill(project, {"bolt_length": "160"})
    assert states(project)[0] == "changed"


def test_a_replaced_drawing_is_flagged(stages, finished_project, student, teacher):
    def upload(shade):
        return attach(student, finished_project.pk, SimpleUploadedFile("a.png", picture(shade=shade)))

    signed = upload(0)
    consult(teacher, finished_project, stages[0], stages[3])
    detach(student, signed.pk)
    other = upload(1)
    assert states(finished_project)[::3] == ["signed", "changed"]
    detach(student, other.pk)
    upload(0)
    assert states(finished_project)[::3] == ["signed", "signed"]


def test_signing_again_clears_the_flag_and_taking_back_leaves_nothing_signed(
    stages, finished_project, teacher
):
    consult(teacher, finished_project, stages[1])
    fill(finished_project, {"fork_height": "95"})
    consult(teacher, finished_project, stages[1])
    assert states(finished_project)[1] == "signed"
    first, second = SignOff.objects.all()
    assert consult(teacher, finished_project, action="", withdraw=first.pk).status_code == 409
    consult(teacher, finished_project, action="", withdraw=second.pk)
    assert states(finished_project)[1] == "ready"
    assert not finished_project.authors.get().news.exists()


def test_a_waiver_flags_nothing(stages, finished_project, teacher):
    consult(teacher, finished_project, *stages)
    Assignment.objects.update(waived_checks=["equivalent_stress"])
    refresh_project(finished_project.pk)
    assert states(finished_project) == ["signed"] * 4


def test_a_refused_post_stores_nothing_and_keeps_the_text(
    stages, finished_project, teacher, second_instructor
):
    stale = look(teacher, finished_project)
    consult(client_of(second_instructor), finished_project, stages[0])
    for message, posted in {
        "Jerzy Lis has signed off": {"page": stale},
        "Look it over again": {"seen": "cut off"},
        "too long": {"field__comment__task": "x" * 10_001},
    }.items():
        refused = consult(teacher, finished_project, stages[0], field__comment__overall="Mine", **posted)
        assert message in words(refused)
        assert "Mine</textarea>" in refused.text
    assert not finished_project.draft_comments.exists()
    assert SignOff.objects.count() == 1


def test_leafing_through_records_nothing_and_a_comment_outlives_the_sign_in(project, student, teacher):
    consult(teacher, project, action="next")
    assert not Consultation.objects.exists()
    url, typed = reverse("consultation", args=[project.pk]), {"field:comment:overall": "Start\0 now"}
    assert "Start\ufffd now" in Client().post(url, typed).text
    teacher.post(url, typed)
    assert student.news.get().kind == "commented"
    consult(teacher, project, action="", delete=project.draft_comments.get().pk)
    assert not project.draft_comments.exists()
    assert not student.news.exists()


def test_a_student_who_works_by_hand_is_shown_no_true_value(stages, finished_project, teacher, learner):
    Assignment.objects.update(by_hand=True, asked=["axial_stress"])
    fill(finished_project, {"answer:axial_stress": "50"})
    consult(teacher, finished_project, stages[0])
    fill(finished_project, {"answer:axial_stress": "50 "})
    assert states(finished_project)[0] == "signed"
    fill(finished_project, {"thread": "M12"})
    # 4·20 000 / (π·d₃²), with d₃ = 20.319 mm for M24 and 9.853 mm for M12.
    assert "61.68 MPa 262.3 MPa" in words(look(teacher, finished_project))
    pages = [words(learner.get(step_url(finished_project, step))) for step in ("task", "summary")]
    for shown in [*pages, words(learner.get(hand_in(finished_project).get_absolute_url()))]:
        assert FLAG in shown
        assert "has another value" in shown
        assert not any(secret in shown for secret in ("61.68", "262.3", "check passes check fails"))


def test_a_steps_rows_come_from_the_draft_or_from_the_record(finished_project, teacher):
    url = reverse("step_rows", args=[finished_project.pk, "core_strength"], query={"revision": 0})
    assert "61.68 MPa" in (shown := words(teacher.get(url, headers={"HX-Request": "true"})))
    assert "since you opened this page" in shown
    hand_in(finished_project)
    assert "61.68 MPa" in words(teacher.get(url, headers={"HX-Request": "true"}))


def test_a_recheck_reads_nothing_of_consultations(stages, finished_project, teacher, learner):
    consult(teacher, finished_project, stages[1])
    with CaptureQueriesContext(connection) as captured:
        autosave(
            learner, step_url(finished_project, "fork_width"), "fork_width", "16", finished_project.revision
        )
    tables = ("projects_stage", "projects_signoff", "projects_consultation", "projects_question")
    assert not [query for query in captured if any(table in query["sql"] for table in tables)]


def test_only_the_courses_instructors_have_these_pages(
    course, assignment, project, student, outsider, learner
):
    question = project.questions.create(step_key="task", text="?", asked_by=student)
    targets = dict.fromkeys(["stages", "group_dates", "consultations"], (assignment.pk,)) | {
        "consultation": [project.pk],
        "step_rows": [project.pk, "task"],
        "questions": [course.pk],
        "question": [question.pk],
    }
    for client in (learner, client_of(outsider)):
        for url in (reverse(route, args=args) for route, args in targets.items()):
            assert client.get(url).status_code == 404
            assert client.post(url, {"defaults": "", "field:reply": "No"}).status_code in (404, 405)


@pytest.mark.once
def test_a_thousand_students_take_as_many_queries_as_ten(
    course, assignment, stages, project, instructor, teacher
):
    group = course.groups.create(name="A")
    urls = [
        *(
            reverse(name, args=[assignment.pk])
            for name in ("consultations", "stages", "group_dates", "extensions")
        ),
        reverse("questions", args=[course.pk]),
        reverse("consultation", args=[project.pk]),
    ]
    Assignment.objects.update(deadline="2030-01-01 12:00Z")

    def queries_after_adding(count):
        members, link = enrol(course, count, group), Project.authors.through
        projects = Project.objects.bulk_create(
            Project(assignment=assignment, worksheet_version=1, revision=1) for _ in members
        )
        pairs = list(zip(projects, members, strict=True))
        link.objects.bulk_create(link(project=each, user=member.user) for each, member in pairs)
        Question.objects.bulk_create(Question(project=each, asked_by=member.user) for each, member in pairs)
        held = Consultation.objects.bulk_create(
            Consultation(project=each, held_by=instructor) for each in projects
        )
        SignOff.objects.bulk_create(SignOff(consultation=each, stage=stages[0]) for each in held)
        with CaptureQueriesContext(connection) as captured:
            assert {teacher.get(url).status_code for url in urls} == {200}
        return len(captured)

    assert queries_after_adding(10) == queries_after_adding(990)


def test_a_step_dates_its_sign_off_and_a_list_of_stages_has_quotation_marks(
    teacher, learner, student, finished_project, stages
):
    assert "scroll the list to see them all" in words(look(teacher, finished_project))
    consult(teacher, finished_project, *stages[:2])
    assert student.news.get().topic == f"“{stages[0]}”, “{stages[1]}”"
    page = words(learner.get(step_url(finished_project, stages[0].steps[-1].key)))
    assert f"the version of {date_format(today_in(stages[0].assignment.course))} is signed off" in page
