"""A loose pin as a beam: it rests on the two cheeks of a fork and carries the eye between them."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Expression, Formula, pi
from calculations.engine.model.citations import Citation
from calculations.engine.units import MPa, Nm, mm3


def moment(force: Expression, eye_width: Expression, cheek_width: Expression, source: Citation) -> Formula:
    return Formula(
        "M_g",
        _("Greatest bending moment in the pin"),
        Nm,
        force / 2 * (cheek_width / 2 + eye_width / 4),
        source=source,
    )


def section_modulus(diameter: Expression, source: Citation) -> Formula:
    return Formula("W_g", _("Section modulus of the pin"), mm3, pi * diameter**3 / 32, source=source)


def stress(bending_moment: Expression, modulus: Expression, source: Citation) -> Formula:
    return Formula("σ_g", _("Bending stress in the pin"), MPa, bending_moment / modulus, source=source)
