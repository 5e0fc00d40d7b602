"""Make a web server ready before it forks, so that its processes share the work and no student waits for it."""

import gc
from functools import partial

from django.urls import get_resolver

from calculations.engine import Topic
from calculations.engine.evaluation import Evaluation
from calculations.engine.evaluation.fast_paths import fast_paths_of
from calculations.frozen import freeze
from calculations.registry import get_worksheet, worksheet_names

# One gearbox recheck creates more objects than Python's default threshold of 700, so they would survive collections.
YOUNG_OBJECTS = 5000


def warm_up() -> None:
    _ = get_resolver().reverse_dict
    for name in worksheet_names():
        worksheet = get_worksheet(name)
        fast_paths_of(worksheet)
        if worksheet.topic == Topic.PROJECTS and worksheet.example:
            # The first submission would otherwise take three times as long as the others.
            evaluate = partial(Evaluation, worksheet, worksheet.example.entries("en"))
            freeze(evaluate(), evaluate)
    gc.collect()
    # Everything loaded by now lives as long as the process. Freezing it spares later collections from walking it.
    gc.freeze()
    gc.set_threshold(YOUNG_OBJECTS)
