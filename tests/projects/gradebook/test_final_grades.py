import csv
from io import BytesIO, StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from accounts.models import User
from courses.models import Membership, Role
from courses.placeholders import create_memberships
from projects.gradebook.entering import Typed, enter_grades
from projects.gradebook.grade_lists import ColumnGrades
from projects.gradebook.retakes import admit_to_retake
from tests.coursework import assess, client_of, hand_in, person, proposal_for, words
from tests.projects.exports.test_grades import grade

from .actions import list_url, log_of, release, row_of, set_weights, type_grades


@pytest.fixture
def graded(teacher, assignment, column, student):
    """A 3,0 and a 5,0 with equal weights, both released."""
    type_grades(teacher, assignment, {student: "3"})
    type_grades(teacher, column, {student: "5"})
    release(teacher, assignment)
    release(teacher, column)


def own_page(user, course):
    return words(client_of(user).get(reverse("my_grades", args=[course.pk])))


def test_a_released_final_grade_moves_only_when_told_to(graded, teacher, course, column, student):
    assert "Final grade —" in own_page(student, course)
    release(teacher, course)
    assert "Kolokwium 1 5.0 Final grade 4.0" in own_page(student, course)
    # (3 + 3 · 5) / 4 = 4,5.
    set_weights(
        teacher, course, **{f"column{column.pk}_title": "Kolokwium", f"column{column.pk}_weight": "3"}
    )
    assert "released as 4.0; now 4.5" in words(teacher.get(reverse("gradebook", args=[course.pk])))
    release(teacher, course)
    assert "Final grade 4.0" in own_page(student, course)
    assert (
        "123456,4.0"
        in teacher.get(reverse("course_moodle_file", args=[course.pk]), {"by": "student_number"}).text
    )
    release(teacher, course, which="again")
    assert "Final grade 4.5" in own_page(student, course)
    assert log_of(course)[4:] == [
        ("final_release", "", "4,0"),
        ("weight", "1", "3"),
        ("not_required", "", ""),
        ("final_release", "4,0", "4,5"),
    ]


def test_a_final_grade_waits_for_the_grades_that_it_rests_on(
    teacher, course, assignment, column, student, classmate
):
    type_grades(teacher, assignment, {student: "4", classmate: "2"})
    release(teacher, assignment)
    type_grades(teacher, column, {student: "5", classmate: "5"})
    page = words(release(teacher, course))
    assert "the grades that they rest on: 1 Anna Żółkiewska: Kolokwium" in page
    # The failed part, which she sees, explains Celina's grade.
    assert [row_of(course, each).first.released for each in (student, classmate)] == ["", "2,0"]
    release(teacher, column)
    release(teacher, course)
    assert row_of(course, student).first.released == "4,5"


@pytest.mark.parametrize("test_grade", ["", "5"])
def test_an_update_neither_blanks_a_final_grade_nor_uses_an_unreleased_one(
    teacher, course, assignment, column, student, finished_project, instructor, test_grade
):
    type_grades(teacher, assignment, {student: "2"})
    type_grades(teacher, column, {student: test_grade})
    for each in (assignment, column, course):
        release(teacher, each)
    late = hand_in(finished_project)
    assess(late, instructor, "4,5", release=False)
    page = words(release(teacher, course, which="again"))
    assert ("held back" if test_grade else "released as 2.0; now no proposal") in page
    assert row_of(course, student).first.released == "2,0"
    release(teacher, assignment)
    release(teacher, course, which="again")
    assert row_of(course, student).first.released == ("5,0" if test_grade else "2,0")


def test_an_override_is_hidden_until_released_and_then_corrects_at_once(graded, teacher, course, student):
    type_grades(teacher, course, {student: "4,5"})
    assert "4.5" not in own_page(student, course)
    release(teacher, course)
    type_grades(teacher, course, {student: "5"})
    assert "Final grade 5.0" in own_page(student, course)
    type_grades(teacher, course, {student: ""})
    final = row_of(course, student).first
    assert (final.grade, final.due, final.differs) == ("5,0", "4,0", True)
    assert log_of(course)[4] == ("final", "4,0", "4,5")


