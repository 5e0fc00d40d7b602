from decimal import Decimal

import pytest

from projects.gradebook.proposal import Averaging
from projects.models.gradebook import GradeColumn

POLISH = ["2,0", "3,0", "3,5", "4,0", "4,5", "5,0"]


def propose(labels, *parts):
    """Each part is a grade, a weight, and whether it must be passed."""
    columns = [
        (GradeColumn(pk=pk, weight=Decimal(weight), must_pass=required), grade)
        for pk, (grade, weight, required) in enumerate(parts, 1)
    ]
    return Averaging(labels).propose(columns)


@pytest.mark.parametrize(
    ("parts", "grade", "mean"),
    [
        # (3 + 2 · 4,5 + 5) / 4 = 4,25, which is halfway.
        ([("3,0", "1", True), ("4,5", "2", True), ("5,0", "1", True)], "4,5", "4.25"),
        ([("3,5", "50.1", True), ("4,0", "49.9", True)], "3,5", "3.74"),
        # In floats, (0,1 · 3 + 0,3 · 4) / 0,4 falls just short of 3,75.
        ([("3,0", "0.1", True), ("4,0", "0.3", True)], "4,0", "3.75"),
        ([("2,0", "1", False), ("3,5", "1", True)], "2,0", "2.75"),
        ([("2,0", "1", False), ("4,0", "1", True)], "3,0", "3.00"),
        ([("2,0", "1", True), ("5,0", "99", True)], "2,0", None),
        ([("2,0", "0", True), ("", "1", True)], "2,0", None),
        ([("5,0", "1", True), ("", "1", False)], "", None),
        ([("5,0", "1", True), ("", "0", True)], "", None),
        ([("5,0", "1", True), ("", "0", False)], "5,0", "5.00"),
        ([("5,0", "0", True)], "", None),
        ([("4", "1", True)], "4,0", "4.00"),
        ([("3+", "1", True)], "", None),
        ([], "", None),
    ],
)
def test_the_proposal_on_the_polish_scale(parts, grade, mean):
    proposal = propose(POLISH, *parts)
    assert (proposal.grade, proposal.mean) == (grade, mean and Decimal(mean))


def test_grades_in_words_count_by_their_places():
    proposal = propose(list("FEDCBA"), ("E", "1", True), ("B", "1", True))
    assert (proposal.grade, proposal.mean) == ("C", None)


def test_a_scale_may_count_down():
    german = ["5", "4", "3", "2", "1"]
    assert propose(german, ("1", "1", True), ("2", "1", True)).grade == "1"
    assert propose(german, ("5", "1", False), ("4", "3", True)).grade == "5"
