"""What passes the torque between a shaft and a hub: a key or a spline; and the coupling at the output."""

from collections.abc import Iterable
from itertools import islice

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.hubs import SPLINE_WIDTH
from calculations.catalogues.loading import standard_lengths
from calculations.elements import rigid_coupling
from calculations.elements.parallel_key import worksheet as parallel_key
from calculations.elements.spline import worksheet as spline
from calculations.engine import (
    Candidates,
    Catalogue,
    Expression,
    Formula,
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
from calculations.engine.units import MPa, Nm, mm
from calculations.formulas import hubs
from calculations.formulas.couplings import design_torque
from calculations.literature import design_practice

from .arrangement import two_stages
from .layout import millimetres

_JOINTS = Catalogue.of_options(key=_("parallel key"), spline=_("straight-sided spline"))
_MACHINES = {
    "uniform": "steady",
    "light": "light_shocks",
    "moderate": "moderate_shocks",
    "heavy": "heavy_shocks",
}


def allowable_pressure(s: Sheet) -> None:
    hubs.allowable_pressure(s.part("joints.", _("Layout"), {"material": changed(default="C45+QT")}))


def _two_smallest(core: Expression) -> Candidates:
    fitting = spline.fitting(core)
    return Candidates(lambda least: islice(fitting.function(least), 2), core)


def _longest_key(section: Reference, room: Reference) -> Candidates:
    """The keyway is cut anyway, so the key may as well fill its seat."""
    lengths = standard_lengths("parallel_key", section).function
    return Candidates(lambda row, most: [each for each in lengths(row) if each <= most][-1:], section, room)


def joint(s: Sheet, shaft: Sheet, group: Text, place: str, seat: str, name: Text) -> None:
    """Defines `PLACE_joint`, `PLACE_key.` or `PLACE_spline.`, and the seat's `PLACE_core_diameter`."""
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
    length, diameter = shaft[f"{seat}_length"], shaft[f"{seat}_diameter"]
    splined = shaft.part(f"{place}_spline.", group, {"hub_length": fed(length)})
    key = shaft.member(f"{place}_key.")
    longest = changed(candidates=_longest_key(key.key, key.hub_length))
    keyed = shaft.part(f"{place}_key.", group, {"key_length": longest})
    for kind, part in (("key", keyed), ("spline", splined)):
        with s.when(named.joint.is_(kind)):
            part.torque = passed_on("M", _("Torque"), Nm, named.peak_torque)
            part.allowable_pressure = passed_on(
                "k_o", _("Allowable pressure"), MPa, s["joints.allowable_pressure"]
            )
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


def _machines(shocks: Row) -> Iterable[str]:
    return [_MACHINES[shocks.name]]


def coupling(s: Sheet) -> None:
    overrides = {"driven_machine": changed(candidates=Candidates(_machines, s.driven_shocks))}
    part = s.part("coupling.", _("Output coupling"), overrides)
    design_torque(part)
    part.kind = Select(_("Kind of coupling"), rigid_coupling.KINDS, default="flange_fitted")
    for condition, shaft in ((two_stages(s), s.member("shaft_3.")), (~two_stages(s), s.member("shaft_2."))):
        with s.when(condition):
            part.torque = passed_on("M", _("Torque"), Nm, shaft.torque)
            part.shaft_diameter = passed_on("d", _("Diameter of the shaft"), mm, shaft.end_diameter)
    rigid_coupling.forces(part)
    rigid_coupling.strength(part)
