"""The `worm_gear` worksheet."""
