"""Add the authors' names, remarks, reasons and comparisons of variants to a report.

They are kept as data beside a submission's report, so that erasing a person never has to search its HTML. The
markup is written here and not in a template, because it must suit the style sheet of every stored report.
"""

from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy

from django.template.defaultfilters import linebreaksbr
from django.utils import translation
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.sheets.frame import rewrite_authors
from calculations.drawing.sheets.plot import Plot

from .report import Report, ReportStep
from .variants import Cell, ComparedRow, PrintedComparison

_AUTHORS = "<!-- authors -->"


def signed(
    report: Report,
    authors: Sequence[str],
    remarks: Mapping[str, str],
    reasons: Mapping[str, str],
    comparisons: Sequence[PrintedComparison] = (),
) -> Report:
    """Return a copy of the report with people's text. `remarks` are by step, and `reasons` by own value."""
    with translation.override(report["language"]):
        copy = report.copy()
        copy["authors"] = list(authors)
        copy["title_page"] = SafeString(report["title_page"].replace(_AUTHORS, _authors_row(authors)))
        copy["steps"] = [_with_remarks(report, step, remarks, reasons) for step in report["steps"]]
        steps = {step["key"]: step for step in copy["steps"]}
        for comparison in comparisons:
            # A later choice, or a new method, may have left the step out of the report.
            step = steps.get(comparison["step"], copy["steps"][-1])
            step["rows"] = SafeString(step["rows"] + _comparison_rows(comparison, report["language"]))
    return copy


def signed_sheets(sheets: Iterable[Plot], authors: Sequence[str]) -> list[Plot]:
    copies = deepcopy(list(sheets))
    for plot in copies:
        rewrite_authors(plot, ", ".join(authors))
    return copies


def _authors_row(authors: Sequence[str]) -> str:
    if not authors:
        return ""
    names = format_html_join(SafeString("<br>"), "{}", zip(authors))
    return format_html("<tr><th>{}</th><td>{}</td></tr>", _("Authors") if authors[1:] else _("Author"), names)


def _with_remarks(
    report: Report, step: ReportStep, remarks: Mapping[str, str], reasons: Mapping[str, str]
) -> ReportStep:
    texts = [
        (format_html("{} ({})", _("Reason for the own value"), own["label"]), reasons.get(own["key"], ""))
        for own in report.get("own_values", ())
        if own["step"] == step["key"]
    ]
    texts.append((format_html("{}", _("Author's remark")), remarks.get(step["key"], "")))
    rows = format_html_join(
        "",
        '<tr class="remark"><td colspan="3"><b>{}.</b> {}</td></tr>',
        ((heading, linebreaksbr(text.strip())) for heading, text in texts if text.strip()),
    )
    copy = step.copy()
    copy["rows"] = SafeString(step["rows"] + rows)
    return copy


def _comparison_rows(comparison: PrintedComparison, language: str) -> SafeString:
    table = comparison["tables"].get(language, comparison["tables"]["en"])
    names = [
        format_html("{} ({})", name, _("adopted")) if adopted and name else name or _("Adopted design")
        for name, adopted in zip(comparison["names"], comparison["adopted"], strict=True)
    ]
    sections = [(_("Choices"), table["choices"]), (_("Utilisation"), table["checks"])]
    body = [_compared_row(row) for row in table["totals"]]
    for heading, rows in sections:
        if rows:
            body.append(
                format_html('<tr class="group"><th colspan="{}">{}</th></tr>', len(names) + 2, heading)
            )
            body += map(_compared_row, rows)
    return format_html(
        '<tr class="remark"><td colspan="3"><b>{}.</b> {}</td></tr><tr class="remark compared"><td colspan="3">'
        '<table class="listing comparison"><thead><tr><th scope="col" colspan="2">{}</th>{}</tr></thead>'
        '<tbody>{}</tbody></table><p class="caveat">{}</p></td></tr>',
        _("Reason for the choice"),
        linebreaksbr(comparison["reason"]),
        _("Variant"),
        format_html_join("", '<th scope="col">{}</th>', zip(names)),
        SafeString("".join(body)),
        _("Only the choices that differ and the checks that matter most are shown."),
    )


def _compared_row(row: ComparedRow) -> SafeString:
    """The row's HTML was escaped when it was typeset."""
    return format_html(
        '<tr><td colspan="2">{}{}</td>{}</tr>',
        f"{row['group']}: " if row["group"] else "",
        SafeString(row["label"]),
        format_html_join("", "<td>{}</td>", zip(map(_compared_cell, row["cells"]))),
    )


def _compared_cell(cell: Cell) -> SafeString:
    html = SafeString(cell["html"])
    return format_html('<b class="verdict failed">{}</b>', html) if cell["state"] == "failed" else html
