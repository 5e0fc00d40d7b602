"""Sketches that several worksheets share. A worksheet's own sketches are in its package."""
