"""Every route, tried by everyone."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from courses.invitations import invite
from courses.members import remove_member
from courses.placeholders import create_membership
from projects.briefs.editing import add_file
from projects.models import Assignment, AttachedFile, Document, DocumentState, Project
from tests.coursework import client_of, person, picture
from tests.projects.library.actions import start

SIGN_IN = "sign in"
# Route, method, then what these get: owner, teammate, classmate, instructor, another course's, stranger.
# A teammate who has been removed from the course gets what another course's instructor does.
TABLE = [
    ("home", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("new_course", "get", 403, 403, 403, 403, 403, SIGN_IN),
    ("join", "get", 200, 200, 200, 200, 200, 200),
    ("invitation", "get", 200, 200, 200, 200, 200, 200),
    ("copy_course", "get", 404, 404, 404, 403, 404, SIGN_IN),
    ("course_settings", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("grade_scale", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("people", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("add_person", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("invitation_links", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("groups", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("group", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("person", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("course_settings", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("grade_scale", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("add_person", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("groups", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("group", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("person", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("move_to_group", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("invite_all", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("confirm_applicants", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("course_code", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("renew_invitation", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("match_person", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("remove_person", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("restore_person", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("course", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("roster_upload", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("roster_upload", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("roster_preview", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("roster_preview", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("assignment", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("release_grades", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("method", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("method", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("rubric", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("rubric", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("reusable_comments", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("reusable_comments", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("drawings", "post", 302, 302, 404, 404, 404, SIGN_IN),
    ("attachment", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("new_assignment", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("corrections", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("corrections", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("edit_assignment", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("edit_assignment", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("by_hand", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("by_hand", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("delete_assignment", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("tasks", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("tasks", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("teams", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("teams", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("extensions", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("extensions", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("project", "get", 302, 302, 404, 302, 404, SIGN_IN),
    ("step", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("step", "post", 302, 302, 404, 404, 404, 401),
    ("submit", "get", 200, 200, 404, 302, 404, SIGN_IN),
    ("submit", "post", 302, 302, 404, 404, 404, SIGN_IN),
    ("draft_pdf", "get", 302, 302, 404, 302, 404, SIGN_IN),
    ("draft_pdf", "post", 302, 302, 404, 302, 404, SIGN_IN),
    ("submission", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("submission", "post", 404, 404, 404, 302, 404, 401),
    ("model_solution", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("submission_pdf", "get", 302, 302, 404, 302, 404, SIGN_IN),
    ("submission_pdf", "post", 302, 302, 404, 302, 404, SIGN_IN),
    ("draft_sheets", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("draft_dxf", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("submission_sheets", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("submission_dxf", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("document", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("document_file", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("exports", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("exports", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("gradebook_xlsx", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("gradebook_csv", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("moodle_file", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("archive_file", "get", 404, 404, 404, 302, 404, SIGN_IN),
    ("archive", "get", 404, 404, 404, 302, 404, SIGN_IN),
    ("archive", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("protocol", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("calc_file", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("stages", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("group_dates", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("consultations", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("consultation", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("questions", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("question", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("step_rows", "get", 404, 404, 404, 302, 404, SIGN_IN),
    ("stages", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("group_dates", "post", 404, 404, 404, 302, 404, SIGN_IN),
    ("consultation", "post", 404, 404, 404, 302, 404, 401),
    ("question", "post", 404, 404, 404, 409, 404, 401),
    ("ask", "get", 302, 302, 404, 404, 404, SIGN_IN),
    # The work is submitted, so the empty question comes back on a page of its own.
    ("ask", "post", 409, 409, 404, 404, 404, 401),
    ("gradebook", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("grade_log", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("grade_weights", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("final_grades", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("column_grades", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("assignment_grades", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("retake", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("course_exports", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("course_xlsx", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("course_csv", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("course_moodle_file", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("grade_weights", "post", 404, 404, 404, 200, 404, 401),
    ("final_grades", "post", 404, 404, 404, 302, 404, 401),
    ("column_grades", "post", 404, 404, 404, 302, 404, 401),
    ("assignment_grades", "post", 404, 404, 404, 302, 404, 401),
    ("retake", "post", 404, 404, 404, 200, 404, 401),
    ("course_exports", "post", 404, 404, 404, 200, 404, SIGN_IN),
    ("my_grades", "get", 200, 200, 200, 404, 404, SIGN_IN),
    ("brief", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("task_sheets", "get", 404, 404, 404, 200, 404, SIGN_IN),
    ("brief", "post", 404, 404, 404, 302, 404, 401),
    ("task_sheets_file", "get", 404, 404, 404, 302, 404, SIGN_IN),
    ("task_sheet", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("brief_file", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("drawing_page", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("drawing_viewer", "get", 302, 302, 404, 302, 404, SIGN_IN),
    ("review_drawing", "get", 302, 302, 404, 302, 404, SIGN_IN),
    ("history", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("variants", "get", 200, 200, 404, 200, 404, SIGN_IN),
    ("history", "post", 302, 302, 404, 404, 404, SIGN_IN),
    ("variants", "post", 302, 302, 404, 404, 404, 401),
    ("print_comparison", "get", 302, 302, 404, 404, 404, SIGN_IN),
    ("print_comparison", "post", 200, 200, 404, 404, 404, 401),
    ("undo", "post", 302, 302, 404, 404, 404, 401),
    # Submitted work has no hints. An open project's are tried below.
    ("hint", "get", 404, 404, 404, 404, 404, SIGN_IN),
    ("news_item", "get", 302, 404, 404, 404, 404, SIGN_IN),
    ("read_news", "post", 302, 404, 404, 404, 404, SIGN_IN),
    ("mail_setting", "post", 302, 302, 302, 302, 302, SIGN_IN),
    ("example", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("library", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("standard_tables", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("coupling_guide", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("calculations", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("calculation", "get", 404, 404, 404, 404, 404, SIGN_IN),
    ("calculation", "post", 404, 404, 404, 404, 404, SIGN_IN),
    ("csrf", "get", 204, 204, 204, 204, 204, 204),
    ("login", "get", 200, 200, 200, 200, 200, 200),
    ("demo_login", "post", 404, 404, 404, 404, 404, 404),
    ("account", "get", 200, 200, 200, 200, 200, SIGN_IN),
    ("account", "post", 200, 200, 200, 200, 200, SIGN_IN),
    ("password_reset", "get", 200, 200, 200, 200, 200, 200),
    ("password_reset_confirm", "get", 200, 200, 200, 200, 200, 200),
    ("set_language", "post", 302, 302, 302, 302, 302, 302),
    ("admin:index", "get", 302, 302, 302, 302, 302, 302),
    # Last, because it signs everybody out.
    ("logout", "post", SIGN_IN, SIGN_IN, SIGN_IN, SIGN_IN, SIGN_IN, SIGN_IN),
]


def routes(resolver):
    """Django's admin guards all its pages alike, so its index stands for them."""
    for route in resolver.url_patterns:
        if not isinstance(route, URLResolver):
            yield route.name, route
        elif route.namespace == "admin":
            yield "admin:index", route
        else:
            yield from routes(route)


