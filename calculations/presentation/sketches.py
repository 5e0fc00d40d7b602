"""Draw a worksheet's sketches for the current values."""

from collections import deque
from typing import NamedTuple

from django.utils.safestring import SafeString

from calculations.drawing import Paper, to_svg
from calculations.drawing.hidden_numbers import hide_derived_numbers
from calculations.engine import Sketch
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.values import RecordingValues, Values
from calculations.engine.model.items import Value
from calculations.engine.units.formatting import decimal_sign


class SketchImage(NamedTuple):
    svg: SafeString
    caption: str
    wide: bool


class _Drawn(NamedTuple):
    sketch: Sketch
    language: str
    hides_numbers: bool
    read: dict[str, Value | None]
    """The values that the sketch asked for, by key."""
    image: SketchImage


# Most entries change nothing that a sketch shows, and drawing it again would slow every recheck.
_recent: deque[_Drawn] = deque(maxlen=512)


def draw_sketch(evaluation: Evaluation, sketch: Sketch) -> SketchImage:
    """Return the sketch as SVG. A recent image is reused if every value that it read is still the same."""
    language, hides_numbers, values = evaluation.language, bool(evaluation.hidden), Values(evaluation)
    # The loop runs over a copy, because another thread may add an image meanwhile.
    for drawn in _recent.copy():
        is_alike = drawn.sketch is sketch and (drawn.language, drawn.hides_numbers) == (
            language,
            hides_numbers,
        )
        if is_alike and all(values.value(key) == value for key, value in drawn.read.items()):
            return drawn.image

    read: dict[str, Value | None] = {}
    drawing = sketch.draw(RecordingValues(evaluation, sketch.prefix, read))
    if hides_numbers:
        hide_derived_numbers(drawing, [value for value in read.values() if isinstance(value, float)])
    caption = str(sketch.caption)
    image = SketchImage(
        to_svg(drawing, caption, decimal_sign(language)), caption, drawing.paper is Paper.WIDE
    )
    _recent.appendleft(_Drawn(sketch, language, hides_numbers, read, image))
    return image
