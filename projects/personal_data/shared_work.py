"""Take a person's name out of the work that they shared with others.

Only the fields named here are changed, and only in projects that the person wrote or reviewed. No entry, value
or verdict is ever touched.
"""

import re
from collections.abc import Mapping

from django.db.models import Q
from django.utils.html import escape

from accounts.models import User
from calculations.presentation.signing import signed_sheets
from projects.models import Archive, Decision, Project, Rendition, Review, Submission, SubmissionAuthor
from projects.models.editable import Editable
from projects.models.project import REASON, REMARK
from projects.models.review import COMMENT, NOTE
from projects.records.renditions import WrittenReport, pack, unpack

from .mentions import ERASED, Identity

_REMARK_ROW = re.compile(r'(<tr class="remark"><td colspan="3"><b>.*?</b>)(.*?)(</td></tr>)', re.DOTALL)


def shared_projects(user: User) -> list[int]:
    involved = (
        Q(authors=user)
        | Q(former_authors=user)
        | Q(submissions__authors__user=user)
        | Q(submissions__decisions__decided_by=user)
    )
    return sorted(set(Project.objects.filter(involved).values_list("pk", flat=True)))


def remove_name(project_id: int, user: User, identity: Identity) -> None:
    # The project is locked, so that a teammate's save is not overwritten.
    project = Project.objects.select_for_update().get(pk=project_id)
    decisions = Decision.objects.filter(submission__project=project)
    others = {*project.authors.all(), *(decision.decided_by for decision in decisions)} - {user}
    pattern = identity.pattern(beside_namesake=any(str(other) in identity.names for other in others))

    _strike_fields(project, (REMARK, REASON), pattern)
    for drawing in project.attachments.all():
        drawing.name = pattern.sub(ERASED, drawing.name)
        drawing.save(update_fields=["name"])
    for review in Review.objects.filter(submission__project=project):
        _strike_fields(review, (COMMENT, NOTE), pattern)
    for decision in decisions:
        decisions.filter(pk=decision.pk).update(comments=_struck(decision.comments, pattern))
    decisions.filter(decided_by=user).update(grader_name=ERASED)
    for submission in project.submissions.all():
        _strike_submission(submission, user, pattern)
    # The files are made again on request.
    Rendition.objects.filter(record__submission__project=project).update(body_pdf=None, sheets_pdf=None)
    project.documents.all().delete()
    Archive.objects.filter(assignment=project.assignment_id).delete()


def _struck(texts: Mapping[str, str], pattern: re.Pattern[str]) -> dict[str, str]:
    return {key: pattern.sub(ERASED, text) for key, text in texts.items()}


def _strike_fields(target: Editable, prefixes: tuple[str, ...], pattern: re.Pattern[str]) -> None:
    for name, field in target.fields.items():
        if name.startswith(prefixes):
            field["text"] = pattern.sub(ERASED, field["text"])
    target.save(update_fields=["fields"])


def _strike_submission(submission: Submission, user: User, pattern: re.Pattern[str]) -> None:
    submission.remarks, submission.reasons = (
        _struck(submission.remarks, pattern),
        _struck(submission.reasons, pattern),
    )
    submission.save(update_fields=["remarks", "reasons"])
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
