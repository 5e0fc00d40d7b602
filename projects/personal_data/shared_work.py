"""Take a person's name out of the work that they shared with others.

Only the fields named here are changed, and only in projects that the person had a hand in. No entry, value
or verdict is ever touched.
"""

import re
from functools import partial

from django.utils.html import escape

from accounts.models import User
from calculations.presentation.signing import signed_sheets
from projects.history.erasure import strike_history
from projects.models import Archive, Decision, Project, Rendition, Review, Submission, SubmissionAuthor
from projects.models.project import QUESTION, REASON, REMARK
from projects.models.review import COMMENT, NOTE
from projects.records.renditions import WrittenReport, pack, unpack

from .mentions import ERASED, Identity
from .striking import strike_columns, strike_fields

_REMARK_ROW = re.compile(r'(<tr class="remark"><td colspan="3"><b>.*?</b>)(.*?)(</td></tr>)', re.DOTALL)
_INVOLVEMENTS = (
    "authors",
    "former_authors",
    "moves__author",
    "questions__asked_by",
    "submissions__authors__user",
    "submissions__decisions__decided_by",
    "consultations__held_by",
    "consultations__sign_offs__withdrawn_by",
    "draft_comments__written_by",
    "questions__answered_by",
)


def shared_projects(user: User) -> list[int]:
    """Return the ids of the projects that the person had a hand in, and of the retakes that may be copies of them."""
    ids: set[int] = set()
    for relation in _INVOLVEMENTS:
        ids.update(Project.objects.filter(**{relation: user}).values_list("pk", flat=True))
    retakes = Project.objects.filter(assignment__retake_of__projects__in=ids, authors__projects__in=ids)
    return sorted(ids.union(retakes.values_list("pk", flat=True)))


def remove_name(project_id: int, user: User, identity: Identity) -> None:
    # The project is locked, so that a teammate's save is not overwritten.
    project = Project.objects.select_for_update().get(pk=project_id)
    decisions = Decision.objects.filter(submission__project=project)
    others = {*project.authors.all(), *(decision.decided_by for decision in decisions)} - {user}
    pattern = identity.pattern(beside_namesake=any(str(other) in identity.names for other in others))
    struck = partial(pattern.sub, ERASED)

    strike_fields(project, struck, REMARK, REASON, QUESTION)
    strike_history(project, user, struck)
    strike_columns(project.attachments.all(), struck, "name")
    strike_columns(project.questions.all(), struck, "text", "answer")
    strike_columns(project.draft_comments.all(), struck, "text")
    strike_columns(project.consultations.all(), struck, "remarks", "drawings")
    strike_columns(project.submissions.all(), struck, "remarks", "reasons")
    for review in Review.objects.filter(submission__project=project):
        strike_fields(review, struck, COMMENT, NOTE)
    strike_columns(decisions, struck, "comments")
    decisions.filter(decided_by=user).update(grader_name=ERASED)
    for submission in project.submissions.all():
        _strike_signature(submission, user, pattern)
    # The files are made again on request.
    Rendition.objects.filter(record__submission__project=project).update(body_pdf=None, sheets_pdf=None)
    project.documents.all().delete()
    Archive.objects.filter(assignment=project.assignment_id).delete()


def _strike_signature(submission: Submission, user: User, pattern: re.Pattern[str]) -> None:
    own = SubmissionAuthor.objects.filter(submission=submission, user=user)
    signatures = list(map(str, own))
    own.update(name=ERASED, student_number="")
    for rendition in Rendition.objects.filter(record__submission=submission, is_signed=True):
        _strike_released_report(rendition, signatures, pattern)


def _strike_released_report(rendition: Rendition, signatures: list[str], pattern: re.Pattern[str]) -> None:
    """Release 0.1.0 wrote the authors and their remarks into the HTML, so those two cells are changed there."""
    written: WrittenReport = unpack(rendition.content)
    report = written["report"]
    authors = [ERASED if each in signatures else each for each in report["authors"]]
    old, new = (f"<td>{'<br>'.join(map(escape, names))}</td>" for names in (report["authors"], authors))
    changed = {
        "authors": authors,
        "title_page": report["title_page"].replace(old, new, 1),
        "steps": [
            step
            | {
                "rows": _REMARK_ROW.sub(
                    lambda row: row[1] + pattern.sub(ERASED, row[2]) + row[3], step["rows"]
                )
            }
            for step in report["steps"]
        ],
    }
    rendition.content = pack({**written, "report": {**report, **changed}})
    rendition.sheets = pack(signed_sheets(unpack(rendition.sheets or pack([])), authors))
    rendition.save(update_fields=["content", "sheets"])
