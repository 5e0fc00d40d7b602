"""A trial's mark as HTML. A table has up to a few hundred, and most are as they were at the last request."""

from functools import lru_cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.presentation.trials import TrialMark


@lru_cache(maxsize=4096)
def mark_html(mark: TrialMark, language: str) -> SafeString:
    return render_to_string("projects/choices/mark.html", {"mark": mark})
