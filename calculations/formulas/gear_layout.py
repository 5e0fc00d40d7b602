"""The inputs that the textbook's gear worksheets share: the teeth of a pair and how they are arranged."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Catalogue, Expression, Formula, Given, Limits, Select, Sheet, Text
from calculations.engine.functions import cos
from calculations.engine.units import ONE, deg
from calculations.literature import rutkowski

_TEETH = _("Number of teeth")
_MESHES = Catalogue.of_options(external=_("external teeth"), internal=_("pinion inside a ring"))


def pinion_and_wheel(s: Sheet) -> tuple[Sheet, Sheet]:
    return s.member("pinion_", "1", _("pinion")), s.member("wheel_", "2", _("wheel"))


def teeth(usual: tuple[int, int], symbol: str = "z", label: Text = _TEETH) -> Given:
    return Given(symbol, label, ONE, whole=True, limits=Limits(5, 2000), usual=usual)


def arrangement(s: Sheet) -> None:
    s.mesh = Select(_("Kind of mesh"), _MESHES, default="external", given=True)
    s.helix_angle = Given("β", _("Helix angle"), deg, limits=Limits(0, 45), usual=(0, 30), default=0)


def ratio(s: Sheet) -> Formula:
    return Formula("i", _("Gear ratio"), ONE, s.wheel_teeth / s.pinion_teeth, source=rutkowski("(11.5)"))


def virtual_teeth(count: Expression, helix: Expression) -> Formula:
    """Return the virtual number of teeth by the textbook's approximation, on which its tables rest."""
    return Formula(
        "z_z", _("Virtual number of teeth"), ONE, count / cos(helix) ** 3, source=rutkowski("(11.66)")
    )
