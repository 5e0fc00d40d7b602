"""A stage's duty and preliminary size: what its teeth need, and the room that its shafts and bearings need."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.elements.gear_pair import estimate
from calculations.engine import Catalogue, Constant, Formula, Select, Sheet
from calculations.engine.composing import passed_on
from calculations.engine.functions import cbrt, maximum
from calculations.engine.units import ONE, MPa, Nm, hour, mm, rpm
from calculations.literature import design_practice, rutkowski

from .arrangement import two_stages
from .layout import millimetres

# By stage. A bearing's rating grows with the square of its bore, and the middle shaft's may be tapered ones.
_BEARING_DUTY = {1: Constant(7, MPa), 2: Constant(9, MPa)}
_STEPS_TO_THE_COLLAR = {1: 16, 2: 20}
_FORMS = Catalogue.of_options(helical=_("helical"), spur=_("spur"))


def preliminary_size(s: Sheet, stage: Sheet, number: int) -> None:
    stage.step(
        "estimate",
        _("Preliminary size"),
        _(
            "Pitting usually decides the size, so the contact stress formula, with typical factors, is "
            "solved for the pinion's diameter. The pinion is cut on its shaft, and the bearings must fit side "
            "by side, which may take more. Bending of the teeth then gives the least module."
        ),
    )
    shaft = s.member(f"shaft_{number}.")
    stage.pinion_torque = passed_on("T_1", _("Torque on the pinion"), Nm, shaft.torque)
    stage.pinion_speed = passed_on("n_1", _("Speed of the pinion"), rpm, shaft.speed)
    stage.service_life = passed_on("L_h", _("Service life"), hour, s.service_life)
    stage.application_factor = passed_on("K_A", _("Application factor"), ONE, s.application_factor)
    ratio = partial(Formula, "u_0", _("Required gear ratio"), ONE, source=rutkowski("(11.6)"))
    if number == 2:
        stage.required_ratio = ratio(s.required_ratio / s["stage_1.gear_ratio"])
    else:
        with s.when(two_stages(s)):
            stage.required_ratio = ratio(s.first_ratio)
        stage.required_ratio = ratio(s.required_ratio)
    stage.tooth_form = Select(
        _("Teeth"),
        _FORMS,
        default="helical",
        note=_("Helical teeth run more quietly, but thrust on the bearings."),
    )
    estimate.pinion_diameter(stage, stage.required_ratio, helical=stage.tooth_form.is_("helical"))
    _room(s, stage, number)
    stage.preliminary_pinion_diameter = Formula(
        "d_wst",
        _("Preliminary diameter of the pinion"),
        mm,
        maximum(stage.required_pinion_diameter, stage.roomy_pinion_diameter),
        source=design_practice(),
    )
    stage.required_module = Formula(
        "m_est",
        _("Least module against tooth breakage"),
        mm,
        estimate.root_volume(stage) / stage.preliminary_pinion_diameter**2,
        source=design_practice(),
    )


def _room(s: Sheet, stage: Sheet, number: int) -> None:
    driving, ratio = s[f"shaft_{number}.preliminary_diameter"], stage.required_ratio
    driven = driving * cbrt(ratio)
    # Twice the centre distance must hold these. A bearing is about twice as large as its shaft.
    across = 2 * (driving + driven) + millimetres(60)
    label = _("Diameter that leaves room for the shaft and the bearings")
    if number == 2:
        across = maximum(across, s["stage_1.wheel_tip_diameter"] + driven + millimetres(42))
        label = _("Diameter that leaves room for the shaft, the bearings and the first wheel")
    revolutions = stage.pinion_speed * stage.service_life / 10**6
    stage.bearing_pinion_diameter = Formula(
        "d_łoż",
        _("Diameter at which bearings smaller than the pinion last"),
        mm,
        cbrt(stage.application_factor * stage.pinion_torque * cbrt(revolutions) / _BEARING_DUTY[number]),
        source=design_practice(),
        minor=True,
    )
    on_shaft = 1.12 * (driving + millimetres(_STEPS_TO_THE_COLLAR[number]))
    room = maximum(on_shaft, stage.bearing_pinion_diameter, across / (ratio + 1))
    stage.roomy_pinion_diameter = Formula("d_wał", label, mm, room, source=design_practice())
