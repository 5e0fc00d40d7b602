"""Finished tensioners, small, middling and large, as the sketches receive them."""

from math import radians

_ROWS = {
    "thread": ("M8", "M24", "M36"),
    "rope_tension": (2000, 20_000, 45_000),
    "rope_angle": (radians(55), radians(30), radians(75)),
    "nominal_diameter": (8, 24, 36),
    "pitch": (1.25, 3, 4),
    "pitch_diameter": (7.188, 22.051, 33.402),
    "minor_diameter": (6.647, 20.752, 31.67),
    "core_diameter": (6.466, 20.319, 31.093),
    "bolt_length": (60, 140, 160),
    "bolt_thread_length": (22, 60, 84),
    "eye_hole_diameter": (6, 20, 30),
    "eye_width": (10, 30, 41),
    "eye_diameter": (14, 42, 64),
    "eye_chamfer": (0.5, 0.5, 2),
    "nut_length": (100, 250, 290),
    "nut_thread_length": (15, 55, 60),
    "nut_width": (28, 70, 85),
    "nut_window_width": (14, 34, 40),
    "nut_boss_diameter": (18, 45, 54),
    "engaged_length": (8, 24, 70),
    "fork_width": (5, 15, 21),
    "fork_height": (22, 90, 100),
    "pin_bending_moment": (5000, 150_000, 466_875),
    "washer_outer_diameter": (12, 32, 45),
    "washer_thickness": (1.6, 4, 5),
    "pin_length": (28, 80, 110),
    "pin_head_diameter": (10, 30, 44),
    "pin_head_height": (2, 5, 8),
    "pin_hole_diameter": (1.6, 5, 8),
    "pin_hole_distance": (3.2, 8, 10),
    "split_pin_diameter": (1.6, 5, 8),
    "split_pin_length": (10, 32, 50),
    "weld_type": ("fillet_2", "butt", "fillet_4"),
    "weld_arm": (20, 50, 70),
    "weld_throat": (2.1, 15, 8.82),
    "weld_length": (17.8, 60, 82.36),
}

M8, M24, M36 = ({key: row[column] for key, row in _ROWS.items()} for column in range(3))
