"""Keep a long report to what a reviewer needs. Whatever is wrong, replaced or advised on stays in full."""

from collections.abc import Hashable, Iterable, Iterator

from calculations.engine import Constant, Formula, Numeric, Reference
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.expressions import Call, Operation
from calculations.engine.model.items import Computed, Quantity
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import typeset_formula

from .lines import NO_HTML, Line

_INDICES = "0123456789ABI_"


class Abridger:
    """Shortens a report. It remembers which formulas were written out, so give it the steps in order."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.abridged = evaluation.worksheet.abridged
        self.said: set[Hashable] = set()

    def purpose(self, step: Step) -> str:
        purpose = str(step.purpose)
        return "" if self.abridged and self._is_repeated(purpose) else purpose

    def lines(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            if line.state == "passed" and self.abridged:
                # A minor check still has its row in the summary.
                if (verdict := self.evaluation.verdict(line.key)) and not verdict.check.minor:
                    yield line._replace(data=())
            elif line.state == "derived" and not line.advice:
                yield from self._derived(line)
            else:
                yield line

    def _derived(self, line: Line) -> Iterator[Line]:
        result = self.evaluation.result(line.key)
        assert result is not None
        item = result.item
        if isinstance(item, Computed) and item.source is None:
            return  # Passed on: it has its row where it comes from.
        if not (self.abridged and isinstance(item, Computed)):
            yield line
        elif isinstance(item, Formula) and item.expression.children and not item.minor:
            if self._is_repeated(self._shape(item)):
                line = line._replace(
                    working=typeset_formula(self.evaluation, result, numbers_only=True).html, data=()
                )
            yield line
        elif isinstance(item, Numeric) and not item.minor and not self._is_repeated(str(item.equation)):
            yield line
        else:
            yield line._replace(kind="lookup", working=NO_HTML, data=())

    def _is_repeated(self, what: Hashable) -> bool:
        repeated = what in self.said
        self.said.add(what)
        return repeated

    def _shape(self, formula: Formula) -> Hashable:
        """Return a formula's structure without indices, which is the same for both gears and for every stage
        and shaft.
        """
        shape: list[Hashable] = [formula.symbol.rstrip(_INDICES)]
        for node in formula.expression.walk():
            match node:
                case Reference(key):
                    operand = self.evaluation.item(key)
                    shape.append(operand.symbol.rstrip(_INDICES) if isinstance(operand, Quantity) else key)
                case Constant():
                    shape.append(node.value)
                case Operation(operator):
                    shape.append(operator)
                case Call(function):
                    shape.append(function.name)
                case _:
                    shape.append(type(node).__name__)
        return tuple(shape)
