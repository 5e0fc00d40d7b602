"""Ask a question at a step, and answer it."""

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.reading import too_long
from courses.errors import NotAllowed
from courses.models import Role
from projects.access.objects import lock_own_project
from projects.autosave.edits import LONGEST_REMARK, Edit
from projects.models import Project
from projects.models.consultations import Question
from projects.models.news import NewsKind
from projects.models.project import QUESTION
from projects.news.events import announce
from projects.workspace.entries import save_entries

from .places import address_of

MOST_UNANSWERED = 20


def require_length(text: str) -> None:
    if len(text) > LONGEST_REMARK:
        raise NotAllowed(too_long(LONGEST_REMARK))


@transaction.atomic
def ask(user: User, project_id: int, step_key: str, text: str, language: str) -> Question:
    """Send a question, and empty the field in which it was typed. Sending it twice changes nothing."""
    project, text = lock_own_project(user, project_id), text.strip()
    course_id = project.assignment.course_id if project.assignment else None
    if not user.memberships.filter(course=course_id, role=Role.STUDENT).exists():
        raise NotAllowed(_("Only the students of a course can ask its instructors a question."))
    if not text:
        raise NotAllowed(_("Type your question first."))
    require_length(text)
    waiting = project.questions.filter(answered_at=None)
    question = waiting.filter(step_key=step_key, text=text).first()
    if question is None and waiting.count() >= MOST_UNANSWERED:
        message = _("You can have at most {limit} unanswered questions. Withdraw one, or wait for an answer.")
        raise NotAllowed(message.format(limit=MOST_UNANSWERED))
    if project.is_open and project.texts(QUESTION).get(step_key, "").strip() == text:
        save_entries(user, project_id, [Edit(QUESTION + step_key, "", project.revision)], language)
    return question or project.questions.create(step_key=step_key, text=text, asked_by=user)


@transaction.atomic
def withdraw_question(user: User, project_id: int, question_id: int) -> None:
    """An answered question stays, because the instructor's words are part of it."""
    lock_own_project(user, project_id).questions.filter(
        pk=question_id, asked_by=user, answered_at=None
    ).delete()


def answer_version(question: Question) -> str:
    return question.answered_at.isoformat() if question.answered_at else ""


@transaction.atomic
def answer(user: User, question_id: int, text: str, replaces: str = "") -> Question:
    """Answer a question or, with no text, note that it was answered in person.

    `replaces` is the `answer_version` that the instructor's page showed.
    """
    questions = Question.objects.answerable_by(user)
    project_id = get_object_or_404(questions, pk=question_id).project_id
    project = Project.objects.select_for_update().get(pk=project_id)
    question, text = get_object_or_404(questions, pk=question_id), text.strip()
    if question.answered_by == user and question.answer == text:
        return question
    require_length(text)
    if answer_version(question) != replaces:
        message = _(
            "{name} has answered this question in the meantime. Read that answer before you replace it."
        )
        raise NotAllowed(message.format(name=question.answered_by))
    question.answer, question.answered_by, question.answered_at = text, user, timezone.now()
    question.save()
    if text:
        url = address_of(project, question.step_key, f"question-{question.pk}")
        announce(NewsKind.ANSWERED, project, url, step_key=question.step_key)
    return question
