"""Variants of one design side by side: their choices, the utilisation of their checks, and their mass.

Rows are plain data, so that a submission can keep them. Submissions store these members, so never change them.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TypedDict

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.engine import Row, Values
from calculations.engine.evaluation import Evaluation, Status, Verdict
from calculations.engine.evaluation.consequences import weight
from calculations.engine.model.components import known_mass
from calculations.engine.model.items import Input, Quantity, Select
from calculations.engine.model.worksheet import Step
from calculations.engine.typesetting import digits_of, label_of, prose
from calculations.engine.units import kg
from calculations.engine.units.formatting import SPACE, format_number, format_quantity

from .progress import is_sound

_GAPS = (Status.MISSING, Status.REFUSED, Status.WAITING, Status.IMPOSSIBLE, Status.MISTAKEN)
_CHECKS_IN_BRIEF = 6


class Cell(TypedDict):
    html: str
    state: str
    """For a check, "passed", "failed", "own" or, if it has no verdict, "open"."""
    bar: int | None
    """The utilisation in per cent, up to 100."""


class ComparedRow(TypedDict):
    group: str
    label: str
    cells: list[Cell]


class ComparisonTable(TypedDict):
    totals: list[ComparedRow]
    choices: list[ComparedRow]
    checks: list[ComparedRow]


class PrintedComparison(TypedDict):
    """A comparison for the report. What people wrote stands apart from the tables, so that it can be erased."""

    step: str
    reason: str
    names: list[str]
    """The design as it stands has an empty name."""
    adopted: list[bool]
    tables: dict[str, ComparisonTable]
    """The differences, by language."""


def compare_variants(
    designs: Sequence[Evaluation], *, briefly: bool = False
) -> tuple[ComparisonTable, ComparisonTable]:
    """Return the totals with the rows that differ, and the rows that are alike, in the active language.

    Of the checks that differ, those that fail somewhere come first, and then those of strength, life and heat.
    `briefly` keeps only the first few of them, and leaves out defaults that merely follow other choices.
    """
    worksheet = designs[0].worksheet
    different, alike = (ComparisonTable(totals=[], choices=[], checks=[]) for _table in range(2))
    different["totals"] = _totals(designs)
    choices, checks = [], []
    for key in filter(worksheet.takes_entry, worksheet.definitions):
        results = [result for design in designs if (result := design.result(key))]
        is_entered = any(key in design.entries for design in designs)
        is_choice = any(isinstance(each.item, Input | Select) for each in results)
        if results and (is_entered or is_choice) and key not in designs[0].task_keys:
            cells = [_choice(design, key) for design in designs]
            if is_entered or (_differ(cells) and not briefly):
                choices.append((worksheet.section_of[key], label_of(results[0].item), cells))

    def greatest_weight(key: str) -> tuple[bool, int, float]:
        verdicts = (verdict for design in designs if (verdict := design.verdict(key)))
        return max((weight(worksheet, each) for each in verdicts), default=(False, 0, 0.0))

    for key in sorted(worksheet.checks, key=greatest_weight, reverse=True):
        if verdicts := [verdict for design in designs if (verdict := design.verdict(key))]:
            cells = [_check(design, design.verdict(key)) for design in designs]
            checks.append((worksheet.section_of_check[key], prose(verdicts[0].check.label), cells))
    for row in _rows(choices):
        (different if _differ(row["cells"]) else alike)["choices"].append(row)
    for row in _rows(checks):
        (different if _differ(row["cells"]) else alike)["checks"].append(row)
    if briefly:
        del different["checks"][_CHECKS_IN_BRIEF:]
    return different, alike


def _language() -> str:
    return get_language()[:2]


def _rows(found: Sequence[tuple[Step, SafeString, list[Cell]]]) -> Iterator[ComparedRow]:
    """A label that stands twice in a group, as for the two keys of a shaft, gets its section's heading."""
    counts = Counter((str(section.group), label) for section, label, _cells in found)
    for section, label, cells in found:
        place = section.full_heading if counts[str(section.group), label] > 1 else str(section.group)
        yield ComparedRow(group=place, label=label, cells=cells)


