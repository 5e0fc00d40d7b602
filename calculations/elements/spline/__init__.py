"""The `spline` worksheet."""
