"""Deadline night in production: a class opens its projects, and types while others submit and PDFs are exported."""

import os
import re
import signal
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import mean, median

from django.conf import settings
from django.urls import reverse

from calculations.registry import get_worksheet, worksheet_names
from projects.library.private_calculations import start_calculation
from projects.models import Project, Submission
from projects.workspace.navigation import SUMMARY
from tests.benchmarks.load.browser import Browser
from tests.benchmarks.load.classes import Class
from tests.benchmarks.load.exporting import download_exports, failed_exports, pdfs_made, start_exports
from tests.benchmarks.load.servers import Address, behind_proxy, children_of, production
from tests.benchmarks.load.submitters import Submitter, submit_within
from tests.benchmarks.load.typists import PAUSE_SECONDS, Typist, all_together, one_at_a_time
from tests.servers.network import wait_for

from .demo import new_user, work_on
from .timing import Figures, brief, p95, peak_bytes, say, timed

STUDENTS = 300
BY_HAND = 100
SUBMITTING = 100
GRADED = 100
WARM_UP_ROUNDS = 4
IDLE_ROUNDS = 2
ROUNDS = 12
_STYLE_OR_SCRIPT = re.compile(rb'"(/static/[^"]+\.(?:css|js))"')


def run(*, to_the_last_pdf: bool = False) -> Figures:
    with production() as site:
        say(
            f"  enrolling {STUDENTS} students, {SUBMITTING} more who will submit, and {GRADED} who are graded"
        )
        class_ = Class()
        projects = class_.hand_out(STUDENTS - BY_HAND) + class_.hand_out(BY_HAND, by_hand=True)
        ready = class_.hand_out(SUBMITTING * 2 // 3) + class_.hand_out(
            SUBMITTING - SUBMITTING * 2 // 3, by_hand=True
        )
        class_.add_graded(GRADED)
        site.start_worker()
        web = site.start_web()
        address = behind_proxy(web.port)
        figures = _open_all(address, projects)
        figures |= _type_during_exports(address, class_, class_.work(projects), list(map(work_on, ready)))
        if to_the_last_pdf:
            say("  waiting for the export")
            waited_ms, pdfs = timed(lambda: download_exports(address, class_), time.perf_counter)
            figures |= {"export_pdfs": pdfs, "export_after_typing_s": brief(waited_ms / 1000)}
        if sys.platform == "linux":
            say("  opening every worksheet")
            _keep_one_process(web.process.pid)
            _open_every_worksheet(address)
            figures["web_peak_mb"] = brief(max(map(peak_bytes, children_of(web.process.pid))) / 1e6)
        return figures


def _open_all(address: Address, projects: Sequence[Project]) -> Figures:
    """Open every project at the same moment, on a server that has shown none yet, and then fetch the pages' files."""
    browsers = [Browser(address, project.authors.get()) for project in projects]
    paths = [project.get_absolute_url() for project in projects]

    def open_page(browser: Browser, path: str) -> bytes:
        with browser:
            return browser.get(path)

    def fetch_files(browser: Browser, page: bytes) -> None:
        with browser:
            for path in _STYLE_OR_SCRIPT.findall(page):
                browser.get(path.decode())

    with ThreadPoolExecutor(len(projects)) as pool:
        pages_ms, pages = timed(lambda: list(pool.map(open_page, browsers, paths)), time.perf_counter)
        files_ms, _nothing = timed(lambda: list(pool.map(fetch_files, browsers, pages)), time.perf_counter)
    assert all(b"data-autosave" in page for page in pages), "Somebody did not get the student's page."
    return {"first_openings_s": brief(pages_ms / 1000), "first_openings_files_s": brief(files_ms / 1000)}


def _type_during_exports(
    address: Address, class_: Class, projects: Sequence[Project], ready: Sequence[Project]
) -> Figures:
    submitters = [Submitter(address, project) for project in ready]
    typists = [Typist(address, project) for project in projects]
    say("  one student at a time")
    # Not counted: the first rounds fill each process's caches, and would pad the baseline.
    one_at_a_time(typists, WARM_UP_ROUNDS)
    idle = one_at_a_time(typists, IDLE_ROUNDS)
    say("  all students, during the export and the submissions")
    start_exports(address, class_)
    start = time.perf_counter()
    with ThreadPoolExecutor(1) as pool:
        submitting = pool.submit(submit_within, submitters, ROUNDS * PAUSE_SECONDS)
        own_cpu_ms, busy = timed(lambda: all_together(typists, ROUNDS))
    seconds = time.perf_counter() - start
    return {
        "class_p95_vs_idle": brief(p95(busy) / p95(idle)),
        "class_p95_ms": brief(p95(busy)),
        "class_median_ms": brief(median(busy)),
        "class_worst_ms": brief(max(busy)),
        "idle_p95_ms": brief(p95(idle)),
        "idle_mean_ms": brief(mean(idle)),
        "class_seconds": brief(seconds),
        "class_pdfs_made": pdfs_made(class_),
        "class_submissions": Submission.objects.filter(project__in=ready).count(),
        "class_submit_p95_ms": brief(p95(submitting.result())),
        "class_saves": len(busy),
        "class_errors": sum(typist.errors for typist in typists) + failed_exports(class_),
        "class_lost_saves": sum(typist.lost_saves() for typist in typists),
        "class_generator_cores": brief(own_cpu_ms / 1000 / seconds),
    }


def _keep_one_process(gunicorn: int) -> None:
    """Leave one of the processes that have served the class, so that every later request adds to its memory."""
    for left in reversed(range(1, len(children_of(gunicorn)))):
        os.kill(gunicorn, signal.SIGTTOU)
        wait_for(lambda: len(children_of(gunicorn)) == left, "a web process to end")  # noqa: B023


def _open_every_worksheet(address: Address) -> None:
    """Open each step and drawing of each worked example, in both languages."""
    user, paths = new_user(), []
    for worksheet in map(get_worksheet, worksheet_names()):
        project = start_calculation(user, worksheet, settings.LANGUAGE_CODE, example=True)
        steps = [*(step.key for step in worksheet.steps), SUMMARY]
        paths += [reverse("step", args=[project.pk, step]) for step in steps]
        if worksheet.drawings:
            paths.append(reverse("draft_sheets", args=[project.pk]))
    browser = Browser(address, user)
    with browser:
        for language, _name in settings.LANGUAGES:
            browser.choose_language(language)
            for path in paths:
                browser.get(path)
