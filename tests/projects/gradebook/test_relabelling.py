import pytest
from django.urls import reverse

from courses.grade_scale import successors
from courses.grades import Grade
from projects.documents.pdfs import request_submitted
from projects.models import Document
from tests.courses.test_course import post_scale
from tests.coursework import assess, words

from .actions import grade_of, log_of, release, row_of, type_grades

SHARES = ["0", "50", "60", "70", "80", "90"]


def scale(text):
    steps = (step.split(":") for step in text.split())
    return [Grade(label=label, least_percent=float(share)) for label, share in steps]


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        ("F:0 C:50 B:70 A:90", "F C B A"),
        ("1:0 2:50 3:70 4:90", "1 2 3 4"),
        ("2:0 3:40 4:50 5:70", "2 3 4 5"),
        ("F:0 C:55 B:75 A:95", "F C B A"),
        ("2,0:0 3:50 3,5:70 4:80 5:90", "2,0 3 4 5"),
        ("ndst:0 3:50 3,5:60 4:70 5:90", "ndst 3 4 5"),
        ("2:0 4:50 5:70 6:95", "2 - 4 5"),
        ("nzal:0 zal:50", "nzal zal - -"),
    ],
)
def test_each_step_is_followed_into_the_new_scale(new, expected):
    found = successors(scale("2:0 3:50 4:70 5:90"), scale(new))
    assert [found.get(label, "-") for label in "2345"] == expected.split()


def test_new_labels_reach_every_grade_and_none_changes_its_step(
    teacher, course, assignment, column, submission, student, instructor
):
    assess(submission, instructor, "4,0")
    type_grades(teacher, column, {student: "5"})
    release(teacher, column)
    release(teacher, course)
    request_submitted(submission, "en")
    # Each of the top three labels moves one step down.
    post_scale(
        instructor, course, list(zip(["ndst", "3,0", "4,0", "4,5", "5,0", "5,5"], SHARES, strict=True))
    )
    row = row_of(course, student)
    assert grade_of(assignment, student) == ("4,5", "4,5")
    assert (row.cells[1].first.grade, row.first.released, row.first.differs) == ("5,5", "5,0", False)
    assert 'value="4,5" checked' in teacher.get(submission.get_absolute_url()).text
    assert ",4.5,yes" in teacher.get(reverse("gradebook_csv", args=[assignment.pk])).text
    assert not Document.objects.exists()
    assert log_of(course)[0] == ("grade", "", "4,5")
    assert log_of(course)[-1][0] == "scale"


def test_a_step_that_somebody_holds_cannot_be_dropped(teacher, course, column, student, instructor):
    type_grades(teacher, column, {student: "3,5"})
    whole = [("2", "0"), ("3", "50"), ("4", "70"), ("5", "90")]
    assert "no step for grades that students hold (3.5)" in words(post_scale(instructor, course, whole))
    type_grades(teacher, column, {student: "4"})
    post_scale(instructor, course, whole)
    assert row_of(course, student).cells[0].first.grade == "4"
