"""The tensioner's parts list, numbered as in its schematic."""

from django.utils.translation import gettext as _

from calculations.catalogues.designations import designation, name_of, sizes
from calculations.engine import Part, Values


def parts_list(values: Values) -> list[Part]:
    thread = name_of(values, "thread")
    bolt_class = name_of(values, "bolt_class")
    bolt_length = sizes(values, "bolt_length")
    bolt_material = _("class {name}").format(name=bolt_class)

    def eye_bolt(hand: str) -> str:
        return designation(
            values,
            f"{thread}{hand}×{bolt_length}-{bolt_class}-H11",
            "PN-77/M-82425",
            "bolt_length",
            "bolt_thread_length",
            "eye_hole_diameter",
            "eye_width",
            "eye_diameter",
        )

    nut = designation(values, thread, "PN-57/M-82269", "nut_length", "nut_thread_length", "nut_width")
    pin = designation(
        values,
        f"B {sizes(values, 'eye_hole_diameter')}h11×{sizes(values, 'pin_length')}",
        "PN-90/M-83002",
        "pin",
        "pin_length",
        "pin_head_diameter",
        "pin_head_height",
        "pin_hole_diameter",
        "pin_hole_distance",
    )
    washer = designation(
        values,
        sizes(values, "eye_hole_diameter", "washer_outer_diameter", "washer_thickness"),
        "DIN 1440",
        "washer_outer_diameter",
        "washer_thickness",
    )
    split_pin = designation(
        values,
        sizes(values, "split_pin_diameter", "split_pin_length"),
        "ISO 1234",
        "split_pin_diameter",
        "split_pin_length",
    )
    arm = _("{section}, hole ⌀{hole}H11 at {distance} mm from the plate").format(
        section=sizes(values, "fork_width", "fork_height"),
        hole=sizes(values, "eye_hole_diameter"),
        distance=sizes(values, "weld_arm"),
    )
    return [
        Part(_("Eye bolt, right-hand"), 1, eye_bolt(""), bolt_material),
        Part(_("Open turnbuckle nut"), 1, nut, "S235JR"),
        Part(_("Clevis pin"), 1, pin, name_of(values, "pin_material")),
        Part(_("Washer"), 1, washer, _("steel")),
        Part(_("Split pin"), 1, split_pin, _("steel")),
        Part(_("Arm of the fork"), 2, arm, name_of(values, "fork_material")),
        Part(_("Eye bolt, left-hand"), 1, eye_bolt("-LH"), bolt_material),
        Part(_("Mounting plate"), 1, _("part of the supporting structure"), _("weldable steel")),
    ]
