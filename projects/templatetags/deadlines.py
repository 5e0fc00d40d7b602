from typing import Any

from django import template

from projects.assignments.deadlines import Deadline, format_deadline, has_deadline, is_past, project_deadline
from projects.models import Project, ProjectState

register = template.Library()
register.filter(has_deadline)


@register.inclusion_tag("projects/assignments/deadline.html")
def deadline(project: Project) -> dict[str, Any]:
    """Show a draft's deadline. It does not apply once the project has been submitted."""
    due, is_extended = project_deadline(project) if project.state == ProjectState.DRAFT else Deadline(None)
    return {
        "due": due and format_deadline(due, project.effective_assignment.course.zone),
        "is_extended": is_extended,
        "is_past": is_past(due),
        "refuses_late": project.effective_assignment.refuses_late,
    }
