"""A finished worksheet: its steps, and every definition by key."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from calculations.engine.text import Text

from .components import Component, Part
from .items import Advice, Check, Count, Definition, Input, Item, Lookup, Select, Slip, takes_entry
from .library import Example, Topic


class Sketch(NamedTuple):
    draw: Callable[[Mapping[str, float | str]], Any]
    """Takes the known values and returns a `calculations.drawing.Drawing`."""
    caption: Text
    prefix: str = ""
    """The prefix that is put before each key that `draw` asks for."""
    in_report: bool = True
    of_whole: bool = False
    """If True, the sketch reads the whole design's keys, even in a step that is included under a prefix."""


class Blueprint(NamedTuple):
    """One of a worksheet's drawing sheets."""

    key: str
    title: Text
    draw: Callable[[Any], Any]
    """Takes `Values` and returns a `DrawingSheet`, or None for a design that has no such part."""
    prefix: str = ""


class Table(NamedTuple):
    """A table of results for the summary. A column in which nothing is known is left out."""

    title: Text
    columns: Sequence[tuple[Text, Sequence[str]]]
    """Each column has a heading, and the prefixes under which to look for each row's key."""
    rows: Sequence[tuple[Text, str, str]]
    """Each row has a label, a symbol and a key."""


class Revision(NamedTuple):
    """A change to a released method."""

    note: Text
    """What differs, in a sentence or two for students and instructors."""
    changed: Sequence[str] = ()
    """The keys of the values whose formula, table or default has changed."""


class Joining(NamedTuple):
    key: str
    """The key of the first section, which is also the step's."""
    title: Text


@dataclass(eq=False)
class Step:
    """One page of a worksheet. Several steps may be joined into one, and are then its sections.

    Remarks, comments and records are stored by section, so joining steps moves nothing that is stored.
    """

    key: str
    title: Text
    purpose: Text
    """A sentence or two that teach why the step is there."""
    numeral: str = ""
    group: Text = ""
    sketches: tuple[Sketch, ...] = ()
    items: list[Definition | Check] = field(default_factory=list)
    joined: tuple["Step", ...] = ()
    """The steps that this one was joined from, as they were written. Read them through `sections`."""
    joins: "Joining | None" = None
    """For a section, the step that it belongs to."""

    @cached_property
    def sections(self) -> tuple["Step", ...]:
        """A step that was not joined from others is its own only section."""
        # The items are the step's own, because an assignment's terms may have replaced them.
        items = iter(self.items)
        return tuple(replace(each, items=list(islice(items, len(each.items)))) for each in self.joined) or (
            self,
        )

    @property
    def page_key(self) -> str:
        """The key of the step that shows this section."""
        return self.joins.key if self.joins else self.key

    @cached_property
    def slots(self) -> tuple[Definition | Check, ...]:
        """One item for each key. For a key with several variants it is the first of them."""
        first: dict[tuple[bool, str], Definition | Check] = {}
        for item in self.items:
            first.setdefault((isinstance(item, Check), item.key), item)
        return tuple(first.values())

    @cached_property
    def value_keys(self) -> tuple[str, ...]:
        return tuple(item.key for item in self.slots if not isinstance(item, Check))

    @cached_property
    def check_keys(self) -> tuple[str, ...]:
        return tuple(item.key for item in self.slots if isinstance(item, Check))

    @property
    def heading(self) -> str:
        return f"{self.numeral}. {self.title}" if self.numeral else str(self.title)

    @property
    def full_heading(self) -> str:
        return f"{self.group}: {self.heading}" if self.group else self.heading


def join_sections(sections: Iterable[Step]) -> list[Step]:
    """Return the steps that these sections make up."""
    steps: list[Step] = []
    for section in sections:
        if section.joins is None:
            steps.append(section)
            continue
        if not steps or steps[-1].key != section.joins.key:
            steps.append(Step(*section.joins, "", section.numeral, section.group))
        step = steps[-1]
        step.joined += (section,)
        step.items += section.items
        step.sketches += section.sketches
    return steps


