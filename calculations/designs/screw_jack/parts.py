"""The jack's parts list, numbered as in its schematic."""

from django.utils.translation import gettext as _

from calculations.catalogues.designations import designation, name_of, sizes
from calculations.engine import Part, Values
from calculations.engine.units.formatting import format_number


def _own_height_of_crown(values: Values) -> str:
    """Return the crown's height without the bearing, which the worksheet's height includes."""
    height = values.number("crown_height")
    if height is None or values.get("collar_type") != "thrust_bearing":
        return sizes(values, "crown_height")
    bearing = values.number("bearing_height")
    return (
        sizes(values, "bearing_height")
        if bearing is None
        else format_number(height - bearing, values.language)
    )


def parts_list(values: Values) -> list[Part]:
    thread = name_of(values, "thread")

    def turned(*keys: str) -> str:
        return f"⌀{sizes(values, *keys)}"

    screw = _("{thread}, head {head}").format(thread=thread, head=turned("head_diameter", "head_height"))
    nut = _("{thread}, {size}, flange {flange}").format(
        thread=thread,
        size=turned("nut_outer_diameter", "nut_height"),
        flange=turned("flange_diameter", "flange_height"),
    )
    tube = f"{turned('body_outer_diameter')}/{turned('body_inner_diameter', 'body_height')}"
    body_material = name_of(values, "body_material")
    parts = [
        Part(_("Lifting screw"), 1, screw, name_of(values, "screw_material")),
        Part(_("Flanged nut"), 1, nut, name_of(values, "nut_material")),
        Part(
            _("Crown"),
            1,
            f"{turned('head_diameter')}×{_own_height_of_crown(values)}",
            name_of(values, "crown_material"),
        ),
        Part(
            _("Handle"), 1, turned("handle_diameter", "handle_bar_length"), name_of(values, "handle_material")
        ),
        Part(_("Body (tube)"), 1, tube, body_material),
        Part(_("Base"), 1, turned("base_diameter", "base_thickness"), body_material),
        Part(_("Set screw"), 1, name_of(values, "set_screw"), name_of(values, "set_screw_material")),
        Part(_("Stop washer with its screw"), 1, turned("stop_diameter"), _("steel")),
    ]
    if values.get("collar_type") == "thrust_bearing":
        keys = ("bearing_bore", "bearing_outer_diameter", "bearing_height")
        bearing = designation(values, sizes(values, *keys), f"SKF {name_of(values, 'bearing')}", *keys)
        parts.append(Part(_("Thrust ball bearing"), 1, bearing, _("steel")))
    return parts