ROUTES = dict(routes(get_resolver()))


def address(name, arguments):
    # Elsewhere the key is that of a drawing sheet.
    arguments = arguments | {"key": "thread"} if name == "hint" else arguments
    return reverse(name, kwargs={key: arguments[key] for key in ROUTES[name].pattern.converters})


def outcome(response):
    return SIGN_IN if response.get("Location", "").startswith(reverse("login")) else response.status_code


def semester_records(project, student):
    assignment, course = project.assignment, project.assignment.course
    return {
        "question_id": project.questions.create(step_key="weld", text="Why?", asked_by=student).pk,
        "column_id": course.grade_columns.create(title="Test").pk,
        "file_id": add_file(assignment, SimpleUploadedFile("table.txt", b"M24")).pk,
        "sheets_id": assignment.task_sheets.create(language="en", students=[]).pk,
        "news_id": student.news.create(course=course, kind="graded", url="/").pk,
        "number": 1,
        "kind": "marks",
        "worksheet_name": "tensioner",
    }


def test_the_table_has_every_route():
    assert {row[0] for row in TABLE} == set(ROUTES)
    assert len(ROUTES) == len(list(routes(get_resolver()))), "Two routes share a name."


def test_each_person_reaches_only_what_is_theirs(
    submission, student, teammate, classmate, instructor, outsider
):
    project = submission.project
    removed = person("Roman Były", project.assignment.course)
    project.authors.add(removed)
    remove_member(removed.memberships.get())
    document = Document.objects.create(
        project=project, submission=submission, language="en", state=DocumentState.READY
    )
    course = project.assignment.course
    membership = create_membership(course, "Ewa", "Bąk")
    invite(course, [membership], "")
    drawing = project.attachments.create(name="a.pdf", media_type="application/pdf", size=0)
    AttachedFile.objects.create(attachment=drawing)
    drawing.pictures.create(number=1, content=picture())
    submission.attachments.add(drawing)
    arguments = {
        **semester_records(project, student),
        "member_id": membership.pk,
        "token": membership.invitation.token,
        "group_id": course.groups.create(name="A").pk,
        "assignment_id": project.assignment_id,
        "course_id": project.assignment.course_id,
        "archive_id": project.assignment.archives.create(language="pl", files=[]).pk,
        "protocol_id": project.assignment.protocol_uploads.create(content=b"os_id;ocena").pk,
        "upload_id": project.assignment.course.roster_uploads.create(content=b"Kos;Jan").pk,
        "project_id": project.pk,
        "step_key": "weld",
        "key": "fork",
        "pk": instructor.pk,
        "uidb64": "MQ",
        "submission_id": submission.pk,
        "document_id": document.pk,
        "attachment_id": drawing.pk,
    }
    clients = [
        *map(client_of, [student, teammate, classmate, instructor, outsider]),
        Client(),
        client_of(removed),
    ]
    found = [
        (name, method, *(outcome(getattr(client, method)(address(name, arguments))) for client in clients))
        for name, method, *_ in TABLE
    ]
    unexpected = set(found) - {(*row, row[6]) for row in TABLE}
    assert not unexpected, "\n".join(map(str, unexpected))


