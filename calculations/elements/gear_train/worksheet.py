"""Stages in series, or the teeth of a sliding cluster.

To compose a train, call `stage_ratio` on each member that has `driver_teeth` and `driven_teeth`.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    ANY_SIGN,
    FRACTION,
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Numeric,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
)
from calculations.engine.functions import absolute, ceiling, greatest, least, minimum, product
from calculations.engine.units import ONE, Nm, kW, percent, rpm
from calculations.formulas.gear_layout import check_teeth_can_be_cut
from calculations.formulas.power import torque_from_power
from calculations.literature import rutkowski, textbook_example

from . import sketches

_KINDS = Catalogue.of_options(series=_("Stages in series"), sliding_cluster=_("Sliding cluster"))
_SCHEME = Sketch(sketches.scheme, _("Scheme of the gear train"))
_EXAMPLE = rutkowski(_("example 11.3"))


def train(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "One pair of gears seldom gives a ratio above 6, so larger ones are built from stages in "
            "series. A sliding cluster offers several ratios between two shafts, one at a time."
        ),
        _SCHEME._replace(in_report=False),
    )
    s.kind = Select(_("Kind of gear train"), _KINDS, default="series", given=True)
    in_series, sliding = s.kind.is_("series"), s.kind.is_("sliding_cluster")
    with s.when(in_series):
        stages = _series_task(s)
    with s.when(sliding):
        pairs = s.repeat("pair", _("Number of gear pairs"), _("pair"), up_to=6)
        for pair in pairs:
            pair.ratio = Given("i", _("Gear ratio"), ONE, limits=Limits(0.05, 20), usual=(0.5, 4))
    s.step(
        "ratios",
        _("Ratios and teeth"),
        _(
            "A pair's ratio is that of its teeth, and in series the ratios multiply. Pairs between the same "
            "two shafts share one module and so one sum of teeth, which each ratio must split into whole numbers."
        ),
        _SCHEME,
    )
    with s.when(in_series):
        _speeds(s, stages)
        with s.when(s.power.is_entered()):
            _torques(s)
    with s.when(sliding):
        _tooth_sum(s, pairs)
        _cluster_teeth(s, pairs)


def _series_task(s: Sheet) -> list[Sheet]:
    s.speed = Given("n_1", _("Input speed"), rpm, usual=(500, 3000))
    s.power = Given("P_1", _("Input power"), kW, usual=(0.5, 50), optional=True)
    s.required_output_speed = Given("n_z", _("Required output speed"), rpm, usual=(10, 1000), optional=True)
    stages = s.repeat("stage", _("Number of stages"), _("stage"), up_to=6)
    for stage in stages:
        stage.driver_teeth = Given("z_a", _("Teeth of the driving gear"), ONE, whole=True, usual=(14, 60))
        stage.driven_teeth = Given("z_b", _("Teeth of the driven gear"), ONE, whole=True, usual=(14, 150))
    return stages


def stage_ratio(stage: Sheet) -> None:
    stage.ratio = Formula(
        "i", _("Gear ratio"), ONE, stage.driven_teeth / stage.driver_teeth, source=rutkowski("(11.5)")
    )


def _speeds(s: Sheet, stages: Sequence[Sheet]) -> None:
    line = partial(Formula, source=rutkowski("(11.3)"))
    for stage in stages:
        stage_ratio(stage)
        stage.advise(
            stage.ratio,
            unless=(stage.ratio <= 8) & (stage.ratio >= 1 / 8),
            message=_("One pair of gears seldom exceeds a ratio of 8, unless it is a worm drive."),
        )
    s.ratio = Formula(
        "i_c", _("Overall ratio"), ONE, product(stage.ratio for stage in stages), source=rutkowski("(11.6)")
    )
    s.output_speed = line("n_2", _("Output speed"), rpm, s.speed / s.ratio)
    with s.when(s.required_output_speed.is_entered()):
        s.required_ratio = line("i_z", _("Required ratio"), ONE, s.speed / s.required_output_speed)
        s.ratio_deviation = line(
            "Δi",
            _("Deviation from the required ratio"),
            percent,
            s.ratio / s.required_ratio - 1,
            limits=ANY_SIGN,
        )
        s.advise(
            s.ratio_deviation,
            unless=absolute(s.ratio_deviation) <= 0.03,
            message=_("The teeth miss the required ratio by more than 3 %."),
        )
    for stage in stages:
        stage.efficiency = Choice("η", _("Efficiency"), ONE, limits=FRACTION, usual=(0.9, 1), default=0.98)
    s.efficiency = Formula(
        "η_c",
        _("Overall efficiency"),
        ONE,
        product(stage.efficiency for stage in stages),
        source=rutkowski("(11.10)"),
    )


def _torques(s: Sheet) -> None:
    torque = partial(Formula, source=rutkowski("(11.8)"))
    s.output_power = Formula("P_2", _("Output power"), kW, s.efficiency * s.power, source=rutkowski("(11.9)"))
    s.torque = torque("M_1", _("Input torque"), Nm, torque_from_power(s.power, s.speed))
    s.output_torque = torque("M_2", _("Output torque"), Nm, torque_from_power(s.output_power, s.output_speed))


def _as_fraction(ratio: float) -> Fraction:
    """Return the simple fraction that a typed decimal stands for, as 0.333 does for 1/3."""
    simple = Fraction(ratio).limit_denominator(100)
    return simple if math.isclose(simple, ratio, rel_tol=0.002) else Fraction(ratio).limit_denominator(1000)


def _common_multiple(*sums: float | None) -> float:
    return float(math.lcm(*(round(each) for each in sums if each)))


def _tooth_sum(s: Sheet, pairs: Sequence[Sheet]) -> None:
    s.min_teeth = Choice(
        "z_min",
        _("Fewest teeth on a gear"),
        ONE,
        whole=True,
        usual=(12, 25),
        default=14,
        note=_("Below 14 teeth undercut does harm."),
    )
    for pair in pairs:
        pair.ratio_terms = Numeric(
            "s",
            _("Sum of the ratio's terms"),
            ONE,
            _("a + b, where i = b/a in lowest terms"),
            lambda ratio: float(sum(_as_fraction(ratio).as_integer_ratio())),
            [pair.ratio],
            source=_EXAMPLE,
        )
        pair.driver_term = Numeric(
            "a",
            _("Denominator of the ratio"),
            ONE,
            _("from i = b/a in lowest terms"),
            lambda ratio: float(_as_fraction(ratio).denominator),
            [pair.ratio],
            source=_EXAMPLE,
        )
    s.least_common_multiple = Numeric(
        "W",
        _("Least common multiple"),
        ONE,
        _("LCM of the sums s"),
        _common_multiple,
        [pair.ratio_terms for pair in pairs],
        source=_EXAMPLE,
    )
    for pair in pairs:
        smaller_term = minimum(pair.driver_term, pair.ratio_terms - pair.driver_term)
        pair.smaller_teeth = Formula(
            "z_W",
            _("Teeth of the smaller gear if their sum were W"),
            ONE,
            s.least_common_multiple * smaller_term / pair.ratio_terms,
            source=_EXAMPLE,
        )
    s.tooth_sum = Formula(
        "Σz",
        _("Sum of teeth in each pair"),
        ONE,
        s.least_common_multiple * ceiling(s.min_teeth / least(pair.smaller_teeth for pair in pairs)),
        source=_EXAMPLE,
    )
    s.advise(
        s.tooth_sum,
        unless=s.tooth_sum <= 200,
        message=_("These gears would be very large. Round the ratios to simpler fractions."),
    )


def _cluster_teeth(s: Sheet, pairs: Sequence[Sheet]) -> None:
    line = partial(Formula, source=_EXAMPLE)
    for pair in pairs:
        pair.driver_teeth = line(
            "z_a", _("Teeth of the driving gear"), ONE, s.tooth_sum * pair.driver_term / pair.ratio_terms
        )
        pair.driven_teeth = line("z_b", _("Teeth of the driven gear"), ONE, s.tooth_sum - pair.driver_teeth)
    fewest = least(minimum(pair.driver_teeth, pair.driven_teeth) for pair in pairs)
    s.fewest_teeth = line("z_m", _("Teeth of the smallest gear"), ONE, fewest)
    check_teeth_can_be_cut(s, s.fewest_teeth, [s.min_teeth])
    ratios = [pair.ratio for pair in pairs]
    s.speed_range = Formula(
        "k", _("Range of speeds"), ONE, greatest(ratios) / least(ratios), source=rutkowski("(11.7)")
    )


EXAMPLE = Example(
    textbook_example("11.2"),
    {
        "kind": "series",
        "speed": 1400,
        "required_output_speed": 100,
        "stage_1_driver_teeth": 14,
        "stage_1_driven_teeth": 49,
        "stage_2_driver_teeth": 15,
        "stage_2_driven_teeth": 60,
    },
    problem=_(
        "A motor runs at 1400 rpm, and the driven shaft has to turn at 100 rpm. Split the ratio "
        "between two stages, and choose the numbers of teeth."
    ),
)

WORKSHEET = Sheet.write(
    "gear_train",
    _("Gear train"),
    [train],
    version=1,
    asked=(
        "stage_1_ratio",
        "ratio",
        "output_speed",
        "efficiency",
        "output_power",
        "output_torque",
        "least_common_multiple",
        "tooth_sum",
        "pair_1_driver_teeth",
    ),
    topic=Topic.GEARS,
    keywords=_("ratio, transmission, multi-stage, gearbox"),
    example=EXAMPLE,
    revisions=[Revision(_("The smallest gear of a sliding cluster is now checked for enough teeth."))],
)
