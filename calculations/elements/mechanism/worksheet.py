"""Short studies in kinematics: mobility, the four-bar linkage, the Geneva drive and two uneven drives."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Constant,
    Example,
    Expression,
    Formula,
    Given,
    Limits,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import cos, sin
from calculations.engine.model.citations import Citation
from calculations.engine.model.conditions import Condition
from calculations.engine.units import ONE, deg, mm, rpm
from calculations.literature import design_practice, own_data, rutkowski

from .four_bar import SCHEME, four_bar
from .sketches import pairs

KINDS = Catalogue.of_options(
    mobility=_("Mobility of a plane chain"),
    four_bar=_("Four-bar linkage"),
    geneva=_("Geneva drive"),
    elliptical_gears=_("Elliptical gears"),
    cardan_joint=_("Cardan joint"),
)


def _runs_unevenly(s: Sheet) -> Condition:
    return s.kind.is_("elliptical_gears") | s.kind.is_("cardan_joint")


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _("How a mechanism moves follows from its geometry alone, before any force is known."),
        SCHEME._replace(in_report=False),
    )
    s.kind = Select(_("Kind of mechanism"), KINDS, default="four_bar", given=True)
    count = partial(Given, whole=True, limits=NOT_NEGATIVE)
    with s.when(s.kind.is_("mobility")):
        s.link_count = count("n", _("Number of links, with the frame"), ONE, limits=Limits(2))
        s.lower_pair_count = count(
            "p_5",
            _("Number of lower pairs"),
            ONE,
            note=_("Pivots and sliders. A pin that joins three links counts twice."),
        )
        s.higher_pair_count = count(
            "p_4",
            _("Number of higher pairs"),
            ONE,
            default=0,
            note=_("Contacts that both roll and slide: cams and teeth."),
        )
    with s.when(s.kind.is_("four_bar")):
        s.frame_length = Given("l_1", _("Length of the frame"), mm)
    with s.when(s.kind.is_("geneva")):
        s.slot_count = count("z", _("Number of slots"), ONE, limits=Limits(3), usual=(3, 8))
    with s.when(s.kind.is_("four_bar") | s.kind.is_("geneva")):
        s.crank_length = Given("R", _("Length of the crank"), mm)
    with s.when(s.kind.is_("four_bar")):
        s.coupler_length = Given("l_3", _("Length of the coupler"), mm)
        s.rocker_length = Given("l_4", _("Length of the rocker"), mm)
    with s.when(s.kind.is_("elliptical_gears")):
        s.semi_major_axis = Given("a", _("Semi-major axis of the ellipse"), mm)
        s.focal_distance = Given("e", _("Distance from the centre to a focus"), mm, limits=NOT_NEGATIVE)
    with s.when(s.kind.is_("cardan_joint")):
        s.shaft_angle = Given("ψ", _("Angle at the joint"), deg, limits=Limits(0, 89), usual=(0, 40))
    with s.when(_runs_unevenly(s)):
        s.speed = Given("n_1", _("Speed of the driving shaft"), rpm)


def mobility(s: Sheet) -> None:
    with s.when(s.kind.is_("mobility")):
        s.step(
            "mobility",
            _("Mobility"),
            _(
                "Every link but the frame has three freedoms in the plane. A lower pair takes away two and a "
                "higher pair one. What remains is the number of drives that the mechanism needs."
            ),
            Sketch(pairs, _("An example of a lower pair and of a higher one")),
        )
        counts = [s.link_count, s.lower_pair_count, s.higher_pair_count]
        freedoms = 3 * (s.link_count - 1) - 2 * s.lower_pair_count - s.higher_pair_count
        s.mobility = Formula("w", _("Mobility"), ONE, freedoms, source=rutkowski("(16.2)"))
        s.check(
            "movable",
            _("The chain can move"),
            s.mobility >= 1,
            remedy=_(
                "This is a rigid structure, unless a constraint repeats another. Add a link or remove a pair."
            ),
            change=counts,
        )
        s.check(
            "joined",
            _("Every link is joined to the rest"),
            s.link_count <= s.lower_pair_count + s.higher_pair_count + 1,
            remedy=_("Count the pairs again, with those at the frame."),
            change=counts,
        )


def geneva(s: Sheet) -> None:
    with s.when(s.kind.is_("geneva")):
        s.step(
            "geneva",
            _("Geneva drive"),
            _(
                "Each turn of the crank moves the cross on by one slot. To start it without a blow, the pin "
                "must enter along the slot, so crank and slot then stand at a right angle."
            ),
            SCHEME,
        )
        source, half = rutkowski("16.3"), s.index_angle / 2
        s.index_angle = Formula(
            "φ", _("Angle of one step"), deg, Constant(360, deg) / s.slot_count, source=source
        )
        s.centre_distance = Formula(
            "a",
            _("Distance between crank and cross"),
            mm,
            s.crank_length / sin(half),
            source=rutkowski(_("(16.3), corrected")),
        )
        s.cross_radius = Formula(
            "R_k", _("Radius of the cross"), mm, s.centre_distance * cos(half), source=source
        )
        s.motion_share = Formula(
            "k",
            _("Share of the cycle in which the cross moves"),
            ONE,
            (s.slot_count - 2) / (2 * s.slot_count),
            source=source,
        )


def _extremes(s: Sheet, slowest: Expression, fastest: Expression, source: Citation, *holds: Rule) -> None:
    speed = partial(Formula, source=source, holds=holds)
    s.min_output_speed = speed("n_2min", _("Lowest speed of the driven shaft"), rpm, slowest)
    s.max_output_speed = speed("n_2max", _("Highest speed of the driven shaft"), rpm, fastest)
    s.speed_range = Formula(
        "δ", _("Highest speed over the lowest"), ONE, s.max_output_speed / s.min_output_speed, source=source
    )


def uneven_speed(s: Sheet) -> None:
    with s.when(_runs_unevenly(s)):
        s.step(
            "uneven_speed",
            _("Swing of the output speed"),
            _(
                "Both shafts make the same number of turns, but the driven one runs ahead and falls behind: "
                "once a turn with elliptical gears, where that is the aim, and twice with a Cardan joint."
            ),
            SCHEME,
        )
    with s.when(s.kind.is_("elliptical_gears")):
        a, e = s.semi_major_axis, s.focal_distance
        inside = Rule(e < a, _("The focus must lie inside the ellipse: e must be less than a."))
        s.check("ellipse", _("The gears are ellipses"), e < a, remedy=inside.message, change=[e, a])
        _extremes(s, s.speed * (a - e) / (a + e), s.speed * (a + e) / (a - e), rutkowski("(11.125)"), inside)
        s.check(
            "smooth_running",
            _("Smooth running"),
            s.speed_range <= 5,
            remedy=_("Take rounder ellipses, with the foci nearer to the centre."),
            change=[e, a],
        )
    with s.when(s.kind.is_("cardan_joint")):
        _extremes(s, s.speed * cos(s.shaft_angle), s.speed / cos(s.shaft_angle), design_practice())
        s.check(
            "shaft_angle",
            _("Angle at the joint"),
            s.shaft_angle <= Constant(40, deg),
            remedy=_("Share the angle equally between two joints, which also evens out the speed."),
            change=[s.shaft_angle],
        )
        s.advise(
            s.shaft_angle,
            unless=s.speed / Constant(1, rpm) * s.shaft_angle <= Constant(25_000, deg),
            message=_(
                "At this speed so large an angle makes the driven shaft shake. Lessen one or the other."
            ),
        )


EXAMPLE = Example(
    own_data("16.2"),
    {
        "kind": "four_bar",
        "frame_length": 200,
        "crank_length": 50,
        "coupler_length": 180,
        "rocker_length": 120,
    },
    problem=_(
        "A four-bar linkage has a frame of 200 mm, a crank of 50 mm, a coupler of 180 mm and a rocker "
        "of 120 mm. Can the crank turn all the way round?"
    ),
)

WORKSHEET = Sheet.write(
    "mechanism",
    _("Mechanisms"),
    [task, mobility, four_bar, geneva, uneven_speed],
    version=1,
    usual_task={
        "frame_length": (170, 200),
        "crank_length": (30, 60),
        "coupler_length": (160, 200),
        "rocker_length": (120, 150),
    },
    asked=(
        "mobility",
        "other_links_sum",
        "min_transmission_angle",
        "centre_distance",
        "cross_radius",
        "motion_share",
        "min_output_speed",
        "max_output_speed",
    ),
    topic=Topic.OTHER,
    keywords=_("linkage, four-bar, Grashof, Geneva, Cardan joint"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "A chain with too few pairs to join its links, and a focus outside its ellipse, now fail a check. A "
                "crank and rocker shows its least transmission angle."
            )
        )
    ],
)
