"""A flat strip in bending, alone or as a stack of leaves that stands for a trapezoid."""

from math import ceil

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.springs import BENDING, SPRING_LOADS, spring_steel
from calculations.engine import (
    Candidates,
    Catalogue,
    Choice,
    Constant,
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
    round_sizes,
)
from calculations.engine.functions import ln, maximum
from calculations.engine.units import ONE, GPa, MPa, N, N_per_mm, Nm, joule, mm, mm4
from calculations.literature import rutkowski, textbook_example

from .sketches import leaf

SUPPORTS = Catalogue.of_options(
    cantilever=_("Held at one end, loaded at the other"),
    simply_supported=_("Resting on both ends, loaded in the middle"),
    clamped=_("Clamped at both ends, loaded in the middle"),
)
SPRING = Sketch(leaf, _("The spring from the side, and its longest leaf from above"))
_TABLE = rutkowski(_("table 7.3"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A leaf spring is a beam that is meant to bend. A vehicle's spring is clamped in the middle, "
            "so take one arm of it as held at one end, with half of the load."
        ),
        SPRING._replace(in_report=False),
    )
    s.support = Select(_("How the spring is held"), SUPPORTS, default="cantilever", given=True)
    s.load_type = Select(_("Load on the spring"), SPRING_LOADS, default="pulsating", given=True)
    s.force = Given("F", _("Greatest working force"), N, usual=(1, 50_000))
    s.spring_length = Given("l", _("Working length of the spring"), mm, usual=(10, 2000))
    s.max_deflection = Given("f_max", _("Greatest deflection allowed"), mm, usual=(0.5, 300))
    s.leaf_count = Given(
        "n", _("Number of leaves"), ONE, limits=Limits(1), whole=True, usual=(1, 14), default=1
    )


def _trapezoid_factor(s: Sheet) -> None:
    label, taper = _("Trapezoid factor"), s.width_ratio
    with s.when(s.leaf_count > 1):
        s.width_ratio = Formula(
            "β",
            _("Width at the tip over width at the root"),
            ONE,
            1 / s.leaf_count,
            source=rutkowski("(7.22)"),
            holds=[
                Rule(
                    ~s.support.is_("clamped"),
                    _("A stack of stepped leaves cannot be clamped at both ends. Take one leaf."),
                )
            ],
        )
        s.trapezoid_factor = Formula(
            "K",
            label,
            ONE,
            3 * (0.5 - 2 * taper + taper**2 * (1.5 - ln(taper))) / (1 - taper) ** 3,
            source=_TABLE,
            replaceable=True,
        )
    s.trapezoid_factor = Formula("K", label, ONE, Constant(1), source=_TABLE, replaceable=True)


def _round_thickness(ideal: float) -> list[float]:
    step = 0.5 if ideal > 2 else 0.1
    return [step * ceil(ideal / step)]


def thickness(s: Sheet) -> None:
    s.step(
        "thickness",
        _("Thickness of a leaf"),
        _(
            "Only one thickness reaches the allowable stress and the full deflection together, whatever the "
            "width. Stepped leaves act as one tapering plate cut into strips, which bends K times further."
        ),
    )
    spring_steel(s, "allowable_bending_stress", BENDING)
    s.elastic_modulus = Choice("E", _("Young's modulus of the spring"), GPa, usual=(120, 230), default=210)
    _trapezoid_factor(s)
    strength = s.trapezoid_factor * s.spring_length**2 * s.allowable_bending_stress
    sag, modulus = s.max_deflection, s.elastic_modulus
    for support, ideal in (
        ("cantilever", 2 * strength / (3 * sag * modulus)),
        ("simply_supported", strength / (6 * sag * modulus)),
        ("clamped", strength / (12 * sag * modulus)),
    ):
        with s.when(s.support.is_(support)):
            s.ideal_thickness = Formula("h_0", _("Ideal thickness"), mm, ideal, source=rutkowski("(7.20)"))
    s.leaf_thickness = Choice(
        "h",
        _("Thickness of a leaf"),
        mm,
        candidates=Candidates(_round_thickness, s.ideal_thickness),
        note=_("A thinner leaf must be wider than strength asks, or it will bend too far."),
    )


