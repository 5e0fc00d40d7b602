"""An assignment's method: its revisions, the checks that are waived, and rechecking submitted work."""
