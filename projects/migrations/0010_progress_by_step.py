"""The gearbox's steps were joined. Each takes the worst of the states that were stored for its sections."""

from typing import Any

from django.db import migrations
from django.db.models import Q

WORST_FIRST = ["failed", "error", "open", "waiting", "own", "done", "inactive"]
# The prefixes under which a joined step occurs, and its sections. It keeps the key of the first.
JOINED = [
    (("",), ["motor", "motor_torques"]),
    (("stage_1.", "stage_2."), ["centres", "teeth", "mesh"]),
    (
        ("stage_1.", "stage_2."),
        ["forces", "load_factors", "contact_stress", "pitting", "bending_stress", "breakage"],
    ),
    (("",), ["actual_speed", "overload"]),
    (("shaft_1.", "shaft_2.", "shaft_3."), ["bearings.choice", "lengths"]),
    (("shaft_1.", "shaft_2.", "shaft_3."), ["loads", "reactions", "moments", "least_diameters", "diameters"]),
    (
        ("shaft_1.",),
        [
            "pinion_shoulder.fatigue",
            "bearing_shoulder.fatigue",
            "coupling_shoulder.fatigue",
            "end_keyway.fatigue",
        ],
    ),
    (("shaft_1.", "shaft_2.", "shaft_3."), ["bending_stiffness", "torsional_stiffness", "bearings.life"]),
    (("shaft_2.", "shaft_3."), ["wheel_joint", "end_joint"]),
    (
        ("shaft_2.",),
        [
            "wheel_keyway.fatigue",
            "journal_shoulder.fatigue",
            "pinion_shoulder.fatigue",
            "collar_shoulder.fatigue",
            "coupling_shoulder.fatigue",
            "end_keyway.fatigue",
        ],
    ),
    (
        ("shaft_3.",),
        [
            "wheel_keyway.fatigue",
            "journal_shoulder.fatigue",
            "collar_shoulder.fatigue",
            "bearing_shoulder.fatigue",
            "coupling_shoulder.fatigue",
            "end_keyway.fatigue",
        ],
    ),
    (("",), ["coupling.coupling_forces", "coupling.coupling_strength"]),
    (("",), ["clearances", "housing"]),
    (("",), ["heat", "mass"]),
]


def join_progress(apps: Any, schema_editor: Any) -> None:
    projects = apps.get_model("projects", "Project").objects
    gearboxes = projects.filter(Q(assignment__worksheet_name="gearbox") | Q(private_worksheet="gearbox"))
    for pk, progress in list(gearboxes.values_list("pk", "progress")):
        for prefixes, sections in JOINED:
            for prefix in prefixes:
                if states := [progress.pop(prefix + key) for key in sections if prefix + key in progress]:
                    progress[prefix + sections[0]] = min(states, key=WORST_FIRST.index)
        projects.filter(pk=pk).update(progress=progress)


class Migration(migrations.Migration):
    dependencies = [("projects", "0009_semester")]

    operations = [migrations.RunPython(join_progress, migrations.RunPython.noop)]
