"""Put a report's parts together as the HTML pages of a PDF.

The markup is written here and not in templates. A submission's PDF may first be asked for years later, and is
then set with the style sheet that was stored with it, so these elements and class names must never change.
"""

from collections.abc import Iterable, Sequence

from django.template.defaultfilters import linebreaksbr
from django.utils import translation
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.sheets.plot import Plot
from calculations.drawing.sheets.svg import to_svg

from .report import Report, ReportStep

NEXT_PART = "<!-- next part -->"
"""Where a long document is split, so that its parts are rendered one by one."""
_PART_SIZE = 250_000
"""The size of one part in characters of HTML. That is about twenty pages, and WeasyPrint holds 3 MB for each."""


def report_html(
    report: Report, sheets: Sequence[Plot] = (), *, draft: bool = False, with_title_page: bool = True
) -> str:
    with translation.override(report["language"]):
        parts = [steps_table(steps) for steps in _parts(report["steps"])]
        parts[0] = format_html(
            '{}{}<h2 class="calculations-heading">{}</h2>{}',
            _title_page(report, draft=draft) if with_title_page else "",
            report["front"],
            _("Calculations"),
            parts[0],
        )
        parts[-1] = format_html("{}{}", parts[-1], report["back"])
        pages = [_document(report, part, draft=draft) for part in parts]
    return NEXT_PART.join([*pages, sheets_html(report, sheets, draft=draft)] if sheets else pages)


def sheets_html(report: Report, sheets: Sequence[Plot], *, draft: bool = False) -> str:
    with translation.override(report["language"]):
        sections = format_html_join(
            "",
            '<section class="sheet {}"><h2>{}</h2>{}{}</section>',
            ((plot["format"], plot["heading"], _draft_mark(draft), to_svg(plot)) for plot in sheets),
        )
    return format_html('<!DOCTYPE html><html lang="{}"><body>{}</body></html>', report["language"], sections)


def title_page_html(report: Report, particulars: Sequence[tuple[str, str, bool]]) -> str:
    """Return the title page alone. Each particular has a heading, a text, and whether it is the grade."""
    return _document(report, _title_page(report, _particulars(particulars)))


def assessment_html(
    report: Report,
    particulars: Sequence[tuple[str, str, bool]],
    overall: str,
    comments: Iterable[tuple[str, str]],
) -> str:
    with translation.override(report["language"]):
        section = format_html(
            '<section class="assessment"><h2>{}</h2>{}<p>{}</p>{}</section>',
            _("Assessment"),
            _particulars(particulars),
            linebreaksbr(overall),
            format_html_join(
                "", "<h3>{}</h3><p>{}</p>", ((heading, linebreaksbr(text)) for heading, text in comments)
            ),
        )
    return _document(report, section)


def steps_table(steps: Iterable[ReportStep]) -> SafeString:
    return format_html(
        '<table class="calculations"><thead><tr><th class="data" scope="col">{}</th><th scope="col">{}</th>'
        '<th class="result" scope="col">{}</th></tr></thead><tbody>{}</tbody></table>',
        _("Data"),
        _("Calculations"),
        _("Results"),
        format_html_join("", "{}", ((step["rows"],) for step in steps)),
    )


def _document(report: Report, body: SafeString, *, draft: bool = False) -> str:
    return format_html(
        '<!DOCTYPE html><html lang="{language}"><head><meta charset="utf-8"><title>{title}</title>{authors}'
        '<meta name="generator" content="Pitchline"></head>'
        '<body data-title="{title}" data-draft="{draft}">{body}</body></html>',
        language=report["language"],
        title=report["title"],
        authors=format_html_join("", '<meta name="author" content="{}">', zip(report["authors"])),
        draft=_("Draft: not submitted") if draft else "",
        body=body,
    )


def _title_page(report: Report, stamp: str = "", *, draft: bool = False) -> SafeString:
    return format_html(
        '<section class="title-page">{}{}{}</section>', _draft_mark(draft), report["title_page"], stamp
    )


def _draft_mark(draft: bool) -> str:
    return format_html('<p class="draft-mark">{}</p>', _("Draft: not submitted")) if draft else ""


def _particulars(rows: Sequence[tuple[str, str, bool]]) -> SafeString:
    cells = ((heading, "grade" if is_grade else "", text) for heading, text, is_grade in rows)
    return format_html(
        '<table class="particulars">{}</table>',
        format_html_join("", '<tr><th>{}</th><td class="{}">{}</td></tr>', cells),
    )


def _parts(steps: list[ReportStep]) -> list[list[ReportStep]]:
    parts: list[list[ReportStep]] = [[]]
    for step in steps:
        if step["opens_group"] and sum(len(earlier["rows"]) for earlier in parts[-1]) > _PART_SIZE:
            parts.append([])
        parts[-1].append(step)
    return parts
