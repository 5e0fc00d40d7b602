"""The `mechanism` worksheet."""
