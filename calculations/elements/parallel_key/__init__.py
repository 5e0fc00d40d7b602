"""The `parallel_key` worksheet."""
