"""The worked example."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example

EXAMPLE = Example(
    _("Our own data, worked by the method of ISO 6336"),
    {
        "pinion_torque": 120,
        "pinion_speed": 960,
        "required_ratio": 3.5,
        "service_life": 20000,
        "pinion_material": "42CrMo4+QT",
        "wheel_material": "41Cr4+QT",
        "accuracy_grade": "8",
        "pinion_teeth": 23,
        "wheel_teeth": 81,
        "helix_angle": 12,
        "normal_module": 4,
        "face_width": 76,
    },
    problem=_(
        "A helical pair of quenched and tempered steels takes 120 N·m at 960 rpm for 20 000 h, with a "
        "ratio of about 3.5. Choose the module and the face width, and check the flanks and the "
        "roots."
    ),
)
