"""The worked example."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example
from calculations.literature import own_data

EXAMPLE = Example(
    own_data("8.2-8.3"),
    {
        "flow_rate": 50,
        "flow_velocity": 2,
        "pressure": 2.5,
        "inner_diameter": 100,
        "pipe_kind": "welded",
        "wall_thickness": 4,
        "gasket_type": "open",
        "gasket_inner_diameter": 104,
        "gasket_outer_diameter": 129,
        "gasket_material": "hard_rubber",
    },
    problem=_(
        "A welded pipe carries 50 m³/h at 2 m/s and a nominal pressure of 2.5 MPa. Find its bore and "
        "wall, and the bolt force that keeps a flanged joint tight."
    ),
)
