"""The pages that say what needs an instructor: the course and a person's semester."""
