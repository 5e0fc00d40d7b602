"""What keys and splines share."""

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.hubs import PRESSURE_FACTOR, SERVICES
from calculations.catalogues.steels import STATIC_TENSION, STEELS
from calculations.engine import Formula, Select, Sheet, look_up
from calculations.engine.model.citations import Work
from calculations.engine.units import MPa
from calculations.literature import rutkowski

hub_lecture = Work("Batsch", _("M. Batsch, Połączenia wał-piasta. Lecture, Politechnika Rzeszowska."))


def allowable_pressure(s: Sheet) -> None:
    """The step that defines `allowable_pressure`. Several joints can share one."""
    s.step(
        "allowable_pressure",
        _("Allowable pressure"),
        _(
            "The flanks fail by crushing or, if the hub slides, by wear. They may bear only a share of "
            "the weakest part's allowable stress: the rougher the service, the smaller the share."
        ),
    )
    with s.when(~s.allowable_pressure.is_entered()):
        s.material = Select(_("Weakest steel in the joint"), STEELS, default="E335")
        s.allowable_compressive_stress = look_up(
            s.material, STATIC_TENSION, symbol="k_c", label=_("Allowable stress in compression")
        )
        s.service = Select(_("Service of the joint"), SERVICES, default="fixed_medium", assumption=True)
        s.pressure_factor = look_up(s.service, PRESSURE_FACTOR)
    s.allowable_pressure = Formula(
        "k_o",
        _("Allowable pressure"),
        MPa,
        s.pressure_factor * s.allowable_compressive_stress,
        source=rutkowski(_("table 5.1")),
        replaceable=True,
    )
