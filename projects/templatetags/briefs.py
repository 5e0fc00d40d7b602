from typing import Any

from django import template

from projects.briefs.trials import has_old_terms
from projects.models import Project
from projects.models.briefs import Brief

register = template.Library()

register.filter(has_old_terms)


@register.inclusion_tag("projects/briefs/opening.html")
def brief_of(project: Project) -> dict[str, Any]:
    assignment = project.effective_assignment
    return {
        "brief": Brief.of(assignment),
        "files": assignment.brief_files.all(),
        "is_new": not project.fields,
    }
