"""The teeth and the choice of the chain."""

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.drives import BREAKING_LOAD, CHAIN_PITCH, CIRCUITS, ROLLER_CHAINS
from calculations.engine import (
    Candidates,
    Choice,
    Constant,
    Example,
    Formula,
    Given,
    Limits,
    Revision,
    Select,
    Sheet,
    Topic,
    among,
    look_up,
    round_sizes,
)
from calculations.engine.functions import maximum, minimum
from calculations.engine.units import ONE, N, m_per_s
from calculations.formulas import drives
from calculations.literature import own_data, rutkowski

from .layout import CHAIN_DRIVE, layout, links
from .rating import rating

_TEETH = Limits(6, 300)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A chain meshes with its sprockets, so it keeps its ratio and needs no initial tension. "
            "Unlike a belt it cannot slip, and so it feels every overload."
        ),
        CHAIN_DRIVE._replace(in_report=False),
    )
    drives.duty(s)
    s.overload_factor = Given(
        "K_1",
        _("Factor of the working conditions"),
        ONE,
        usual=(0.63, 4.55),
        note=_("The rougher the load and the poorer the lubrication, the greater."),
    )


def _recommended_teeth(ratio: float) -> list[int]:
    """Offer the odd numbers of teeth that table 13.5 gives the smaller sprocket, converted to the driving one's."""
    reduction = max(ratio, 1 / ratio)
    smaller = next(
        teeth for up_to, teeth in ((2, 27), (4, 25), (6, 19), (float("inf"), 15)) if reduction <= up_to
    )
    # More teeth raise the rating, where no chain would do with the usual number.
    return [round(teeth / min(ratio, 1)) for teeth in (smaller, smaller + 2, smaller + 4)]


def teeth(s: Sheet) -> None:
    s.step(
        "teeth",
        _("Numbers of teeth"),
        _(
            "A chain lies on a sprocket as a polygon, so with few teeth it runs unevenly and loudly. "
            "With very many, a worn chain rides up the teeth and jumps off."
        ),
    )
    s.driver_teeth = Choice(
        "z_1",
        _("Teeth of the driving sprocket"),
        ONE,
        limits=_TEETH,
        usual=(11, 120),
        whole=True,
        candidates=Candidates(_recommended_teeth, s.required_ratio),
        note=_(
            "For the smaller sprocket: 27 to 31 up to a ratio of 2, 23 to 27 up to 4, and 17 to 23 up to 6."
        ),
    )
    with s.when(s.required_ratio.is_entered()):
        s.suggested_driven_teeth = Formula(
            "z_2s",
            _("Suggested teeth of the driven sprocket"),
            ONE,
            s.driver_teeth * s.required_ratio,
            source=rutkowski("13.6"),
        )
    s.driven_teeth = Choice(
        "z_2",
        _("Teeth of the driven sprocket"),
        ONE,
        limits=_TEETH,
        usual=(11, 120),
        whole=True,
        candidates=round_sizes(s.suggested_driven_teeth - 0.5),
    )
    with s.folded():
        change = [s.driver_teeth, s.driven_teeth]
        s.check(
            "fewest_teeth",
            _("Teeth of the smaller sprocket"),
            minimum(*change) >= 9,
            remedy=_("Take more teeth, or the chain will jerk and its joints wear out."),
            change=change,
        )
        s.check(
            "most_teeth",
            _("Teeth of the larger sprocket"),
            maximum(*change) <= 150,
            remedy=_("Take fewer teeth on both sprockets, or a slightly worn chain will jump off."),
            change=change,
        )
    s.ratio = Formula("i", drives.RATIO, ONE, s.driven_teeth / s.driver_teeth, source=rutkowski("13.6"))
    drives.ratio_check(s, "driven_teeth")


def chain(s: Sheet) -> None:
    s.step(
        "chain",
        _("Choice of the chain"),
        _(
            "Take the smallest pitch that is strong enough, since short links strike the teeth more gently. "
            "The margin against breaking is wide because fatigue, which the next step checks, comes first."
        ),
    )
    rated = (row.name for row in ROLLER_CHAINS.rows if CIRCUITS in row.cells)
    s.chain = Select(_("Roller chain"), ROLLER_CHAINS, candidates=among(*rated))
    s.pitch = look_up(s.chain, CHAIN_PITCH)
    s.breaking_load = look_up(s.chain, BREAKING_LOAD)
    s.chain_speed = Formula(
        "v",
        _("Mean speed of the chain"),
        m_per_s,
        s.driver_teeth * s.pitch * s.speed,
        source=rutkowski("(13.29)"),
    )
    s.advise(
        s.chain_speed,
        unless=s.chain_speed <= Constant(15, m_per_s),
        message=_("Few chains run faster than 15 m/s. Take a smaller pitch or fewer teeth."),
    )
    with s.folded():
        s.check(
            "chain_speed",
            _("Mean speed of the chain"),
            s.chain_speed <= Constant(30, m_per_s),
            remedy=_("Take a smaller pitch or fewer teeth."),
            change=[s.chain, s.driver_teeth],
        )
    s.design_force = Formula(
        "F",
        _("Design force in the chain"),
        N,
        s.power * s.overload_factor / s.chain_speed,
        source=rutkowski("(13.31)"),
    )
    s.safety_factor = Formula(
        "x", _("Safety against breaking"), ONE, s.breaking_load / s.design_force, source=rutkowski("(13.30)")
    )
    s.required_safety_factor = Choice(
        "x_R", _("Required safety against breaking"), ONE, limits=Limits(1), usual=(5, 40), default=5
    )
    s.check(
        "strength",
        _("Strength of the chain"),
        s.safety_factor >= s.required_safety_factor,
        remedy=_("Take a larger chain, or more teeth so that it runs faster."),
        change=[s.chain, s.driver_teeth],
    )


EXAMPLE = Example(
    own_data("13.6"),
    {
        "power": 4,
        "speed": 720,
        "required_ratio": 2.5,
        "overload_factor": 1.5,
        "driver_teeth": 25,
        "driven_teeth": 63,
        "chain": "10B-1",
        "required_safety_factor": 5,
        "sprocket_gap": 40,
        "centre_distance": 635,
        "link_count": 126,
    },
    problem=_(
        "A roller chain transmits 4 kW from a shaft at 720 rpm, with a ratio of about 2.5. Choose the "
        "chain, the sprockets and the number of links."
    ),
)

WORKSHEET = Sheet.write(
    "roller_chain",
    _("Roller chain drive"),
    [task, teeth, chain, rating, layout, links],
    version=1,
    asked=(
        "breaking_load",
        "chain_speed",
        "design_force",
        "safety_factor",
        "driver_pitch_diameter",
        "required_link_count",
        "adjusted_centre_distance",
    ),
    usual_task={
        "power": (3, 15),
        "speed": (100, 500),
        "required_ratio": (1.5, 4),
        "overload_factor": (1.2, 2.5),
    },
    topic=Topic.BELTS,
    keywords=_("sprocket, link"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The chain's power rating, speed and length and the numbers of teeth are now checked. The centre "
                "distance and the wrap are checked for the adopted links. Breaking loads follow ISO 606."
            ),
            changed=["breaking_load", "safety_factor"],
        )
    ],
)