def width(s: Sheet) -> None:
    s.step(
        "width",
        _("Width and stress"),
        _(
            "With the thickness fixed, the width makes the spring strong enough. "
            "At the root all leaves share the moment."
        ),
        SPRING,
    )
    lever = s.force * s.spring_length
    for support, moment in (("cantilever", lever), ("simply_supported", lever / 4), ("clamped", lever / 8)):
        with s.when(s.support.is_(support)):
            s.bending_moment = Formula("M_g", _("Greatest bending moment"), Nm, moment, source=_TABLE)
    s.required_total_width = Formula(
        "b_0",
        _("Least width of all leaves together"),
        mm,
        6 * s.bending_moment / (s.leaf_thickness**2 * s.allowable_bending_stress),
        source=rutkowski("(7.21)"),
    )
    s.required_leaf_width = Formula(
        "b_min",
        _("Least width of a leaf"),
        mm,
        s.required_total_width / s.leaf_count,
        source=rutkowski("(7.22)"),
    )
    s.leaf_width = Choice(
        "b",
        _("Width of a leaf"),
        mm,
        candidates=round_sizes(maximum(s.required_leaf_width, 2 * s.leaf_thickness), count=200),
    )
    s.advise(
        s.leaf_width,
        unless=s.leaf_width >= 2 * s.leaf_thickness,
        message=_("This is a bar rather than a leaf, and may tip sideways. Take a thinner, wider one."),
    )
    s.advise(
        s.leaf_width,
        unless=s.leaf_width <= s.spring_length,
        message=_("The leaf is wider than it is long, so the beam formulas fit it poorly."),
    )
    s.check(
        "leaf_lies_flat",
        _("The leaf does not tip sideways"),
        s.leaf_width >= s.leaf_thickness,
        remedy=_("Take a thinner, wider leaf."),
        change=[s.leaf_width, s.leaf_thickness],
    )
    s.bending_stress = Formula(
        "σ_g",
        _("Bending stress"),
        MPa,
        6 * s.bending_moment / (s.leaf_count * s.leaf_width * s.leaf_thickness**2),
        source=rutkowski("(7.19)"),
    )
    s.check(
        "bending_stress",
        _("Strength of the leaves"),
        s.bending_stress <= s.allowable_bending_stress,
        remedy=_("Take wider or thicker leaves, or a stronger steel."),
        change=[s.leaf_width, s.leaf_thickness, s.material],
    )


def deflection(s: Sheet) -> None:
    s.step(
        "deflection",
        _("Deflection of the spring"),
        _(
            "Stiffness grows with the cube of the thickness, so even a little rounding shows in the "
            "deflection, which is therefore found again."
        ),
    )
    s.second_moment = Formula(
        "J_x",
        _("Second moment of area at the root"),
        mm4,
        s.leaf_count * s.leaf_width * s.leaf_thickness**3 / 12,
        source=_TABLE,
    )
    for support, divisor in (("cantilever", 3), ("simply_supported", 48), ("clamped", 192)):
        with s.when(s.support.is_(support)):
            s.deflection = Formula(
                "f",
                _("Deflection under the greatest force"),
                mm,
                s.trapezoid_factor
                * s.force
                * s.spring_length**3
                / (divisor * s.elastic_modulus * s.second_moment),
                source=_TABLE,
            )
    s.advise(
        s.deflection,
        unless=s.deflection <= 0.3 * s.spring_length,
        message=_("The beam formulas hold for small deflections, and overstate one as large as this."),
    )
    s.check(
        "deflection",
        _("Deflection of the spring"),
        s.deflection <= s.max_deflection,
        remedy=_("Take thicker or wider leaves."),
        change=[s.leaf_thickness, s.leaf_width],
    )
    s.spring_rate = Formula(
        "C", _("Spring rate"), N_per_mm, s.force / s.deflection, source=rutkowski("(7.1)")
    )
    s.work = Formula(
        "L", _("Work stored in the spring"), joule, s.force * s.deflection / 2, source=rutkowski("(7.2)")
    )


EXAMPLE = Example(
    textbook_example("7.3"),
    {
        "support": "cantilever",
        "load_type": "static",
        "force": 250,
        "spring_length": 120,
        "max_deflection": 6,
        "leaf_count": 1,
        "material": "75",
        "elastic_modulus": 210,
        "leaf_thickness": 4,
        "leaf_width": 22,
    },
    problem=_(
        "A flat spring of steel 75, clamped at one end and 120 mm long, may deflect 6 mm under a "
        "steady 250 N. Find its thickness and width."
    ),
)

WORKSHEET = Sheet.write(
    "leaf_spring",
    _("Leaf spring"),
    [task, thickness, width, deflection],
    version=1,
    asked=(
        "allowable_bending_stress",
        "ideal_thickness",
        "bending_moment",
        "required_total_width",
        "bending_stress",
        "second_moment",
        "deflection",
    ),
    usual_task={"force": (250, 500), "spring_length": (200, 240), "max_deflection": (16, 22)},
    topic=Topic.SPRINGS,
    keywords=_("flat spring, suspension"),
    example=EXAMPLE,
    revisions=[Revision(_("A leaf that is narrower than it is thick now fails a check."))],
)
