"""Find the student whom a row of task data names, by album number, e-mail address or name."""

import re
from collections import defaultdict
from collections.abc import Sequence

from accounts.names import album_key
from courses.models import Membership
from courses.rosters.names import without_titles
from courses.rosters.sheets import folded


def mark_of(student: Membership) -> str:
    """Return the text by which a table names this student most surely."""
    return next(iter(_identifiers(student)), str(student))


def _identifiers(student: Membership) -> list[str]:
    account = student.user
    return list(
        filter(None, [student.student_number or account.student_number, student.email, account.email])
    )


def _words(name: str) -> frozenset[str]:
    return frozenset(folded(without_titles(name)).split())


class ClassList:
    def __init__(self, students: Sequence[Membership]) -> None:
        self._names = {student: _words(str(student)) for student in students}
        self._by_identifier: dict[str, set[Membership]] = defaultdict(set)
        self._by_word: dict[str, set[Membership]] = defaultdict(set)
        for student, words in self._names.items():
            for identifier in _identifiers(student):
                self._by_identifier[album_key(identifier)].add(student)
            for word in words:
                self._by_word[word].add(student)

    def find(self, cells: Sequence[str]) -> Membership | None:
        """Return the one student who fits all that the cells say, if there is one."""
        marks = [cell for cell in cells if re.search(r"[\d@]", cell)]
        keys = [album_key(re.sub(r"(?<=\d) |[.,]0+$", "", mark)) for mark in marks]
        words = _words(" ".join(cell for cell in cells if cell not in marks))
        found = set().union(*(self._by_identifier.get(key, ()) for key in keys))
        if found:
            # A number beside somebody else's name means that a column has slipped.
            found = {student for student in found if not words or self._is_called(student, words)}
        else:
            sharing = set().union(*(self._by_word.get(word, ()) for word in words))
            # Somebody with another album number is a namesake.
            has_number = any("@" not in mark for mark in marks)
            sharing = {student for student in sharing if not (has_number and student.student_number)}
            found = {student for student in sharing if self._names[student] == words} or {
                student
                for student in sharing
                if words < self._names[student] or (words > self._names[student] and student.name.first_name)
            }
        return found.pop() if len(found) == 1 else None

    def _is_called(self, student: Membership, words: frozenset[str]) -> bool:
        """A changed or misspelled surname is no obstacle, unless the name is a classmate's."""
        own = self._names[student]
        classmates = set().union(*(self._by_word.get(word, ()) for word in words))
        return words == own or (bool(words & own) and all(self._names[each] != words for each in classmates))
