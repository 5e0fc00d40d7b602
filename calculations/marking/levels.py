"""How much of a result's working a student sees before getting it right, and the help that they may take."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from hashlib import sha256
from typing import Any, NamedTuple, TypedDict

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculations.engine import Formula, Numeric, Worksheet
from calculations.engine.evaluation import Evaluation, Extent
from calculations.engine.evaluation.compiler import compiled
from calculations.engine.evaluation.results import NOTHING
from calculations.engine.model.items import Definition, Lookup, Quantity
from calculations.engine.reading import Entry

from .attempts import AnswerState, Attempt, ByHandRules
from .by_hand import ByHandEvaluation
from .formula_options import Option, formula_options, right_formula
from .mistakes import WORDINGS, Cause, mistake_named
from .quotations import Quotations, quotations_of

_WORKED_RIGHTLY = (AnswerState.CORRECT, AnswerState.CARRIED)
# These wordings name only data, which every level shows.
_ABOUT_DATA = {"radius", "unit", "column", "row", "like", "elsewhere", "other_result", "digits"}
_OPERATOR = re.compile("[=·/√∛²³^]")
_SYMBOL = re.compile(r"[^\s()|·/+−√∛²³⁴^;]+")


class Level(TextChoices):
    SHOWN = "shown", _("the formula is shown")
    CHOSEN = "chosen", _("the formula is chosen among wrong ones")
    DATA = "data", _("only the data are shown")


class Rung(TextChoices):
    IDEA = "idea", pgettext_lazy("help", "the idea")
    FORMULA = "formula", pgettext_lazy("help", "the formula")
    NUMBERS = "numbers", pgettext_lazy("help", "the numbers put in")


class Pick(TypedDict):
    formula: str
    """The `Option.text`."""
    causes: Sequence[Sequence[Any]]
    """The members of each `Cause`. The right formula has none."""


class HelpTaken(TypedDict):
    """What the authors have done about one result, other than answer. It only ever grows."""

    rungs: list[str]
    picks: list[Pick]


class Teaching(NamedTuple):
    level: Level = Level.SHOWN
    taken: Mapping[str, HelpTaken] = {}
    seed: int = 0
    """It decides the wrong formulas and their order."""


def option_id(option: Option) -> str:
    """A pick names its formula and not its place, since the options may have changed behind an open page."""
    return sha256(option.text.encode()).hexdigest()[:12]


def without_formula(worksheet: Worksheet, key: str, found: Cause, data: Sequence[str] = ()) -> Cause | None:
    """Return the cause in words that quote no part of a formula, or None if it has no such words.

    A general cause keeps the one symbol among the listed `data` that it concerns. Two would show what goes together.
    """
    if found.symbols and found.wording in WORDINGS:
        names_data = found.wording in _ABOUT_DATA and not found.symbols[0][0].isdigit()
        concerned = {symbol for part in found.symbols for symbol in _SYMBOL.findall(part)}.intersection(data)
        kept = () if found.within or len(concerned) > 1 else tuple(concerned)
        return found if names_data else Cause(found.name, kept, found.within)
    mistake = mistake_named(worksheet, found.wording, key)
    return None if mistake and _OPERATOR.search(str(mistake.message)) else found


class LevelledEvaluation(ByHandEvaluation):
    """Work by hand that withholds workings as well as values."""

    def __init__(
        self,
        truth: Evaluation,
        rules: ByHandRules,
        attempts: Mapping[str, Sequence[Attempt]],
        typed: Mapping[str, Entry],
        teaching: Teaching,
        reasons: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(truth, rules, attempts, typed, reasons)
        self.teaching = teaching

    def taken(self, key: str) -> HelpTaken:
        return self.teaching.taken.get(key) or HelpTaken(rungs=[], picks=[])

    @cached_property
    def extents(self) -> Mapping[str, Extent]:
        """A result that is asked for goes by its own help, even if another has the same formula."""
        quoting = {key: Extent.DATA for each in self._quotations for key in each.values}
        shown = {key: extent for key, extent in quoting.items() if key not in self._questions}
        for key in self._questions:
            if key in self._hidden_formulas:
                shown[key] = Extent.DATA
            elif self.is_open(key):
                has_numbers = Rung.NUMBERS in self.taken(key)["rungs"] and self._has_numbers(key)
                shown[key] = Extent.NUMBERS if has_numbers else Extent.FORMULA
        return shown

    @cached_property
    def hidden_conditions(self) -> frozenset[str]:
        return NOTHING.union(*(each.checks for each in self._quotations))

    def causes_to_show(self, key: str, attempt: Attempt) -> list[Cause]:
        return self.discreet(key, super().causes_to_show(key, attempt))

    def discreet(self, key: str, causes: Iterable[Cause]) -> list[Cause]:
        """Return the causes of a wrong answer or pick, in words that give no hidden formula away."""
        item = self._questions.get(key)
        data = [each.symbol for each in self.operands(item)] if isinstance(item, Formula) else []
        shown: dict[str, Cause] = {}
        for each in causes:
            quotes = bool(self._hidden_formulas) if each.within else key in self._hidden_formulas
            if told := without_formula(self.worksheet, key, each, data) if quotes else each:
                shown.setdefault(str(told), told)
        return list(shown.values())

    def is_open(self, key: str) -> bool:
        """Return whether the student has yet to find this result's working."""
        history = self.history(key)
        return not history.is_solved and history.state is not AnswerState.CARRIED

    def next_rung(self, key: str) -> Rung | None:
        """Return the help that may be taken now. A rung that would add nothing is skipped."""
        if key not in self._questions or not self.is_open(key):
            return None
        taken = self.taken(key)["rungs"]
        if Rung.IDEA not in taken:
            return Rung.IDEA
        if key in self._hidden_formulas:
            return Rung.FORMULA
        return Rung.NUMBERS if Rung.NUMBERS not in taken and self._has_numbers(key) else None

    def options(self, key: str) -> tuple[Option, ...]:
        """Return the formulas to choose among. There are none until the data are known."""
        item = self._questions.get(key)
        if self.teaching.level != Level.CHOSEN or key not in self._hidden_formulas:
            return ()
        if not isinstance(item, Formula):
            return ()
        operands = self.operands(item)
        values = tuple(value for each in operands if isinstance(value := self.truth.known[each.key], float))
        if len(values) < len(operands):
            return ()
        return formula_options(item.expression, operands, values, self.teaching.seed, self.rules.tolerance)

    def operands(self, item: Formula) -> tuple[Quantity, ...]:
        items = map(self.item, compiled(item.expression).keys)
        return tuple(each for each in items if isinstance(each, Quantity))

    def help_with(self, key: str, wanted: str) -> HelpTaken | None:
        """Return the key's help with a rung or a pick added, or None if that is not on offer."""
        taken = self.taken(key)
        if wanted == self.next_rung(key):
            return HelpTaken(rungs=[*taken["rungs"], wanted], picks=taken["picks"])
        picked = {pick["formula"] for pick in taken["picks"]}
        for option in self.options(key):
            if option_id(option) == wanted and option.text not in picked:
                causes = [[each.wording, list(each.symbols), each.within] for each in option.causes]
                pick = Pick(formula=option.text, causes=causes)
                return HelpTaken(rungs=taken["rungs"], picks=[*taken["picks"], pick])
        return None

    @cached_property
    def _questions(self) -> dict[str, Definition]:
        results = filter(None, map(self.result, self.rules.asked))
        return {each.item.key: each.item for each in results if each.settled and self.asks_for(each)}

    @cached_property
    def _hidden_formulas(self) -> dict[str, Sequence[Definition]]:
        """The variants to hide, by key. While it is open which one applies, all of them are hidden."""
        if self.teaching.level == Level.SHOWN:
            return {}
        hidden: dict[str, Sequence[Definition]] = {}
        for key in {*self.asked, *self._questions}:
            variants = [self._questions[key]] if key in self._questions else self.worksheet.definitions[key]
            if unknown := [each for each in variants if not self._knows(each)]:
                hidden[key] = unknown
        return hidden

    @cached_property
    def _quotations(self) -> list[Quotations]:
        return [
            quotations_of(self.worksheet, item) for each in self._hidden_formulas.values() for item in each
        ]

    def _has_numbers(self, key: str) -> bool:
        item = self._questions[key]
        if not isinstance(item, Formula | Lookup) or not self.withheld.isdisjoint(item.references()):
            return False
        return self.unreplaced(item) is not None

    def _knows(self, item: Definition) -> bool:
        if not isinstance(item, Formula | Numeric):
            return True
        history, taken = self.history(item.key), self.taken(item.key)
        if history.is_solved or Rung.FORMULA in taken["rungs"]:
            return True
        if any(attempt["verdict"] in _WORKED_RIGHTLY for attempt in history.attempts):
            return True
        picked = [pick["formula"] for pick in taken["picks"] if not pick["causes"]]
        if not (picked and isinstance(item, Formula) and item.key in self._questions):
            return False
        return right_formula(item.expression, self.operands(item)) in picked