def test_only_the_grades_that_the_page_showed_are_released(graded, teacher, course, column, student):
    page = teacher.get(list_url(course))
    type_grades(teacher, column, {student: "3"})
    assert "Nothing was released" in words(release(teacher, course, page=page))
    assert not row_of(course, student).first.released


def test_columns_are_added_and_only_empty_ones_deleted(teacher, course, student):
    set_weights(teacher, course, column_title="Lab", column_weight="0,5", column_must_pass="on")
    column = course.grade_columns.get(title="Lab", weight="0.5")
    delete = {
        f"column{column.pk}_{name}": text for name, text in [("title", "Lab"), ("weight", 1), ("delete", 1)]
    }
    type_grades(teacher, column, {student: "4"})
    assert "holds grades" in words(set_weights(teacher, course, **delete))
    type_grades(teacher, column, {student: ""})
    assert "somebody has just changed" in words(set_weights(teacher, course, replaces="old", **delete))
    set_weights(teacher, course, **delete)
    assert not course.grade_columns.exists()
    assert log_of(course)[-1] == ("column", "Lab", "")


@pytest.mark.parametrize("weight", ["-1", "1e9", "NaN", "", "0,001"])
def test_a_bad_weight_is_refused(teacher, course, weight):
    response = set_weights(teacher, course, column_title="Lab", column_weight=weight)
    assert 'aria-invalid="true"' in response.text
    assert 'value="Lab"' in response.text
    assert not course.grade_columns.exists()


def test_each_term_goes_into_its_column_of_the_protocol(teacher, course, column, student, classmate):
    classmate.memberships.update(student_number="s320006")
    type_grades(teacher, column, {student: "2", classmate: "4,5"})
    type_grades(teacher, column, {student: "4"}, term=2)
    text = "nr_albumu;nazwisko;termin1_ocena;termin2_ocena\ns123456;Żółkiewska;{};{}\n320006;Kos;{};{}\n"
    file = SimpleUploadedFile("p.csv", text.format("", "", "", "").encode())
    url = teacher.post(reverse("course_exports", args=[course.pk]), {"protocol": file}).url
    assert teacher.get(url, {"term": 2, "download": ""}).text == text.format("2", "", "4,5", "")
    assert teacher.get(url, {"term": 3, "download": ""}).text == text.format("", "4", "", "")
    assert teacher.get(url, {"term": 2, "grades": 2, "download": ""}).text == text.format("4", "", "", "")
    assert client_of(student).get(url).status_code == 404
    moodle = teacher.get(reverse("course_moodle_file", args=[course.pk]), {"by": "student_number"})
    assert moodle.text.splitlines() == ["ID number,Final grade", "s320006,4.5", "123456,4.0"]


def protocol_preview(teacher, course, numbers, term):
    text = "nr_albumu;termin1_ocena;termin2_ocena\n" + "".join(f"{number};;\n" for number in numbers)
    file = SimpleUploadedFile("p.csv", text.encode())
    url = teacher.post(reverse("course_exports", args=[course.pk]), {"protocol": file}).url
    return words(teacher.get(url, {"term": term}))


def test_the_retake_terms_protocol_lists_only_who_lacks_a_grade(teacher, course, column, student, classmate):
    classmate.memberships.update(student_number="320006")
    person("Jan Lis", course, Role.REMOVED, student_number="320007")
    type_grades(teacher, column, {student: "2", classmate: "4"})
    page = protocol_preview(teacher, course, ["123456", "320006", "320007"], 2)
    assert "Not in the retake, and so left as they are: 1." in page
    assert "so left as they are (1) (123456)" in page
    assert "(320007): removed from the course" in page


def test_grades_in_words_are_pointed_out(teacher, course, column, student):
    course.grade_scale = [{"label": "ndst", "least_percent": 0}, {"label": "bdb", "least_percent": 50}]
    course.save()
    type_grades(teacher, column, {student: "bdb"})
    assert "These grades are not numbers: bdb." in protocol_preview(teacher, course, ["123456"], 1)
    assert "No mean is shown" in words(teacher.get(reverse("gradebook", args=[course.pk])))


