"""The page on which a worksheet is written.

    s.step("core", _("Stress in the core"), _("The core is the bolt's thinnest section."))
    s.axial_stress = Formula("σ_r", _("Tensile stress"), MPa, s.force / s.core_area, source=rutkowski("6.19"))

Assigning to `s` defines a key in the open step. Reading from `s` refers to a key, defined yet or not.
"""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from django.utils.text import format_lazy

from calculations.engine.text import Text
from calculations.engine.units import ONE

from .conditions import Condition
from .expressions import Comparison, Expression, Reference
from .items import (
    Advice,
    Check,
    Count,
    Definition,
    Mistake,
    Numeric,
    Quantity,
    Rule,
    Slip,
)
from .limits import Limits
from .worksheet import Joining, Sketch, Step, Worksheet, join_sections

Override = Callable[[Definition], Definition | None]


@dataclass
class _Draft:
    steps: list[Step] = field(default_factory=list)
    advice: list[Advice] = field(default_factory=list)
    slips: list[Slip] = field(default_factory=list)
    open_step: int = -1
    insert_at: int | None = None
    """The index at which the next new key is inserted into a step that was opened again."""
    overridden: set[str] = field(default_factory=set)
    condition: Condition | None = None
    folding: bool = False
    staying: bool = False
    opened: list[Step] = field(default_factory=list)
    """Every step in the order in which it was opened, or opened again."""


@dataclass(frozen=True)
class _Scope:
    prefix: str = ""
    index: str = ""
    qualifier: Text = ""
    group: Text = ""
    condition: Condition | None = None
    overrides: Mapping[str, Override] = field(default_factory=dict)


# The cache lets the items under one condition share it, so that an evaluation decides it once.
@cache
def _both(first: Condition | None, second: Condition | None) -> Condition | None:
    if first is None or second is None:
        return second if first is None else first
    return first & second


