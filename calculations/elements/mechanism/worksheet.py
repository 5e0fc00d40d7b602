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
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import cos, maximum, minimum, sin
from calculations.engine.model.citations import Citation
from calculations.engine.model.conditions import Condition
from calculations.engine.units import ONE, deg, mm, rpm
from calculations.literature import design_practice, own_data, rutkowski

from .sketches import pairs, scheme

KINDS = Catalogue.of_options(
    mobility=_("Mobility of a plane chain"),
    four_bar=_("Four-bar linkage"),
    geneva=_("Geneva drive"),
    elliptical_gears=_("Elliptical gears"),
    cardan_joint=_("Cardan joint"),
)
_SCHEME = Sketch(scheme, _("Scheme of the mechanism"))


def _runs_unevenly(s: Sheet) -> Condition:
    return s.kind.is_("elliptical_gears") | s.kind.is_("cardan_joint")


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _("How a mechanism moves follows from its geometry alone, before any force is known."),
        _SCHEME._replace(in_report=False),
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
        freedoms = 3 * (s.link_count - 1) - 2 * s.lower_pair_count - s.higher_pair_count
        s.mobility = Formula("w", _("Mobility"), ONE, freedoms, source=rutkowski("(16.2)"))
        s.check(
            "movable",
            _("The chain can move"),
            s.mobility >= 1,
            remedy=_(
                "This is a rigid structure, unless a constraint repeats another. Add a link or remove a pair."
            ),
            change=[s.link_count, s.lower_pair_count, s.higher_pair_count],
        )


def four_bar(s: Sheet) -> None:
    with s.when(s.kind.is_("four_bar")):
        s.step(
            "four_bar",
            _("Grashof's condition"),
            _(
                "A link can turn right round only if the shortest and the longest together do not exceed the "
                "other two. It is then the shortest that does: if that is the frame, both arms turn, and if "
                "the coupler, both only rock."
            ),
            _SCHEME,
        )
        frame, crank, coupler, rocker = links = (
            s.frame_length,
            s.crank_length,
            s.coupler_length,
            s.rocker_length,
        )
        length = partial(Formula, source=rutkowski("16.2"))
        s.shortest_link = length("l_min", _("Shortest link"), mm, minimum(*links))
        s.longest_link = length("l_max", _("Longest link"), mm, maximum(*links))
        s.extreme_links_sum = length(
            "S_1", _("Sum of the shortest and the longest link"), mm, s.shortest_link + s.longest_link
        )
        s.other_links_sum = length(
            "S_2", _("Sum of the other two links"), mm, frame + crank + coupler + rocker - s.extreme_links_sum
        )
        s.advise(
            s.other_links_sum,
            unless=~s.other_links_sum.equals(s.extreme_links_sum),
            message=_(
                "With equal sums all links fall into one line, from which the linkage may go either way."
            ),
        )
        check = partial(s.check, change=links)
        closes = s.longest_link < s.shortest_link + s.other_links_sum
        check("assembly", _("The links can be joined"), closes, remedy=_("Shorten the longest link."))
        grashof, remedy = (
            s.extreme_links_sum <= s.other_links_sum,
            _("Shorten the shortest or the longest link."),
        )
        check("grashof", _("Grashof's condition"), grashof, remedy=remedy)
        label = _("The crank turns and the rocker swings")
        with s.when(grashof):
            check(
                "crank_rocker",
                label,
                crank <= minimum(frame, coupler, rocker),
                remedy=_("Make the crank the shortest link."),
            )
        check("crank_rocker", label, grashof, remedy=remedy)


def geneva(s: Sheet) -> None:
    with s.when(s.kind.is_("geneva")):
        s.step(
            "geneva",
            _("Geneva drive"),
            _(
                "Each turn of the crank moves the cross on by one slot. To start it without a blow, the pin "
                "must enter along the slot, so crank and slot then stand at a right angle."
            ),
            _SCHEME,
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
            _SCHEME,
        )
    with s.when(s.kind.is_("elliptical_gears")):
        a, e = s.semi_major_axis, s.focal_distance
        inside = Rule(e < a, _("The focus must lie inside the ellipse: e must be less than a."))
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


EXAMPLE = Example(
    own_data("16.2"),
    {
        "kind": "four_bar",
        "frame_length": 200,
        "crank_length": 50,
        "coupler_length": 180,
        "rocker_length": 120,
    },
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
    topic=Topic.OTHER,
    keywords=_("linkage, four-bar, Grashof, Geneva, Cardan joint"),
    example=EXAMPLE,
)
