"""What belts, chains and band brakes share: the open drive's geometry and Euler's tension ratio."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Expression, Formula, Rule, Sheet, e, pi
from calculations.engine.functions import absolute, acos, sin
from calculations.engine.model.citations import Citation
from calculations.engine.units import ONE, N, deg, mm
from calculations.literature import rutkowski


def wrap_angle(driver: Expression, driven: Expression, centre_distance: Expression) -> Formula:
    """Return the angle of wrap of the smaller wheel, whichever of the two drives."""
    return Formula(
        "α",
        _("Angle of wrap on the smaller wheel"),
        deg,
        2 * acos(absolute(driven - driver) / (2 * centre_distance)),
        source=rutkowski("(13.5)"),
        holds=[
            Rule(
                centre_distance > (driver + driven) / 2,
                _("The wheels would overlap. The centre distance must exceed the sum of their radii."),
            )
        ],
    )


def belt_length(
    driver: Expression, driven: Expression, centre_distance: Expression, wrap: Expression
) -> Formula:
    # (13.6) with γ = π − α. Its last term is printed with γ where the geometry gives γ/2.
    return Formula(
        "L",
        _("Length of the belt"),
        mm,
        2 * centre_distance * sin(wrap / 2)
        + pi * (driver + driven) / 2
        + (pi - wrap) * absolute(driven - driver) / 2,
        source=rutkowski(_("(13.6), corrected")),
    )


def euler_tensions(s: Sheet, friction: Expression, source: Citation) -> None:
    """Define `tension_ratio` and the tensions on both sides, from `wrap_angle` and `tangential_force`."""
    s.tension_ratio = Formula(
        "m", _("Ratio of the tensions"), ONE, e ** (friction * s.wrap_angle), source=source
    )
    s.tight_side_tension = Formula(
        "F_1",
        _("Tension on the tight side"),
        N,
        s.tangential_force * s.tension_ratio / (s.tension_ratio - 1),
        source=source,
    )
    s.slack_side_tension = Formula(
        "F_2", _("Tension on the slack side"), N, s.tangential_force / (s.tension_ratio - 1), source=source
    )
