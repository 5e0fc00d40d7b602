"""A stage: its materials and teeth here, its geometry and rating from `gear_pair`, then its forces on the shafts."""

from functools import partial
from math import gcd

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.catalogues.gears import MODULES
from calculations.elements.gear_pair import choices
from calculations.elements.gear_pair.flank import flank
from calculations.elements.gear_pair.geometry import geometry
from calculations.elements.gear_pair.loads import loads
from calculations.elements.gear_pair.root import root
from calculations.engine import (
    ANY_SIGN,
    Candidates,
    Catalogue,
    Choice,
    Constant,
    Formula,
    Limits,
    Match,
    Numeric,
    Row,
    Rule,
    Select,
    Sheet,
    among,
    changed,
    fed,
    omitted,
)
from calculations.engine.functions import acos, cos, maximum
from calculations.engine.model.sheet import Override
from calculations.engine.units import ONE, N, deg, mm
from calculations.literature import design_practice, gear_lecture, rutkowski

from . import gear_candidates as tried
from .arrangement import STAGE_NUMERALS, two_stages
from .drive import shaft_duty, sign_of
from .layout import rounded_up
from .sketches import SCHEME
from .stage_estimate import preliminary_size

_MINOR = (
    "base_diameter",
    "tip_roll_length",
    "tip_clearance",
    "load_cycles",
    "minimum_shift",
    "tip_thickness",
)
_HANDS = Catalogue.of_options(right=_("right-hand"), left=_("left-hand"))


def stages(s: Sheet) -> None:
    _stage(s, 1)
    with s.when(two_stages(s)):
        _stage(s, 2)


def _stage(s: Sheet, number: int) -> None:
    prefix, group = f"stage_{number}.", format_lazy(_("Stage {}"), number)
    stage = s.part(prefix, group)
    overrides: dict[str, Override] = {
        "pinion_material": changed(
            candidates=among(*tried.PINION_MATERIALS),
            note=_(
                "Surface-hardened steel, such as 42CrMo4, for both gears gives a light reducer. "
                "Quenched and tempered steel is cheaper to cut, but the gears grow."
            ),
        ),
        "accuracy_grade": changed(candidates=Candidates(tried.accuracy_grades, stage.pinion_material_class)),
        "transverse_load_method": changed(candidates=among("tabulated")),
        "wheel_material": changed(candidates=Candidates(tried.wheel_materials, stage.pinion_material_class)),
        "wheel_tip_diameter": changed(symbol=f"d_a2{STAGE_NUMERALS[number]}"),
        "centre_distance": omitted,
    }
    overrides |= {f"{gear}_{key}": changed(minor=True) for gear in ("pinion", "wheel") for key in _MINOR}
    if number == 2:
        overrides["oil_viscosity"] = fed(s["stage_1.oil_viscosity"])
    pair = s.part(prefix, group, overrides)
    choices.materials(pair)
    preliminary_size(s, stage, number)
    _teeth(stage, number)
    with s.one_step(_("Profile shifts and geometry")):
        geometry(pair, fixed=stage.centre_distance > 0)
    with s.one_step(_("Loads and strength of the teeth")):
        loads(pair)
        flank(pair)
        root(pair)
    _onwards(s, stage, number)


def _teeth(stage: Sheet, number: int) -> None:
    stage.step(
        "size",
        _("Module, teeth and centre distance"),
        _(
            "Take a standard module, no less than m_est, at which 18 to 26 teeth reach the preliminary diameter. "
            "The centre distance is then rounded: helical gears reach it by their helix angle, spur gears by a shift."
        ),
        SCHEME,
    )
    numeral, module = STAGE_NUMERALS[number], stage.normal_module
    # The estimate is cautious, so the search starts below it.
    diameter = maximum(0.88 * stage.required_pinion_diameter, stage.roomy_pinion_diameter)
    stage.normal_module = Choice(
        "m_n",
        _("Normal module"),
        mm,
        series=MODULES,
        note=_("About a twentieth of the larger of d_est and d_wał, and no less than m_est."),
        candidates=Candidates(tried.modules, diameter, stage.required_module),
    )
    teeth = partial(Choice, unit=ONE, whole=True, limits=Limits(5, 1000))
    stage.pinion_teeth = teeth(
        "z_1",
        _("Number of teeth of the pinion"),
        usual=(14, 60),
        candidates=Candidates(tried.pinion_teeth, diameter, module),
    )
    stage.wheel_teeth = teeth(
        "z_2",
        _("Number of teeth of the wheel"),
        candidates=Candidates(tried.wheel_teeth, stage.pinion_teeth, stage.required_ratio, module),
        note=_("About z_1 times the required ratio."),
    )
    stage.common_factor = Numeric(
        "g",
        _("Greatest common factor of the teeth"),
        ONE,
        _("gcd(z_1, z_2)"),
        lambda pinion, wheel: gcd(round(pinion), round(wheel)),
        [stage.pinion_teeth, stage.wheel_teeth],
        source=design_practice(),
        whole=True,
        minor=True,
    )
    stage.advise(
        stage.wheel_teeth,
        unless=stage.common_factor <= 1,
        message=_("The numbers of teeth share a factor, so the same teeth keep meeting and wear unevenly."),
    )
    stage.gear_ratio = Formula(
        f"u_{numeral}",
        _("Gear ratio"),
        ONE,
        stage.wheel_teeth / stage.pinion_teeth,
        source=rutkowski("(11.5)"),
    )
    stage.check(
        "ratio_limit",
        _("Ratio of one stage"),
        stage.gear_ratio <= tried.GREATEST_RATIO,
        remedy=_(
            "So large a wheel dwarfs its pinion and the other parts. Move some of the ratio to another "
            "stage, or take a slower motor."
        ),
        change=[stage.wheel_teeth, stage.pinion_teeth],
    )
    stage.advise(
        stage.wheel_teeth,
        unless=stage.wheel_teeth >= stage.pinion_teeth,
        message=_("This stage raises the speed. In a reducer the wheel has more teeth than the pinion."),
    )
    _centre_distance(stage, numeral)
    stage.face_width = Choice(
        "b",
        _("Common face width"),
        mm,
        candidates=Candidates(
            tried.face_widths,
            stage.required_pinion_diameter,
            stage.width_ratio,
            stage.pinion_reference_diameter,
        ),
        note=_("About ψ_d times the pinion's diameter."),
    )
    with stage.folded():
        choices.basic_rack(stage)


