"""Handing a project in, with its drawings."""
