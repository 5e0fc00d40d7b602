"""Read a table of task data as instructors keep it, and question what may have been misread."""
