"""Record a consultation: what the instructor saw, wrote and signed off.

The page carries the state of the work that it showed, under a signature. A sign-off therefore covers exactly
that, whatever the student has typed since.
"""

from base64 import b64decode, b64encode
from collections.abc import Collection, Iterable, Mapping
from datetime import datetime
from typing import NamedTuple

from django.core import signing
from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from projects.access.objects import lock_course_of
from projects.models import Assignment, Project
from projects.models.consultations import Consultation, DraftComment, SignOff, Stage
from projects.models.news import NewsItem, NewsKind
from projects.news.events import announce
from projects.workspace.navigation import SUMMARY

from .places import address_of
from .questions import answer, require_length
from .stage_names import quoted_names

_CARRIED = ("revision", "entries", "remarks", "drawings")


class Seen(NamedTuple):
    work: Consultation
    sign_offs: list[int]
    """The ids of the sign-offs that the page showed."""


def _salt(project_id: int) -> str:
    return f"consultation of {project_id}"


def seal(seen: Seen) -> str:
    work = seen.work
    carried = [
        {name: getattr(work, name) for name in _CARRIED},
        work.held_at.isoformat(),
        b64encode(work.snapshot).decode(),
        seen.sign_offs,
    ]
    return signing.dumps(carried, salt=_salt(work.project_id), compress=True)


def unseal(project: Project, sealed: str) -> Seen:
    try:
        carried, held_at, snapshot, sign_offs = signing.loads(sealed, salt=_salt(project.pk))
    except signing.BadSignature:
        raise NotAllowed(_("Something has changed since this page was shown. Look it over again.")) from None
    work = Consultation(
        project=project, held_at=datetime.fromisoformat(held_at), snapshot=b64decode(snapshot), **carried
    )
    return Seen(work, sign_offs)


def _lock(user: User, project_id: int) -> Project:
    """The course's lock keeps the stages as they are."""
    projects = Project.objects.taught_by(user).select_related("assignment__course")
    lock_course_of(get_object_or_404(Assignment.objects.set_by(user), projects=project_id))
    return get_object_or_404(projects.select_for_update(of=["self"]), pk=project_id)


@transaction.atomic
def record_consultation(
    user: User,
    project_id: int,
    seen: Seen | None,
    *,
    comments: Mapping[str, str] | None = None,
    answers: Mapping[int, str] | None = None,
    stage_ids: Collection[int] = (),
) -> list[Stage]:
    """Store the comments by step and the answers by question, and return the stages that are signed off.

    Without `seen` only the texts are stored. Sending the same page twice changes nothing.
    """
    project = _lock(user, project_id)
    for question_id, text in (answers or {}).items():
        if not project.questions.filter(pk=question_id).exists():
            raise NotAllowed(
                _("The student has withdrawn a question that you answered. Save again without it.")
            )
        answer(user, question_id, text)
    written = _comment(user, project, comments or {})
    stages = list(project.effective_assignment.stages.filter(pk__in=stage_ids))
    if len(stages) < len(stage_ids) or (stages and seen is None):
        raise NotAllowed(_("Something has changed since this page was shown. Look it over again."))
    signed = _sign_off(user, seen, stages) if seen else []
    if signed or written:
        step_key, fragment = (
            (written[0].step_key, f"comment-{written[0].pk}") if written else (SUMMARY, "stages")
        )
        url = address_of(project, step_key, fragment)
        if signed:
            topic = quoted_names(signed) if signed[1:] else signed[0].name
            announce(NewsKind.SIGNED_OFF, project, url, topic=topic)
        else:
            announce(NewsKind.COMMENTED, project, url, step_key=step_key)
    return stages


def _comment(user: User, project: Project, comments: Mapping[str, str]) -> list[DraftComment]:
    last = {each.step_key: (each.written_by_id, each.text) for each in project.draft_comments.all()}
    written = []
    for step_key in sorted(comments, key=lambda key: key != SUMMARY):
        require_length(text := comments[step_key].strip())
        if text and last.get(step_key) != (user.pk, text):
            written.append(project.draft_comments.create(step_key=step_key, text=text, written_by=user))
    return written


def _sign_off(user: User, seen: Seen, stages: Iterable[Stage]) -> list[Stage]:
    work = seen.work
    stored = Consultation.objects.filter(project=work.project_id, held_by=user, held_at=work.held_at).first()
    if stored is None:
        work.held_by = user
        work.save()
    consultation, signed = stored or work, []
    for stage in stages:
        current = _current(work.project_id).filter(stage=stage).select_related("consultation__held_by").last()
        if current and current.consultation == consultation:
            continue
        if current and current.pk not in seen.sign_offs:
            message = _("{name} has signed off “{stage}” in the meantime. Look the page over again.")
            raise NotAllowed(message.format(name=current.consultation.held_by, stage=stage))
        consultation.sign_offs.create(stage=stage)
        signed.append(stage)
    return signed


def _current(project_id: int) -> QuerySet[SignOff]:
    return SignOff.objects.filter(consultation__project=project_id, withdrawn_at=None)


@transaction.atomic
def withdraw_sign_off(user: User, project_id: int, sign_off_id: int) -> None:
    """Take a sign-off back, with the earlier ones that it replaced."""
    project = _lock(user, project_id)
    of_stage = _current(project_id).filter(stage__sign_offs=sign_off_id)
    if (last := of_stage.last()) and last.pk != sign_off_id:
        message = _("{name} has signed off “{stage}” in the meantime. Look the page over again.")
        raise NotAllowed(message.format(name=last.consultation.held_by, stage=last.stage))
    of_stage.update(withdrawn_at=timezone.now(), withdrawn_by=user)
    if last:
        _news_of(project).filter(kind=NewsKind.SIGNED_OFF, topic=last.stage.name).delete()


@transaction.atomic
def delete_comment(user: User, project_id: int, comment_id: int) -> None:
    project = _lock(user, project_id)
    if project.draft_comments.filter(pk=comment_id, written_by=user).delete()[0]:
        _news_of(project).filter(kind=NewsKind.COMMENTED, url__endswith=f"#comment-{comment_id}").delete()


def _news_of(project: Project) -> QuerySet[NewsItem]:
    return NewsItem.objects.filter(assignment=project.assignment_id, user__projects=project)
