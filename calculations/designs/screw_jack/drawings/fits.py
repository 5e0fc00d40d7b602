"""The fits that the sheets suggest, so that the assembly and the details agree."""

from typing import NamedTuple

from calculations.drawing import Label
from calculations.drawing.sheets import thread

from ..sketches.sizes import Sizes
from ..sketches.thread import BUTTRESS, form_of


class Fit(NamedTuple):
    hole: str
    shaft: str

    def __str__(self) -> str:
        return f"{self.hole}/{self.shaft}"


THREAD = Fit("7H", "7e")
NUT_IN_TUBE = Fit("H7", "k6")
HANDLE = Fit("H11", "d11")


def crown_on_spigot(sizes: Sizes) -> Fit:
    """Return the crown's fit on the spigot.

    A bearing's washer needs a close spigot, so the clearance is then in the crown.
    """
    return Fit("F8", "h6") if sizes.has_bearing else Fit("H8", "f7")


def thread_callout(sizes: Sizes, tolerance_class: str) -> Label:
    profile = "S" if form_of(sizes.values) is BUTTRESS else "Tr"
    pitch = "?" if sizes.pitch.label.value is None else f"{sizes.pitch.label.value:g}"
    return thread(sizes.nominal_diameter.label, profile, f"×{pitch}-{tolerance_class}")
