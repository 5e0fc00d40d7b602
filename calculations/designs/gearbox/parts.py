"""The parts list, numbered as in the schematic, and the tables of the summary."""

from django.utils.text import format_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.catalogues.designations import designation, name_of, sizes
from calculations.engine import Part, Table, Values

from .arrangement import SHAFTS, ShaftPlan, part_names
from .sketches.sizes import stage_count

GEAR_DATA = Table(
    _("Gear data"),
    [
        (format_lazy(heading, number), (f"stage_{number}.{gear}_", f"stage_{number}."))
        for number in (1, 2)
        for gear, heading in (("pinion", _("Pinion {}")), ("wheel", _("Wheel {}")))
    ],
    [
        (_("Normal module"), "m_n", "normal_module"),
        (_("Number of teeth"), "z", "teeth"),
        (_("Normal pressure angle"), "α_n", "normal_pressure_angle"),
        (_("Helix angle"), "β", "helix_angle"),
        (_("Hand of the helix"), "", "hand"),
        (_("Profile shift coefficient"), "x", "profile_shift"),
        (_("Reference diameter"), "d", "reference_diameter"),
        (_("Tip diameter"), "d_a", "tip_diameter"),
        (_("Root diameter"), "d_f", "root_diameter"),
        (_("Common face width"), "b", "face_width"),
        (_("Number of teeth spanned"), "k_s", "span_teeth"),
        (_("Span over the teeth"), "W", "span"),
        (_("Centre distance"), "a_w", "centre_distance"),
        (_("Accuracy grade"), "", "accuracy_grade"),
        (_("Material"), "", "material"),
    ],
)
SHAFT_DATA = Table(
    _("Shafts and bearings"),
    [(format_lazy(_("Shaft {}"), n), (f"shaft_{n}.", f"shaft_{n}.bearings.")) for n in (1, 2, 3)],
    [
        (_("Speed"), "n", "speed"),
        (_("Power"), "P", "power"),
        (_("Torque"), "T", "torque"),
        (_("Bearing"), "", "bearing"),
        (_("Life of bearing A"), "", "a_life_hours"),
        (_("Life of bearing B"), "", "b_life_hours"),
    ],
)


def _teeth(stage: Values, gear: str) -> str:
    return f"m = {sizes(stage, 'normal_module')}, z = {sizes(stage, f'{gear}_teeth')}"


def _joint(shaft: Values, place: str) -> Part:
    if shaft.get(f"{place}_joint") == "spline":
        profile = name_of(shaft, f"{place}_spline.spline")
        return Part(_("Splines, cut in the shaft"), 1, profile, name_of(shaft, "material"))
    key = shaft.within(f"{place}_key.")
    form = "B" if key.get("key_form") == "square" else "A"
    figures = ("key_width", "key_height", "key_length")
    text = designation(key, f"{form} {sizes(key, *figures)}", "DIN 6885", *figures)
    return Part(_("Parallel key"), round(key.number("key_count") or 1), text, "C45")


def _shaft_parts(values: Values, plan: ShaftPlan) -> dict[str, Part]:
    shaft = values.within(plan.prefix)
    outline, iron = f"⌀{sizes(shaft, 'collar_diameter', 'length')}", "EN-GJL-200"
    parts = {
        "shaft": Part(_("Output shaft"), 1, outline, name_of(shaft, "material")),
        "bearings": Part(_("Rolling bearing"), 2, name_of(shaft, "bearings.bearing"), ""),
        "covers": Part(_("Bearing cover"), 2, f"⌀{sizes(shaft, 'bearings.outer_diameter')}", iron),
    }
    if plan.pinion_stage:
        stage = values.within(f"stage_{plan.pinion_stage}.")
        text = f"{_teeth(stage, 'pinion')}, l = {sizes(shaft, 'length')}"
        material = (
            name_of(stage, "pinion_material") if "pinion_material" in stage else name_of(shaft, "material")
        )
        parts["shaft"] = Part(_("Pinion shaft"), 1, text, material)
    if plan.wheel_stage:
        stage = values.within(f"stage_{plan.wheel_stage}.")
        text = f"{_teeth(stage, 'wheel')}, b = {sizes(stage, 'face_width')}"
        parts["wheel"] = Part(_("Gear wheel"), 1, text, name_of(stage, "wheel_material"))
        parts["wheel_joint"] = _joint(shaft, "wheel")
        parts["sleeve"] = Part(
            _("Spacer sleeve"), 1, f"⌀{sizes(shaft, 'journal_diameter', 'sleeve_length')}", "E295"
        )
    if plan.has_end:
        parts["seal"] = Part(_("Lip seal"), 1, f"⌀{sizes(shaft, 'seal_diameter')}", "NBR")
        parts["end_joint"] = _joint(shaft, "end")
    return {f"{name}_{plan.number}": part for name, part in parts.items()}


def parts_list(values: Values) -> list[Part]:
    count = stage_count(values)
    box = gettext("{inside} inside, wall {wall}").format(
        inside=sizes(values, "inner_length", "inner_width"), wall=sizes(values, "wall_thickness")
    )
    parts = {"housing": Part(_("Housing, in two halves"), 1, box, "EN-GJL-200")}
    for plan in SHAFTS[count]:
        parts |= _shaft_parts(values, plan)
    return [
        *(parts[name] for name in part_names(count)),
        Part(_("Motor"), 1, name_of(values, "motor"), ""),
        Part(_("Output coupling"), 1, name_of(values, "coupling.kind"), gettext("steel")),
    ]