def _cell(html: str, state: str = "", bar: int | None = None) -> Cell:
    return Cell(html=format_html("{}", html), state=state, bar=bar)


def _differ(cells: Sequence[Cell]) -> bool:
    return len({cell["html"] for cell in cells}) > 1


def _choice(design: Evaluation, key: str) -> Cell:
    result = design.result(key)
    if result and result.status is Status.REFUSED:
        return _cell(format_html("{} ({})", design.entries[key].text, _("error")), "failed")
    if result is None or result.value is None:
        return _cell("—")
    if isinstance(result.value, Row):
        text: str = prose(result.value)
    else:
        assert isinstance(result.item, Quantity)
        text = format_quantity(result.value, result.item.unit, _language(), digits_of(result))
    if result.status is Status.REPLACED:
        return _cell(format_html("{} ({})", text, _("own value")), "own")
    return _cell(text)


def _is_judged(verdict: Verdict) -> bool:
    """A verdict without figures rests on results that are still to be worked out by hand, so it is not shown."""
    return verdict.passed is not None and verdict.has_figures and not verdict.check.waived


def _check(design: Evaluation, verdict: Verdict | None) -> Cell:
    if verdict is None:
        return _cell("—")
    if not _is_judged(verdict):
        return _cell(_("waived by the instructor") if verdict.check.waived else _("not checked"), "open")
    state = "failed" if verdict.fails else "own" if verdict.check.key in design.own_checks else "passed"
    sign = {"failed": "×", "own": "(✓)", "passed": "✓"}[state]
    if (utilisation := verdict.utilisation) is None:
        return _cell(sign + SPACE + (_("not satisfied") if verdict.fails else _("satisfied")), state)
    # A failed check must not read 100 %.
    percent = max(round(utilisation * 100), 101 if verdict.fails and utilisation > 1 else 0)
    return _cell(f"{sign}{SPACE}{format_number(percent, _language())}{SPACE}%", state, min(percent, 100))


def _totals(designs: Sequence[Evaluation]) -> list[ComparedRow]:
    rows = [
        (_("Checks"), list(map(_outcome, designs))),
        (_("Highest utilisation"), list(map(_governing, designs))),
        (_("Mass"), list(map(_mass, designs))),
    ]
    return [
        ComparedRow(group="", label=prose(label), cells=cells)
        for label, cells in rows
        if any(cell["html"] != "—" for cell in cells)
    ]


def _outcome(design: Evaluation) -> Cell:
    verdicts = list(design.verdicts())
    if failed := sum(each.fails for each in filter(_is_judged, verdicts)):
        return _cell(f"×{SPACE}" + _("not satisfied: {number}").format(number=failed), "failed")
    if not (is_sound(design) and all(each.has_figures for each in verdicts)):
        return _cell(_("unfinished"))
    if design.own_checks:
        return _cell(f"(✓){SPACE}" + _("by own values"), "own")
    return _cell(f"✓{SPACE}" + _("all satisfied"), "passed") if verdicts else _cell("—")


def _governing(design: Evaluation) -> Cell:
    judged = filter(_is_judged, design.verdicts())
    verdicts = [each for each in judged if each.fails or each.utilisation is not None]
    if not verdicts:
        return _cell("—")
    worst = max(verdicts, key=partial(weight, design.worksheet))
    if not worst.fails and not all(_is_judged(each) or each.check.waived for each in design.verdicts()):
        # One of the open checks may be higher.
        return _cell("—")
    cell = _check(design, worst)
    # No tick stands here, since a check without a utilisation may still fail.
    percent = cell["html"].partition(SPACE)[2]
    group = design.worksheet.step_of_check[worst.check.key].group
    label = f"{group}: {worst.check.label}" if group else worst.check.label
    html = format_html("{} <small>({})</small>", percent, prose(label))
    return _cell(html, "failed" if worst.fails else "", cell["bar"])


def _mass(design: Evaluation) -> Cell:
    """An unfinished design has none, because its known parts alone would make it look the lightest."""
    if any(result.status in _GAPS for result in design.results()):
        return _cell("—")
    mass = known_mass(design.worksheet.components(Values(design)))
    return _cell(format_quantity(mass, kg, _language(), 3) if mass else "—")
