"""What a step holds: givens, choices, look-ups, formulas, checks and advice."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeAlias

from calculations.engine.text import Text
from calculations.engine.units import Unit, kinds

from .candidates import Candidates
from .catalogue import Catalogue, Column, Row
from .citations import Citation
from .conditions import Condition
from .expressions import Aggregate, Comparison, Expression, Operand, Reference, without
from .limits import POSITIVE, Limits

Value: TypeAlias = float | Row


class Rule(NamedTuple):
    """A condition that must hold, and what to say when it does not."""

    condition: Condition
    message: Text


@dataclass(eq=False, kw_only=True)
class Item:
    note: Text = ""
    """A sentence of help."""
    minor: bool = False
    """A minor item is folded away on the page, unless it has a message or advice."""
    # `Sheet` sets these two when the item is added to a step.
    key: str = ""
    applies: Condition | None = None

    def references(self) -> tuple[str, ...]:
        return ()

    def reads(self) -> tuple[str, ...]:
        """Return every key that the item depends on, including those of the condition under which it applies."""
        return self.references() + (() if self.applies is None else self.applies.references())


@dataclass(eq=False)
class Quantity(Item):
    symbol: str
    """The symbol, with "_" before its subscript."""
    label: Text
    unit: Unit
    _: KW_ONLY
    limits: Limits = POSITIVE
    """An entry outside these limits is refused."""
    usual: tuple[float, float] | None = None
    """A value outside this range draws advice."""
    whole: bool = False


@dataclass(eq=False, kw_only=True)
class Input(Quantity):
    default: Operand | None = None
    """A number in the field's unit, or an expression."""
    optional: bool = False
    """An optional input that is left empty does not apply, so nothing waits for it."""
    series: Candidates | None = None
    """The standard sizes. Another size is allowed, with advice."""
    candidates: Candidates | None = None
    chosen_after: Sequence[Reference] = ()
    """Choices that stand later in the worksheet, but that the search should make before this one."""
    grounds: Sequence[Reference] = ()
    """The figures to show beside the field, where the dependencies do not lead to the right ones."""
    smaller_is_better: bool = True
    """Set this to False if a larger value is a benefit, so that it never counts as oversized."""
    assumption: bool | None = None
    """Set this where `is_assumption` would guess wrongly."""
    task_limits: Sequence[float | None] = (None, None)
    """The least and the greatest value that an assignment allows, where it sets them."""

    def references(self) -> tuple[str, ...]:
        return self.default.references() if isinstance(self.default, Expression) else ()


class Given(Input):
    """A number that the task sets."""


class Choice(Input):
    """A number that the designer adopts."""


@dataclass(eq=False, kw_only=True)
class Count(Given):
    """How many times a group repeats. Unless entered, it is the number of the last member that has an entry."""

    prefixes: tuple[str, ...]


@dataclass(eq=False)
class Lookup(Quantity):
    """A cell of a chosen or matched row. The designer may replace it."""

    row: Reference
    column: Column

    def references(self) -> tuple[str, ...]:
        return (self.row.key,)


def look_up(row: Reference, column: Column, *, symbol: str = "", label: Text = "") -> Lookup:
    return Lookup(symbol or column.symbol, label or column.label, column.unit, row, column)


@dataclass(eq=False, kw_only=True)
class Computed(Quantity):
    source: Citation | None
    """The source is None only for a value that is copied from another part of the design."""
    holds: Sequence[Rule] = ()
    """The range of validity. If one of these rules fails, there is no result."""
    replaceable: bool = False
    exact: bool = False
    """An exact value prints with all its digits, as a limit of size must."""

    def references(self) -> tuple[str, ...]:
        return tuple(key for rule in self.holds for key in rule.condition.references())


@dataclass(eq=False)
class Formula(Computed):
    expression: Expression
    _forms: dict[frozenset[str], "Formula"] = field(default_factory=dict, init=False, repr=False)

    def references(self) -> tuple[str, ...]:
        return self.expression.references() + super().references()

    @cached_property
    def optional_keys(self) -> tuple[str, ...]:
        """The keys inside an `Aggregate`, which need not apply for the formula to have a result."""
        aggregates = (node for node in self.expression.walk() if isinstance(node, Aggregate))
        return tuple({key: None for node in aggregates for key in node.references()})

    def without(self, absent: frozenset[str]) -> "Formula":
        if absent not in self._forms:
            self._forms[absent] = replace(self, expression=without(self.expression, absent))
        return self._forms[absent]


