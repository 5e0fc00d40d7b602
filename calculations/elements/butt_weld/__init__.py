"""The `butt_weld` worksheet."""
