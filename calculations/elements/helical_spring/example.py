"""The worked example."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example
from calculations.literature import textbook_example

EXAMPLE = Example(
    textbook_example("7.1"),
    {
        "spring_type": "compression",
        "force": 1000,
        "preload": 300,
        "working_stroke": 20,
        "material": "50HG",
        "wire_diameter": 7.5,
        "mean_diameter": 52.5,
        "shear_modulus": 80,
        "active_coil_count": 6,
        "end_coil_count": 2,
        "coil_gap_ratio": 0.15,
    },
    note=_(
        "The book rounds the wire down to 7 mm, which is overstressed. Here it is 7.5 mm, at "
        "the same spring index."
    ),
    problem=_(
        "A compression spring of 50HG is fitted with a preload of 300 N, and has to reach 1000 N "
        "after a stroke of 20 mm. Size the wire and the coils."
    ),
)
