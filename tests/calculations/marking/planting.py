"""Slips worked by hand, in the units that the worksheets show. Nothing here uses the marker's code."""

from math import atan, cbrt, cos, degrees, hypot, pi, radians, sqrt, tan

from tests.calculating import shown


class Figures:
    def __init__(self, evaluation, prefix=""):
        self.evaluation, self.prefix = evaluation, prefix

    def __getattr__(self, key):
        return shown(self.evaluation, self.prefix + key)


def _screw(v, force, torque):
    """In N and N·mm."""
    d, d2, d3, angle = v.nominal_diameter, v.pitch_diameter, v.core_diameter, v.lead_angle + v.friction_angle
    yield "axial_stress", "nominal_for_core_diameter", 4 * force / (pi * d**2)
    yield "axial_stress", "nominal_for_core_diameter", 4 * force / (3.14 * d**2)
    yield "axial_stress", "radius_for_diameter", 4 * force / (pi * (d3 / 2) ** 2)
    yield "axial_stress", "dropped_exponent", 4 * force / (pi * d3)
    yield "axial_stress", "dropped_factor", 4 * force / d3**2
    yield "axial_stress", "neighbouring_value", 4 * force / (pi * d2**2)
    yield "axial_stress", "power_of_ten", 4 * force / 1000 / (pi * d3**2)
    yield "torsional_stress", "nominal_for_core_diameter", torque / (0.2 * d**3)
    yield "torsional_stress", "bending_for_polar_modulus", 32 * torque / (pi * d3**3)
    yield "torsional_stress", "bending_for_polar_modulus", torque / (0.1 * d3**3)
    yield "torsional_stress", "power_of_ten", torque / 1000 / (0.2 * d3**3)
    yield "equivalent_stress", "torsion_left_out", 4 * force / (pi * d3**2)
    yield "equivalent_stress", "dropped_root", v.equivalent_stress**2
    yield "lead_angle", "radians_for_degrees", atan(v.pitch / (pi * d2))
    yield "lead_angle", "dropped_factor", degrees(atan(v.pitch / d2))
    yield (
        "friction_angle",
        "degrees_for_radians",
        degrees(atan(v.thread_friction_coefficient / cos(v.flank_angle))),
    )
    yield "thread_torque", "degrees_for_radians", 0.5 * force * d2 * tan(angle) / 1000
    yield "thread_torque", "dropped_term", 0.5 * force * d2 * tan(radians(v.lead_angle)) / 1000
    yield "thread_torque", "dropped_factor", force * d2 * tan(radians(angle)) / 1000
    yield "core_diameter", "neighbouring_value", d2


def tensioner(evaluation):
    v = Figures(evaluation)
    force, stronger = 1000 * v.rope_tension, max(v.bolt_yield_strength, v.pin_yield_strength)
    yield from _screw(v, force, 1000 * v.thread_torque)
    yield "required_core_diameter", "dropped_root", 4 * force / (pi * 0.75 * v.bolt_allowable_stress)
    yield (
        "required_core_diameter",
        "power_of_ten",
        sqrt(4 * v.rope_tension / (pi * 0.75 * v.bolt_allowable_stress)),
    )
    yield "eye_allowable_pressure", "pressure_of_stronger_part", 0.5 * stronger / v.bolt_safety_factor
    yield "eye_section_area", "dropped_term", v.eye_diameter * v.eye_width


def screw_jack(evaluation):
    v = Figures(evaluation)
    force, undoubled = 1000 * v.load, v.free_length / (v.core_diameter / 4)
    yield from _screw(v, force, 1000 * v.total_torque)
    yield "slenderness", "buckling_length_not_doubled", undoubled
    yield "slenderness", "nominal_for_core_diameter", 8 * v.free_length / v.nominal_diameter
    yield "total_torque", "dropped_term", v.thread_torque
    yield "overall_efficiency", "power_of_ten", 100 * force * v.pitch / (2000 * pi * v.total_torque)


def gearbox(evaluation):
    v, first, stage = Figures(evaluation), Figures(evaluation, "shaft_1."), Figures(evaluation, "stage_1.")
    field_speed = min(speed for speed in (750, 1000, 1500, 3000) if speed > v.motor_speed)
    yield "required_ratio", "synchronous_speed", field_speed / v.output_speed
    yield "shaft_1.torque", "synchronous_speed", 9550 * first.power / field_speed
    yield "shaft_1.torque", "stray_60", 1000 * first.power / (2 * pi * first.speed)
    yield "shaft_1.torque", "stray_two_pi", 1000 * first.power / (first.speed / 60)
    yield "required_motor_power", "dropped_factor", v.output_power / v.coupling_efficiency
    yield "stage_1.tangential_force", "power_of_ten", 2 * first.torque / stage.pinion_reference_diameter
    for name in ("shaft_2.", "shaft_3."):
        shaft, key, bearings = (Figures(evaluation, name + part) for part in ("", "wheel_key.", "bearings."))
        on_full_height = key.tangential_force / (key.working_length * key.key_height * key.key_count)
        in_one_plane = abs(shaft.reaction_a_y * (shaft.load_1_position - shaft.support_a_position)) / 1000
        twisted = 1000 * shaft.torque / shaft.reduced_torsion_stress
        torsion = shaft.reduction_factor * shaft.load_1_section_torque
        yield name + "wheel_key.bearing_pressure", "full_key_height", on_full_height
        yield name + "reaction_b", "one_plane_omitted", abs(shaft.reaction_b_x)
        yield name + "reaction_a", "one_plane_omitted", abs(shaft.reaction_a_y)
        yield name + "load_1_bending_moment", "one_plane_omitted", in_one_plane
        yield name + "load_1_equivalent_moment", "torsion_left_out", shaft.load_1_bending_moment
        yield name + "load_1_equivalent_moment", "dropped_factor", hypot(shaft.load_1_bending_moment, torsion)
        yield name + "preliminary_diameter", "bending_for_polar_modulus", cbrt(twisted / 0.1)
        yield name + "bearings.a_life_million_revolutions", "load_ratio_not_cubed", bearings.a_load_ratio
        yield (
            name + "bearings.b_life_hours",
            "load_ratio_not_cubed",
            1e6 * bearings.b_load_ratio / (60 * shaft.speed),
        )
        yield (
            name + "bearings.b_life_hours",
            "stray_60",
            1e6 * bearings.b_life_million_revolutions / shaft.speed,
        )
