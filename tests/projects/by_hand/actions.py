"""The tensioner's core by hand: Q = 20 kN on M24, with d₃ = 20.319 mm and τ = 29.20 MPa."""

from projects.models import Assignment
from tests.coursework import client_of, step_url, words

AXIAL = "61.7"  # 4·20 000 / (π·20.319²)
AXIAL_OF_RADIUS = "246.7"  # four times as much
EQUIVALENT = "79.8"  # √(61.7² + 3·29.2²)
EQUIVALENT_CARRIED = "251.8"  # √(246.7² + 3·29.2²)


def check(project, key, text):
    """Types and commits as the page's script does, and gives the reply's words."""
    project.refresh_from_db()
    posted = {f"field:answer:{key}": text, f"base:answer:{key}": project.revision, f"check:{key}": text}
    url = step_url(project, project.worksheet.step_of[key].key)
    response = client_of(project.authors.first()).post(url, posted, headers={"HX-Request": "true"})
    assert response.status_code == 200
    project.refresh_from_db()
    return words(response)


def verdicts(project, key):
    project.refresh_from_db()
    return [attempt["verdict"] for attempt in project.attempts.get(key, [])]


def page(project, step, query=""):
    return words(client_of(project.authors.first()).get(step_url(project, step) + query))


def set_rules(project, **rules):
    Assignment.objects.filter(pk=project.assignment_id).update(**rules)
    project.refresh_from_db()
    project.assignment.refresh_from_db()
