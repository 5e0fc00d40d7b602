"""A project's history, undo and redo, and named variants."""
