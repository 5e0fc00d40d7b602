"""The benchmarks are too slow to run here, and would otherwise break unnoticed."""

import json
import subprocess
import sys

import pytest

from tests.servers.compose import ROOT

IN_MINIATURE = """
import importlib, json, tempfile
from tests.benchmarks.__main__ import BENCHMARKS, set_up

with tempfile.TemporaryDirectory() as data_dir:
    set_up(data_dir)
    modules = {name: importlib.import_module(f"tests.benchmarks.{name}") for name in BENCHMARKS}
    vars(modules["recheck"]).update(WARM_UP_ROUNDS=0, ROUNDS=1)
    vars(modules["laptop"]).update(STUDENTS=3, GRADED=1, ROUNDS=1)
    vars(modules["submitting"]).update(WARM_UP_ROUNDS=0, ROUNDS=2, SUBMISSIONS=2)
    print(json.dumps(modules["recheck"].run() | modules["submitting"].run() | modules["laptop"].run()))
"""


@pytest.mark.peer
def test_benchmarks_import_and_a_tiny_class_saves_its_work():
    output = subprocess.check_output([sys.executable, "-c", IN_MINIATURE], cwd=ROOT, timeout=300)

    figures = json.loads(output)
    assert {"recheck_vs_floor", "gearbox_recheck_vs_floor", "submit_vs_recheck"} <= figures.keys()
    assert (figures["sqlite_saves"], figures["sqlite_errors"], figures["sqlite_lost_saves"]) == (3, 0, 0)
