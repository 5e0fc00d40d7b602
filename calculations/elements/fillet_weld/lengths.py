"""The lengths of the welds on each kind of joint."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Choice,
    Expression,
    Formula,
    Reference,
    Rule,
    Sheet,
    Sketch,
    round_sizes,
)
from calculations.engine.functions import maximum, minimum, sqrt
from calculations.engine.units import MPa, kN, mm
from calculations.formulas import joints
from calculations.literature import rutkowski

from . import sketches

SKETCH = Sketch(sketches.fillet_joint, _("The welds and their load"))
_SOURCE = rutkowski("3.1.4")


def welds(s: Sheet) -> None:
    title = _("Length of the welds")
    purpose = _(
        "Lengths are without craters: add 3a to a weld with free ends. A long side weld works mostly at its "
        "ends, hence its upper limit. On an angle the weld nearer the centroid carries more."
    )
    s.step("welds", title, purpose, SKETCH)
    for kind, write in (
        ("angle", _along_an_angle),
        ("double_strap", _round_a_strap),
        ("bending", _in_bending),
    ):
        with s.when(s.joint_type.is_(kind)):
            # The step is opened again, so that each variant's lengths stand above the stress that they share.
            s.step("welds", title, purpose)
            write(s)


def _weld_stress(s: Sheet, stress: Expression, formula: str, *lengths: Reference) -> None:
    joints.checked(
        s,
        "weld_stress",
        Formula("τ", _("Stress in the weld"), MPa, stress, source=rutkowski(formula)),
        s.weld_allowable_stress,
        remedy=_("Take longer welds or a larger leg."),
        change=[*lengths, s.weld_leg],
    )


def _check_side_welds(s: Sheet, shorter: Expression, longer: Expression, *lengths: Reference) -> None:
    check = partial(
        s.check,
        "side_weld_length",
        _("Length of a side weld"),
        remedy=_("Keep each side weld between l_d and l_g. A larger leg shortens the welds."),
        change=[*lengths, s.weld_leg],
    )
    with s.when(longer > s.longest_side_weld):
        check(longer <= s.longest_side_weld)
    check(shorter >= s.shortest_side_weld)


def _round_a_strap(s: Sheet) -> None:
    s.required_weld_length = Formula(
        "l_min",
        _("Least length of the weld"),
        mm,
        s.force / (2 * s.weld_throat * s.weld_allowable_stress),
        source=rutkowski("(3.5)"),
    )
    least = maximum(s.required_weld_length, s.strap_width + 2 * s.shortest_side_weld)
    s.weld_length = Choice(
        "l",
        _("Length of the weld"),
        mm,
        candidates=round_sizes(least, step=5),
        note=_("Joins one strap to one plate: an end weld and two side welds."),
    )
    _weld_stress(s, s.force / (2 * s.weld_throat * s.weld_length), "(3.5)", s.weld_length)
    s.side_weld_length = Formula(
        "l_1",
        _("Length of a side weld"),
        mm,
        (s.weld_length - s.strap_width) / 2,
        holds=[Rule(s.weld_length >= s.strap_width, _("The weld is shorter than the strap is wide."))],
        source=_SOURCE,
    )
    _check_side_welds(s, s.side_weld_length, s.side_weld_length, s.weld_length)
    s.strap_length = Formula("l_n", _("Length of a strap"), mm, 2 * s.side_weld_length, source=_SOURCE)


def _along_an_angle(s: Sheet) -> None:
    within = Rule(s.centroid_distance < s.angle_width, _("The centroid must lie within the angle's width."))
    for side, index, name, lever in (
        ("heel", "1", _("at the heel"), s.angle_width - s.centroid_distance),
        ("toe", "2", _("at the toe"), s.centroid_distance),
    ):
        weld, force = s.member("", index, name), s[f"{side}_force"]
        weld[f"{side}_force"] = Formula(
            "F",
            _("Force on the weld"),
            kN,
            s.force * lever / s.angle_width,
            holds=[within],
            source=rutkowski("(3.8)"),
        )
        required = f"required_{side}_weld_length"
        weld[required] = Formula(
            "l_min",
            _("Least length of the weld"),
            mm,
            force / (s.weld_throat * s.weld_allowable_stress),
            source=rutkowski("(3.5)"),
        )
        weld[f"{side}_weld_length"] = Choice(
            "l",
            _("Length of the weld"),
            mm,
            candidates=round_sizes(maximum(s[required], s.shortest_side_weld), step=5),
        )
    heel, toe = s.heel_weld_length, s.toe_weld_length
    _weld_stress(
        s,
        maximum(s.heel_force / (s.weld_throat * heel), s.toe_force / (s.weld_throat * toe)),
        "(3.5)",
        heel,
        toe,
    )
    _check_side_welds(s, minimum(heel, toe), maximum(heel, toe), heel, toe)


def _in_bending(s: Sheet) -> None:
    s.required_weld_length = Formula(
        "l_min",
        _("Least length of the weld"),
        mm,
        sqrt(6 * s.bending_moment / (s.weld_count * s.weld_throat * s.weld_allowable_stress)),
        source=rutkowski("(3.7)"),
    )
    s.weld_length = Choice(
        "l", _("Length of the weld"), mm, candidates=round_sizes(s.required_weld_length, step=5)
    )
    _weld_stress(
        s, 6 * s.bending_moment / (s.weld_count * s.weld_throat * s.weld_length**2), "(3.7)", s.weld_length
    )
