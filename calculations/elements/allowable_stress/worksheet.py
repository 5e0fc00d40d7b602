"""A steel's allowable stress: the range that the safety factors give, beside the table's value."""

from dataclasses import replace
from functools import partial

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.catalogues import steels
from calculations.engine import (
    FRACTION,
    Catalogue,
    Column,
    Example,
    Factor,
    Formula,
    Given,
    Limits,
    Match,
    Row,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    look_up,
)
from calculations.engine.units import ONE, MPa
from calculations.literature import design_practice, rutkowski, textbook_example

from .sketches import cycle

_TYPES = Catalogue.of_options(axial=_("Tension or compression"), bending=_("Bending"), torsion=_("Torsion"))
_CYCLES = Catalogue.of_options(static=_("Static"), pulsating=_("Pulsating"), reversed=_("Reversed"))
_TABULATED = {
    "axial": (steels.STATIC_TENSION, steels.PULSATING_TENSION, steels.REVERSED_TENSION),
    "bending": (steels.STATIC_BENDING, steels.PULSATING_BENDING, steels.REVERSED_BENDING),
    "torsion": (steels.STATIC_TORSION, steels.PULSATING_TORSION, steels.REVERSED_TORSION),
}
_SHARES = {
    "min": Column("min_share", "c_min", _("Least share of the tensile strength"), ONE),
    "mean": Column("mean_share", "c", _("Mean share of the tensile strength"), ONE),
    "max": Column("max_share", "c_max", _("Greatest share of the tensile strength"), ONE),
}
_FATIGUE_LIMITS = Catalogue(
    tuple(
        Row(
            f"{kind}_{cycle}",
            dict(zip(_SHARES.values(), shares, strict=True)),
            format_lazy("{}: {}", _TYPES.find(kind).label, _CYCLES.find(cycle).label),
        )
        for kind, cycle, *shares in (
            ("axial", "pulsating", 0.55, 0.59, 0.63),
            ("axial", "reversed", 0.28, 0.33, 0.4),
            ("bending", "pulsating", 0.66, 0.7, 0.75),
            ("bending", "reversed", 0.45, 0.45, 0.45),
            ("torsion", "pulsating", 0.46, 0.48, 0.5),
            ("torsion", "reversed", 0.22, 0.25, 0.25),
        )
    ),
    shown=tuple(_SHARES.values()),
    source=rutkowski(_("table 1.3")),
    name="fatigue_limit_shares",
    title=_("Fatigue limits of steels"),
)
_CYCLE = Sketch(cycle, _("The stress over time"))
_REMINDER = _CYCLE._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A steel has no single allowable stress. It bears most under a steady load, less under one "
            "that comes and goes, and least under one that changes its sign."
        ),
        _CYCLE,
    )
    s.load_type = Select(_("Kind of load"), _TYPES, given=True)
    s.load_cycle = Select(_("Cycle of the load"), _CYCLES, given=True)
    s.working_stress = Given("σ_max", _("Greatest stress in the part"), MPa, usual=(10, 700), optional=True)
    s.material = Select(_("Steel"), steels.STEELS, given=True)


def _shares(catalogue: Catalogue, kind: Row, cycle: Row) -> Row:
    return catalogue.find(f"{kind.name}_{cycle.name}")


