from typing import Any

from django import template

from projects.assignments.task_terms import task_terms
from projects.models import Project

register = template.Library()


@register.inclusion_tag("projects/assignments/later_terms.html")
def later_terms(project: Project) -> dict[str, Any]:
    """Show, beside the first step's data, what the task fixes or limits in the later steps."""
    if project.is_private:
        return {}
    first = project.effective_assignment.plain_worksheet.steps[0].value_keys
    return {"terms": [term for term in task_terms(project) if term.key not in first]}
