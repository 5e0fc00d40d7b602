"""Make a web server ready before it forks, so that its processes share the work and no student waits for it."""

import gc

from django.urls import get_resolver

from calculations.engine.evaluation.fast_paths import fast_paths_of
from calculations.registry import get_worksheet, worksheet_names

# Python's 700 is less than one gearbox recheck makes, so its objects would outlive a collection and pile up.
YOUNG_OBJECTS = 5000


def warm_up() -> None:
    _ = get_resolver().reverse_dict
    for name in worksheet_names():
        fast_paths_of(get_worksheet(name))
    gc.collect()
    # All that is loaded by now stays for good. A full collection would stop every request to walk it.
    gc.freeze()
    gc.set_threshold(YOUNG_OBJECTS)