class Sheet:
    _draft: _Draft
    _scope: _Scope

    def __init__(self, draft: _Draft, scope: _Scope) -> None:
        vars(self).update(_draft=draft, _scope=scope)

    def __getitem__(self, key: str) -> Reference:
        return Reference(self._full(key))

    def __getattr__(self, key: str) -> Reference:
        if key.startswith("_"):
            raise AttributeError(key)
        return self[key]

    def __setitem__(self, key: str, item: Definition) -> None:
        key = self._full(key)
        item = replace(item, label=self._qualified(item.label), minor=item.minor or self._draft.folding)
        if self._scope.index and isinstance(item, Quantity):
            item.symbol += self._scope.index if "_" in item.symbol else f"_{self._scope.index}"
        override = self._scope.overrides.get(key)
        if placed := override(item) if override else item:
            self._add(replace(placed, key=key, applies=self._condition()))

    def __setattr__(self, key: str, item: Definition) -> None:
        self[key] = item

    def step(self, key: str, title: Text, purpose: Text, *sketches: Sketch, numeral: str = "") -> None:
        """Open the next step.

        Inside `when`, the key of an earlier step opens that step again, to add variants to it.
        """
        scope, draft = self._scope, self._draft
        if draft.staying:
            return
        keys = [step.key for step in draft.steps]
        if self._condition() is not None and scope.prefix + key in keys:
            draft.open_step = keys.index(scope.prefix + key)
            draft.insert_at = 0
            draft.opened.append(draft.steps[draft.open_step])
            return
        placed = tuple(
            sketch if sketch.of_whole else sketch._replace(prefix=scope.prefix + sketch.prefix)
            for sketch in sketches
        )
        draft.open_step, draft.insert_at = draft.open_step + 1, None
        draft.steps.insert(
            draft.open_step,
            Step(scope.prefix + key, self._qualified(title), purpose, numeral, scope.group, placed),
        )
        draft.opened.append(draft.steps[draft.open_step])

    def check(
        self, key: str, label: Text, comparison: Comparison, *, remedy: Text, change: Sequence[Reference]
    ) -> None:
        self._add(
            Check(
                self._qualified(label),
                comparison,
                remedy=remedy,
                change=change,
                minor=self._draft.folding,
                key=self._scope.prefix + key,
                applies=self._condition(),
            )
        )

    def advise(self, beside: Reference, *, unless: Condition, message: Text) -> None:
        self._draft.advice.append(Advice(Rule(unless, message), key=beside.key, applies=self._condition()))

    def known_slip(self, mistake: Mistake, value: Reference, *, instead: Expression | Numeric) -> None:
        self._draft.slips.append(Slip(mistake, instead, key=value.key, applies=self._condition()))

    @contextmanager
    def when(self, condition: Condition) -> Iterator[None]:
        """Make the definitions inside apply only under this condition.

        A key's first definition that applies is used.
        """
        outer = self._draft.condition
        self._draft.condition = _both(outer, condition)
        try:
            yield
        finally:
            self._draft.condition = outer

    @contextmanager
    def folded(self) -> Iterator[None]:
        """Mark the definitions inside as minor, so that the page folds them away."""
        outer, self._draft.folding = self._draft.folding, True
        try:
            yield
        finally:
            self._draft.folding = outer

    @contextmanager
    def in_open_step(self) -> Iterator[None]:
        """Merge nested steps into the current one."""
        outer, self._draft.staying = self._draft.staying, True
        try:
            yield
        finally:
            self._draft.staying = outer

    @contextmanager
    def one_step(self, title: Text) -> Iterator[None]:
        """Join the steps inside into one with this title. Each stays a section, under its own heading and key."""
        start = len(self._draft.opened)
        yield
        sections = self._draft.opened[start:]
        if len(sections) > 1:
            joining = sections[0].joins or Joining(sections[0].key, title)
            for section in sections:
                section.joins = joining

    def member(self, prefix: str, index: str = "", qualifier: Text = "") -> "Sheet":
        """Return a sheet for one of several like parts, such as the pinion.

        Its keys get the prefix, and its symbols the index.
        """
        scope = self._scope
        return Sheet(
            self._draft, replace(scope, prefix=scope.prefix + prefix, index=index, qualifier=qualifier)
        )

    def repeat(self, name: str, count_label: Text, qualifier: Text, *, up_to: int) -> list["Sheet"]:
        """Define `NAME_count`, and return sheets for `NAME_1_`, `NAME_2_` and so on, which apply up to that count."""
        count = f"{name}_count"
        members = []
        for number in range(1, up_to + 1):
            member = self.member(f"{name}_{number}_", str(number), format_lazy("{} {}", qualifier, number))
            applies = _both(self._condition(), self[count] >= number)
            members.append(Sheet(self._draft, replace(member._scope, condition=applies)))
        prefixes = tuple(member._scope.prefix for member in members)
        self[count] = Count("n", count_label, ONE, limits=Limits(1, up_to), whole=True, prefixes=prefixes)
        return members

    def part(self, prefix: str, group: Text, overrides: Mapping[str, Override] | None = None) -> "Sheet":
        """Return a sheet for including another worksheet's steps under a prefix.

        `overrides` changes some definitions.
        """
        prefix = self._scope.prefix + prefix
        changes = {prefix + key: change for key, change in (overrides or {}).items()}
        self._draft.overridden.update(changes)
        changes = {**self._scope.overrides, **changes}
        return Sheet(self._draft, replace(self._scope, prefix=prefix, group=group, overrides=changes))

    @classmethod
    def write(
        cls,
        name: str,
        title: Text,
        steps: Sequence[Callable[["Sheet"], None]],
        *,
        version: int,
        **report: Any,
    ) -> Worksheet:
        """Run `steps` on a new sheet and return the worksheet. `report` holds any other arguments of `Worksheet`."""
        draft = _Draft()
        for write_step in steps:
            draft.open_step, draft.insert_at = len(draft.steps) - 1, None
            write_step(cls(draft, _Scope()))
        worksheet = Worksheet(
            name, title, version, join_sections(draft.steps), draft.advice, draft.slips, **report
        )
        if unused := draft.overridden - worksheet.definitions.keys():
            raise ValueError(f"Worksheet {name} overrides unknown keys: {sorted(unused)}")
        return worksheet

    def _add(self, item: Definition | Check) -> None:
        draft = self._draft
        items = draft.steps[draft.open_step].items
        if draft.insert_at is None:
            items.append(item)
            return
        slots = [(isinstance(each, Check), each.key) for each in (*items, item)]
        first = slots.index(slots[-1])
        if first < len(items):
            items.append(item)
            draft.insert_at = max(draft.insert_at, first + 1)
        else:
            items.insert(draft.insert_at, item)
            draft.insert_at += 1

    def _full(self, key: str) -> str:
        # Interned keys make dictionary look-ups faster.
        return sys.intern(self._scope.prefix + key)

    def _qualified(self, label: Text) -> Text:
        qualifier = self._scope.qualifier
        return (
            label
            if isinstance(qualifier, str) and not qualifier
            else format_lazy("{} ({})", label, qualifier)
        )

    def _condition(self) -> Condition | None:
        return _both(self._scope.condition, self._draft.condition)
