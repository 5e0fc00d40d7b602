"""The worked example."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Example

EXAMPLE = Example(
    _("Our own data, worked by the methods of Rutkowski and ISO 6336"),
    {
        "output_power": 5.5,
        "output_speed": 100,
        "service_life": 20000,
        "stage_count": 2,
        "motor": "132M-4/7.5",
        "stage_1.pinion_material": "42CrMo4+QT",
        "stage_1.wheel_material": "41Cr4+QT",
        "stage_1.accuracy_grade": "8",
        "stage_1.normal_module": 2.5,
        "stage_1.pinion_teeth": 24,
        "stage_1.wheel_teeth": 109,
        "stage_1.face_width": 44,
        "stage_2.pinion_material": "42CrMo4+QT",
        "stage_2.wheel_material": "41Cr4+QT",
        "stage_2.accuracy_grade": "8",
        "stage_2.normal_module": 4,
        "stage_2.pinion_teeth": 25,
        "stage_2.wheel_teeth": 80,
        "stage_2.face_width": 80,
        "stage_1.hub_length": 50,
        "stage_2.hub_length": 84,
        "shaft_1.end_diameter": 22,
        "shaft_1.journal_diameter": 25,
        "shaft_1.bearings.bearing_type": "deep_groove",
        "shaft_1.bearings.bearing": "6205",
        "shaft_1.end_key.key_count": 1,
        "shaft_1.end_key.key_length": 36,
        "shaft_2.journal_diameter": 35,
        "shaft_2.bearings.bearing_type": "tapered",
        "shaft_2.bearings.bearing": "30207",
        "shaft_2.wheel_key.key_count": 1,
        "shaft_2.wheel_key.key_length": 45,
        "shaft_3.material": "C45+QT",
        "shaft_3.end_diameter": 45,
        "shaft_3.journal_diameter": 50,
        "shaft_3.bearings.bearing_type": "deep_groove",
        "shaft_3.bearings.bearing": "6010",
        "shaft_3.wheel_key.key_count": 1,
        "shaft_3.wheel_key.key_length": 70,
        "shaft_3.end_key.key_count": 1,
        "shaft_3.end_key.key_length": 70,
        "coupling.driven_machine": "steady",
        "coupling.bolt_circle_diameter": 140,
        "coupling.bolt_count": 4,
        "coupling.shear_material": "E295",
        "coupling.bolt_shank_diameter": 9,
        "foundation_bolt_diameter": 20,
        "floor_depth": 200,
        "cooling": "plain",
    },
    problem=_(
        "A machine needs 5.5 kW at 100 rpm for 20 000 h. Choose a motor, and design a two-stage "
        "gearbox with its shafts, bearings, coupling and housing."
    ),
)
