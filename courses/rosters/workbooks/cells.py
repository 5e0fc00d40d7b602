"""Write a workbook's typed cells as text, in one way for every format."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime, time
from typing import TypeAlias

from django.utils.translation import gettext as _

from courses.rosters.sheets import Unreadable, unmistakable

Sheets: TypeAlias = Iterator[tuple[str, Iterable[list[str]]]]
"""Each sheet's name and rows. A sheet must be read to its end before the next is asked for."""
LAST_ROW = 2**20


def too_large() -> Unreadable:
    return Unreadable(_("The workbook is larger than 50 MB when unpacked."))


def shown(value: object, number_format: str = "") -> str:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M}".removesuffix(" 00:00")
    if isinstance(value, time):
        return f"{value.hour}:{value:%M}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    # A sign in quotes or after a backslash is mere text, and does not scale the number.
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{shown(round(value * 100, 10))}%"
    if value % 1 == 0:
        padding = re.match(r"#*(0+)(?:;|$)", number_format)
        return str(int(value)).zfill(len(padding[1]) if padding else 0)
    return unmistakable(f"{value:.15g}")
