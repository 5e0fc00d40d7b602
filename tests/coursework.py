"""Helpers for any test of the site. The fixtures for a course and its people are in tests/coursework_fixtures.py."""

import html
import json
import re
from hashlib import sha256
from io import BytesIO

from django.test import Client
from django.urls import reverse
from django_tasks import TaskResultStatus
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult
from PIL import Image
from pypdf import PdfReader, PdfWriter

from accounts.models import User
from courses.models import Role
from projects.autosave.edits import Edit
from projects.grading.release import release_grades
from projects.grading.review import decide, save_comments
from projects.grading.rubric import propose
from projects.models import Outcome, Submission
from projects.records.renditions import written_report
from projects.submissions.submit import submit
from projects.workspace.entries import save_entries

_NO_DIGITS = str.maketrans("0123456789", "ghijklmnop")
PASSWORD = "a-test-password"
GIVENS = {"rope_tension": "20 kN", "rope_angle": "30 deg"}
# The tensioner-butt case, in which every check passes.
SOUND_DESIGN = {
    "bolt_class": "5.6",
    "pin_material": "C55+N",
    "fork_material": "S275",
    "thread": "M24",
    "bolt_length": "160",
    "fork_width": "15",
    "fork_height": "90",
    "pin_length": "80",
    "split_pin_length": "32",
    "weld_type": "butt",
    "weld_arm": "50",
}


def picture(kind="PNG", shade=0):
    """A small, whole picture. Each shade gives other bytes."""
    Image.new("L", (40, 30), shade).save(file := BytesIO(), kind)
    return file.getvalue()


def blank_pdf(pages=1):
    writer = PdfWriter()
    for _page in range(pages):
        writer.add_blank_page(595, 842)
    writer.write(file := BytesIO())
    return file.getvalue()


def person(name, course=None, role=Role.STUDENT, **details):
    first, last = name.split()
    user = User.objects.create_user(
        first.lower(), password=PASSWORD, first_name=first, last_name=last, **details
    )
    if course:
        course.memberships.create(user=user, role=role)
    return user


def client_of(user, language="en", **options):
    client = Client(headers={"Accept-Language": language}, **options)
    client.force_login(user)
    return client


def step_url(project, step):
    return reverse("step", args=[project.pk, step])


def fill(project, texts, language="en"):
    project.refresh_from_db()
    edits = [Edit(name, text, base=project.revision) for name, text in texts.items()]
    assert not save_entries(project.authors.first(), project.pk, edits, language).receipt.rejections
    project.refresh_from_db()
    return project


def stored(target):
    """The filled fields of a project or a review, as the database has them now."""
    target.refresh_from_db()
    return target.texts("")


def hand_in(project):
    project.refresh_from_db()
    submission = submit(project.authors.first(), project.pk, project.revision, despite_faults=True)
    project.refresh_from_db()
    return submission


def assess(submission, instructor, grade="", *, release=True, **comments):
    """Grades the submission or, without a grade, returns it. Comments are by step, or `overall`."""
    submission.review.refresh_from_db()
    edits = [Edit(f"comment:{step}", text, submission.review.revision) for step, text in comments.items()]
    save_comments(instructor, submission.pk, edits, "en")
    outcome = Outcome.GRADED if grade else Outcome.RETURNED
    current = submission.decision
    decision = decide(instructor, submission.pk, outcome, grade.replace(".", ","), current and current.pk)
    if release:
        release_grades(submission.project.assignment)
        decision.refresh_from_db()
    return decision


def autosave(client, url, name, text, base=0, writer=""):
    """Posts one edit as the page's script does, and gives the receipt in the reply."""
    posted = {f"field:{name}": text, f"base:{name}": base, f"writer:{name}": writer}
    response = client.post(url, posted, headers={"HX-Request": "true"})
    assert response.status_code == 200
    return json.loads(html.unescape(re.search(r'id="receipt"[^>]*>(.*?)</div>', response.text, re.S)[1]))


def words(response):
    """A page's text without its markup."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def run_tasks(expected=TaskResultStatus.SUCCESSFUL):
    """Works through the queue, and gives the number of tasks. The worker's own loop would close the database."""
    worker = Worker(
        queue_names=["*"],
        interval=0,
        batch=True,
        backend_name="default",
        startup_delay=False,
        max_tasks=None,
        worker_id="test",
        excluded_queue_names=[],
    )
    queued = list(DBTaskResult.objects.ready())
    for task in queued:
        task.claim(worker.worker_id)
        worker.run_task(task)
        assert task.status == expected, task.traceback
    return len(queued)


def work():
    """Works through the queue, and through whatever its tasks add to it."""
    while run_tasks():
        pass


def download_pdf(client, url):
    """Asks for the PDF at `url`, lets the worker make it, and downloads it."""
    waiting = client.post(url)
    run_tasks()
    response = client.get(f"{waiting.url}file/")
    assert response["Content-Type"] == "application/pdf"
    return response.content


def skip_layout(monkeypatch):
    """Makes each PDF its own HTML and style sheet, since laying pages out is slow. Gives the list of HTML parts."""
    parts = []

    def render(source, style, first_page=1):
        parts.append(source)
        return f"{source}<style>{sha256(style.encode()).hexdigest().translate(_NO_DIGITS)}</style>".encode()

    for module in ("pdfs", "submitted"):
        monkeypatch.setattr(f"projects.documents.{module}.render_pdf", render)
    monkeypatch.setattr("projects.documents.submitted.joined", b"".join)
    monkeypatch.setattr("projects.documents.submitted.page_count", len)
    return parts


def report_of_submission(submission, language="en"):
    return written_report(Submission.objects.get(pk=submission.pk).record_for(), language)["report"]


def proposal_for(submission):
    return propose(Submission.objects.get(pk=submission.pk))


def points(submission):
    return {score.criterion.key: score.points for score in proposal_for(submission).scores}


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(content)).pages]


def pdf_text(content):
    return " ".join(pdf_pages(content))
