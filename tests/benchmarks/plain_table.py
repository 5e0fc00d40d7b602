"""The PDF's baseline: the report's own table, with each cell's text and none of its markup."""

from html import escape
from html.parser import HTMLParser

from django.utils.safestring import SafeString

from calculations.presentation.pages import steps_table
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
    rows = report["steps"][0].copy()
    rows["rows"] = SafeString("".join(unformatter.parts))
    return (
        f'<!DOCTYPE html><html lang="{report["language"]}"><meta charset="utf-8">{steps_table([rows])}</html>'
    )
