"""Keep, adopt and delete named variants, and put a comparison of them into the report."""

from collections.abc import Collection

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.reading import too_long
from courses.errors import NotAllowed
from projects.autosave.edits import LONGEST_REMARK, clean
from projects.autosave.moves import Action, content_of, has_history
from projects.models import Project
from projects.models.history import LONGEST_NAME, MOST_VARIANTS, Comparison, Contents, MoveKind, Variant
from projects.models.project import REMARK
from projects.records.comparisons import columns_of

from .undoing import Rewrite, lock_open_project, rewrite

MOST_COMPARED = 4
"""More columns would not fit the report's page."""
MOST_COMPARISONS = 6


class AlreadyCompared(NotAllowed):
    """The step has a comparison that the form did not show."""

    def __init__(self, comparison: Comparison) -> None:
        super().__init__(
            _("The report already has a comparison at this step. Send this one again to replace it.")
        )
        self.comparison = comparison


def _design_of(project: Project) -> Contents:
    """Remarks are the report's text and not the design, so they stay when a variant is adopted."""
    names = (name for name in project.fields if has_history(name) and not name.startswith(REMARK))
    return {name: content for name in names if (content := content_of(project.fields[name]))}


@transaction.atomic
def keep_variant(user: User, project_id: int, name: str) -> Variant:
    project, name = lock_open_project(user, project_id), " ".join(clean(name).split())
    variants, contents = list(project.variants.all()), _design_of(project)
    if not name:
        raise NotAllowed(_("Give the variant a name."))
    if len(name) > LONGEST_NAME:
        raise NotAllowed(too_long(LONGEST_NAME))
    if not contents:
        raise NotAllowed(_("Nothing has been entered yet, so there is no variant to keep."))
    if namesake := next((each for each in variants if each.name.casefold() == name.casefold()), None):
        if namesake.contents == contents:
            return namesake
        raise NotAllowed(_("Another variant is called “{name}”. Choose a different name.").format(name=name))
    if len(variants) >= MOST_VARIANTS:
        raise NotAllowed(
            _("You can keep at most {limit} variants. Delete one first.").format(limit=MOST_VARIANTS)
        )
    return project.variants.create(name=name, contents=contents)


def _variant_of(project: Project, variant_id: int) -> Variant:
    if variant := project.variants.filter(pk=variant_id).first():
        return variant
    raise NotAllowed(_("This variant has been deleted."))


@transaction.atomic
def adopt_variant(user: User, project_id: int, variant_id: int, revision: int, language: str) -> Rewrite:
    project = lock_open_project(user, project_id)
    variant = _variant_of(project, variant_id)
    contents = dict.fromkeys(_design_of(project)) | variant.contents
    action = Action(MoveKind.ADOPTION.value, variant_name=variant.name)
    return rewrite(user, project, contents, revision, action, language)


@transaction.atomic
def delete_variant(user: User, project_id: int, variant_id: int) -> None:
    variant = _variant_of(lock_open_project(user, project_id), variant_id)
    if variant.comparisons.exists():
        message = _("The report compares “{name}”. Take that comparison out of the report first.")
        raise NotAllowed(message.format(name=variant.name))
    variant.delete()


@transaction.atomic
def print_comparison(
    user: User,
    project_id: int,
    variant_ids: Collection[int],
    *,
    step: str,
    reason: str,
    with_current: bool,
    seen: int,
) -> Comparison:
    """Put a comparison under a step of the report. `seen` is the revision of the one that it may replace."""
    project, reason = lock_open_project(user, project_id), clean(reason).strip()
    variants = [_variant_of(project, each) for each in sorted(set(variant_ids))]
    if not 2 <= len(columns_of(project, variants, with_current=with_current)) <= MOST_COMPARED:
        raise NotAllowed(_("Compare from 2 to {limit} different variants.").format(limit=MOST_COMPARED))
    if not project.worksheet.section(step):
        raise NotAllowed(_("Choose the step under which the comparison is printed."))
    if not reason:
        raise NotAllowed(_("Write why you made your choice."))
    if len(reason) > LONGEST_REMARK:
        raise NotAllowed(too_long(LONGEST_REMARK))
    earlier = project.comparisons.filter(step=step).first()
    if earlier and earlier.revision != seen and earlier.reason != reason:
        raise AlreadyCompared(earlier)
    if not earlier and project.comparisons.count() >= MOST_COMPARISONS:
        message = _("The report takes at most {limit} comparisons. Take one out first.")
        raise NotAllowed(message.format(limit=MOST_COMPARISONS))
    _outdate_report(project)
    details = {"reason": reason, "with_current": with_current, "revision": project.revision}
    comparison, _is_new = project.comparisons.update_or_create(step=step, defaults=details)
    comparison.variants.set(variants)
    return comparison


@transaction.atomic
def withdraw_comparison(user: User, project_id: int, revision: int) -> None:
    """A comparison is named by its revision, so that a stale page cannot withdraw a teammate's newer one."""
    project = lock_open_project(user, project_id)
    if not project.comparisons.filter(revision=revision).delete()[0]:
        raise NotAllowed(_("This comparison has been changed or taken out since the page was shown."))
    _outdate_report(project)


def _outdate_report(project: Project) -> None:
    """A new revision makes a new draft PDF, and stops a submission from a page that knew the old report."""
    project.revision += 1
    project.save(update_fields=["revision"])
