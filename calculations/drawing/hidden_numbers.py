"""Hide the numbers that a drawing works out itself, such as peaks, ticks and derived sizes, from a student who
works by hand. Formulas in its labels can be hidden too.
"""

import re
from collections.abc import Sequence
from math import isclose, pi

from .annotations import Angle, Annotation, Balloon, Note, Roughness, SectionMark, Weld
from .labels import Label
from .model import Drawing

# Labels are in the worksheet's units, in kN or N·m, or in degrees.
_SCALES = (1, 1e-3, 180 / pi)
_OPERATOR = re.compile("[·/+−√²³]")


def hide_derived_numbers(drawing: Drawing, given: Sequence[float]) -> None:
    """Remove from the labels every number that is not among the `given` values."""
    for annotation in (each for view in drawing.views for each in view.annotations):
        if isinstance(annotation, Weld):
            annotation.size = _without_number(annotation, annotation.size, given)
            annotation.length = _without_number(annotation, annotation.length, given)
        elif not isinstance(annotation, SectionMark | Balloon | Roughness) and annotation.label is not None:
            annotation.label = _without_number(annotation, annotation.label, given) or annotation.label


def hide_formulas(drawing: Drawing) -> None:
    """Remove every symbol that is an expression, such as a lever arm of w/2 + S/4. An axis keeps its unit."""
    for annotation in (each for view in drawing.views for each in view.annotations):
        if not isinstance(annotation, Weld | SectionMark | Balloon | Roughness):
            label = annotation.label
            if label and _OPERATOR.search(label.symbol.partition(", ")[0]):
                annotation.label = label._replace(symbol="")


def _without_number(annotation: Annotation, label: Label | None, given: Sequence[float]) -> Label | None:
    return label._replace(value=None, unit="") if label and _is_derived(annotation, label, given) else label


def _is_derived(annotation: Annotation, label: Label, given: Sequence[float]) -> bool:
    if not isinstance(label.value, int | float):
        return False
    if not label.symbol and isinstance(annotation, Angle | Note):
        # A bare angle is a standard profile's, and a bare note is a tick or a peak.
        return isinstance(annotation, Note)
    return not any(isclose(abs(label.value), abs(each) * scale) for each in given for scale in _SCALES)
