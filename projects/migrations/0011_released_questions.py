"""Work that relied on the default questions keeps those of release 0.1.0, since the defaults have changed."""

from typing import Any

from django.db import migrations

RELEASED = {
    "allowable_stress": ("min_allowable_stress max_allowable_stress tabulated_allowable_stress"),
    "band_brake": (
        "braking_torque tension_ratio tight_side_tension min_slack_end_arm lever_force reverse_lever_force"
    ),
    "bevel_gear": (
        "pinion_cone_angle min_module pinion_tip_diameter cone_distance bending_stress contact_pressure"
    ),
    "block_brake": ("braking_torque pressure sliding_speed pv lever_force reverse_lever_force"),
    "bolt": ("required_shank_diameter required_core_diameter tightening_torque equivalent_stress"),
    "bonded_joint": ("plate_stress required_overlap_length equal_strength_overlap_length shear_stress"),
    "butt_weld": ("weld_allowable_stress max_force weld_stress"),
    "clamping_rings": (
        "force_ratio first_pair_radial_force first_pair_torque torque_capacity ring_area clearance_force"
    ),
    "clevis_pin": ("preliminary_diameter eye_pressure fork_pressure bending_stress shear_stress"),
    "fillet_weld": ("weld_allowable_stress weld_throat weld_stress"),
    "fit": ("hole_tolerance shaft_tolerance max_clearance min_clearance fit_tolerance"),
    "flat_belt": ("belt_speed wrap_angle belt_length tight_side_tension total_stress free_length"),
    "friction_clutch": ("design_torque min_mean_diameter width_to_diameter pressure sliding_speed pv"),
    "friction_drive": ("centre_distance ratio ratio_error equivalent_radius line_load stribeck_pressure"),
    "gear_geometry": (
        "pinion_pitch_diameter pinion_min_shift_practical centre_distance pinion_tip_diameter "
        "pinion_root_diameter total_contact_ratio"
    ),
    "gear_pair": (
        "pinion_reference_diameter centre_distance transverse_contact_ratio tangential_force "
        "nominal_contact_stress pinion_contact_safety pinion_bending_stress pinion_bending_safety"
    ),
    "gear_strength_simplified": (
        "design_torque min_module bending_stress allowable_contact_pressure contact_pressure"
    ),
    "gear_train": ("stage_1_ratio ratio output_speed efficiency pair_1_smaller_teeth tooth_sum"),
    "gearbox": (
        "required_motor_power required_ratio shaft_1.torque stage_1.pinion_reference_diameter "
        "stage_1.reference_centre_distance stage_1.transverse_contact_ratio stage_1.tangential_force "
        "stage_1.radial_force stage_1.nominal_contact_stress stage_1.contact_stress "
        "stage_1.pinion_contact_safety stage_1.pinion_nominal_bending_stress stage_1.pinion_bending_safety "
        "shaft_2.speed shaft_2.torque shaft_2.wheel_key.bearing_pressure shaft_2.reaction_b_y "
        "shaft_2.reaction_b shaft_2.load_1_bending_moment shaft_2.load_1_equivalent_moment "
        "shaft_2.load_1_min_diameter shaft_2.wheel_keyway.safety_factor shaft_2.bearings.b_equivalent_load "
        "shaft_2.bearings.b_life_hours temperature_rise"
    ),
    "helical_spring": ("wahl_factor torsional_stress required_active_coil_count spring_rate free_length"),
    "interference_fit": (
        "shaft_coefficient required_measured_interference allowable_interference hole_upper_deviation "
        "min_interference cooling_temperature"
    ),
    "leaf_spring": ("ideal_thickness required_leaf_width bending_stress deflection"),
    "mechanism": ("mobility shortest_link longest_link extreme_links_sum other_links_sum speed_range"),
    "notch_fatigue": (
        "preliminary_diameter cycle_fatigue_limit stress_concentration_factor total_safety_factor "
        "allowable_bending_stress bending_stress"
    ),
    "parallel_key": (
        "contact_height allowable_pressure tangential_force required_working_length working_length "
        "bearing_pressure"
    ),
    "pipe_joint": (
        "required_inner_diameter required_wall_thickness required_gasket_width gasket_width gasket_force "
        "gasket_force_ratio"
    ),
    "plain_bearing": ("min_diameter journal_length bending_stress pressure sliding_speed pv"),
    "planetary_train": ("ratio output_speed"),
    "rigid_coupling": (
        "torque design_torque tangential_force bolt_force min_bolt_shank_diameter shear_stress"
    ),
    "riveted_joint": ("required_rivet_count shear_stress bearing_pressure plate_stress"),
    "roller_chain": ("chain_speed design_force safety_factor driver_pitch_diameter required_link_count"),
    "rolling_bearing": (
        "relative_axial_load equivalent_load load_ratio life_million_revolutions life_hours "
        "static_equivalent_load"
    ),
    "screw_jack": (
        "required_core_diameter slenderness critical_stress lead_angle friction_angle thread_torque "
        "axial_stress torsional_stress equivalent_stress overall_efficiency required_nut_working_height "
        "required_handle_length"
    ),
    "shaft": (
        "reaction_b_y reaction_a_y reaction_a reaction_b max_bending_moment max_torque "
        "load_1_equivalent_moment min_diameter"
    ),
    "shaft_fatigue": (
        "reduction_factor torsion_stress equivalent_stress bending_fatigue_limit bending_notch_factor "
        "safety_factor"
    ),
    "shaft_stiffness": ("span second_moment deflection slope twist_per_length speed_margin"),
    "shear_pin_coupling": (
        "torque sleeve_length tangential_force max_pin_diameter shear_stress breaking_torque"
    ),
    "spline": (
        "mean_diameter contact_height allowable_pressure tangential_force required_length bearing_pressure"
    ),
    "spot_weld": ("plate_stress required_spot_count weld_stress"),
    "tensioner": (
        "required_core_diameter axial_stress lead_angle friction_angle thread_torque torsional_stress "
        "equivalent_stress eye_allowable_pressure pin_bending_stress weld_equivalent_stress"
    ),
    "v_belt": ("belt_speed wrap_angle belt_length required_belt_count tight_side_tension"),
    "wedge": ("taper face_angle friction_angle"),
    "worm_gear": ("lead_angle worm_tip_diameter wheel_tip_diameter centre_distance efficiency"),
}


def store_questions(apps: Any, schema_editor: Any) -> None:
    assignments = apps.get_model("projects", "Assignment").objects
    projects = apps.get_model("projects", "Project").objects
    for pk, name, asked in list(assignments.values_list("pk", "worksheet_name", "asked")):
        if not asked and name in RELEASED:
            assignments.filter(pk=pk).update(asked=RELEASED[name].split())
    private = projects.filter(private_worksheet__in=RELEASED)
    for pk, name, by_hand, attempts in list(
        private.values_list("pk", "private_worksheet", "private_by_hand", "attempts")
    ):
        if by_hand or attempts:
            projects.filter(pk=pk).update(private_asked=RELEASED[name].split())


class Migration(migrations.Migration):
    dependencies = [("projects", "0010_progress_by_step")]

    operations = [migrations.RunPython(store_questions, migrations.RunPython.noop)]
