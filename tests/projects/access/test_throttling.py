import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django_tasks_db.models import DBTaskResult

from accounts.rate_limits import RateLimitExceeded
from projects.access import throttling as fair_use
from projects.assignments.handout import start_project
from projects.models import Document
from tests.coursework import GIVENS, autosave, client_of, fill, step_url, stored, words

BUSY = "You have asked for many slow calculations or files in a short time."


def use_up(limit, user):
    limit.of(user.pk).spend()
    limit.of(user.pk).charge(limit.most)


def test_a_classmates_first_pdf_goes_before_anothers_second(project, student, classmate):
    for width in ("15", "16", "17"):
        fill(project, {"fork_width": width})
        client_of(student).post(reverse("draft_pdf", args=[project.pk]))
    other = start_project(project.assignment, [classmate], GIVENS)
    client_of(classmate).post(reverse("draft_pdf", args=[other.pk]))
    queue = [Document.objects.get(pk=task.args_kwargs["args"][0]) for task in DBTaskResult.objects.ready()]
    assert [document.project for document in queue] == [project, other, project, project]


def test_a_refused_pdf_loses_no_entry_and_saving_goes_on(project, student):
    use_up(fair_use.PDFS, student)
    client, url = client_of(student), step_url(project, "fork_width")
    refusal = client.post(url, {"field:fork_width": "15", "pdf": ""})
    assert (refusal.status_code, "many PDFs" in refusal.text) == (429, True)
    assert not Document.objects.exists()
    autosave(client, url, "fork_height", "90")
    assert stored(project) == {"fork_width": "15", "fork_height": "90"}


def test_a_hint_over_the_limit_says_so_in_its_place(finished_project, student, teammate):
    assignment = finished_project.assignment
    assignment.allows_hints = True
    assignment.save()
    use_up(fair_use.WEB_SECONDS, student)
    url = step_url(finished_project, "fork_width") + "?hint=fork_width"
    assert f'id="hint">{BUSY}' in client_of(student).get(url).text
    assert BUSY not in words(client_of(teammate).get(url))


def test_exports_feasibility_check_and_model_solutions_are_limited(submission, instructor):
    use_up(fair_use.WEB_SECONDS, instructor)
    use_up(fair_use.JOBS, instructor)
    client, assignment = client_of(instructor), submission.project.assignment_id
    assert BUSY in client.get(reverse("model_solution", args=[submission.pk])).text
    assert BUSY in client.get(reverse("gradebook_xlsx", args=[assignment])).text
    for route in ("archive", "tasks", "edit_assignment", "method"):
        assert BUSY in client.post(reverse(route, args=[assignment])).text
    assert DBTaskResult.objects.get().task_path.endswith("write_renditions")


def test_one_person_holds_two_threads_at_most(student):
    with fair_use.throttle(student), fair_use.throttle(student), pytest.raises(RateLimitExceeded):
        fair_use.throttle(student).__enter__()
    with fair_use.throttle(student):
        assert fair_use.AT_ONCE.of(student.pk).spend() == 0


def test_the_guards_add_no_query_to_a_live_recheck(project, student, settings):
    def queries(name):
        client = client_of(student)
        with CaptureQueriesContext(connection) as made:
            autosave(client, step_url(project, name), name, "15")
        assert not any("tally" in query["sql"] for query in made)
        return len(made)

    guarded = queries("fork_width")
    settings.MIDDLEWARE = [each for each in settings.MIDDLEWARE if not each.startswith("accounts.")]
    assert guarded == queries("fork_height")
