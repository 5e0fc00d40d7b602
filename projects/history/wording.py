"""Changes as people read them: labels, places and values, and never keys."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from django.urls import reverse
from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from accounts.models import User
from accounts.names import account_name
from calculations.engine import Row
from calculations.engine.errors import Refused
from calculations.engine.model.items import Definition, Quantity, takes_entry
from calculations.engine.model.worksheet import Step
from calculations.engine.reading import Entry, accept
from calculations.engine.typesetting import label_of, prose
from calculations.engine.units.formatting import format_quantity
from courses.models import Membership
from projects.models import Project
from projects.models.history import Content, Contents, MoveKind
from projects.models.project import REASON, REMARK

# A typed number keeps its digits, and one that was converted from another unit does not run on.
_DIGITS = 7


class ShownChange(NamedTuple):
    name: str
    label: SafeString
    place: str
    url: str
    before: str
    after: str
    """A value is HTML, and prose is plain text. Both are empty for an empty field."""

    @property
    def is_prose(self) -> bool:
        return self.name.startswith((REMARK, REASON))


class Wording:
    """It evaluates nothing, so it shows only what the authors have typed, even when they work by hand."""

    def __init__(self, project: Project) -> None:
        self.project, self.worksheet = project, project.worksheet

    def changes(self, before: Contents, after: Contents) -> list[ShownChange]:
        """Return the changes in the order of the worksheet."""
        position = self.worksheet.position
        names = sorted(after, key=lambda name: (position.get(name.removeprefix(REASON), len(position)), name))
        return [self._change(name, before.get(name), after[name]) for name in names]

    def fields(self, names: Iterable[str]) -> list[ShownChange]:
        """Return these fields with what they hold now as `after`."""
        return [self._change(name, None, self.project.fields.get(name)) for name in names]

    def person(self, user_id: int | None) -> str:
        return self._names.get(user_id or 0, _("a former author"))

    @cached_property
    def _names(self) -> Mapping[int, str]:
        users = User.objects.filter(pk__in=self.project.moves.values("author"))
        listed = Membership.objects.filter(course=self.project.effective_assignment.course_id, user__in=users)
        names = {user.pk: str(account_name(user)) for user in users}
        return names | {each.user_id: str(each.name) for each in listed.select_related("user")}

    def _change(self, name: str, before: Content | None, after: Content | None) -> ShownChange:
        key, step = name.removeprefix(REASON), self._section(name)
        items = list(filter(takes_entry, self.worksheet.definitions.get(key, ())))
        if step and name.startswith(REMARK):
            label = escape(_("Remark"))
        elif step and items:
            label = label_of(items[0])
            if name != key:
                reason = escape(_("Reason for the own value"))
                label = SafeString(f"{reason}: {label}")
        else:
            label, step = escape(_("An entry that the method no longer has")), None
        fragment = f"value-{key}" if items else None
        url = reverse("step", args=[self.project.pk, step.page_key], fragment=fragment) if step else ""
        old, new = (_value(items if name == key else [], each) for each in (before, after))
        return ShownChange(name, label, step.full_heading if step else "", url, old, new)

    def _section(self, name: str) -> Step | None:
        if name.startswith(REMARK):
            return self.worksheet.section(name.removeprefix(REMARK))
        return self.worksheet.section_of.get(name.removeprefix(REASON))


def _value(items: list[Definition], content: Content | None) -> str:
    """Return the value as it is read, or else the text as it was typed."""
    if content is None:
        return ""
    language = get_language()[:2]
    for item in items:
        with suppress(Refused):
            value = accept(item, Entry(content["text"], content["language"]), language)
            if isinstance(value, Row):
                return prose(value)
            assert isinstance(item, Quantity)
            return escape(format_quantity(value, item.unit, language, _DIGITS))
    return content["text"]


def subject_of(origin: str, variant_name: str) -> str:
    """Return what a move was, unless it was plain typing."""
    subjects = {
        MoveKind.COMPLETION.value: _("Completion of the open choices"),
        MoveKind.ADOPTION.value: _("Adoption of the variant “{name}”").format(name=variant_name),
        MoveKind.RESTORATION.value: _("Return to an earlier point"),
    }
    return subjects.get(origin, "")
