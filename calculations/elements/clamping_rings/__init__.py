"""The `clamping_rings` worksheet."""
