"""The `block_brake` worksheet."""
