"""One group on SQLite, as `./run` serves it. All save at the same moment, while the worker writes PDFs."""

from tests.benchmarks.load.classes import Class
from tests.benchmarks.load.exporting import failed_exports, pdfs_made, start_exports
from tests.benchmarks.load.servers import local_mode
from tests.benchmarks.load.typists import Typist, all_together, one_at_a_time

from .timing import Figures, brief, p95

STUDENTS = 30
GRADED = 10
ROUNDS = 6


def run() -> Figures:
    class_ = Class()
    projects = class_.work(class_.hand_out(STUDENTS))
    class_.add_graded(GRADED)
    with local_mode() as address:
        typists = [Typist(address, project) for project in projects]
        one_at_a_time(typists, 1)
        start_exports(address, class_)
        times = all_together(typists, ROUNDS, in_step=True)
        return {
            # A lock error would show as a 500, or as a failed export.
            "sqlite_errors": sum(typist.errors for typist in typists) + failed_exports(class_),
            "sqlite_lost_saves": sum(typist.lost_saves() for typist in typists),
            "sqlite_saves": len(times),
            "sqlite_p95_ms": brief(p95(times)),
            "sqlite_pdfs_made": pdfs_made(class_),
        }
