"""The `allowable_stress` worksheet."""
