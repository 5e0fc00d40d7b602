"""The guide that leads from a duty to a kind of coupling or brake. It follows Rutkowski, chapters 14 and 15."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.engine import Text, Worksheet
from calculations.registry import get_worksheet


class DeviceType(NamedTuple):
    duty: Text
    name: Text
    advice: Text
    worksheet_name: str = ""

    @property
    def worksheet(self) -> Worksheet | None:
        return get_worksheet(self.worksheet_name) if self.worksheet_name else None


class Question(NamedTuple):
    key: str
    text: Text
    kinds: Sequence[DeviceType]


GUIDE = (
    Question(
        "misalignment",
        _("The shafts stay joined. How well do they line up?"),
        (
            DeviceType(
                _("Exactly, and they stay so"),
                _("Sleeve, clamp or flange coupling"),
                _(
                    "A sleeve is simplest, but must slide along the shaft to come off. A clamp comes off in place, "
                    "but is hard to balance, so it suits slow drives. Flanges carry up to 60 kN·m."
                ),
                "rigid_coupling",
            ),
            DeviceType(
                _("One moves along its axis"),
                _("Jaw coupling"),
                _("The jaws slide within their end play, which takes up thermal growth."),
            ),
            DeviceType(
                _("They are offset sideways, and turn slowly"),
                _("Oldham coupling"),
                _("For shafts of 40 to 120 mm. Its middle disc slides, which limits it to 130 to 200 rpm."),
            ),
            DeviceType(
                _("They are a little out in every way, under a heavy load"),
                _("Gear coupling"),
                _("From 630 N·m to 160 kN·m. Small sizes run at up to 3000 rpm, large ones at 500."),
            ),
            DeviceType(
                _("They meet at an angle of up to 40°"),
                _("Cardan joint"),
                _(
                    "One joint turns the output unevenly. Two cancel that, if their angles are equal and the middle "
                    "forks lie in one plane. The worksheet gives the speeds, not the strength."
                ),
                "mechanism",
            ),
            DeviceType(
                _("Nearly, but there are shocks or vibration"),
                _("Flexible coupling: tyre, pin-and-bush or spring"),
                _(
                    "Rubber or springs let one shaft twist against the other, and keep shocks from passing on."
                ),
            ),
        ),
    ),
    Question(
        "switching",
        _("The drive must be switched on and off. When?"),
        (
            DeviceType(
                _("At rest, or at nearly equal speeds"),
                _("Jaw or toothed clutch"),
                _("It cannot slip, so it does not heat up, but neither can it bring a shaft up to speed."),
            ),
            DeviceType(
                _("While running, at any speeds"),
                _("Disc, multi-plate or cone clutch"),
                _(
                    "It slips and heats until the speeds match. More plates make it smaller across, but cool "
                    "worse. A cone needs less axial force than a disc."
                ),
                "friction_clutch",
            ),
            DeviceType(
                _("By itself, once the motor has gained speed"),
                _("Centrifugal clutch"),
                _("Weights press outwards harder as the speed rises, so the motor starts unloaded."),
            ),
        ),
    ),
    Question(
        "overload",
        _("The machine needs guarding against overload. How often?"),
        (
            DeviceType(
                _("Rarely, and a stop is acceptable"),
                _("Coupling with a shear pin"),
                _("The pin breaks at a set torque and must be replaced, so leave it easy to reach."),
                "shear_pin_coupling",
            ),
            DeviceType(
                _("Often, and it must go on working"),
                _("Spring-loaded safety clutch"),
                _(
                    "It lets go above the torque that its springs set, and is not harmed. The worksheet sizes "
                    "friction faces and their force; ball and jaw types have none."
                ),
                "friction_clutch",
            ),
        ),
    ),
    Question(
        "direction",
        _("Torque must pass in one direction only. By what means?"),
        (
            DeviceType(
                _("By shape, tooth after tooth"),
                _("Ratchet or one-way jaw clutch"),
                _("It catches only at the next tooth, and clicks over the teeth when it runs free."),
            ),
            DeviceType(
                _("By friction, in any position"),
                _("Roller freewheel"),
                _("Rollers wedge between hub and ring one way, and come loose the other way."),
            ),
        ),
    ),
    Question(
        "braking",
        _("A shaft must be stopped or held. Which way does it turn?"),
        (
            DeviceType(
                _("Either way, with a small torque"),
                _("Single-block brake"),
                _(
                    "The force is the same both ways only if the lever's pivot lies on the line of friction. "
                    "The one block bends the shaft."
                ),
                "block_brake",
            ),
            DeviceType(
                _("Either way, with a large torque"),
                _("Double-block brake"),
                _("Two opposed blocks spare the shaft most of the bending."),
            ),
            DeviceType(
                _("Mostly one way, with little force on the lever"),
                _("Simple or differential band brake"),
                _(
                    "Friction helps one way and hinders the other. Check that a differential one cannot lock itself."
                ),
                "band_brake",
            ),
            DeviceType(
                _("Both ways alike, with a band"),
                _("Additive band brake"),
                _("With equal arms it brakes alike both ways, for more force on the lever."),
                "band_brake",
            ),
            DeviceType(
                _("Either way, pressed along the shaft"),
                _("Disc or cone brake"),
                _("It is a friction clutch with one half fixed to the frame, and is calculated as one."),
                "friction_clutch",
            ),
        ),
    ),
)
