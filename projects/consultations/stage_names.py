"""Name stages in a sentence."""

from collections.abc import Iterable

from django.utils.translation import pgettext

from projects.models.consultations import Stage


def quoted_names(stages: Iterable[Stage]) -> str:
    """A stage's name may have commas of its own, so each stands in quotation marks."""
    return ", ".join(pgettext("stage", "“{name}”").format(name=stage) for stage in stages)
