"""Self-saving fields as a page shows them, and the reply that the page's script reads."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from projects.models.editable import Editable

from .edits import EMPTY, Receipt, Rejection


class Field(NamedTuple):
    name: str
    text: str
    shown: str
    """The stored text. It differs from `text` after a post without JavaScript whose edit was rejected."""
    base: int
    problem: str


class Notice(NamedTuple):
    label: str
    rejection: Rejection
    problem: str


def problem_of(rejection: Rejection) -> str:
    return rejection.reason or _("This was changed in another tab or by someone else.")


@dataclass
class Fields:
    target: Editable
    receipt: Receipt
    label_of: Callable[[str], str]

    def field(self, name: str) -> Field:
        stored = self.target.fields.get(name, EMPTY)
        rejection = next((each for each in self.receipt.rejections if each.edit.name == name), None)
        if rejection:
            return Field(name, rejection.edit.text, stored["text"], stored["revision"], problem_of(rejection))
        return Field(name, stored["text"], stored["text"], stored["revision"], "")

    def notices(self) -> list[Notice]:
        return [
            Notice(self.label_of(each.edit.name), each, problem_of(each)) for each in self.receipt.rejections
        ]

    def receipt_json(self, on_page: Iterable[str]) -> str:
        problems = {each.edit.name: problem_of(each) for each in self.receipt.rejections}
        stored = self.target.fields
        current = {
            name: {"text": stored[name]["text"], "revision": stored[name]["revision"]}
            for name in [*on_page, *problems]
            if name in stored
        }
        return json.dumps({"saved": self.receipt.saved, "problems": problems, "stored": current})
