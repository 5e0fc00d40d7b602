"""The demo course, made by the same rules as real work."""
