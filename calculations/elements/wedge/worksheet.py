"""The taper of a wedge, and whether friction keeps it in place."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Candidates,
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import atan
from calculations.engine.units import ONE, deg, mm
from calculations.literature import own_data, rutkowski

from . import sketches

_TYPES = Catalogue.of_options(single=_("One inclined face"), double=_("Two inclined faces, symmetric"))
_SKETCH = Sketch(sketches.side, _("The wedge from the side"))


def _small_ends(large_end: float, length: float) -> list[float]:
    """Offer the small ends that give tapers of 1:10, 1:20, 1:50 and 1:100."""
    return [large_end - length / run for run in (10, 20, 50, 100) if length / run < large_end]


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A wedge turns a light blow along its length into a large force across it. Only friction holds "
            "it in afterwards."
        ),
        _SKETCH._replace(in_report=False),
    )
    s.wedge_type = Select(_("Kind of wedge"), _TYPES, default="double", given=True)
    s.large_end_height = Given("H", _("Height of the large end"), mm, usual=(25, 80))
    s.wedge_length = Given("l", _("Length of the wedge"), mm, usual=(60, 200))


def taper(s: Sheet) -> None:
    s.step(
        "taper",
        _("Taper of the wedge"),
        _(
            "A taper key along a shaft has a slope of 1:100, and a cotter across a rod a taper of 1:10 or "
            "1:5. Two inclined faces share the taper, so each is half as steep."
        ),
        _SKETCH,
    )
    s.small_end_height = Choice(
        "h",
        _("Height of the small end"),
        mm,
        candidates=Candidates(_small_ends, s.large_end_height, s.wedge_length),
    )
    tapers = Rule(
        s.small_end_height < s.large_end_height, _("The small end must be lower than the large one.")
    )
    ratio = partial(
        Formula,
        unit=ONE,
        expression=(s.large_end_height - s.small_end_height) / s.wedge_length,
        holds=[tapers],
    )
    angle = partial(Formula, "β", _("Angle of a face to the axis"), deg)
    with s.when(s.wedge_type.is_("single")):
        s.taper = ratio("S", _("Slope of the wedge"), source=rutkowski("(5.9)"))
        s.face_angle = angle(atan(s.taper), source=rutkowski("(5.9)"))
    s.taper = ratio("C", _("Taper of the wedge"), source=rutkowski("(5.10)"))
    s.face_angle = angle(atan(s.taper / 2), source=rutkowski("(5.10)"))
    s.advise(
        s.taper,
        unless=s.taper >= 0.0099,
        message=_("A wedge flatter than 1:100 needs a long travel to tighten, and is hard to drive out."),
    )
    s.advise(
        s.small_end_height,
        unless=s.small_end_height >= s.large_end_height / 10,
        message=_("So thin an end spreads when the wedge is driven out."),
    )


def self_locking(s: Sheet) -> None:
    s.step(
        "self_locking",
        _("Self-locking"),
        _(
            "The load cannot squeeze the wedge out while its faces are no steeper than the angle of "
            "friction. Vibration or a reversing load undoes this, and the wedge then needs a retainer."
        ),
    )
    s.friction_coefficient = Choice(
        "μ",
        _("Coefficient of friction"),
        ONE,
        limits=Limits(0, 1),
        usual=(0.05, 0.2),
        default=0.1,
        note=_("0.1 for dry steel on steel."),
    )
    s.friction_angle = Formula(
        "ρ", _("Angle of friction"), deg, atan(s.friction_coefficient), source=rutkowski("(5.11)")
    )
    s.check(
        "self_locking",
        _("Self-locking"),
        s.face_angle <= s.friction_angle,
        remedy=_("Make the small end higher, which flattens the wedge."),
        change=[s.small_end_height],
    )


EXAMPLE = Example(
    own_data("5.5"),
    {
        "wedge_type": "double",
        "large_end_height": 52,
        "wedge_length": 120,
        "small_end_height": 40,
        "friction_coefficient": 0.1,
    },
    problem=_(
        "A wedge 120 mm long tapers on both sides from a height of 52 mm. Choose the height of its "
        "thin end so that it locks itself."
    ),
)

WORKSHEET = Sheet.write(
    "wedge",
    _("Wedge"),
    [task, taper, self_locking],
    version=1,
    asked=("taper", "face_angle", "friction_angle"),
    topic=Topic.JOINTS,
    keywords=_("cotter, taper, self-locking"),
    example=EXAMPLE,
)
