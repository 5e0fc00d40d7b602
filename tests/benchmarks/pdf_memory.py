"""Render one project's report in this fresh process, and print the process's peak memory in bytes."""

import os
import resource
import sys

import django

from .timing import peak_bytes


def _peak_bytes() -> int:
    if sys.platform != "linux":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux getrusage starts from the peak of the parent process.
    return peak_bytes(os.getpid())


if __name__ == "__main__":
    django.setup()
    from projects.models import Project

    from .pdf import report_pdf

    report_pdf(Project.objects.get(pk=sys.argv[1]))
    print(_peak_bytes())
