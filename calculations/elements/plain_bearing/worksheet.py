"""Journal and thrust bearings in mixed friction, sized by pressure and by pv."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.friction_pairs import PRESSURE, PV
from calculations.catalogues.plain_bearings import BEARING_APPLICATIONS, BEARING_MATERIALS
from calculations.catalogues.steels import REVERSED_BENDING, STEELS
from calculations.engine import (
    Catalogue,
    Constant,
    Example,
    Formula,
    Given,
    Revision,
    Rule,
    Select,
    Sheet,
    Topic,
    among,
    look_up,
    pi,
)
from calculations.engine.units import MPa, kN, m_per_s, rpm
from calculations.formulas import sliding
from calculations.literature import rutkowski, textbook_example

from .sizes import SECTION, journal, ring

KINDS = Catalogue.of_options(journal=_("Journal bearing"), thrust=_("Thrust bearing with a ring face"))
_JOURNAL_STEELS = replace(
    STEELS,
    extent=_(
        "The journal is of steel, such as E335 or C45+QT. Choose a bronze under “Materials of shaft and bush”."
    ),
)
_REMINDER = SECTION._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The shaft slides on a bush, with only a partial film of oil between them. The bearing must be "
            "large enough neither to squeeze that film out nor to overheat."
        ),
        _REMINDER,
    )
    s.kind = Select(_("Kind of plain bearing"), KINDS, default="journal", given=True)
    with s.when(s.kind.is_("journal")):
        s.radial_load = Given("F", _("Load across the journal"), kN, usual=(0.1, 200))
    with s.when(s.kind.is_("thrust")):
        s.axial_load = Given("F", _("Force along the shaft"), kN, usual=(1, 30))
    s.speed = Given("n", _("Rotational speed"), rpm)


def materials(s: Sheet) -> None:
    s.step(
        "materials",
        _("Materials and their limits"),
        _(
            "The pair of materials limits the pressure. The limit of pv depends more on how well that kind "
            "of machine cools its bearings; the top of its range is taken."
        ),
    )
    s.bearing_material = Select(
        _("Materials of shaft and bush"), BEARING_MATERIALS, candidates=among("bronze", "hardened_bronze")
    )
    s.allowable_pressure = look_up(s.bearing_material, PRESSURE)
    s.application = Select(
        _("Kind of machine"), BEARING_APPLICATIONS, candidates=among("machine_tool"), assumption=True
    )
    s.allowable_pv = look_up(s.application, PV)
    with s.when(s.kind.is_("journal")):
        s.material = Select(_("Steel of the journal"), _JOURNAL_STEELS, candidates=among("E335", "C45+QT"))
        s.allowable_bending_stress = look_up(s.material, REVERSED_BENDING)


def running(s: Sheet) -> None:
    s.step(
        "running",
        _("Pressure and heating"),
        _(
            "The heat made on each square millimetre follows pressure times speed. Diameter alone does not "
            "lower it, as the speed gains what the pressure loses: only a longer journal or a wider ring does."
        ),
        _REMINDER,
    )
    with s.when(s.kind.is_("journal")):
        projected = s.journal_diameter * s.journal_length
        s.pressure = Formula(
            "p", sliding.PRESSURE_LABEL, MPa, s.radial_load / projected, source=rutkowski("(10.2)")
        )
        sliding.pv(s, s.journal_diameter, rutkowski("(10.6)"))
        change = [s.journal_diameter, s.length_to_diameter]
        sliding.check_pressure(
            s, _("Enlarge the journal or take materials that bear more."), [*change, s.bearing_material]
        )
        sliding.check_heating(s, s.allowable_pv, _("Lengthen the journal."), change)
    with s.when(s.kind.is_("thrust")):
        s.pressure = Formula(
            "p",
            sliding.PRESSURE_LABEL,
            MPa,
            4 * s.axial_load / (pi * (s.outer_diameter**2 - s.inner_diameter**2)),
            source=rutkowski("(10.7)"),
            holds=[
                Rule(
                    s.outer_diameter > s.inner_diameter,
                    _("The face's outer diameter must exceed its inner one."),
                )
            ],
        )
        sliding.pv(s, s.mean_diameter, rutkowski("(10.6)"))
        remedy, change = _("Widen the ring."), [s.outer_diameter, s.inner_diameter]
        sliding.check_pressure(s, remedy, [*change, s.bearing_material])
        sliding.check_heating(s, s.allowable_pv, remedy, change)
    s.advise(
        s.sliding_speed,
        unless=s.sliding_speed <= Constant(10, m_per_s),
        message=_("At this speed a bearing needs a full film of oil, which pv does not judge."),
    )


EXAMPLE = Example(
    textbook_example("10.1"),
    {
        "kind": "journal",
        "radial_load": 3,
        "speed": 500,
        "bearing_material": "white_metal",
        "application": "machine_tool",
        "material": "E335",
        "length_to_diameter": 1.6,
        "journal_diameter": 20,
    },
    problem=_(
        "A lathe's shaft of E335 turns at 500 rpm in a white-metal bearing that carries 3 kN. Find "
        "the journal's diameter and length."
    ),
)

WORKSHEET = Sheet.write(
    "plain_bearing",
    _("Plain bearing"),
    [task, materials, journal, ring, running],
    version=1,
    usual_task={"radial_load": (2, 10), "speed": (150, 500)},
    asked=(
        "allowable_pressure",
        "min_diameter",
        "bending_stress",
        "min_outer_diameter",
        "pressure",
        "sliding_speed",
        "pv",
    ),
    topic=Topic.SHAFTS,
    keywords=_("journal, bush, sliding, thrust"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "A journal that is too long for its diameter, and a thrust face with no width, now fail a check."
            )
        )
    ],
)