def strength(s: Sheet) -> None:
    s.step(
        "strength",
        _("The stress that harms"),
        _(
            "Under a steady load a steel part is lost when it yields. Under a varying one it cracks, at a "
            "fatigue limit that tests place within a band of shares of the tensile strength."
        ),
        _REMINDER,
    )
    s.tensile_strength = look_up(s.material, steels.TENSILE_STRENGTH)
    s.yield_strength = look_up(s.material, steels.YIELD_STRENGTH)
    static = s.load_cycle.is_("static")
    with s.when(static & s.load_type.is_("torsion")):
        s.torsion_yield_strength = Formula(
            "R_es",
            _("Yield strength in torsion"),
            MPa,
            0.65 * s.yield_strength,
            source=design_practice(),
            replaceable=True,
            note=_("The table of steels keeps about this ratio between k_s and k_r."),
        )
    with s.when(~static):
        s.fatigue_case = Match(
            _("Case of fatigue"), _FATIGUE_LIMITS, _shares, [s.load_type, s.load_cycle], minor=True
        )
        for name, symbol, label in (
            ("min", "Z_min", _("Least fatigue limit")),
            ("mean", "Z", _("Mean fatigue limit")),
            ("max", "Z_max", _("Greatest fatigue limit")),
        ):
            s[f"{name}_share"] = replace(look_up(s.fatigue_case, _SHARES[name]), limits=FRACTION, minor=True)
            s[f"{name}_fatigue_limit"] = Formula(
                symbol,
                label,
                MPa,
                s[f"{name}_share"] * s.tensile_strength,
                source=rutkowski(_("table 1.3")),
                replaceable=True,
            )


def allowable(s: Sheet) -> None:
    s.step(
        "allowable",
        _("Range of the allowable stress"),
        _(
            "The safety factor covers what is not known. In fatigue it is larger, since it must also stand "
            "for notches, surface and size. Keep to the low end where a failure would cost much."
        ),
        _REMINDER,
    )
    static = s.load_cycle.is_("static")
    factor = partial(Factor, source=rutkowski(_("table 1.2")), limits=Limits(1))
    for when, symbol, low, high in ((static, "x_e", 2, 2.3), (~static, "x_z", 3.5, 4)):
        with s.when(when):
            s.min_safety_factor = factor(f"{symbol}min", _("Least safety factor"), ONE, low)
            s.max_safety_factor = factor(f"{symbol}max", _("Greatest safety factor"), ONE, high)
    ordered = Rule(
        s.min_safety_factor <= s.max_safety_factor, _("The least safety factor exceeds the greatest.")
    )
    for name, symbol, label, safety in (
        ("min", "k_min", _("Cautious allowable stress"), s.max_safety_factor),
        ("max", "k_max", _("Boldest allowable stress"), s.min_safety_factor),
    ):
        for when, harmful, place in (
            (static & s.load_type.is_("torsion"), s.torsion_yield_strength, "(1.4)"),
            (static, s.yield_strength, "(1.4)"),
            (~static, s[f"{name}_fatigue_limit"], "(1.5)"),
        ):
            with s.when(when):
                s[f"{name}_allowable_stress"] = Formula(
                    symbol, label, MPa, harmful / safety, source=rutkowski(place), holds=[ordered]
                )


def table(s: Sheet) -> None:
    s.step(
        "table",
        _("The table's value"),
        _(
            "Everyday calculations take one rounded value from the table. It may lie a little above the "
            "range, and in static bending a fifth above, since only the outer fibres reach the full stress."
        ),
        _REMINDER,
    )
    for kind, columns in _TABULATED.items():
        for row, column in zip(_CYCLES.rows, columns, strict=True):
            with s.when(s.load_type.is_(kind) & s.load_cycle.is_(row.name)):
                s.tabulated_allowable_stress = look_up(s.material, column)
    with s.when(s.working_stress.is_entered()):
        s.check(
            "working_stress",
            _("The stress is allowable"),
            s.working_stress <= s.tabulated_allowable_stress,
            remedy=_("Take a stronger steel or enlarge the part."),
            change=[s.material],
        )


EXAMPLE = Example(
    textbook_example("1.1"),
    {"load_type": "axial", "load_cycle": "reversed", "material": "C45+N"},
    problem=_(
        "Find the allowable stress of normalised C45 steel for a part that is pulled and pushed in turn."
    ),
)

WORKSHEET = Sheet.write(
    "allowable_stress",
    _("Allowable stress of a steel"),
    [task, strength, allowable, table],
    version=1,
    asked=(
        "tensile_strength",
        "torsion_yield_strength",
        "min_fatigue_limit",
        "max_fatigue_limit",
        "min_allowable_stress",
        "max_allowable_stress",
        "tabulated_allowable_stress",
    ),
    topic=Topic.BASICS,
    keywords=_("safety factor, yield strength, material"),
    example=EXAMPLE,
)
