"""The `leaf_spring` worksheet."""
