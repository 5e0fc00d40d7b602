"""The preview of a table of task data, on the terms' page."""

from io import BytesIO

import pytest
from django.urls import reverse

from courses.placeholders import create_membership
from projects.assignments.views.terms import latest_terms
from projects.models import FeasibilityCheck
from tests.courses.rosters.lists import workbook
from tests.coursework import words
from tests.projects.assignments.actions import RANGES, enrol


@pytest.fixture
def post(assignment, instructor_client):
    """Post the terms as the page would, with the hidden fields of an earlier reply."""

    def send(table, after=None, **fields):
        shown = after.context["table"] if after else None
        hidden = {"table_seen": shown.reading, "table_shape": shown.shape} if shown else {"table_seen": ""}
        url = reverse("edit_assignment", args=[assignment.pk])
        return instructor_client.post(url, RANGES | hidden | {"table": table} | fields)

    return send


def test_a_new_table_is_shown_before_it_is_saved(assignment, post):
    table = "Q [kN]\tβ\n12\t30\n14\t40"
    preview = post(table)
    assert "1 12 kN 30° 2 14 kN 40°" in words(preview)
    assert not FeasibilityCheck.objects.exists()
    assert post(table, preview).status_code == 302
    assert latest_terms(assignment).table[1] == {"rope_tension": "14", "rope_angle": "40"}


def test_changed_columns_and_units_are_previewed_again_and_do_not_pass_to_another_table(assignment, post):
    table, choices = (
        "A\tB\n30\t1200\n40\t1400",
        {"column_0": "rope_angle", "column_1": "rope_tension", "unit_1": "daN"},
    )
    first = post(table)
    assert "No column names an input" in words(first)
    second = post(table, first, **choices)
    assert "1 30° 12 kN" in words(second)
    assert "1 12 kN 30°" in words(post("Q\tβ\n12\t30", second, **choices))
    post(table, second, **choices)
    assert latest_terms(assignment).table[0] == {"rope_tension": "12", "rope_angle": "30"}


def test_a_question_needs_an_answer_once_and_again_if_the_data_change(assignment, post):
    table = "Q\n12\n14"
    preview = post(table)
    assert "will be drawn at random: 30° … 45°" in words(preview)
    assert post(table, preview).status_code == 200
    accepted = {"table_accepted": preview.context["table"].reading}
    assert post("Q\n12\n15", preview, **accepted).status_code == 200
    assert post(table, preview, **accepted).status_code == 302
    assert post(table, title="Napinacz").status_code == 302


def test_a_post_without_the_preview_is_warned_of_what_its_table_leaves_out(assignment, instructor_client):
    url = reverse("edit_assignment", args=[assignment.pk])
    assert "drawn at random" in words(
        instructor_client.post(url, RANGES | {"table": "Q\n12\n14"}, follow=True)
    )


def test_an_upload_fills_in_the_table_and_another_sheet_can_be_chosen(post):
    sheets = {
        "Uwagi": [["Termin", "maj"]],
        "A": [["Q", "β"], [12.125, 30]],
        "B": [["Q", 20, 22], ["β", 35, 40]],
    }
    first = post("", table_file=BytesIO(workbook(**sheets)))
    assert "1 12.125 kN 30°" in words(first)
    second = post("", first, table_upload=first.context["upload"].upload.pk, table_sheet="B")
    assert "1 20 kN 35° 2 22 kN 40°" in words(second)


def test_a_refused_file_loses_nothing_typed(post):
    reply = post("Q\tβ\n12\t30", table_file=BytesIO(b"%PDF-1.7"), title="Napinacz")
    assert "A PDF cannot be read" in words(reply)
    assert "Q\tβ\n12\t30" in reply.text
    assert 'value="Napinacz"' in reply.text


def test_rows_find_their_students_by_login_or_name_and_a_slipped_column_is_questioned(course, post):
    for first, last, number in [
        ("Ola", "Śliwa", "320006"),
        ("Jan Piotr", "Bąk", ""),
        ("Ewa", "Sowa", "320008"),
    ]:
        create_membership(course, first, last, student_number=number)
    table = "Nazwisko;Imię;Album;Q;β\nŚliwa;Ola;s320006;12;30\nBak;Jan;;14;35\nŚliwa;Ola;320008;16;40"
    page = words(post(table))
    assert "1 Ola Śliwa 12 kN 30° 2 Jan Piotr Bąk 14 kN 35° 3 — 16 kN" in page
    assert "Row 3: “Śliwa Ola 320008” does not name one student" in page


def test_the_preview_takes_few_queries_for_a_large_class(course, post, django_assert_max_num_queries):
    rows = "".join(f"{each.user.last_name};{10 + n / 100};30\n" for n, each in enumerate(enrol(course, 300)))
    with django_assert_max_num_queries(16):
        assert "Tasks in the table: 300" in words(post("Student;Q;β\n" + rows))


def test_other_inputs_are_sorted_within_their_steps_and_show_no_keys(assignment, instructor_client):
    page = instructor_client.get(reverse("edit_assignment", args=[assignment.pk]))
    for _step, options in page.context["form"].others():
        initials = [label[:3].lower() for _key, label in options]
        assert initials == sorted(initials)
    assert "rope_tension" not in words(page)


def test_random_teams_say_who_is_left_alone(assignment, instructor_client):
    enrol(assignment.course, 2, assignment.course.groups.create(name="A"))
    [alone] = enrol(assignment.course, 1, assignment.course.groups.create(name="B"))
    assignment.team_size = 2
    assignment.save()
    page = instructor_client.post(reverse("teams", args=[assignment.pk]), {"random": ""}, follow=True)
    assert f"Left without a team: {alone} (B)." in words(page)


def test_a_picture_is_called_a_picture(post):
    assert "This file is a picture" in words(post("", table_file=BytesIO(b"\x89PNG\r\n\x1a\n")))
