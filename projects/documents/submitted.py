"""Put a submission's PDF together. Its body and sheets are rendered once, and a decision adds two short parts."""

from collections.abc import Callable, Sequence
from datetime import datetime
from zoneinfo import ZoneInfo

from django.utils import translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calculations.presentation.pages import assessment_html, report_html, sheets_html, title_page_html
from calculations.presentation.pdf import joined, page_count, render_pdf
from calculations.presentation.report import Report
from courses.grades import shown_grade
from projects.grades import StudentGrade
from projects.models import Decision, Record, Rendition, Submission
from projects.records.renditions import rendition_of, sheets_of_record, written_report

from .drawing_sheets import prints_sheets
from .drawings_pdf import drawing_pdfs


def submitted_pdf(
    record: Record,
    decision: Decision | None,
    language: str,
    individual: Sequence[StudentGrade] = (),
    beside_teams: bool = False,
) -> bytes:
    """`individual` grades are printed in place of the team's or, with `beside_teams`, after it."""
    submission, written = record.submission, written_report(record, language)
    report, style = written["report"], written["style"]
    rendition = rendition_of(record, language, "body_pdf", "sheets_pdf")

    def render_sheets() -> bytes:
        sheets = sheets_of_record(record, language)
        return render_pdf(sheets_html(report, sheets), style) if sheets else b""

    with translation.override(language):
        assessed = _assessed(submission, decision, individual, beside_teams) if decision else []
        particulars = [(_("Submitted on"), _date(submission, submission.submitted_at), False)]
        if record.adopted_by_id:
            particulars.append((_("Rechecked on"), _date(submission, record.made_at), False))
    body = _kept(
        rendition, "body_pdf", lambda: render_pdf(report_html(report, with_title_page=False), style, 2)
    )
    parts = [render_pdf(title_page_html(report, particulars + assessed), style), body]
    if decision:
        steps = (step for step in report["steps"] if step["key"] in decision.comments)
        comments = [(step["heading"], decision.comments[step["key"]]) for step in steps]
        html = assessment_html(
            report, assessed + _own_checks(report, decision), decision.overall_comment, comments
        )
        parts.append(render_pdf(html, style, page_count(body) + 2))
        parts += drawing_pdfs(submission, decision.comments, report, sum(map(page_count, parts)) + 1)
    if prints_sheets(submission) and (sheets := _kept(rendition, "sheets_pdf", render_sheets)):
        parts.append(sheets)
    return joined(parts)


def _kept(rendition: Rendition, field: str, render: Callable[[], bytes]) -> bytes:
    if (pdf := getattr(rendition, field)) is None:
        pdf = render()
        Rendition.objects.filter(pk=rendition.pk).update(**{field: pdf})
    return bytes(pdf)


def _assessed(
    submission: Submission, decision: Decision, individual: Sequence[StudentGrade], beside_teams: bool
) -> list[tuple[str, str, bool]]:
    if decision.grade:
        outcome = (_("Grade"), shown_grade(decision.grade), True)
    else:
        outcome = (pgettext("review", "Decision"), pgettext("decision", "returned for correction"), False)
    return [
        *([outcome] if beside_teams or not individual else []),
        *(
            (_("Individual grade ({name})").format(name=each), shown_grade(each.grade), True)
            for each in individual
        ),
        (_("Reviewed by"), f"{decision.grader_name}, {_date(submission, decision.decided_at)}", False),
    ]


def _own_checks(report: Report, decision: Decision) -> list[tuple[str, str, bool]]:
    """Say which of the checks that rest on own values the instructor accepted."""
    with translation.override(report["language"]):
        headings = {True: _("Own values accepted in"), False: _("Own values not accepted in")}
    return [
        (headings[check["key"] in decision.accepted_checks], check["label"], False)
        for check in report.get("own_checks", ())
    ]


def _date(submission: Submission, moment: datetime) -> str:
    return date_format(moment.astimezone(ZoneInfo(submission.time_zone)), "DATE_FORMAT")
