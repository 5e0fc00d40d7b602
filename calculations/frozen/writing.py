"""Freeze an evaluation. This runs while a student waits, so it typesets nothing."""

import json
import zlib
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from django.utils import translation

from calculations.engine import Row, Values, Worksheet
from calculations.engine.evaluation import Evaluation, Result, Status
from calculations.engine.model.citations import Work
from calculations.engine.model.items import Check, Definition
from calculations.presentation.lines import source_of
from calculations.presentation.notes import notes_on
from calculations.presentation.progress import section_states

from .items import item_json
from .texts import LANGUAGES, frozen_text

FORMAT = 1


def freeze(evaluation: Evaluation, evaluate: Callable[[], Evaluation]) -> bytes:
    """Return the evaluation as compressed JSON. `evaluate` makes it again, for its messages in another language."""
    worksheet = evaluation.worksheet
    items = [(item, _source(evaluation, item)) for item in _applied_items(evaluation)]
    works = {source.work for _item, source in items if source}
    messages = _messages(evaluation, worksheet.definitions, worksheet.checks)
    wordings = {evaluation.language: messages}
    for language in set(LANGUAGES) - {evaluation.language}:
        with translation.override(language):
            wordings[language] = _messages(evaluate(), messages["values"], messages["checks"])
    members = {
        "format": FORMAT,
        "worksheet": _outline(worksheet),
        "works": sorted(map(_work, works), key=str),
        "results": {each.item.key: _result(evaluation, each) for each in evaluation.results()},
        "verdicts": {
            each.check.key: [each.passed, each.left, each.right, each.has_figures]
            for each in evaluation.verdicts()
        },
        "states": section_states(evaluation),
        "own_checks": evaluation.own_checks,
        "task_keys": sorted(evaluation.task_keys),
        "hidden": sorted(evaluation.hidden),
        "extents": dict(sorted(evaluation.extents.items())),
        "hidden_conditions": sorted(evaluation.hidden_conditions),
        "messages": wordings,
    }
    # The items are JSON already, so they are spliced in.
    rows = ",".join(item_json(item, source) for item, source in items)
    text = f'{{"items":[{rows}],{json.dumps(members, separators=(",", ":"))[1:]}'
    return zlib.compress(text.encode(), 1)


def _applied_items(evaluation: Evaluation) -> Iterator[Definition | Check]:
    """Yield each key's variant that applies. A value that does not apply is kept, since a formula may name it."""
    for section in evaluation.worksheet.sections:
        for slot in section.slots:
            if not isinstance(slot, Check):
                yield result.item if (result := evaluation.result(slot.key)) else slot
            else:
                yield verdict.check if (verdict := evaluation.verdict(slot.key)) else slot


def _source(evaluation: Evaluation, item: Definition | Check) -> Any:
    return None if isinstance(item, Check) else source_of(evaluation, item)


def _result(evaluation: Evaluation, result: Result) -> list[Any]:
    """Return the status, the value, whether it is settled and usable, and what a by-hand formula gives."""
    value = _row(result.value) if isinstance(result.value, Row) else result.value
    by_hand = result.status in (Status.ANSWERED, Status.MISTAKEN)
    exact = evaluation.unreplaced(result.item) if by_hand else None
    return [result.status.value, value, result.settled, not result.waits_for, exact]


def _messages(
    evaluation: Evaluation, keys: Mapping[str, object], checks: Mapping[str, object]
) -> dict[str, Any]:
    """Return all that is worded in the evaluation's language. Keys that have nothing to say are left out."""
    values = {}
    for result in filter(None, map(evaluation.result, keys)):
        notes = notes_on(evaluation, result)
        if result.message or any(notes):
            values[result.item.key] = {
                "message": result.message,
                "advice": notes.advice,
                "replaces": notes.replaces,
                "corrected": notes.corrected,
                "answer": notes.answer and notes.answer.state,
            }
    verdicts = filter(None, map(evaluation.verdict, checks))
    parts = evaluation.worksheet.components(Values(evaluation))
    return {
        "values": values,
        "checks": {each.check.key: each.message for each in verdicts if each.message},
        "parts": [
            [
                str(part.name),
                part.quantity,
                str(part.designation),
                str(part.material),
                str(part.treatment),
                part.mass,
            ]
            for part in parts
        ],
    }


@lru_cache(maxsize=2048)
def _row(row: Row) -> dict[str, Any]:
    return {"name": row.name, "label": frozen_text(row.label), "note": frozen_text(row.note)}


@lru_cache(maxsize=256)
def _work(work: Work) -> list[Any]:
    return [frozen_text(work.short_name), frozen_text(work.reference)]


@lru_cache(maxsize=64)
def _outline(worksheet: Worksheet) -> dict[str, Any]:
    steps = [
        {
            "key": section.key,
            "title": frozen_text(section.title),
            "purpose": frozen_text(section.purpose),
            "numeral": section.numeral,
            "group": frozen_text(section.group),
            "item_count": len(section.slots),
            "joins": section.joins and [section.joins.key, frozen_text(section.joins.title)],
        }
        for section in worksheet.sections
    ]
    tables = [
        {
            "title": frozen_text(table.title),
            "columns": [[frozen_text(heading), prefixes] for heading, prefixes in table.columns],
            "rows": [[frozen_text(label), symbol, key] for label, symbol, key in table.rows],
        }
        for table in worksheet.tables
    ]
    return {
        "name": worksheet.name,
        "title": frozen_text(worksheet.title),
        "version": worksheet.version,
        "abridged": worksheet.abridged,
        "assumptions": list(map(frozen_text, worksheet.assumptions)),
        "steps": steps,
        "tables": tables,
    }