@dataclass(eq=False)
class Worksheet:
    name: str
    title: Text
    version: int
    """Raise this, and migrate stored work, whenever a key changes its meaning."""
    steps: Sequence[Step]
    advice: Sequence[Advice] = ()
    slips: Sequence[Slip] = ()
    asked: Sequence[str] = ()
    """The results that a student who works by hand is asked for, unless the instructor chooses others."""
    assumptions: Sequence[Text] = ()
    schematic: Sketch | None = None
    parts: Callable[[Any], Sequence[Component | Part]] | None = None
    """Takes `Values` and returns the model of the parts, in the order of the parts list."""
    drawings: Sequence[Blueprint] = ()
    """The drawing sheets: the assembly first, then the details."""
    tables: Sequence[Table] = ()
    abridged: bool = False
    """If True, the report writes each formula out once, and gives minor values without their working."""
    akin: Sequence[str] = ()
    """Release 0.1.0 took this argument. It has no effect, since shared formulas are found by comparing them."""
    usual_task: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Ranges for a new assignment, where the givens' own `usual` ranges do not make a sensible task."""
    by_hand_task: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Ranges that add to or replace those for work by hand, where the usual task would skip what is asked."""
    topic: Topic = Topic.OTHER
    keywords: Text = ""
    """Other names for the subject, for the library's search."""
    example: Example | None = None
    revisions: Sequence[Revision] = ()
    """The changes to the method since its first release, oldest first."""
    proposed_terms: Mapping[str, str] = field(default_factory=dict)
    """The entries that a new assignment fixes, where they are better than the released defaults."""
    layout: Sketch | None = None
    """The sketch beside the list of decisions. Without it, the first sketch of the steps stands there."""

    def __post_init__(self) -> None:
        self.definitions: dict[str, list[Definition]] = {}
        self.checks: dict[str, list[Check]] = {}
        self.step_of: dict[str, Step] = {}
        self.step_of_check: dict[str, Step] = {}
        self.section_of: dict[str, Step] = {}
        self.section_of_check: dict[str, Step] = {}
        self.advice_on: dict[str, list[Advice]] = {}
        self.sections = [section for step in self.steps for section in step.sections]
        self._steps_by_key = {section.key: step for step in self.steps for section in step.sections}
        for section in self.sections:
            step = self._steps_by_key[section.key]
            for item in section.items:
                if isinstance(item, Check):
                    self.checks.setdefault(item.key, []).append(item)
                    self.step_of_check.setdefault(item.key, step)
                    self.section_of_check.setdefault(item.key, section)
                else:
                    self.definitions.setdefault(item.key, []).append(item)
                    self.step_of.setdefault(item.key, step)
                    self.section_of.setdefault(item.key, section)
        self.position = {key: position for position, key in enumerate(self.definitions)}
        self.counts = [
            item for items in self.definitions.values() for item in items if isinstance(item, Count)
        ]
        self.lookups_from: dict[str, set[str]] = {}
        for key, variants in self.definitions.items():
            for lookup in (variant for variant in variants if isinstance(variant, Lookup)):
                self.lookups_from.setdefault(lookup.row.key, set()).add(key)
        for advice in self.advice:
            self.advice_on.setdefault(advice.key, []).append(advice)
        if flaws := list(self._flaws()):
            raise ValueError(f"Worksheet {self.name}: " + "; ".join(flaws))

    @property
    def revision(self) -> int:
        return len(self.revisions) + 1

    def step(self, key: str) -> Step | None:
        """Return the step with this key, or the one that has a section with it."""
        return self._steps_by_key.get(key)

    def section(self, key: str) -> Step | None:
        step = self.step(key)
        return step and next(section for section in step.sections if section.key == key)

    def components(self, values: Any) -> list[Component]:
        parts = self.parts(values) if self.parts else ()
        return [part if isinstance(part, Component) else Component(*part) for part in parts]

    def takes_entry(self, key: str) -> bool:
        return any(map(takes_entry, self.definitions.get(key, ())))

    def _flaws(self) -> Iterator[str]:
        if len(self._steps_by_key) < len(self.sections):
            yield "two steps share a key"
        yield from (f"unknown {key} is asked for" for key in self.asked if key not in self.definitions)
        yield from (f"{key} cannot be proposed" for key in self.proposed_terms if not self.takes_entry(key))
        revised = (key for revision in self.revisions for key in revision.changed)
        yield from (f"unknown {key} is revised" for key in revised if key not in self.definitions)
        by_key: list[tuple[str, Sequence[Item]]] = [*self.definitions.items(), *self.checks.items()]
        for key, variants in by_key:
            if any(variant.applies is None for variant in variants[:-1]):
                yield f"{key} is defined again after a definition that always applies"
        for section in self.sections:
            for item in section.items:
                if not isinstance(item, Check) and self.section_of[item.key] is not section:
                    yield f"{item.key} is defined in two steps"
        for part in [*(item for step in self.steps for item in step.items), *self.advice, *self.slips]:
            read = list(part.reads())
            if isinstance(part, Input | Select) and part.candidates:
                read += [*part.candidates.references(), *(reference.key for reference in part.chosen_after)]
            if isinstance(part, Check):
                read += [reference.key for reference in part.change]
            yield from (f"{part.key} reads unknown {key}" for key in read if key not in self.definitions)
