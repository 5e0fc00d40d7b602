"""Students who change one value after another, as static/js/autosave.js sends it."""

import html
import json
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from random import Random
from typing import NamedTuple

from django.urls import reverse

from calculations.engine.model.items import Input
from calculations.marking.by_hand import ByHandEvaluation
from projects.models import Project
from projects.models.project import ANSWER
from tests.benchmarks.demo import right_answer
from tests.benchmarks.timing import say

from .browser import BadReply, Browser
from .servers import Address

PAUSE_SECONDS = 5
ANSWER_SHARE = 1 / 3
"""The share of saves that are answers to check, for a student who works by hand."""
# Time for every thread to start before the first save is due.
_LEAD_SECONDS = 0.5


class Field(NamedTuple):
    key: str
    path: str
    value: float


class Typist:
    def __init__(self, address: Address, project: Project) -> None:
        self.project = project
        self.browser = Browser(address, project.authors.get())
        self.errors = 0
        self.saves = 0
        self._sent = 0
        self._chance = Random(project.pk)
        self._fields = _fields_of(project)
        self._revisions = {key: field["revision"] for key, field in project.fields.items()}
        self._acknowledged: dict[str, str] = {}
        self._questions = _questions_of(project)

    def save(self, due: float) -> float:
        """Save one change, and return the milliseconds from when it was due, so that waiting for the previous
        save counts.
        """
        time.sleep(max(0, due - time.perf_counter()))
        is_answer = self._questions and self._chance.random() < ANSWER_SHARE
        key, path, value = self._chance.choice(self._questions if is_answer else self._fields)
        text = f"{value * self._chance.uniform(0.97, 1.03):.5g}".replace(".", ",")
        self._sent += 1
        form = {
            f"field:{key}": text,
            f"base:{key}": self._revisions.get(key, 0),
            f"writer:{key}": f"benchmark.{self._sent}",
        }
        if is_answer:
            form[f"check:{key.removeprefix(ANSWER)}"] = text
        try:
            with self.browser:
                self._revisions[key] = _saved_revision(self.browser.post(path, form), key)
        except (OSError, HTTPException, BadReply) as error:
            say(f"  {error!r}")
            self.errors += 1
        else:
            self.saves += 1
            self._acknowledged[key] = text
        return (time.perf_counter() - due) * 1000

    def lost_saves(self) -> int:
        """Each save must have left a revision, and each field must hold its last text."""
        stored = Project.objects.get(pk=self.project.pk)
        texts = stored.texts("")
        wrong = sum(texts.get(key) != text for key, text in self._acknowledged.items())
        return max(wrong, self.project.revision + self.saves - stored.revision)


def one_at_a_time(typists: Sequence[Typist], rounds: int) -> list[float]:
    return [typist.save(time.perf_counter()) for _round in range(rounds) for typist in typists]


def all_together(typists: Sequence[Typist], rounds: int, *, in_step: bool = False) -> list[float]:
    """Have each student save once in every pause, starting at a random moment or, `in_step`, all at once."""
    start, chance = time.perf_counter() + _LEAD_SECONDS, Random(0)
    firsts = [start + (0 if in_step else chance.uniform(0, PAUSE_SECONDS)) for _typist in typists]

    def keep_typing(typist: Typist, first: float) -> list[float]:
        times: list[float] = []
        # Whoever gets an error stops, so that a server that hangs cannot hold the run for long.
        while len(times) < rounds and not typist.errors:
            times.append(typist.save(first + len(times) * PAUSE_SECONDS))
        return times

    with ThreadPoolExecutor(len(typists)) as pool:
        return [elapsed for times in pool.map(keep_typing, typists, firsts) for elapsed in times]


def _fields_of(project: Project) -> list[Field]:
    """The student's own numbers that have a value so far, typed or by default."""
    return [
        Field(
            item.key,
            reverse("step", args=[project.pk, project.worksheet.step_of[item.key].key]),
            result.value / item.unit.factor,
        )
        for result in project.evaluate().results()
        if isinstance(item := result.item, Input)
        and isinstance(result.value, float)
        and result.value
        and not (item.whole or project.fixes(item.key))
    ]


def _questions_of(project: Project) -> list[Field]:
    seen = project.evaluate()
    answers = (
        {key: right_answer(seen.truth, key) for key in seen.asked}
        if isinstance(seen, ByHandEvaluation)
        else {}
    )
    return [
        Field(
            ANSWER + key, reverse("step", args=[project.pk, project.worksheet.step_of[key].key]), float(text)
        )
        for key, text in answers.items()
        if text
    ]


def _saved_revision(reply: bytes, key: str) -> int:
    receipt = reply.rpartition(b'id="receipt"')[2].partition(b">")[2].partition(b"</div>")[0]
    saved: dict[str, int] = json.loads(html.unescape(receipt.decode()))["saved"] if receipt else {}
    if key not in saved:
        raise BadReply(f"The receipt does not acknowledge {key}.")
    return saved[key]
