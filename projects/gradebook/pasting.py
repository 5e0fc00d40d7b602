"""Read grades pasted from a spreadsheet: a student on each line, with the grade last."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from accounts.names import album_key, folded_name
from courses.grades import find_grade
from courses.models import Membership

from .entering import not_a_grade

# Shorter numbers are taken for a row's number or for points.
_IDENTIFIER = re.compile(r"\S+@\S+|\w*[0-9]{4,}\w*")


@dataclass
class PastedGrades:
    grades: dict[int, str] = field(default_factory=dict)
    """The labels by the id of the membership."""
    skipped: list[tuple[str, str]] = field(default_factory=list)
    """Each line that gave no grade, with the cause."""


class _Skipped(Exception):
    pass


def read_pasted(text: str, members: Sequence[Membership], labels: list[str]) -> PastedGrades:
    finder, pasted, disputed = _StudentFinder(members), PastedGrades(), set()
    for line in filter(str.strip, text.splitlines()):
        try:
            cells, grade = _split(line, labels)
            member = finder.find(cells)
            if pasted.grades.setdefault(member.pk, grade) != grade:
                disputed.add(member.pk)
                raise _Skipped(_("This student is listed twice with different grades, so neither is taken."))
        except _Skipped as cause:
            pasted.skipped.append((line, str(cause)))
    for pk in disputed:
        del pasted.grades[pk]
    return pasted


def _split(line: str, labels: list[str]) -> tuple[list[str], str]:
    """Return the cells that say who is meant, and the grade."""
    if separator := next((mark for mark in "\t;" if mark in line), None):
        *cells, last = (cell.strip().strip('"') for cell in line.split(separator))
    else:
        # A comma between two words parts the cells, while one between two short numbers is a decimal sign.
        words = re.sub(r"(?<=[0-9]{4}),|(?<![0-9]),|,(?![0-9])", " ", line).replace('"', " ").split() or [""]
        starts = range(max(len(words) - 3, 0), len(words))
        start = next((each for each in starts if find_grade(labels, " ".join(words[each:]))), len(words) - 1)
        cells, last = [" ".join(words[:start])], " ".join(words[start:])
    if not last:
        raise _Skipped(_("The last cell has no grade."))
    if not (grade := find_grade(labels, last)):
        raise _Skipped(not_a_grade(labels, last))
    return cells, grade


def _name_words(text: str) -> frozenset[str]:
    return frozenset(word for word in folded_name(text).split("-") if word.isalpha())


def _identifier_key(text: str) -> str:
    return text.casefold() if "@" in text else album_key(text)


class _StudentFinder:
    def __init__(self, members: Sequence[Membership]) -> None:
        self.by_identifier: dict[str, set[Membership]] = defaultdict(set)
        self.by_word: dict[str, set[Membership]] = defaultdict(set)
        self.names = {member: _name_words(str(member)) for member in members}
        for member, name in self.names.items():
            for each in (
                member.student_number or member.user.student_number,
                member.email,
                member.user.email,
            ):
                if key := _identifier_key(each):
                    self.by_identifier[key].add(member)
            for word in name:
                self.by_word[word].add(member)

    def find(self, cells: list[str]) -> Membership:
        text = " ".join(cells)
        identifiers = _IDENTIFIER.findall(text)
        words = _name_words(_IDENTIFIER.sub(" ", text))
        known = {member for word in words for member in self.by_word.get(word, ())}
        named = {member for member in known if self.names[member] <= words}
        # Anna Kos must not be taken for Anna Kos-Nowak.
        named = {each for each in named if not any(self.names[each] < self.names[other] for other in named)}
        found = {
            member for each in identifiers for member in self.by_identifier.get(_identifier_key(each), ())
        }
        if len(found) == 1:
            [member] = found
            # The name must agree too, because a mistyped album number must not grade somebody else.
            surname = _name_words(member.name.last_name)
            if (named and member not in named) or (known and not words & surname):
                raise _Skipped(
                    _("In the course this number or address belongs to {name}.").format(name=member)
                )
            return member
        if not found and any("@" not in each for each in identifiers):
            # A student whose album number is another one is a namesake.
            named = {each for each in named if not (each.student_number or each.user.student_number)}
        candidates = found or named
        if len(candidates) > 1:
            raise _Skipped(_("Several students fit this line. Give the album number."))
        if not candidates:
            raise _Skipped(_("No student here has this album number, address or name."))
        return candidates.pop()
