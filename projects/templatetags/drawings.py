from typing import Any

from django import template

from projects.models import Attachment, Decision, Project
from projects.models.drawing_comments import pins_in
from projects.submissions.viewer import drawing_viewers

register = template.Library()


@register.inclusion_tag("projects/submissions/viewer/all.html")
def draft_drawings(project: Project) -> dict[str, Any]:
    """Show the drawings that are attached now. The page's head needs viewer/head.html."""
    return {"viewers": drawing_viewers(list(Attachment.objects.current().filter(project=project)))}


@register.filter
def pin_count(decision: Decision | None) -> int:
    return len(pins_in(decision.comments)) if decision else 0
