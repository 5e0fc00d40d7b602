import re
from html import unescape

import pytest
from django.urls import reverse

from projects.consultations.stages import add_default_stages
from projects.history.variants import keep_variant
from projects.models.consultations import SignOff
from projects.models.gradebook import GradeEntry
from tests.coursework import autosave, client_of, fill, hand_in, step_url, stored

ODD = ["", "\x00", "NaN", "-1", "1e999", "9" * 5000, "²", "٣", "%s{0}", "<", "a.b:c", "remark:", "\u202e😀"]


def test_odd_field_names_are_turned_away(project, student):
    client = client_of(student)
    for name in ODD:
        assert client.post(step_url(project, "weld"), {f"field:{name[:200]}": "1"}).status_code == 409, name
    assert stored(project) == {}


@pytest.mark.parametrize("name", ["weld_arm", "weld_type", "weld_strength_factor", "remark:weld"])
def test_odd_text_can_be_saved_shown_and_submitted(finished_project, student, name):
    client, url = client_of(student), step_url(finished_project, "weld")
    for text in ODD:
        autosave(client, url, name, text, base=999)
        assert client.get(url).status_code == 200, text
    assert client.get(hand_in(finished_project).get_absolute_url()).status_code == 200


def test_a_nul_is_not_stored_because_postgresql_could_not(project, student):
    autosave(client_of(student), step_url(project, "weld"), "remark:weld", "a\x00b")
    assert stored(project) == {"remark:weld": "a\ufffdb"}


def test_odd_bookkeeping_is_read_as_none(project, student):
    client, url = client_of(student), step_url(project, "weld")
    for odd in ODD:
        assert autosave(client, url, "weld_arm", "50", base=odd, writer=odd)["problems"] == {}
        assert client.post(url, {"go": odd}).url == url
        client.post(reverse("submit", args=[project.pk]), {"revision": odd, "despite_faults": "on"})
    assert not project.submissions.exists()


def test_an_odd_decision_decides_nothing(submission, instructor):
    client, url = client_of(instructor), submission.get_absolute_url()
    for odd in ODD:
        assert client.post(url, {"outcome": odd, "grade": odd, "replaces": odd}).status_code == 302
        assert client.get(url, {"grade": odd}).status_code == 200
    assert submission.decision is None


@pytest.mark.parametrize("step", ["nowhere", "\x00", "a" * 5000], ids=["unknown", "NUL", "long"])
def test_an_unknown_step_is_not_found(project, student, step):
    assert client_of(student).get(step_url(project, step)).status_code == 404


@pytest.mark.parametrize(
    "path",
    ["{join}?code=A%00B", "/accounts/login/?next=%00", "{board}?group=%00&check=%00&page=%00&state=%00"],
)
def test_a_nul_in_an_address_never_reaches_postgresql(project, instructor, path):
    url = path.format(join=reverse("join"), board=reverse("assignment", args=[project.assignment_id]))
    assert client_of(instructor).get(url).status_code == 200


# These are the texts that a database, a number's reader or a formatter is the most likely to choke on.
WORST = ["\x00", "9" * 5000, "9" * 19, "NaN", "²", "%s{0}<"]
SEMESTER_FORMS = {
    "stages": "assignment",
    "group_dates": "assignment",
    "extensions": "assignment",
    "brief": "assignment",
    "assignment_grades": "assignment",
    "retake": "assignment",
    "grade_weights": "course",
    "final_grades": "course",
    "column_grades": "column",
    "question": "question",
    "consultation": "project",
    "variants": "project",
    "history": "project",
}


def controls_of(page):
    """Yield the kind, the name and the value of each named control in a page's main part."""
    for tag, inside in re.findall(r"<(input|textarea|select|button)\b([^>]*)>", page.partition("<main")[2]):
        attributes = {name: unescape(value) for name, value in re.findall(r'([\w-]+)="([^"]*)"', inside)}
        if "name" in attributes:
            yield attributes.get("type", tag), attributes["name"], attributes.get("value", "")


@pytest.fixture
def semester(course, assignment, project, student):
    course.assignments.update(deadline="2099-01-31 12:00Z")
    add_default_stages(assignment)
    course.memberships.filter(user=student).update(group=course.groups.create(name="A"))
    keep_variant(student, fill(project, {"thread": "M20"}).pk, "First")
    return {
        "course": course,
        "assignment": assignment,
        "project": fill(project, {"thread": "M24"}),
        "column": course.grade_columns.create(title="Test"),
        "question": project.questions.create(step_key="weld", text="Why?", asked_by=student),
    }


@pytest.mark.parametrize("route", SEMESTER_FORMS)
def test_odd_text_in_a_semesters_form_breaks_nothing_and_grades_nobody(semester, student, instructor, route):
    client = client_of(student if route in ("variants", "history") else instructor)
    url = reverse(route, args=[semester[SEMESTER_FORMS[route]].pk])
    controls = list(controls_of(client.get(url).text))
    assert controls
    shown = {name: value for kind, name, value in controls if kind != "button"}
    typed = [name for kind, name, _value in controls if kind not in ("hidden", "button", "checkbox", "radio")]
    buttons = {name for kind, name, _value in controls if kind == "button"} - {"try", "restart"}
    posts = [shown | dict.fromkeys(typed, odd) for odd in WORST]
    for odd in WORST[:3]:
        posts += [dict.fromkeys(shown, odd), *({button: odd} for button in buttons)]
        query = dict.fromkeys(["group", "q", "page", "term", "member", "compare", "edit"], odd)
        assert client.get(url, query).status_code == 200
    for posted in posts:
        assert client.post(url, posted).status_code in (200, 302, 409), posted
    assert client.get(url).status_code == 200
    assert not GradeEntry.objects.exists()
    assert not SignOff.objects.exists()
    assert stored(semester["project"]) == {"thread": "M24"}


def test_an_odd_question_or_comparison_can_be_sent_and_shown(semester, student, instructor):
    project, client = semester["project"], client_of(student)
    for odd in WORST:
        posts = {
            reverse("ask", args=[project.pk, "weld"]): {
                "field:question:weld": odd,
                "base:question:weld": 999,
                "ask": "",
            },
            reverse("print_comparison", args=[project.pk]): {
                "field:comparison": odd,
                "step": "weld",
                "seen": odd,
            },
            reverse("undo", args=[project.pk, "weld"]): {"take_back": odd},
        }
        for url, posted in posts.items():
            assert client.post(url, posted).status_code in (200, 302, 409), url
    assert "%s{0}&lt;" in client_of(instructor).get(reverse("questions", args=[semester["course"].pk])).text
