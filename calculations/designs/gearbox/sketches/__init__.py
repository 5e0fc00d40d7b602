"""The gearbox's sketches. The included element worksheets bring their own."""

from functools import cache, partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import Sketch

from . import elevation, plan, scheme, shaft

SCHEME = Sketch(scheme.kinematic_scheme, _("Kinematic scheme"), of_whole=True)
LAYOUT = Sketch(plan.layout, _("Layout in the plane of the shafts"))
ASSEMBLY = Sketch(plan.assembly, _("The reducer, cut in the plane of the shafts"))
ELEVATION = Sketch(elevation.elevation, _("The housing and its oil, from the side"))


@cache
def shaft_outline(number: int) -> Sketch:
    return Sketch(
        partial(shaft.outline, number), _("The steps of the shaft, with side A on the left"), of_whole=True
    )
