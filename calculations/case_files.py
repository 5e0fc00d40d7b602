"""Read the JSON files that `calc` takes, and write a design's inputs for one."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import takes_entry
from calculations.engine.reading import Entry, accept, in_any_language
from calculations.marking.questions import askable_keys
from calculations.presentation.calc_output import plain_value

from .engine import Worksheet
from .registry import get_worksheet, worksheet_names

LARGEST_FILE = 2_000_000


class UnusableCase(Exception):
    def __init__(self, key: str, message: str) -> None:
        self.errors = {key: message}


@dataclass
class Case:
    worksheet: Worksheet
    entries: dict[str, Entry] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)
    """Messages, by key, about inputs and answers that could not be taken from the file."""
    answers: dict[str, Entry] | None = None

    def idle_errors(self, evaluation: Evaluation) -> dict[str, str]:
        """Return errors for entries that this design does not use, if they are unreadable or name a calculated
        value.
        """
        errors = {}
        for key, entry in evaluation.entries.items():
            result = evaluation.result(key)
            if result and not takes_entry(result.item):
                errors[key] = _calculated(key)
            elif result is None:
                try:
                    accept(
                        next(filter(takes_entry, self.worksheet.definitions[key])), entry, evaluation.language
                    )
                except Refused as refusal:
                    errors[key] = refusal.message
        return errors


def read_case(path: Path, language: str) -> Case:
    document = _read_json(path)
    name = document.get("worksheet")
    if name not in worksheet_names():
        message = _("“worksheet” must name one of: {names}.").format(names=", ".join(worksheet_names()))
        raise UnusableCase("worksheet", message)
    inputs = document.get("inputs", {})
    if not isinstance(inputs, dict):
        raise UnusableCase("inputs", _("“inputs” must be an object of keys and values."))
    case = case_of(get_worksheet(name), inputs, language)
    if "answers" in document:
        _read_answers(case, document["answers"], language)
    return case


def _read_answers(case: Case, answers: object, language: str) -> None:
    if not isinstance(answers, dict):
        case.errors["answers"] = _("“answers” must be an object of keys and values.")
        return
    case.answers, keys = {}, askable_keys(case.worksheet)
    for key, typed in answers.items():
        if key not in case.worksheet.definitions:
            case.errors[key] = _unknown(key, keys)
        elif key not in keys:
            case.errors[key] = _("“{key}” is not worked out or looked up, so it takes no answer.").format(
                key=key
            )
        elif typed is not None:
            # A list or an object becomes text here, and is then marked as unreadable.
            case.answers[key] = Entry(str(typed), language)


def case_of(worksheet: Worksheet, inputs: Mapping[str, object], language: str) -> Case:
    case = Case(worksheet)
    for key, typed in inputs.items():
        if key not in worksheet.definitions:
            case.errors[key] = _unknown(key, filter(worksheet.takes_entry, worksheet.definitions))
        elif not worksheet.takes_entry(key):
            case.errors[key] = _calculated(key)
        elif isinstance(typed, str):
            case.entries[key] = Entry(typed, language)
        elif typed is not None:
            case.errors[key] = _("Give the value as text or as a number.")
    return case


def calc_inputs(seen: Evaluation) -> dict[str, str]:
    """Return the inputs with which `calc` gives this design's values. None reveals a result that is asked for."""
    ours = seen.truth
    inputs = {key: in_any_language(entry) for key, entry in ours.entries.items() if _is_input(ours, key)}
    worksheet = get_worksheet(ours.worksheet.name)
    if worksheet is ours.worksheet:
        return inputs
    # `calc` knows nothing of a course's corrected tables, so the figures that they change are spelled out.
    plain = Evaluation(worksheet, {key: Entry(text) for key, text in inputs.items()})
    for result in ours.results():
        key = result.item.key
        if key in inputs or result.value is None or not takes_entry(result.item):
            continue
        if seen.hidden_dependencies([key]):
            continue
        theirs = plain.result(key)
        if theirs is None or theirs.value is None or plain_value(theirs) != plain_value(result):
            inputs[key] = plain_value(result)
            plain.change(key, Entry(inputs[key]))
    return inputs


def _is_input(evaluation: Evaluation, key: str) -> bool:
    """Return whether the key takes an entry now. An entry may be left over from another variant of the design."""
    result = evaluation.result(key) if key in evaluation.worksheet.definitions else None
    return takes_entry(result.item) if result else evaluation.worksheet.takes_entry(key)


def _calculated(key: str) -> str:
    return _("“{key}” is calculated and cannot be entered.").format(key=key)


def _unknown(key: str, known: Iterable[str]) -> str:
    message = _("The worksheet has no key “{key}”.").format(key=key)
    for similar in get_close_matches(key[:100], known, n=1):
        message += " " + _("Did you mean “{key}”?").format(key=similar)
    return message


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if members.setdefault(key, value) != value:
            raise UnusableCase(key, _("“{key}” is given twice, with different values.").format(key=key))
    return members


def _read_json(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
        if len(content) > LARGEST_FILE:
            raise UnusableCase("file", _("{file} is too large to be a calculation.").format(file=path))
        # Given bytes, json detects UTF-8, UTF-16 and byte-order marks. Numbers are kept as they were written.
        document = json.loads(
            content, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_without_repeats
        )
    except OSError as error:
        raise UnusableCase(
            "file", _("Cannot read {file}: {cause}.").format(file=path, cause=error.strerror)
        ) from None
    except UnicodeDecodeError:
        raise UnusableCase("file", _("{file} is not in UTF-8. Save it as UTF-8.").format(file=path)) from None
    except (json.JSONDecodeError, RecursionError) as error:
        raise UnusableCase(
            "file", _("{file} is not valid JSON: {cause}.").format(file=path, cause=error)
        ) from None
    if not isinstance(document, dict):
        raise UnusableCase(
            "file", _("{file} must hold an object with “worksheet” and “inputs”.").format(file=path)
        )
    return document
