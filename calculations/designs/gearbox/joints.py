"""What passes the torque between a shaft and a hub: a key or a spline; and the coupling at the output."""

from collections.abc import Iterable
from functools import partial
from itertools import islice

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.gears import CONTACT_LIMIT
from calculations.catalogues.hubs import SPLINE_WIDTH
from calculations.catalogues.loading import standard_lengths
from calculations.catalogues.steels import STATIC_TENSION, STEELS
from calculations.elements import rigid_coupling
from calculations.elements.parallel_key import worksheet as parallel_key
from calculations.elements.spline import worksheet as spline
from calculations.engine import (
    ANY_SIGN,
    Candidates,
    Catalogue,
    Expression,
    Formula,
    Numeric,
    Reference,
    Row,
    Select,
    Sheet,
    Text,
    among,
    changed,
    fed,
    look_up,
)
from calculations.engine.composing import passed_on
from calculations.engine.functions import minimum, total
from calculations.engine.units import MPa, Nm, mm
from calculations.formulas import hubs
from calculations.formulas.couplings import design_torque
from calculations.literature import design_practice, rutkowski

from .arrangement import STEEL_OF_GEAR, ShaftPlan, two_stages
from .layout import millimetres

_JOINTS = Catalogue.of_options(key=_("parallel key"), spline=_("straight-sided spline"))
# In MPa. It gives an iron hub the usual 70 MPa or so on a key under a varying load.
_IRON_HUB = 120
_MACHINES = {
    "uniform": "steady",
    "light": "light_shocks",
    "moderate": "moderate_shocks",
    "heavy": "heavy_shocks",
}


def allowable_pressure(s: Sheet) -> None:
    note = _(
        "That of the keys and the couplings' hubs. Each joint allows for a softer shaft or wheel by itself."
    )
    hubs.allowable_pressure(
        s.part("joints.", _("Layout"), {"material": changed(default="C45+QT", note=note)})
    )


def _two_smallest(core: Expression) -> Candidates:
    fitting = spline.fitting(core)
    return Candidates(lambda least: islice(fitting.function(least), 2), core)


def _longest_key(section: Reference, room: Reference) -> Candidates:
    """The keyway is cut anyway, so the key may as well fill its seat."""
    lengths = standard_lengths("parallel_key", section).function
    return Candidates(lambda row, most: [each for each in lengths(row) if each <= most][-1:], section, room)


def joint(s: Sheet, shaft: Sheet, group: Text, plan: ShaftPlan, seat: str, name: Text) -> None:
    """Defines `PLACE_joint`, `PLACE_key.` or `PLACE_spline.`, and the seat's `PLACE_core_diameter`."""
    place = seat.removesuffix("_seat")
    named = shaft.member(f"{place}_", qualifier=name)
    named.step(
        "joint",
        _("Joint with the hub"),
        _(
            "A key is the cheapest joint. Where one no longer than its seat would be crushed, take two, "
            "or cut splines in the seat."
        ),
    )
    named.joint = Select(_("Kind of joint"), _JOINTS, default="key", candidates=among("key", "spline"))
    named.peak_torque = Formula(
        "M", _("Torque with shocks"), Nm, s.application_factor * shaft.torque, source=design_practice()
    )
    _weakest_part(s, shaft, named, plan.wheel_stage if place == "wheel" else None)
    length, diameter = shaft[f"{seat}_length"], shaft[f"{seat}_diameter"]
    splined = shaft.part(f"{place}_spline.", group, {"hub_length": fed(length)})
    key = shaft.member(f"{place}_key.")
    longest = changed(
        candidates=_longest_key(key.key, key.hub_length),
        note=_("The longest standard length that fits the seat."),
    )
    keyed = shaft.part(f"{place}_key.", group, {"key_length": longest})
    for kind, part in (("key", keyed), ("spline", splined)):
        with s.when(named.joint.is_(kind)):
            part.torque = passed_on("M", _("Torque"), Nm, named.peak_torque)
            part.allowable_pressure = passed_on("k_o", _("Allowable pressure"), MPa, named.allowable_pressure)
    core = ("d_r", _("Diameter of the core"), mm)
    with s.when(named.joint.is_("spline")):
        # The cutter must run out over the journal that the wheel is slid over.
        least = shaft.journal_diameter if place == "wheel" else shaft.preliminary_diameter
        spline.straight_profile(splined, _two_smallest(least))
        with s.folded():
            splined.spline_width = look_up(splined.spline, SPLINE_WIDTH)
        named.core_diameter = passed_on(*core, splined.minor_diameter)
    named.core_diameter = passed_on(*core, diameter)
    with s.when(named.joint.is_("spline")), shaft.in_open_step():
        spline.pressure(splined)
    with s.when(named.joint.is_("key")), shaft.in_open_step():
        keyed.shaft_diameter = passed_on("d", _("Diameter of the shaft"), mm, diameter)
        keyed.hub_length = Formula(
            "l_max", _("Room for the key"), mm, length - millimetres(3), source=design_practice()
        )
        parallel_key.section(keyed)
        parallel_key.length(keyed)
        parallel_key.hub_check(keyed)
        with s.folded():
            change = [keyed.key_count, diameter]
            hubs.bearing_length(keyed, keyed.required_working_length, keyed.working_length, diameter, change)
    if place == "wheel":
        _rim(s, shaft, plan)


