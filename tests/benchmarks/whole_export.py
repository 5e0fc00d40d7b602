"""Deadline night, and then the minutes until its ZIPs are made and downloaded."""

from . import deadline
from .timing import Figures


def run() -> Figures:
    return deadline.run(to_the_last_pdf=True)
