from typing import Any

from django import template

from projects.assignments.deadlines import deadline_of, format_deadline, is_past
from projects.models import Project, ProjectState

register = template.Library()


@register.inclusion_tag("projects/assignments/deadline.html")
def deadline(project: Project) -> dict[str, Any]:
    """Show a draft's deadline. It does not apply once the project has been submitted."""
    due = deadline_of(project) if project.state == ProjectState.DRAFT else None
    return {
        "due": due and format_deadline(due, project.effective_assignment.course.zone),
        "is_extended": due != project.effective_assignment.deadline,
        "is_past": is_past(due),
        "refuses_late": project.effective_assignment.refuses_late,
    }
