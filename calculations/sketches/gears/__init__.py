"""Sketches of spur and helical gears."""