def test_a_hint_that_was_taken_is_for_the_authors_and_their_instructors(
    finished_project, student, classmate, instructor, outsider
):
    Assignment.objects.update(allows_hints=True)
    Project.objects.update(hints={"thread": ""})
    url = address("hint", {"project_id": finished_project.pk, "kind": "marks"})
    found = [client_of(user).get(url).status_code for user in (student, classmate, instructor, outsider)]
    assert found == [200, 404, 200, 404]


def test_a_private_calculation_is_its_owners_alone(student, classmate, instructor):
    project = start(client_of(student), "tensioner")
    drawing = project.attachments.create(name="a.pdf", media_type="application/pdf", size=0)
    AttachedFile.objects.create(attachment=drawing)
    document = Document.objects.create(project=project, language="pl", state=DocumentState.READY)
    arguments = {"project_id": project.pk, "document_id": document.pk, "attachment_id": drawing.pk}
    drawing.pictures.create(number=1, content=picture())
    unowned = {"step_key": "weld", "key": "fork", "number": 1, "kind": "marks", "submission_id": 1}
    # A private calculation has no instructor, and is never submitted.
    absent = {"consultation", "step_rows", "ask", "task_sheet", "review_drawing"}
    owner, *others = map(client_of, [student, classmate, instructor])
    for name, method, *_ in TABLE:
        if ROUTES[name].pattern.converters.keys() & arguments:
            url = address(name, arguments | unowned)
            assert [getattr(client, method)(url).status_code for client in others] == [404, 404], url
            assert getattr(owner, method)(url).status_code in ((404,) if name in absent else (200, 302)), url
    assert not any(project.get_absolute_url() in each.get(reverse("calculations")).text for each in others)


@pytest.mark.parametrize("number", [0, 2**63, 10**200], ids=["zero", "over 64 bits", "201 digits"])
def test_an_impossible_id_is_not_found(instructor, number):
    arguments = {key: number for route in ROUTES.values() for key in route.pattern.converters}
    client = client_of(instructor)
    for name, method, *_ in TABLE:
        if ROUTES[name].pattern.converters and name != "password_reset_confirm":
            url = address(name, arguments | {"step_key": "weld"})
            assert getattr(client, method)(url).status_code == 404, url


def test_a_classmates_list_does_not_show_the_project(project, classmate):
    assert project.get_absolute_url() not in client_of(classmate).get(reverse("home")).text
