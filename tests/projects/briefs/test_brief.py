import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from courses.course_copy import copy_course
from projects.documents.pdfs import report_of
from projects.models.briefs import Brief
from tests.coursework import assess, client_of, hand_in, report_of_submission, step_url, words


def save(instructor, assignment, base=99, files=None, **posted):
    posted = {(name if name == "remove" else f"field:{name}"): text for name, text in posted.items()}
    posted |= {"base:instructions": base, "base:assumptions": base}
    posted["files"] = [SimpleUploadedFile(name, content) for name, content in (files or {}).items()]
    return client_of(instructor).post(reverse("brief", args=[assignment.pk]), posted, follow=True)


def test_a_student_finds_the_brief_on_the_first_step_and_on_the_task_sheet(project, instructor, student):
    save(
        instructor,
        project.assignment,
        instructions="Draw the <fork>.\0",
        assumptions="- Work indoors\r\n\r\n-20 °C at the least",
        files={"norma.html": b"<script>"},
    )
    client = client_of(student)
    for url in (step_url(project, project.worksheet.steps[0].key), reverse("task_sheet", args=[project.pk])):
        shown = words(client.get(url))
        for expected in ("Draw the <fork>.", " Work indoors -20 °C at the least", "norma.html"):
            assert expected in shown
    assert "20 kN" in shown
    download = client.get(project.assignment.brief_files.get().get_absolute_url())
    assert (download.content, download["Content-Type"]) == (b"<script>", "application/octet-stream")
    assert download["Content-Disposition"] == 'attachment; filename="norma.html"'


def test_a_submission_keeps_the_assumptions_that_it_had(finished_project, instructor):
    save(instructor, finished_project.assignment, assumptions="Work <b>indoors</b>")
    first = hand_in(finished_project)
    save(instructor, finished_project.assignment, assumptions="Work at sea")
    front = report_of_submission(first, "pl")["front"]
    assert "<li>Work &lt;b&gt;indoors&lt;/b&gt;</li>" in front
    assert "at sea" not in front
    assess(first, instructor)
    assert "<li>Work at sea</li>" in report_of(finished_project, "en")["front"]


def test_a_stale_or_overlong_text_is_shown_again_and_not_saved(assignment, instructor, second_instructor):
    save(instructor, assignment, base=0, instructions="First words")
    stale = save(second_instructor, assignment, base=0, instructions="Other words", assumptions="x" * 10_001)
    assert stale.status_code == 409
    assert all(text in words(stale) for text in ("Saved there First words", "Other words", "x" * 10_001))
    assert Brief.of(assignment).texts("") == {"instructions": "First words"}


def test_files_are_limited_replaced_by_name_and_removed(assignment, instructor):
    files = {f"{number}.txt": b"old" for number in range(11)} | {"empty": b"", "big": bytes(20 * 2**20 + 1)}
    shown = words(save(instructor, assignment, files=files))
    for refusal in (
        "10.txt: An assignment can have at most 10",
        "empty: The file is empty",
        "larger than 20 MB",
    ):
        assert refusal in shown
    save(instructor, assignment, files={"0.txt": b"newer"}, remove=assignment.brief_files.last().pk)
    first = assignment.brief_files.first()
    assert (assignment.brief_files.count(), first.size, bytes(first.stored.content)) == (9, 5, b"newer")


def test_the_brief_is_copied_with_the_course(assignment, instructor):
    save(instructor, assignment, instructions="Draw it.", files={"a.pdf": b"content"})
    copy = copy_course(assignment.course).assignments.get()
    assert Brief.of(copy).instructions == "Draw it."
    assert bytes(copy.brief_files.get().stored.content) == b"content"


@pytest.mark.parametrize(
    ("who", "statuses"),
    [
        ("instructor", [200] * 3),
        ("student", [404, 200, 200]),
        ("classmate", [404] * 3),
        ("outsider", [404] * 3),
    ],
)
def test_who_may_open_the_brief(request, project, instructor, who, statuses):
    save(instructor, project.assignment, files={"a.pdf": b"content"})
    urls = [
        reverse("brief", args=[project.assignment_id]),
        reverse("task_sheet", args=[project.pk]),
        project.assignment.brief_files.get().get_absolute_url(),
    ]
    client = client_of(request.getfixturevalue(who))
    assert [client.get(url).status_code for url in urls] == statuses
    assert client.post(urls[0]).status_code == (302 if who == "instructor" else 404)
