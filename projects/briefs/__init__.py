"""An assignment's instructions and files, its task sheets, and the instructor's trial of it."""