@dataclass(eq=False)
class Factor(Quantity):
    """A number that the method prescribes. The designer may replace it."""

    magnitude: float
    _: KW_ONLY
    source: Citation


class Route(NamedTuple):
    """Another valid way to a result, through earlier results. Only working by hand uses it."""

    function: Callable[..., float]
    arguments: Sequence[Reference]


@dataclass(eq=False)
class Numeric(Computed):
    """A result with no closed form. It prints its defining equation in place of a formula."""

    equation: Text
    function: Callable[..., float]
    """The function takes the arguments' values in coherent units, and None for one that does not apply."""
    arguments: Sequence[Reference]
    listed: Sequence[Reference] | None = None
    """The arguments to show in the Data column, where all of them would fill a page."""
    table: Catalogue | None = field(default=None, kw_only=True)
    """The table that the function reads, for a student who must do so by hand."""
    routes: Sequence[Route] = ()
    """The first is the one that `equation` describes."""

    @cached_property
    def route_keys(self) -> tuple[str, ...]:
        return tuple({each.key: None for route in self.routes for each in route.arguments})

    def reads(self) -> tuple[str, ...]:
        return super().reads() + self.route_keys

    def references(self) -> tuple[str, ...]:
        return tuple(argument.key for argument in self.arguments) + super().references()


@dataclass(eq=False)
class Tabulated(Item):
    label: Text
    catalogue: Catalogue


@dataclass(eq=False, kw_only=True)
class Select(Tabulated):
    """A row that the designer picks, or that the task names."""

    default: str | None = None
    given: bool = False
    assumption: bool = False
    """Set this for a row that says how the design is judged, such as the service of a joint."""
    optional: bool = False
    candidates: Candidates | None = None
    fitting: Candidates | None = None
    """The rows that suit an earlier choice. The table lists them first."""
    chosen_after: Sequence[Reference] = ()
    grounds: Sequence[Reference] = ()


@dataclass(eq=False)
class Match(Tabulated):
    """The row that follows from other values."""

    function: Callable[..., Row]
    """The function takes the catalogue and the arguments' values. It raises `NoValue` when no row fits."""
    arguments: Sequence[Reference]

    def references(self) -> tuple[str, ...]:
        return tuple(argument.key for argument in self.arguments)


@dataclass(eq=False)
class Check(Item):
    label: Text
    comparison: Comparison
    _: KW_ONLY
    remedy: Text
    change: Iterable[Reference] = ()
    """The entries that the remedy tells the designer to change."""
    waived: bool = False
    """An assignment may waive a check. It is then worked out and shown, but cannot fail."""

    def references(self) -> tuple[str, ...]:
        return self.comparison.references()


@dataclass(eq=False)
class Advice(Item):
    """A message that is shown beside the value `key` when the rule does not hold."""

    rule: Rule

    def references(self) -> tuple[str, ...]:
        return self.rule.condition.references()


class Mistake(NamedTuple):
    name: str
    message: Text
    """The explanation for the student. It must not give the right number away."""


@dataclass(eq=False)
class Slip(Item):
    """A known mistake in the value `key`, with what students compute instead of it."""

    mistake: Mistake
    instead: Expression | Numeric
    """The wrong formula. It may read `key`, which then has its correct value."""

    def references(self) -> tuple[str, ...]:
        return (self.key, *self.instead.references())


Definition: TypeAlias = Quantity | Tabulated


def takes_entry(item: Definition) -> bool:
    if isinstance(item, Computed):
        return item.replaceable
    return not isinstance(item, Match)


def is_given(item: Definition) -> bool:
    return isinstance(item, Given) or (isinstance(item, Select) and item.given)


def is_assumption(item: Definition) -> bool:
    """Return whether a choice says how the design is judged, as a safety factor does, and not what is built."""
    if not isinstance(item, Choice):
        return isinstance(item, Select) and item.assumption
    if item.assumption is not None:
        return item.assumption
    describes_a_part = item.unit.kind in (kinds.LENGTH, kinds.ANGLE, kinds.KINEMATIC_VISCOSITY)
    return not (describes_a_part or item.whole or item.candidates)
