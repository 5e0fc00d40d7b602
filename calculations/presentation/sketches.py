"""Draw a worksheet's sketches for the current values."""

from collections import deque
from collections.abc import Hashable
from functools import lru_cache, partial
from itertools import islice
from typing import NamedTuple, TypeAlias

from django.utils.safestring import SafeString

from calculations.drawing import Label, Paper, to_svg
from calculations.drawing.hidden_numbers import hide_derived_numbers, hide_formulas
from calculations.engine import Formula, Reference, Sketch, Worksheet
from calculations.engine.evaluation import Evaluation, Extent
from calculations.engine.evaluation.values import RecordingValues, Values
from calculations.engine.model.items import Input, Lookup, Select, Value
from calculations.engine.model.worksheet import Step
from calculations.engine.units.formatting import decimal_sign


class SketchImage(NamedTuple):
    svg: SafeString
    caption: str
    wide: bool


_Kind: TypeAlias = tuple[Hashable, ...]
"""All that an image depends on, apart from the values that its sketch reads."""


@lru_cache(maxsize=1024)
def _keys_read(kind: _Kind) -> deque[tuple[str, ...]]:
    """The keys that the sketch has lately asked for. They differ with the variant of the design."""
    return deque(maxlen=4)


# Most entries change nothing that a sketch shows, and drawing it again would slow every recheck.
@lru_cache(maxsize=512)
def _images(kind: _Kind, keys: tuple[str, ...], values: tuple[Value | None, ...]) -> list[SketchImage]:
    """The image for these values, once it has been drawn."""
    return []


def draw_sketch(evaluation: Evaluation, sketch: Sketch, *, beside_fields: bool = False) -> SketchImage:
    """Return the sketch as SVG. A recent image is reused if every value that it read is still the same.

    `beside_fields` is for the page's narrow column, and ties each label to the fields that set it.
    """
    worksheet = evaluation.worksheet
    language, caption = evaluation.language, str(sketch.caption)
    hides_numbers = bool(evaluation.hidden or evaluation.withheld)
    hides_formulas = Extent.DATA in evaluation.extents.values()
    hides = hides_numbers, hides_formulas
    kind = (sketch.draw, sketch.prefix, caption, language, hides, beside_fields and worksheet.name)
    values = Values(evaluation)
    recent = _keys_read(kind)
    # The loop runs over a copy, because another thread may add to it meanwhile.
    for keys in recent.copy():
        if found := _images(kind, keys, tuple(map(values.value, keys))):
            return found[0]

    read: dict[str, Value | None] = {}
    drawing = sketch.draw(RecordingValues(evaluation, sketch.prefix, read))
    if hides_numbers:
        hide_derived_numbers(drawing, [value for value in read.values() if isinstance(value, float)])
    if hides_formulas:
        hide_formulas(drawing)
    if beside_fields and drawing.paper is Paper.WIDE:
        # Labels keep their size on any paper, while shrinking a wide one to the column would halve them.
        drawing.paper = Paper.NORMAL
    fields_of = partial(_fields_of, evaluation, sketch.prefix) if beside_fields else None
    svg = to_svg(drawing, caption, decimal_sign(language), fields_of)
    image = SketchImage(svg, caption, drawing.paper is Paper.WIDE)
    if tuple(read) not in recent.copy():
        recent.appendleft(tuple(read))
    _images(kind, tuple(read), tuple(read.values()))[:] = [image]
    return image


def sketches_of(evaluation: Evaluation, step: Step) -> dict[Sketch, Step]:
    """Return the sketches that stand beside a step, each with its section.

    A step without any borrows one that shows a size of its own.
    """

    def applies(section: Step) -> bool:
        return any(evaluation.known[key] is not None for key in section.value_keys)

    if not step.sketches:
        lent = (sketch for lender, sketch in _showing_a_size(evaluation.worksheet, step) if applies(lender))
        return dict.fromkeys(islice(lent, 1), step)
    if not step.joined:
        return dict.fromkeys(step.sketches, step)
    placed = [(sketch, each) for each in filter(applies, step.sections) for sketch in each.sketches]
    found: dict[Sketch, Step] = {}
    for sketch, section in placed:
        # Two sections may draw the same kind of thing, such as a keyway. Their headings then tell the two apart.
        has_twin = any(
            other.draw is sketch.draw and other.prefix != sketch.prefix for other, _section in placed
        )
        shown = sketch._replace(caption=section.title if has_twin else sketch.caption, in_report=True)
        found.setdefault(shown, section)
    return found


@lru_cache(maxsize=1024)
def _showing_a_size(worksheet: Worksheet, step: Step) -> list[tuple[Step, Sketch]]:
    chosen = {item.key for item in step.items if isinstance(item, Input | Select)}
    empty = Evaluation(worksheet, {})

    def shows(sketch: Sketch) -> bool:
        drawing = sketch.draw(Values(empty, sketch.prefix))
        labels = (getattr(each, "label", None) for view in drawing.views for each in view.annotations)
        keys = (sketch.prefix + label.key for label in labels if label and label.key)
        return any(chosen.intersection(_setting(empty, key)) for key in keys)

    near = (each for each in worksheet.sections if chosen and str(each.group) == str(step.group))
    return [(lender, sketch) for lender in near for sketch in lender.sketches if shows(sketch)]


def _fields_of(evaluation: Evaluation, prefix: str, label: Label) -> str:
    if label.key:
        return " ".join(_setting(evaluation, prefix + label.key))
    return _inputs_by_symbol(evaluation.worksheet, prefix).get(label.symbol, "")


def _setting(evaluation: Evaluation, key: str) -> list[str]:
    """Return the key, the table that its value is read from, and whatever it is only a copy of."""
    item = evaluation.variant(key) if key in evaluation.worksheet.definitions else None
    origin = item.expression if isinstance(item, Formula) else item.row if isinstance(item, Lookup) else None
    return [key, *(_setting(evaluation, origin.key) if isinstance(origin, Reference) else ())]


@lru_cache(maxsize=256)
def _inputs_by_symbol(worksheet: Worksheet, prefix: str) -> dict[str, str]:
    """A bare symbol, such as a force's, stands for the one input that has it."""
    found: dict[str, set[str]] = {}
    for key, variants in worksheet.definitions.items():
        for item in variants:
            if isinstance(item, Input) and key.startswith(prefix):
                found.setdefault(item.symbol, set()).add(key)
    return {symbol: keys.pop() for symbol, keys in found.items() if len(keys) == 1}