def _softer_part(steel: Row, wheel: Row | None = None) -> float:
    strengths = [steel[STATIC_TENSION]]
    if wheel and wheel.name in STEEL_OF_GEAR:
        strengths.append(STEELS.find(STEEL_OF_GEAR[wheel.name])[STATIC_TENSION])
    elif wheel and "grey_iron" in wheel.tags:
        strengths.append(_IRON_HUB)
    return min(strengths)


def _weakest_part(s: Sheet, shaft: Sheet, joint: Sheet, wheel_stage: int | None) -> None:
    """Lower the joints' common pressure where the shaft or the wheel is softer than the key."""
    common, pressure = s.member("joints."), ("k_o", _("Allowable pressure"), MPa)
    with s.when(~common.allowable_pressure.is_entered() & shaft.material.gives(STATIC_TENSION)):
        strength = partial(
            Numeric,
            "k_cw",
            _("Allowable compression of the shaft or the wheel"),
            MPa,
            _("the lesser k_c of their materials"),
            _softer_part,
            source=design_practice(),
            replaceable=True,
        )
        if wheel_stage:
            wheel = s[f"stage_{wheel_stage}.wheel_material"]
            with s.when(wheel.gives(CONTACT_LIMIT)):
                joint.seat_strength = strength([shaft.material, wheel])
        joint.seat_strength = strength([shaft.material])
        joint.allowable_pressure = Formula(
            *pressure,
            common.pressure_factor * minimum(common.allowable_compressive_stress, joint.seat_strength),
            source=rutkowski(_("table 5.1")),
        )
    joint.allowable_pressure = passed_on(*pressure, common.allowable_pressure)


def _rim(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> None:
    stage = s.member(f"stage_{plan.wheel_stage}.")
    grooves = total([shaft.wheel_seat_diameter / 2, shaft["wheel_key.hub_groove_depth"]])
    with s.folded():
        shaft.wheel_rim = Formula(
            "s_w",
            _("Metal between the wheel's bore and its teeth"),
            mm,
            stage.wheel_root_diameter / 2 - grooves,
            source=design_practice(),
            limits=ANY_SIGN,
        )
        shaft.check(
            "wheel_rim",
            _("Metal between the wheel's bore and its teeth"),
            shaft.wheel_rim >= 2.5 * stage.normal_module,
            remedy=_("The wheel would crack over its keyway. Take a thinner seat or a larger wheel."),
            change=[shaft.wheel_seat_diameter, stage.wheel_teeth],
        )


def _machines(shocks: Row) -> Iterable[str]:
    return [_MACHINES[shocks.name]]


def coupling(s: Sheet) -> None:
    overrides = {
        "driven_machine": changed(candidates=Candidates(_machines, s.driven_shocks)),
        "bolt_circle_diameter": changed(note=_("About three diameters of the shaft's end.")),
        "bolt_count": changed(note=_("Four or six.")),
    }
    part = s.part("coupling.", _("Output coupling"), overrides)
    design_torque(part)
    part.check(
        "shocks",
        _("The coupling allows for the task's shocks"),
        part.overload_factor >= s.application_factor,
        remedy=_("Choose a driven machine that is as rough as the task says."),
        change=[part.driven_machine],
    )
    part.kind = Select(_("Kind of coupling"), rigid_coupling.KINDS, default="flange_fitted")
    for condition, shaft in ((two_stages(s), s.member("shaft_3.")), (~two_stages(s), s.member("shaft_2."))):
        with s.when(condition):
            part.torque = passed_on("M", _("Torque"), Nm, shaft.torque)
            part.shaft_diameter = passed_on("d", _("Diameter of the shaft"), mm, shaft.end_diameter)
    with s.one_step(_("Dimensions and fasteners")):
        rigid_coupling.forces(part)
        rigid_coupling.strength(part)
    with s.when(part.kind.is_("flange_fitted", "flange_friction")):
        s.advise(
            part.bolt_circle_diameter,
            unless=0.6 * part.bolt_circle_diameter <= s.floor_depth + s.wall_thickness,
            message=_("The flanges reach below the reducer's feet, so it must stand on a pedestal."),
        )
