"""Show an instructor what needs them: the course page, the class board and a person's semester."""
