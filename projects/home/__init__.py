"""The start page, which lists a person's assignments and courses."""
