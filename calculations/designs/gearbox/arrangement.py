"""What sits where. The calculations, the sketches and the parts list all follow this one description.

The shafts lie side by side in the horizontal plane. z runs along them from the inner face of wall A, where the
input is, to wall B, where the output is; x runs from shaft 1 towards the output shaft; y is up. Stage 1 stands
by wall B and stage 2 by wall A, each far from its coupling, so that the shaft's twist evens out the tooth load.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.engine import Sheet
from calculations.engine.model.conditions import Condition

# This maps each gear material to a shaft steel. Surface-hardened teeth have a tempered core.
STEEL_OF_GEAR = {
    "St4": "S275",
    "E295": "E295",
    "E335": "E335",
    "E360": "E360",
    **{name: name for name in ("C45+N", "C45+QT", "C50+N", "C50+QT", "C55+N", "C60+N", "C60+QT")},
    "C45+SH": "C45+QT",
    "C55": "C55+QT",
    "34Cr4": "34Cr4",
    "41Cr4+QT": "41Cr4",
    "41Cr4+SH": "41Cr4",
    "42CrMo4+QT": "42CrMo4",
    "42CrMo4+SH": "42CrMo4",
    "C20": "C22+N",
    "34CrNiMo6": "34CrNiMo6",
    "16MnCr5": "16MnCr5",
    "20MnCr5": "20MnCr5",
    "20NiCrMo2-2": "20NiCrMo2-2",
}


class ShaftPlan(NamedTuple):
    number: int
    pinion_stage: int | None
    wheel_stage: int | None
    seats: tuple[str, ...]
    """The shaft's seats from wall A to wall B. Each has the keys `SEAT_diameter` and `SEAT_length`."""
    shoulders: dict[str, str]
    """The shoulders that are checked for fatigue, each with the seat at whose end it lies."""

    @property
    def prefix(self) -> str:
        return f"shaft_{self.number}."

    @property
    def has_end(self) -> bool:
        return "end" in self.seats

    @property
    def loaded_seats(self) -> dict[int, str]:
        """The seats that carry a load, by the load's number, which counts along the shaft."""
        return dict(enumerate((seat for seat in self.seats if seat in ("end", "pinion", "wheel_seat")), 1))


INPUT = ShaftPlan(
    1,
    1,
    None,
    ("end", "seal", "journal_a", "collar_a", "pinion", "collar_b", "journal_b"),
    {"pinion": "collar_a", "bearing": "journal_a", "coupling": "end"},
)
INTERMEDIATE = ShaftPlan(
    2,
    2,
    1,
    ("journal_a", "collar_a", "pinion", "collar_b", "wheel_seat", "journal_b"),
    {"journal": "wheel_seat", "pinion": "pinion", "collar": "collar_b"},
)
ONE_STAGE_OUTPUT = ShaftPlan(
    2,
    None,
    1,
    ("journal_a", "collar_a", "wheel_seat", "journal_b", "seal", "end"),
    {"journal": "wheel_seat", "collar": "collar_a", "coupling": "seal"},
)
TWO_STAGE_OUTPUT = ShaftPlan(
    3,
    None,
    2,
    ("journal_a", "wheel_seat", "collar_b", "journal_b", "seal", "end"),
    {"journal": "journal_a", "collar": "wheel_seat", "bearing": "collar_b", "coupling": "seal"},
)

SHAFTS = {1: (INPUT, ONE_STAGE_OUTPUT), 2: (INPUT, INTERMEDIATE, TWO_STAGE_OUTPUT)}
"""The shafts of a reducer, by its number of stages."""
SEAT_RELIEF = 2
"""A seat is this much shorter than its hub, so that the sleeve bears on the hub and not on the shaft."""
BOSS_RIM = 2.2
"""A boss and its cover reach this many wall thicknesses beyond the bearing, where the next one leaves room."""
FIN_PITCH, FIN_THICKNESS = 20, 4
ROOM_FOR_NUTS = 50
"""The end walls have no fins this far up from the floor, where the foundation bolts are tightened."""
FINNED, FANNED = ("fins", "fins_and_fan"), ("fan", "fins_and_fan")
"""The kinds of cooling that have fins, and those that have a fan."""
SEAT_SYMBOLS = {
    "end": ("d_c", "l_c"),
    "seal": ("d_u", "l_u"),
    "journal_a": ("d_ł", "l_A"),
    "journal_b": ("d_ł", "l_B"),
    "collar_a": ("d_o", "l_oA"),
    "collar_b": ("d_o", "l_oB"),
    "wheel_seat": ("d_k", "l_k"),
    "pinion": ("d_f1", "l_z"),
}
"""The symbols of each seat's diameter and length."""
STAGE_NUMERALS = {1: "I", 2: "II"}
"""Symbols mark a stage with a Roman numeral, because 1 and 2 mean the pinion and the wheel."""


def diameter_key(seat: str) -> str:
    """Return the key of a seat's diameter. A shaft's two journals share one key, and so do its collars."""
    return f"{seat.removesuffix('_a').removesuffix('_b')}_diameter"


def stage_count(values: Mapping[str, float | str]) -> int:
    return 1 if values.get("stage_count") == 1 else 2


def two_stages(s: Sheet) -> Condition:
    return s.stage_count.equals(2)


def cooled_by(s: Sheet, kinds: tuple[str, ...]) -> Condition:
    """Asking first whether the cooling is entered keeps the input shaft from waiting for that late step."""
    return s.cooling.is_entered() & s.cooling.is_(*kinds)


def part_names(stage_count: int, *, fan: bool) -> list[str]:
    """Return the parts' names in the order of the parts list, whose numbers the balloons carry."""
    names = ["housing"]
    for plan in SHAFTS[stage_count]:
        parts = ["shaft", "bearings", "covers"]
        parts += ["wheel", "wheel_joint", "sleeve"] if plan.wheel_stage else []
        parts += ["seal", "end_joint"] if plan.has_end else []
        names += [f"{part}_{plan.number}" for part in parts]
    return [*names, "fan", "cowl"] if fan else names
