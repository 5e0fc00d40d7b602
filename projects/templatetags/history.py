from html import unescape
from typing import Any

from django import template
from django.utils.html import strip_tags

from projects.history.undoing import next_moves
from projects.history.wording import Wording, subject_of
from projects.models import Project
from projects.models.history import Content, Move
from projects.workspace.completion import OUTCOME, Outcome, remedy_token

register = template.Library()


@register.inclusion_tag("projects/history/buttons.html", takes_context=True)
def undo_buttons(context: template.Context, project: Project, action: str) -> dict[str, Any]:
    """Show undo and redo, each with what it would take back. They post the form "work" to `action`."""
    moves = next_moves(context["user"], project)
    return {"action": action, **{kind: _gist(project, move) for kind, move in moves.items()}}


def _gist(project: Project, move: Move) -> str:
    if subject := subject_of(move.origin, move.variant_name):
        return subject
    first, *others = Wording(project).changes(move.before, move.after)
    return f"{unescape(strip_tags(first.label))} ({first.place}){', …' if others else ''}"


@register.inclusion_tag("projects/history/completion.html", takes_context=True)
def completion_outcome(context: template.Context, project: Project) -> dict[str, Any]:
    """Show, once, what “Complete it for me” chose or what blocked it."""
    request = context["request"]
    if request.session.get(OUTCOME, {}).get("project") != project.pk:
        return {}
    outcome: Outcome = request.session.pop(OUTCOME)
    wording, move = Wording(project), project.moves.filter(number=outcome["move"]).first()
    remedies = []
    for changes in outcome["remedies"]:
        after = {
            key: Content(text=text, language=request.LANGUAGE_CODE) if text else None
            for key, text in changes.items()
        }
        remedies.append((wording.changes(project.fields, after), remedy_token(outcome, changes)))
    return {
        "outcome": outcome,
        "chosen": wording.changes(move.before, move.after) if move else [],
        "remedies": remedies,
        "suspects": wording.fields(outcome["suspects"]),
    }
