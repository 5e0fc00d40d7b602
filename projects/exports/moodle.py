"""A file for Moodle's grade import (Grades, Import, CSV file).

It follows Moodle's grade/import/csv/classes/load_data.php: one column identifies the user, an empty grade
erases the one that is there, and a decimal point is read in any language.
"""

from collections import Counter
from typing import NamedTuple

from courses.csv_files import csv_text
from courses.grades import NUMERIC

from .grades import ListedGrade

# These are the fields that can identify a student, with Moodle's names for them.
MOODLE_KEYS = {"email": "Email address", "student_number": "ID number"}


class MoodleFile(NamedTuple):
    key: str
    included: list[ListedGrade]
    left_out: list[ListedGrade]
    """The graded students whose identifier is missing or shared."""

    def content(self, grade_item: str) -> bytes:
        rows = [[getattr(result, self.key), _value(result.grade)] for result in self.included]
        return csv_text([[MOODLE_KEYS[self.key], grade_item], *rows], ",").encode()


def moodle_file(results: list[ListedGrade], key: str) -> MoodleFile:
    holders = Counter(getattr(result, key).lower() for result in results)
    file = MoodleFile(key, [], [])
    for result in results:
        identifier = getattr(result, key).lower()
        if result.grade:
            (file.included if identifier and holders[identifier] == 1 else file.left_out).append(result)
    return file


def _value(grade: str) -> str:
    return grade.replace(",", ".") if NUMERIC.fullmatch(grade) else grade