def _centre_distance(stage: Sheet, numeral: str) -> None:
    """Define the centre distance through defaults, so that a new module updates the whole design at once."""
    spur = stage.normal_module * (stage.pinion_teeth + stage.wheel_teeth) / 2
    helical = stage.tooth_form.is_("helical")
    distance = partial(Choice, f"a_w{numeral}", _("Centre distance"), mm)
    with stage.when(helical):
        with stage.when(stage.helix_angle.is_entered()):
            stage.centre_distance = distance(default=rounded_up(spur / cos(stage.helix_angle)))
        stage.centre_distance = distance(default=rounded_up(spur / cos(Constant(10, deg)), 5))
    stage.centre_distance = distance(default=rounded_up(spur))
    with stage.when(helical):
        stage.helix_angle = Formula(
            "β",
            _("Helix angle"),
            deg,
            acos(spur / stage.centre_distance),
            source=gear_lecture(),
            limits=Limits(0, 45),
            usual=(7, 25),
            replaceable=True,
            holds=[
                Rule(
                    spur <= stage.centre_distance,
                    _(
                        "Even straight teeth need a greater centre distance. Raise it, or take fewer or smaller teeth."
                    ),
                )
            ],
        )
    stage.helix_angle = Formula("β", _("Helix angle"), deg, Constant(0, deg), source=None, limits=ANY_SIGN)


def _other_hand(hands: Catalogue, hand: Row) -> Row:
    return next(row for row in hands.rows if row is not hand)


def _onwards(s: Sheet, stage: Sheet, number: int) -> None:
    stage.step(
        "onwards",
        _("Loads passed on to the shafts"),
        _(
            "The wheel pushes the pinion away and against its rotation, and feels the same forces reversed. "
            "Thrust follows the hand of the helix. Give both gears of a middle shaft one hand, and their "
            "thrusts oppose. Axis z runs from the input, x towards the next shaft and y up."
        ),
        SCHEME,
    )
    sense = s.rotation_sense if number == 1 else -s.rotation_sense
    force = partial(Formula, unit=N, limits=ANY_SIGN, source=gear_lecture())
    stage.pinion_force_x = force("F_x", _("Force on the pinion along x"), expression=-stage.radial_force)
    against = -s.rotation_sense if number == 1 else s.rotation_sense
    stage.pinion_force_y = force(
        "F_y",
        _("Force on the pinion along y"),
        expression=against * stage.working_tangential_force,
    )
    thrust = partial(force, "F_z", _("Force on the pinion along z"))
    with stage.when(stage.tooth_form.is_("helical")):
        stage.pinion_hand = Select(
            _("Hand of the pinion's helix"),
            _HANDS,
            default="right" if number == 1 else "left",
        )
        stage.wheel_hand = Match(
            _("Hand of the wheel's helix"), _HANDS, _other_hand, [stage.pinion_hand], minor=True
        )
        stage.hand_sign = sign_of(
            stage.pinion_hand, "right", "h", _("Hand as a sign"), _("+1 for a right-hand helix")
        )
        stage.pinion_force_z = thrust(expression=sense * stage.hand_sign * stage.axial_force)
    stage.pinion_force_z = thrust(expression=stage.axial_force)
    shaft = s.member(f"shaft_{number}.")
    shaft_duty(
        s, number + 1, shaft.speed / stage.gear_ratio, shaft.power * s.mesh_efficiency * s.bearing_efficiency
    )
