"""The `clevis_pin` worksheet."""
