"""What a page of a project shows of stages, comments and questions. A recheck asks for none of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from projects.autosave.fields import Field
from projects.models import Project
from projects.models.consultations import DraftComment, Question
from projects.models.project import QUESTION
from projects.workspace.navigation import SUMMARY, ProjectPage

from .places import address_of, heading_of, page_key
from .status import StageStatus, stages_of


class Link(NamedTuple):
    url: str
    heading: str


@dataclass
class StepNotes:
    page: ProjectPage
    is_author: bool

    @property
    def project(self) -> Project:
        return self.page.project

    @cached_property
    def key(self) -> str:
        return page_key(self.project, self.page.key)

    @cached_property
    def statuses(self) -> list[StageStatus]:
        return stages_of(self.project, for_authors=self.is_author)

    def stages_here(self) -> list[StageStatus]:
        return [each for each in self.statuses if self.key in (step.key for step in each.stage.steps)]

    @cached_property
    def _comments(self) -> list[DraftComment]:
        return list(self.project.draft_comments.select_related("written_by"))

    def comments(self) -> list[DraftComment]:
        return [each for each in self._comments if self._is_here(each.step_key)]

    def comments_elsewhere(self) -> list[Link]:
        """They are listed on the summary, and beside any comment, since news opens on only one."""
        if self.key != SUMMARY and not self.comments():
            return []
        return self._links({each.step_key: f"comment-{each.pk}" for each in self._comments})

    @cached_property
    def _questions(self) -> list[Question]:
        return list(self.project.questions.select_related("asked_by", "answered_by"))

    def questions(self) -> list[Question]:
        return [each for each in reversed(self._questions) if self._is_here(each.step_key)]

    def questions_elsewhere(self) -> list[tuple[Link, Question]]:
        return [
            (self._link(each.step_key, f"question-{each.pk}"), each)
            for each in self._questions
            if self.key == SUMMARY and not self._is_here(each.step_key)
        ]

    def unsent_elsewhere(self) -> list[Link]:
        is_typing = self.is_author and self.project.is_open
        return self._links(dict.fromkeys(self.project.texts(QUESTION), "questions")) if is_typing else []

    def field(self) -> Field:
        return self.page.fields.field(QUESTION + self.page.key)

    def left_unsent(self) -> str:
        """Return a question that was typed here before the work was submitted, unless it has been sent since."""
        text = self.field().shown
        return "" if any(each.text == text.strip() for each in self._questions) else text

    def remarks(self) -> list[tuple[str, bool]]:
        """Return the key of each remark on the page, and whether it reads like a question that was not sent."""
        sent, remarks = {each.text for each in self._questions}, self.project.remarks
        texts = (
            {each.key: remarks.get(each.key, "") for each in self.page.step.sections}
            if self.page.step
            else {}
        )
        return [(key, "?" in text and text.strip() not in sent) for key, text in texts.items()]

    def _is_here(self, step_key: str) -> bool:
        return page_key(self.project, step_key) == self.key

    def _link(self, step_key: str, fragment: str) -> Link:
        return Link(address_of(self.project, step_key, fragment), heading_of(self.project, step_key))

    def _links(self, fragments: dict[str, str]) -> list[Link]:
        return [self._link(key, fragment) for key, fragment in fragments.items() if not self._is_here(key)]
