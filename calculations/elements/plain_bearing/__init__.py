"""The `plain_bearing` worksheet."""
