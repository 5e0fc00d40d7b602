"""Pitchline's speed against fixed baselines. docs/performance.md gives the methods and the figures."""
