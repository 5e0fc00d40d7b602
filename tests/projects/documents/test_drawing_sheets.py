from io import StringIO

import ezdxf
import pytest
from django.urls import reverse

from projects.assignments.forms.settings import SettingsForm
from projects.models import Project
from tests.calculations.drawing.sheets import dimensions
from tests.coursework import client_of, download_pdf, step_url


def arm_widths(client, route, target):
    response = client.get(reverse(route, args=[target.pk, "fork"]))
    assert response["Content-Disposition"].endswith("-fork.dxf")
    return dimensions(ezdxf.read(StringIO(response.content.decode())).modelspace())["<>"]


def test_a_submission_keeps_its_sheets_when_the_draft_moves_on(submission, student, monkeypatch):
    client, project = client_of(student, "pl"), submission.project
    url = reverse("submission_sheets", args=[submission.pk])
    assert url in client.get(step_url(project, "summary")).text
    assert url in client.get(submission.get_absolute_url()).text
    assert "Rysunek 2: Widełki spawane" in client.get(url).text

    entries = project.entries()
    changed = entries | {"fork_width": entries["fork_width"]._replace(text="17")}
    monkeypatch.setattr(Project, "entries", lambda self: changed)
    assert arm_widths(client, "draft_dxf", project).count(17) == 2
    assert arm_widths(client, "submission_dxf", submission).count(15) == 2


def test_an_unfinished_draft_says_what_is_missing(project, student):
    client, url = client_of(student), reverse("draft_sheets", args=[project.pk])
    assert url in client.get(step_url(project, "summary")).text
    assert '<p class="notice warning">Unfinished' in client.get(url).text
    assert client.get(f"{url}screw.dxf").status_code == 404


@pytest.mark.parametrize("kind", ["draft", "submission"])
def test_an_assignment_turns_sheets_off_everywhere(submission, student, kind, monkeypatch):
    monkeypatch.setattr("projects.documents.pdfs.render_pdf", lambda html, style: html.encode())
    client, project = client_of(student), submission.project
    target = project if kind == "draft" else submission
    pdf, page = (reverse(f"{kind}_{what}", args=[target.pk]) for what in ("pdf", "sheets"))
    assert b"Drawing 1" in download_pdf(client, pdf)

    form = SettingsForm(project.assignment, {"team_size": "1"})
    assert form.is_valid()
    form.save_settings()
    assert b"Drawing 1" not in download_pdf(client, pdf)
    assert [client.get(url).status_code for url in (page, f"{page}fork.dxf")] == [404, 404]
    for url in (step_url(project, "summary"), submission.get_absolute_url()):
        assert "/sheets/" not in client.get(url).text
