"""A project's entries as a file for `calc`."""

import json

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import takes_entry
from calculations.engine.reading import Entry, in_any_language
from calculations.presentation.calc_output import plain_value
from calculations.registry import get_worksheet
from projects.models import Project


def calc_file(project: Project) -> bytes:
    seen = project.evaluate()
    ours = seen.truth
    inputs = {key: in_any_language(entry) for key, entry in ours.entries.items() if _is_input(ours, key)}
    name = project.effective_assignment.worksheet_name
    # `calc` knows nothing of a course's corrected tables, so the figures that they change are spelled out.
    plain = Evaluation(get_worksheet(name), {key: Entry(text) for key, text in inputs.items()})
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
    return json.dumps({"worksheet": name, "inputs": inputs}, ensure_ascii=False, indent=2).encode() + b"\n"


def _is_input(evaluation: Evaluation, key: str) -> bool:
    """Return whether the key takes an entry now. An entry may be left over from another variant of the design."""
    result = evaluation.result(key)
    return takes_entry(result.item) if result else evaluation.worksheet.takes_entry(key)