def test_moodle_gets_one_spelling_of_album_numbers(teacher, course, column, student, classmate):
    classmate.memberships.update(student_number="s320006")
    type_grades(teacher, column, {student: "3", classmate: "4"})
    assert 'name="spelling"' in teacher.get(reverse("course_exports", args=[course.pk])).text
    for spelling, prefix in (("digits", ""), ("login", "s")):
        query = {"by": "student_number", "spelling": spelling}
        file = teacher.get(reverse("course_moodle_file", args=[course.pk]), query)
        assert file.text.splitlines()[1:] == [f"{prefix}320006,4.0", f"{prefix}123456,3.0"]


def test_the_spreadsheets_hold_what_lies_behind_a_grade(
    teacher, course, assignment, teammate, submission, instructor
):
    assignment.title, assignment.deadline = "=A/B: [1]", submission.submitted_at.replace(year=2020)
    assignment.save()
    assess(submission, instructor, "4,5")
    score = proposal_for(submission)
    workbook = load_workbook(BytesIO(teacher.get(reverse("course_xlsx", args=[course.pk])).content))
    summary, work = (dict(zip(*list(sheet.values)[:2], strict=True)) for sheet in workbook)
    assert (summary["=A/B: [1]"], summary["Final grade"], workbook.active["F1"].data_type) == (4.5, 4.5, "s")
    assert (work["Points"], work["Out of"], work["Late"]) == (float(score.points), score.out_of, "yes")
    assert work["Teammates"] == "Anna Żółkiewska"
    assert work["Submitted on"] == submission.submitted_at.astimezone(course.zone).replace(
        tzinfo=None, microsecond=0
    )
    assert "20 kN" in [" ".join(str(value).split()) for value in work.values()]
    content = teacher.get(reverse("course_csv", args=[course.pk]), {"q": "s123456"}).content
    [row] = csv.DictReader(StringIO(content.decode("utf-8-sig")))
    assert (row["Final grade"], row["'=A/B: [1]: Teammates"]) == ("4.5", "Tomasz Wrona")


def routes(course, assignment, column):
    names = ["gradebook", "grade_log", "grade_weights", "final_grades", "course_exports", "course_csv"]
    return [
        *(reverse(name, args=[course.pk]) for name in [*names, "course_moodle_file", "course_xlsx"]),
        *(reverse(name, args=[assignment.pk]) for name in ("assignment_grades", "retake")),
        reverse("column_grades", args=[column.pk]),
    ]


def test_only_the_courses_instructors_open_the_gradebook(course, assignment, column, student, outsider):
    for client in map(client_of, (student, outsider)):
        for url in routes(course, assignment, column):
            assert client.get(url).status_code == 404
            assert client.post(url, {"release": ""}).status_code in (404, 405)
    assert client_of(outsider).get(reverse("my_grades", args=[course.pk])).status_code == 404


@pytest.mark.once
def test_a_thousand_students_take_as_many_queries_as_ten(teacher, course, assignment, column, instructor):
    group = course.groups.create(name="A")

    def queries(url):
        with CaptureQueriesContext(connection) as captured:
            assert teacher.get(url).status_code == 200
        return len(captured)

    def queries_after_adding(count):
        members = [Membership(user=User(last_name="Kos"), group=group) for _ in range(count)]
        create_memberships(course, members)
        grade(assignment, instructor, [[member] for member in members], "4,0")
        enter_grades(ColumnGrades(course, column), {each.pk: Typed("3") for each in members}, instructor)
        admit_to_retake(assignment, members[::2], instructor, same_work=False)
        # The workbook reads what the CSV file reads, and takes seconds to write.
        return {url: queries(url) for url in routes(course, assignment, column) if not url.endswith("xlsx")}

    assert queries_after_adding(10) == queries_after_adding(990)
