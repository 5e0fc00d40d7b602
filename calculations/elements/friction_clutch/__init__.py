"""The `friction_clutch` worksheet."""
