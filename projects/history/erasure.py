"""Take an erased person out of the history, the variants and the comparisons of a project that others keep."""

from collections.abc import Callable

from accounts.models import User
from projects.models import Project
from projects.models.history import LONGEST_NAME, Contents
from projects.models.project import REASON, REMARK


def strike_history(project: Project, user: User, struck: Callable[[str], str]) -> None:
    """`struck` returns a text without the name. The person's moves stay, so that earlier points can be restored."""
    project.moves.filter(author=user).update(author=None)
    for move in project.moves.all():
        _strike_contents(move.before, struck)
        _strike_contents(move.after, struck)
        move.variant_name = struck(move.variant_name)[:LONGEST_NAME]
        move.save(update_fields=["before", "after", "variant_name"])
    for variant in project.variants.all():
        _strike_contents(variant.contents, struck)
        variant.name = struck(variant.name)[:LONGEST_NAME]
        variant.save(update_fields=["name", "contents"])
    for comparison in project.comparisons.all():
        comparison.reason = struck(comparison.reason)
        comparison.save(update_fields=["reason"])
    for submission in project.submissions.all():
        for printed in submission.comparisons:
            printed["reason"], printed["names"] = (
                struck(printed["reason"]),
                list(map(struck, printed["names"])),
            )
        submission.save(update_fields=["comparisons"])


def _strike_contents(contents: Contents, struck: Callable[[str], str]) -> None:
    for name, content in contents.items():
        if content and name.startswith((REMARK, REASON)):
            content["text"] = struck(content["text"])
