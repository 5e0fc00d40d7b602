"""Stages, consultations and students' questions."""
