"""Compare a project with what an instructor saw at a consultation. It reads stored data and evaluates nothing."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Self

from calculations.engine import Worksheet
from calculations.engine.evaluation.snapshots import changed_numbers
from calculations.engine.model.worksheet import Step
from projects.models import Attachment, Project
from projects.models.consultations import Consultation
from projects.models.project import ANSWER, QUESTION, REASON, REMARK

Texts = dict[str, tuple[str, str]]
Numbers = dict[str, tuple[float | None, float | None]]


def as_it_stands(project: Project, drawings: Iterable[Attachment]) -> Consultation:
    """Return the project's present state, as an unsaved consultation."""
    texts = {name: text.strip() for name, text in project.texts("").items() if not name.startswith(QUESTION)}
    remarks = {name: text for name, text in texts.items() if name.startswith((REMARK, REASON))}
    return Consultation(
        project=project,
        revision=project.revision,
        entries={name: text for name, text in texts.items() if name not in remarks} | project.givens,
        remarks=remarks,
        drawings={drawing.digest: drawing.name for drawing in drawings},
        snapshot=bytes(project.snapshot),
    )


def text_differences(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    for key in {**before, **after}:
        if before.get(key, "") != after.get(key, ""):
            yield key, before.get(key, ""), after.get(key, "")


class Changes(NamedTuple):
    """The earlier and the later state of all that differs. The values and the verdicts are the true ones."""

    entries: Texts
    values: Numbers
    checks: Numbers
    remarks: Texts
    drawings: Texts

    @classmethod
    def between(cls, earlier: Consultation, later: Consultation, worksheet: Worksheet) -> Self:
        values: Numbers = {}
        checks: Numbers = {}
        old, new = bytes(earlier.snapshot), bytes(later.snapshot)
        for key, is_check, before, after in changed_numbers(old, new, worksheet) if old != new else ():
            (checks if is_check else values)[key] = before, after
        # A check that has begun to pass is only progress.
        checks = {key: verdicts for key, verdicts in checks.items() if verdicts != (None, 1)}
        # A drawing with both names is the same file, attached again.
        drawings = {
            key: names for key, names in _pairs(earlier.drawings, later.drawings).items() if "" in names
        }
        return cls(
            _pairs(earlier.entries, later.entries),
            values,
            checks,
            _pairs(earlier.remarks, later.remarks),
            drawings,
        )

    def to_signed_off(self, steps: Sequence[Step], *, with_drawings: bool) -> "Changes":
        """Return the changes that a sign-off of these steps does not cover.

        An entry that is only spelled differently is covered, and so is a result that waited for a later stage.
        """
        keys = {key for step in steps for key in step.value_keys}
        check_keys = {key for step in steps for key in step.check_keys}
        entries = {
            name: texts
            for name, texts in self.entries.items()
            if name.removeprefix(ANSWER) in keys and self.alters_value(name)
        }
        values = {
            key: numbers
            for key, numbers in self.values.items()
            if key in keys and key not in entries and numbers[0] is not None
        }
        # A check that has lost its verdict was waived, or else a value that it needs has changed too.
        checks = {key: pair for key, pair in self.checks.items() if key in check_keys and pair[1] is not None}
        return Changes(entries, values, checks, {}, self.drawings if with_drawings else {})

    def alters_value(self, name: str) -> bool:
        if name.startswith(ANSWER):
            before, after = ("".join(text.split()).replace(",", ".") for text in self.entries[name])
            return before != after
        return name in self.values


def _pairs(before: Mapping[str, str], after: Mapping[str, str]) -> Texts:
    return {key: (old, new) for key, old, new in text_differences(before, after)}
