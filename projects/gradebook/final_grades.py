"""The list of final grades, and their release."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from courses.models import Membership
from projects.models.gradebook import ChangeKind, ExamTerm, GradeChange, ReleasedFinalGrade
from projects.models.news import NewsKind
from projects.news.events import announce_grades

from .book import FinalGrade, Row, read_gradebook
from .grade_lists import GradeList, Slot
from .proposal import Averaging, Part


class Waiting(NamedTuple):
    new: list[FinalGrade]
    differing: list[FinalGrade]
    """Released grades that would now come out otherwise."""
    held: list[tuple[FinalGrade, list[Part]]]
    """Proposals that the student could not explain, each with the parts whose grades must be released first."""
    kept: list[FinalGrade]
    """Released grades for which nothing is proposed any more. An update never blanks them."""


@dataclass
class FinalGrades(GradeList):
    kind = ChangeKind.FINAL

    def slots(self, members: Sequence[Membership]) -> list[Slot]:
        fails, slots = Averaging(self.course.grade_labels).fails, []
        for row in read_gradebook(self.course, members).rows:
            final = row.final(self.term)
            is_expected = self.term == ExamTerm.FIRST or fails(row.first.grade)
            slots.append(
                Slot(
                    row.member,
                    final,
                    final.override,
                    final.proposal.grade,
                    awaits_grade=is_expected and not final.grade,
                )
            )
        return slots

    def entered(self, grades: list[tuple[Slot, str]], by: User) -> None:
        """Typing over a released grade corrects it at once. Clearing the field only brings back the proposal."""
        self._tell(
            [
                (slot.source, grade)
                for slot, grade in grades
                if grade and slot.source.released not in ("", grade)
            ],
            by,
        )

    def waiting(self, slots: list[Slot]) -> Waiting:
        """Sort the final grades that students do not have as they stand into those to release and those to hold."""
        finals: list[FinalGrade] = [slot.source for slot in slots if slot.source.due != slot.source.released]
        members = [final.member for final in finals]
        seen = read_gradebook(self.course, members, released_only=True).rows
        waiting = Waiting([], [], [], [])
        for final, row in zip(finals, seen, strict=True):
            if not final.due:
                waiting.kept.append(final)
            elif parts := _unseen_grounds(final, row):
                waiting.held.append((final, parts))
            else:
                (waiting.differing if final.released else waiting.new).append(final)
        return waiting

    @transaction.atomic
    def release(self, members: Sequence[Membership], by: User, shown: str, *, again: bool = False) -> int:
        """Release the new grades or, with `again`, those that differ. `shown` is the `digest` of those on the page."""
        self.lock()
        waiting = self.waiting(self.slots(members))
        finals = waiting.differing if again else waiting.new
        if finals and digest(finals) != shown:
            raise NotAllowed(
                _("Nothing was released, because some grades have just changed. Look them over again.")
            )
        self._tell([(final, final.due) for final in finals], by)
        return len(finals)

    def _tell(self, grades: list[tuple[FinalGrade, str]], by: User) -> None:
        ReleasedFinalGrade.objects.bulk_create(
            ReleasedFinalGrade(membership=final.member, term=self.term, grade=grade)
            for final, grade in grades
        )
        GradeChange.objects.bulk_create(
            self.change(ChangeKind.FINAL_RELEASE, final.member, final.released, grade, by)
            for final, grade in grades
        )
        users = [final.member.user_id for final, _grade in grades]
        announce_grades(NewsKind.FINAL_GRADE, self.course.pk, users)


def digest(finals: list[FinalGrade]) -> str:
    return hashlib.sha256(repr([(each.member.pk, each.due) for each in finals]).encode()).hexdigest()


def _unseen_grounds(final: FinalGrade, seen: Row) -> list[Part]:
    """Return the parts on which the proposal rests and whose grades the student does not see."""
    if final.override:
        return []
    shown = {cell.part: cell.grade_in(final.term) for cell in seen.cells}
    unseen = [part for part, grade in final.proposal.counted if shown[part] != grade]
    if failed := final.proposal.failed:
        # One failed part that the student sees explains a failed course.
        return failed if all(part in unseen for part in failed) else []
    return unseen
