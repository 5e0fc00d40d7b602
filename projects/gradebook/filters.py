"""Narrow a list of students by the address's query: to a group, a search, or some people."""

from collections.abc import Iterable

from django.http import QueryDict

from accounts.names import album_key, folded_name
from courses.models import Course, Membership


def _id(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 19 else None


class StudentFilter:
    def __init__(self, course: Course, query: QueryDict) -> None:
        self.groups = course.groups.alphabetical()
        self.group = next((each for each in self.groups if each.pk == _id(query.get("group", ""))), None)
        self.search = query.get("q", "").replace("\0", "").strip()[:100]
        self.member_ids = set(filter(None, map(_id, query.getlist("member"))))

    @property
    def is_active(self) -> bool:
        return bool(self.group or self.search or self.member_ids)

    def apply(self, members: Iterable[Membership]) -> list[Membership]:
        words = [
            word if "@" in word else album_key(folded_name(word)) for word in self.search.lower().split()
        ]
        return [
            member
            for member in members
            if (self.group is None or member.group_id == self.group.pk)
            and (not self.member_ids or member.pk in self.member_ids)
            and all(word in _searched_text(member) for word in words)
        ]


def _searched_text(member: Membership) -> str:
    number = member.student_number or member.user.student_number
    return f"{folded_name(str(member))} {number} {member.email or member.user.email}".lower()
