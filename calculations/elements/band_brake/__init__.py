"""The `band_brake` worksheet."""
