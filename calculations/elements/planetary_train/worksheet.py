"""Signed ratios of planetary, differential and harmonic drives."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    ANY_SIGN,
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    pi,
)
from calculations.engine.functions import floor, minimum, sin
from calculations.engine.units import ONE, mm, rpm
from calculations.formulas.gear_layout import check_ring, check_teeth_can_be_cut, teeth
from calculations.literature import design_practice, rutkowski, textbook_example

from . import sketches

_KINDS = Catalogue.of_options(
    simple=_("Sun, planets and ring"),
    compound=_("Stepped planet between two suns"),
    differential=_("Bevel differential"),
    harmonic=_("Harmonic or cycloidal drive"),
)
_FIXED_MEMBERS = Catalogue.of_options(
    ring=_("ring: the sun drives the carrier"),
    sun=_("sun: the ring drives the carrier"),
    carrier=_("carrier: the sun drives the ring"),
)
_SCHEME = Sketch(sketches.scheme, _("Scheme of the planetary train"))
_RING_TOO_SMALL = _("The ring must have more teeth than the gear inside it.")
_ratio = partial(Formula, "i", _("Gear ratio"), ONE, limits=ANY_SIGN)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Planets turn on a carrier that itself turns. Of the three members on the main axis, hold one and "
            "the other two make a compact reducer; drive two and the third adds up their motions."
        ),
        _SCHEME._replace(in_report=False),
    )
    s.kind = Select(_("Kind of planetary train"), _KINDS, default="simple", given=True)
    with s.when(s.kind.is_("simple")):
        s.fixed_member = Select(_("Fixed member"), _FIXED_MEMBERS, default="ring", given=True)
        s.sun_teeth = teeth((14, 80), "z_c", _("Teeth of the sun"))
    with s.when(s.kind.is_("harmonic")):
        s.inner_gear_teeth = teeth((10, 600), "z_1", _("Teeth of the flexible gear or cycloidal disc"))
    with s.when(s.kind.is_("simple", "harmonic")):
        s.ring_teeth = teeth((33, 600), "z_w", _("Teeth of the ring"))
    with s.when(s.kind.is_("compound")):
        s.gear_1_teeth = teeth((14, 150), "z_1", _("Teeth of the output sun"))
        s.gear_2_teeth = teeth((14, 150), "z_2", _("Teeth of the planet on the output sun"))
        s.gear_3_teeth = teeth((14, 150), "z_3", _("Teeth of the planet on the fixed sun"))
        s.gear_4_teeth = teeth((14, 150), "z_4", _("Teeth of the fixed sun"))
        s.pair_1_module = Given("m_1", _("Module of gears 1 and 2"), mm, usual=(0.5, 10))
        s.pair_2_module = Given(
            "m_2", _("Module of gears 3 and 4"), mm, usual=(0.5, 10), default=s.pair_1_module
        )
    with s.when(s.kind.is_("differential")):
        s.speed = Given("n_1", _("Speed of one side gear"), rpm, limits=ANY_SIGN, usual=(-3000, 3000))
        s.carrier_speed = Given("n_j", _("Speed of the carrier"), rpm, limits=ANY_SIGN, usual=(-3000, 3000))
    s.speed = Given("n_1", _("Input speed"), rpm, limits=ANY_SIGN, usual=(-6000, 6000), optional=True)


def motion(s: Sheet) -> None:
    s.step(
        "motion",
        _("Ratio and speed"),
        _(
            "Seen from the carrier, the train is an ordinary one with fixed axes. Adding the carrier's own turning "
            "back gives the ratio, input speed over output speed. A minus means that the output turns the other way."
        ),
        _SCHEME,
    )
    sun, ring = s.sun_teeth, s.ring_teeth
    with s.when(s.kind.is_("simple")):
        for member, ratio, formula in (
            ("sun", 1 + sun / ring, "(11.119)"),
            ("carrier", -ring / sun, "(11.120)"),
            ("ring", 1 + ring / sun, "(11.121)"),
        ):
            with s.when(s.fixed_member.is_(member)):
                s.ratio = _ratio(ratio, source=rutkowski(formula), holds=[Rule(ring > sun, _RING_TOO_SMALL)])
    with s.when(s.kind.is_("compound")):
        outer, inner = s.gear_2_teeth * s.gear_4_teeth, s.gear_1_teeth * s.gear_3_teeth
        at_rest = _("Both pairs have the same ratio, so the output stands still. Change a number of teeth.")
        s.ratio = _ratio(
            inner / (inner - outer), source=rutkowski("(11.122)"), holds=[Rule(~outer.equals(inner), at_rest)]
        )
    with s.when(s.kind.is_("harmonic")):
        gear = s.inner_gear_teeth
        s.ratio = _ratio(
            -gear / (ring - gear), source=rutkowski("(11.126)"), holds=[Rule(ring > gear, _RING_TOO_SMALL)]
        )
    speed = partial(Formula, "n_2", _("Output speed"), rpm, limits=ANY_SIGN)
    with s.when(s.kind.is_("differential")):
        s.output_speed = speed(2 * s.carrier_speed - s.speed, source=rutkowski("(11.123)"))
    with s.when(s.speed.is_entered()):
        s.output_speed = speed(s.speed / s.ratio, source=rutkowski("(11.3)"))


def fit(s: Sheet) -> None:
    s.step(
        "fit",
        _("Do the gears fit?"),
        _(
            "Not every set of teeth can be built. The central gears must share one axis, and evenly spaced "
            "planets must all find a tooth space and clear each other."
        ),
        _SCHEME._replace(in_report=False),
    )
    with s.when(s.kind.is_("simple")):
        _planets(s)
    with s.when(s.kind.is_("compound")):
        distance = partial(Formula, source=rutkowski("(11.18)"))
        s.pair_1_centre_distance = distance(
            "a_1",
            _("Centre distance of gears 1 and 2"),
            mm,
            s.pair_1_module * (s.gear_1_teeth + s.gear_2_teeth) / 2,
        )
        s.pair_2_centre_distance = distance(
            "a_2",
            _("Centre distance of gears 3 and 4"),
            mm,
            s.pair_2_module * (s.gear_3_teeth + s.gear_4_teeth) / 2,
        )
        s.check(
            "coaxial",
            _("The suns share one axis"),
            s.pair_1_centre_distance.equals(s.pair_2_centre_distance),
            remedy=_("Change the teeth or a module, or bridge a small difference with profile shift."),
            change=[s.gear_1_teeth, s.pair_2_module],
        )
        gears = [s[f"gear_{number}_teeth"] for number in (1, 2, 3, 4)]
        check_teeth_can_be_cut(s, minimum(*gears), gears)
    with s.when(s.kind.is_("harmonic")):
        s.advise(
            s.ring_teeth,
            unless=s.ring_teeth <= s.inner_gear_teeth + 4,
            message=_("In these drives the ring usually has only one or two teeth more than the gear."),
        )


def _planets(s: Sheet) -> None:
    rule = partial(Formula, source=design_practice())
    sun, ring, planet = s.sun_teeth, s.ring_teeth, s.planet_teeth
    s.planet_teeth = rule(
        "z_s", _("Teeth of a planet"), ONE, (ring - sun) / 2, holds=[Rule(ring > sun, _RING_TOO_SMALL)]
    )
    s.advise(
        planet,
        unless=floor(planet).equals(planet),
        message=_("This is not a whole number. Round it down and bridge the gap with profile shift."),
    )
    s.advise(planet, unless=planet >= 14, message=_("Below 14 teeth the planets need a profile shift."))
    check_teeth_can_be_cut(s, minimum(sun, planet), [sun, ring])
    check_ring(s, ring, planet)
    s.planet_count = Choice(
        "k", _("Number of planets"), ONE, whole=True, limits=Limits(2, 12), usual=(2, 6), optional=True
    )
    with s.when(s.planet_count.is_entered()):
        s.teeth_per_planet = rule(
            "N", _("Teeth of sun and ring for each planet"), ONE, (sun + ring) / s.planet_count
        )
        s.check(
            "assembly",
            _("The planets can be spaced evenly"),
            s.teeth_per_planet.equals(floor(s.teeth_per_planet)),
            remedy=_("Take a number of planets that divides the sum of the sun's and the ring's teeth."),
            change=[s.planet_count],
        )
        s.planet_spacing = rule(
            "l",
            _("Distance between neighbouring planets, in modules"),
            ONE,
            (sun + planet) * sin(pi / s.planet_count),
        )
        s.check(
            "planet_clearance",
            _("Neighbouring planets clear each other"),
            s.planet_spacing > planet + 2,
            remedy=_("Take fewer planets."),
            change=[s.planet_count],
        )


EXAMPLE = Example(
    textbook_example("11.12"),
    {
        "kind": "compound",
        "gear_1_teeth": 50,
        "gear_2_teeth": 52,
        "gear_3_teeth": 103,
        "gear_4_teeth": 101,
        "pair_1_module": 1,
        "pair_2_module": 0.5,
    },
    problem=_(
        "A compound planet of 52 and 103 teeth rolls on a fixed gear of 101 teeth and drives one of "
        "50. Find the ratio, and check that both pairs have the same centre distance."
    ),
)

WORKSHEET = Sheet.write(
    "planetary_train",
    _("Planetary gear train"),
    [task, motion, fit],
    version=1,
    asked=(
        "ratio",
        "output_speed",
        "planet_teeth",
        "teeth_per_planet",
        "planet_spacing",
        "pair_1_centre_distance",
    ),
    usual_task={"sun_teeth": (17, 30), "ring_teeth": (70, 120), "speed": (700, 2900)},
    topic=Topic.GEARS,
    keywords=_("epicyclic, Willis, differential, harmonic drive"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks ask that the smallest gear can be cut, and that the planets do not jam in the ring."
            )
        )
    ],
)
