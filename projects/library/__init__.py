"""Worked examples, standard tables and private calculations."""
