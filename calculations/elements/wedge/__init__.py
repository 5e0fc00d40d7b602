"""The `wedge` worksheet."""
