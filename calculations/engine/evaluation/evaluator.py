"""Evaluate a worksheet. A value that cannot be computed yet names the keys that it waits for."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from math import isclose
from typing import Any, TypeVar

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.engine.errors import NoValue, Refused
from calculations.engine.model.candidates import Candidates
from calculations.engine.model.catalogue import Row
from calculations.engine.model.conditions import Both, Condition, Entered, Gives, IsOneOf, Not
from calculations.engine.model.dependencies import outdated_by
from calculations.engine.model.expressions import Comparison, Expression, Reference
from calculations.engine.model.items import (
    Check,
    Computed,
    Count,
    Definition,
    Factor,
    Formula,
    Input,
    Lookup,
    Match,
    Numeric,
    Select,
    Value,
    takes_entry,
)
from calculations.engine.model.worksheet import Worksheet
from calculations.engine.reading import accept
from calculations.engine.text import Entry

from .compiler import call, compiled
from .fast_paths import FAST_PATH_ERRORS, Unresolved, fast_paths_of, sides_of, unresolved
from .results import NOTHING, Extent, Result, Status, Verdict

Conditional = TypeVar("Conditional", bound=Definition | Check)
Key = TypeVar("Key")
Found = TypeVar("Found")
_UNKNOWN: Any = object()


class Waiting(Exception):
    def __init__(self, keys: frozenset[str]) -> None:
        self.keys = keys


class _Memo(dict[Key, Found]):
    def __init__(self, find: Callable[[Key], Found]) -> None:
        self._find = find

    def __missing__(self, key: Key) -> Found:
        found = self[key] = self._find(key)
        return found


class Evaluation:
    """A worksheet with one designer's entries. Each result is computed when first asked for, and then cached.
    Messages are in the language that is active at that moment.

    A subclass changes how values and checks are found by overriding `find_value`, `compute_result` and
    `compute_verdict`.
    """

    uses_fast_paths = True
    """Set this to False to compute every value the slow way, as a test of the fast paths does."""

    hidden: frozenset[str] = NOTHING
    """The results that a student must still work out by hand. Only a by-hand evaluation has any."""

    withheld: frozenset[str] = NOTHING
    """The values that are in `known`, for later ones to follow from, but must not be shown."""

    task_keys: frozenset[str] = NOTHING
    """The keys whose entries the task sets, and which are therefore not the designer's own."""

    def __init__(self, worksheet: Worksheet, entries: Mapping[str, Entry]) -> None:
        self.worksheet = worksheet
        self.entries = {key: entry for key, entry in entries.items() if entry.text.strip()}
        self.language = (get_language() or "en")[:2]
        self.known = _Memo(self.find_value)
        """Each key's bare value, computed on first access. `fast_paths.Known` lists what a value can be."""
        self._fast_paths = fast_paths_of(worksheet) if self.uses_fast_paths else {}
        self._conditions = _Memo(self._decide)
        self._results: dict[str, Result | None] = {}
        self.judged: dict[str, Verdict | None] = {}

    @property
    def truth(self) -> "Evaluation":
        """The evaluation with the true values. It is this one, unless the student works by hand."""
        return self

    @property
    def own_checks(self) -> Mapping[str, Sequence[str]]:
        """The checks that pass only through own values, each with their keys. Only a task has any."""
        return {}

    @property
    def extents(self) -> Mapping[str, Extent]:
        """The results whose working is not shown in full. Only work by hand has any."""
        return {}

    @property
    def hidden_conditions(self) -> frozenset[str]:
        """The checks whose conditions contain a formula that is not shown."""
        return NOTHING

    def inputs(self) -> Mapping[str, Hashable]:
        """Return all that the values depend on, by the key that it bears on."""
        return self.entries

    def memos(self) -> Sequence[dict[str, Any]]:
        """Return the caches that depend on `inputs` alone, and that a later evaluation may therefore start from."""
        return self.known, self.judged

    def hidden_dependencies(self, keys: Iterable[str]) -> frozenset[str]:
        """Return the hidden results that the true values of these keys would reveal."""
        return NOTHING

    def withholds(self, key: str) -> bool:
        """Return whether the method for this key must not be shown, neither its formula nor what it gives."""
        return False

    def with_attempts_left(self, keys: Iterable[str]) -> frozenset[str]:
        """Return those of the hidden results that it would still help to know."""
        return frozenset(keys)

    def asks_for(self, result: Result) -> bool:
        """Return whether the student must work this result out by hand."""
        return False

    def result(self, key: str) -> Result | None:
        """Return the key's result, or None if the key does not apply to this design."""
        result: Result | None = self._results.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            result = self._results[key] = self.compute_result(key)
        return result

    def item(self, key: str) -> Definition:
        """Return the key's variant that applies, or its first one if none does."""
        return self.variant(key) or self.worksheet.definitions[key][0]

    def verdict(self, key: str) -> Verdict | None:
        if key not in self.judged:
            self.judged[key] = self.compute_verdict(key)
        return self.judged[key]

    def results(self) -> Iterator[Result]:
        return filter(None, map(self.result, self.worksheet.definitions))

    def verdicts(self) -> Iterator[Verdict]:
        return filter(None, map(self.verdict, self.worksheet.checks))

    def holds(self, condition: Condition) -> bool:
        """Return whether the condition holds. Raise `Waiting` or `NoValue` if that cannot be decided."""
        outcome = self._conditions[condition]
        if isinstance(outcome, Exception):
            raise outcome.with_traceback(None)
        return outcome

    def compute(self, expression: Expression) -> float:
        keys, function = compiled(expression)
        return call(function, self._operands(keys))

    def offered(self, candidates: Candidates) -> list[Any]:
        """Return the candidates for the current values, or an empty list while one of those is missing."""
        try:
            values = [
                self._argument(each.key, optional=candidates.optional)
                if isinstance(each, Reference)
                else self.compute(each)
                for each in candidates.arguments
            ]
            return list(candidates.function(*values))
        except (Waiting, NoValue):
            return []

    def scratch(self) -> "Evaluation":
        """Return a plain evaluation to try other entries in. It starts from the values that are known here."""
        scratch = Evaluation(self.worksheet, self.entries)
        scratch.known.update(self.known)
        return scratch

    def change(self, key: str, entry: Entry | None) -> None:
        """Set or remove one entry, and drop only the cached results that depend on it."""
        if self.entries.get(key) == entry:
            return
        if entry:
            self.entries[key] = entry
        else:
            del self.entries[key]
        self.forget(key)

    def forget(self, key: str) -> None:
        """Drop the cached results that depend on this key."""
        stale = outdated_by(self.worksheet, key, self.entries)
        self._conditions.clear()
        for memo in (self.known, self._results):
            for value in stale.values & memo.keys():
                del memo[value]
        for check in stale.checks & self.judged.keys():
            del self.judged[check]
        # A row that is not chosen stops being needed once all its cells are entered.
        for lookup in self.worksheet.definitions.get(key, ()):
            if isinstance(lookup, Lookup):
                self.known.pop(lookup.row.key, None)
                self._results.pop(lookup.row.key, None)
        # An empty count of repeats depends on which of the repeated groups have entries.
        for count in self.worksheet.counts:
            if key.startswith(count.prefixes) and count.key not in self.entries:
                self.forget(count.key)

    def variant(self, key: str) -> Definition | None:
        """Return the variant that applies, without working out its value. While that is open, it is the first."""
        variants = self.worksheet.definitions[key]
        try:
            return self._applying(variants)
        except (Waiting, NoValue):
            return variants[0]

    def unreplaced(self, item: Definition) -> Value | None:
        """Return what the table or the method gives for an item, ignoring the designer's own value."""
        try:
            return self._derive(item)
        except (Waiting, NoValue):
            return None

    def unused(self, item: Input | Select) -> Result | None:
        """Return what an input that does not apply stands at: its entry, or else its default."""
        try:
            return self._entered(item) if item.key in self.entries else self._unentered(item)
        except (Waiting, NoValue):
            return None

    def find_value(self, key: str) -> Value | Unresolved | None:
        if self.uses_fast_paths and key not in self.entries:
            conditions = self._conditions
            for applies, rule, value_of in self._fast_paths[key]:
                if applies is not None and (outcome := conditions[applies]) is not True:
                    if outcome is False:
                        continue
                    break
                if rule is not None and conditions[rule] is not True:
                    break
                try:
                    return value_of(self.known)  # type: ignore[no-any-return]
                except FAST_PATH_ERRORS:
                    break
            else:
                return None
        if (result := self.result(key)) is None:
            return None
        return unresolved(result.waits_for, result.status) if result.waits_for else result.value

    def _decide(self, condition: Condition) -> bool | Waiting | NoValue:
        # A gearbox has hundreds of conditions, and `match` would take twice as long over them.
        if isinstance(condition, Both):
            first = self._conditions[condition.first]
            return self._conditions[condition.second] if first is True else first
        if isinstance(condition, Not):
            inner = self._conditions[condition.condition]
            return not inner if isinstance(inner, bool) else inner
        if isinstance(condition, Entered):
            entry = self.entries.get(condition.key)
            return entry is not None and (condition.matching is None or condition.matching(entry.text))
        try:
            if isinstance(condition, Comparison):
                return condition.holds_for(*self._sides(condition))
            if isinstance(condition, IsOneOf):
                row = self.known[condition.key]
                if isinstance(row, Unresolved):
                    return Waiting(row.waits_for)
                return isinstance(row, Row) and row.name in condition.names
            if isinstance(condition, Gives):
                return isinstance(row := self.known[condition.key], Row) and condition.column in row.cells
        except (Waiting, NoValue) as obstacle:
            return obstacle
        raise TypeError(f"Unknown condition {condition!r}")

    def _argument(self, key: str, *, optional: bool) -> Any:
        if optional and type(self.known[key]) is Unresolved:
            return None
        return self._operands([key], optional=optional)[0]

    def _operands(self, keys: Iterable[str], *, optional: bool = False) -> list[Any]:
        values = []
        missing = NOTHING
        for key in keys:
            value = self.known[key]
            if type(value) is Unresolved:
                missing |= value.waits_for
            elif value is None and not optional:
                missing |= {key}
            values.append(value)
        if missing:
            raise Waiting(missing)
        return values

    def _sides(self, comparison: Comparison) -> tuple[float, float]:
        if self.uses_fast_paths:
            left_side, right_side = sides_of(comparison)
            try:
                return left_side(self.known), right_side(self.known)
            except FAST_PATH_ERRORS:
                pass
        left, right = compiled(comparison.left), compiled(comparison.right)
        values = self._operands(left.keys + right.keys)
        return call(left.function, values[: len(left.keys)]), call(right.function, values[len(left.keys) :])

    def _applying(self, variants: Sequence[Conditional]) -> Conditional | None:
        for variant in variants:
            if variant.applies is None or self.holds(variant.applies):
                return variant
        return None

    def compute_result(self, key: str) -> Result | None:
        variants = self.worksheet.definitions[key]
        try:
            item = variants[0] if variants[0].applies is None else self._applying(variants)
        except Waiting as waiting:
            return self._unsettled(variants[0], waiting.keys)
        except NoValue as fault:
            return Result(
                variants[0], Status.IMPOSSIBLE, None, frozenset({key}), fault.message, settled=False
            )
        if item is None:
            return None
        if isinstance(item, Formula) and item.optional_keys:
            item = item.without(frozenset(term for term in item.optional_keys if self.known[term] is None))
        if key in self.entries and takes_entry(item):
            return self._entered(item)
        try:
            if isinstance(item, Input | Select):
                return self._unentered(item)
            return Result(item, Status.DERIVED, self._derive(item))
        except Waiting as waiting:
            return Result(item, Status.WAITING, waits_for=waiting.keys)
        except NoValue as fault:
            return self._unresolved(item, Status.IMPOSSIBLE, fault.message)

    def _unsettled(self, item: Definition, waits_for: frozenset[str]) -> Result:
        """Return the result of a key whose variant is not known yet.

        An entry is read or refused at once, but is not used.
        """
        has_entry = item.key in self.entries and takes_entry(item)
        result = self._entered(item) if has_entry else Result(item, Status.WAITING)
        variants = self.worksheet.definitions[item.key]
        replaceable = all(isinstance(each, Computed) and each.replaceable for each in variants)
        if has_entry and replaceable and variants[-1].applies is None:
            return result  # It replaces whichever formula applies.
        result.waits_for, result.settled = result.waits_for | waits_for, False
        return result

    def _entered(self, item: Definition) -> Result:
        try:
            value = accept(item, self.entries[item.key], self.language)
        except Refused as refusal:
            return Result(item, Status.REFUSED, None, frozenset({item.key}), refusal.message)
        if isinstance(item, Input | Select):
            return Result(item, Status.ENTERED, value)
        # A typed value that equals the table's does not count as an own value.
        tabulated = self.unreplaced(item) if isinstance(item, Lookup | Factor) else None
        same = isinstance(value, float) and isinstance(tabulated, float) and isclose(value, tabulated)
        return Result(item, Status.DERIVED if same else Status.REPLACED, value)

    def _unresolved(self, item: Definition, status: Status, message: str = "") -> Result:
        cells = self.worksheet.lookups_from.get(item.key)
        if cells and cells <= self.entries.keys():
            status, message = Status.UNNEEDED, ""
        return Result(item, status, None, frozenset({item.key}), message)

    def _unentered(self, item: Input | Select) -> Result | None:
        value: Value
        if isinstance(item, Count):
            used = (
                n
                for n, prefix in enumerate(item.prefixes, 1)
                if any(k.startswith(prefix) for k in self.entries)
            )
            value = float(max(used, default=1))
        elif item.default is None:
            return None if item.optional else self._unresolved(item, Status.MISSING)
        elif isinstance(item, Select):
            value = item.catalogue.find(item.default)
        elif isinstance(item.default, Expression):
            value = self.compute(item.default)
        else:
            value = item.default * item.unit.factor
        return Result(item, Status.DEFAULT, value)

    def _derive(self, item: Definition) -> Value:
        if isinstance(item, Computed):
            for rule in item.holds:
                if not self.holds(rule.condition):
                    raise NoValue(rule.message)
        match item:
            case Formula():
                return self.compute(item.expression)
            case Lookup():
                row: Row = self._operands((item.row.key,))[0]
                if item.column not in row.cells:
                    raise NoValue(_("The table has no such value for {row}. Enter your own.").format(row=row))
                return row[item.column]
            case Factor():
                return item.magnitude * item.unit.factor
            case Numeric():
                return call(item.function, self._operands((a.key for a in item.arguments), optional=True))
            case Match():
                return item.function(item.catalogue, *self._operands(item.references()))
        raise TypeError(f"Unknown definition {item!r}")

    def compute_verdict(self, key: str) -> Verdict | None:
        variants = self.worksheet.checks[key]
        check = variants[0]
        try:
            applying = self._applying(variants)
            if applying is None:
                return None
            check = applying
            left, right = self._sides(check.comparison)
        except Waiting as waiting:
            return Verdict(check, waits_for=waiting.keys)
        except NoValue as fault:
            return Verdict(check, message=fault.message)
        return Verdict(check, check.comparison.holds_for(left, right), left, right)
