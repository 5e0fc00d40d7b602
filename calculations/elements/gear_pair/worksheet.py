"""The gear pair's steps in order."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Revision, Sheet, Topic

from .choices import materials, size, task
from .example import EXAMPLE
from .flank import flank
from .geometry import geometry
from .loads import loads
from .root import root

STEPS = (task, materials, size, geometry, loads, flank, root)

WORKSHEET = Sheet.write(
    "gear_pair",
    _("Spur or helical gear pair"),
    STEPS,
    version=1,
    assumptions=(
        _("The gears are solid, cut by a rack or hob, lubricated with oil and loaded in one direction."),
        _("The pinion sits midway between its bearings."),
        _("Scuffing, wear and static overload are not checked."),
    ),
    asked=(
        "application_factor",
        "pinion_reference_diameter",
        "centre_distance",
        "transverse_contact_ratio",
        "tangential_force",
        "radial_force",
        "nominal_contact_stress",
        "contact_stress",
        "pinion_contact_safety",
        "pinion_nominal_bending_stress",
        "pinion_bending_stress",
        "pinion_bending_safety",
    ),
    topic=Topic.GEARS,
    keywords=_("ISO 6336, DIN 3990, tooth, teeth, pitting"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The estimated size is larger, so that it passes, and allows for tooth breakage. The tabulated "
                "K_α now covers lightly loaded helical gears too."
            ),
            changed=["required_pinion_diameter", "required_module", "transverse_load_factor"],
        ),
        Revision(
            _(
                "The required ratio, the face width and the thickness of the cut teeth are now checked. Z_R no "
                "longer rises below a roughness of 1 µm, and spur gears no longer ask for the edition of Z_β. "
                "A safety below 1 always fails. A face too narrow for the span gets a constant chord."
            ),
            changed=["roughness_factor"],
        ),
    ],
)
