from typing import Any

from django import template

from courses.models import Course
from projects.consultations.stage_names import quoted_names
from projects.consultations.status import stages_of
from projects.consultations.step_notes import StepNotes
from projects.models import Project
from projects.models.consultations import Question
from projects.workspace.navigation import ProjectPage

register = template.Library()
register.filter("quoted_names", quoted_names)


@register.simple_tag
def step_notes(page: ProjectPage, is_author: bool) -> StepNotes:
    return StepNotes(page, is_author)


@register.inclusion_tag("projects/consultations/stages_in_review.html")
def stages_in_review(project: Project, is_instructor: bool) -> dict[str, Any]:
    return {
        "project": project,
        "is_instructor": is_instructor,
        "statuses": stages_of(project, for_authors=not is_instructor),
    }


@register.simple_tag
def unanswered_in(course: Course) -> int:
    return Question.objects.unanswered().filter(project__assignment__course=course).count()
