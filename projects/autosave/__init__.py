"""Fields that save themselves as people type, without losing text."""
