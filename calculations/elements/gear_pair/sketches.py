"""The gear pair's sketches."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Sketch
from calculations.sketches.gears.pair import circles, forces
from calculations.sketches.gears.teeth import mesh, pinion_teeth, root_section

CIRCLES = Sketch(circles, _("The pair's tip, working and base circles"))
TEETH = Sketch(pinion_teeth, _("The pinion's teeth"))
MESH = Sketch(mesh, _("Teeth in mesh, with the path of contact AE on the line of action"))
FORCES = Sketch(forces, _("Forces on the pinion, seen along its axis and from the wheel"))
ROOT = Sketch(root_section, _("Root section of the pinion's virtual tooth, in modules"))
