"""Power, torque and rotational speed."""

from calculations.engine import Expression, pi


def torque_from_power(power: Expression, speed: Expression) -> Expression:
    """Return M = P/(2πn). Speeds count revolutions, not radians."""
    return power / (2 * pi * speed)
