"""The `rolling_bearing` worksheet."""
