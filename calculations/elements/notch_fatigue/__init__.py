"""The `notch_fatigue` worksheet."""
