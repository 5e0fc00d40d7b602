"""The PDF's baseline: the report's own table, with each cell's text and none of its markup."""

from html import escape
from html.parser import HTMLParser

from django.template.loader import render_to_string

from calculations.presentation.report import Report

_KEPT = ("tr", "td")


class _Unformatter(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._in_sketch = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _KEPT:
            self.parts.append(self.get_starttag_text() or "")
        elif tag == "br":
            self.parts.append(" ")
        elif tag == "svg":
            self._in_sketch = True

    def handle_endtag(self, tag: str) -> None:
        if tag in _KEPT:
            self.parts.append(f"</{tag}>")
        elif tag == "svg":
            self._in_sketch = False

    def handle_data(self, data: str) -> None:
        if not self._in_sketch:
            self.parts.append(escape(data))


def plain_html(report: Report) -> str:
    unformatter = _Unformatter()
    for step in report["steps"]:
        unformatter.feed(step["rows"])
    unformatter.close()
    return (
        f'<!DOCTYPE html><html lang="{report["language"]}"><meta charset="utf-8"><table class="calculations">'
        f"{render_to_string('calculations/report/columns.html')}"
        f"<tbody>{''.join(unformatter.parts)}</tbody></table></html>"
    )
