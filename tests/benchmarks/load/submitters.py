"""Students who confirm and submit their work while the others type."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from random import Random

from django.urls import reverse

from projects.models import Project

from .browser import Browser
from .servers import Address


class Submitter:
    def __init__(self, address: Address, project: Project) -> None:
        self.project = project
        self.browser = Browser(address, project.authors.get())

    def submit(self, due: float) -> float:
        """Open the confirmation, submit, and read the receipt. Return the milliseconds that the last two took."""
        time.sleep(max(0, due - time.perf_counter()))
        path = reverse("submit", args=[self.project.pk])
        with self.browser:
            self.browser.get(path)
            start = time.perf_counter()
            self.browser.post(path, {"revision": self.project.revision, "despite_faults": "on"})
        return (time.perf_counter() - start) * 1000


def submit_within(submitters: Sequence[Submitter], seconds: float) -> list[float]:
    start, chance = time.perf_counter(), Random(1)
    moments = [start + chance.uniform(0, seconds) for _submitter in submitters]
    with ThreadPoolExecutor(len(submitters)) as pool:
        return list(pool.map(Submitter.submit, submitters, moments))
