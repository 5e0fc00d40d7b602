"""One step of a project as a table, for an instructor who comments on it or answers a question."""

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.engine.model.worksheet import Step
from calculations.presentation.lines import lines_of
from calculations.presentation.pages import steps_table
from calculations.presentation.report import Block, ReportStep
from projects.models import Project
from projects.records.renditions import written_report


def step_table(project: Project, step: Step, language: str) -> SafeString:
    """Return the rows as the authors see them. Submitted work comes from its record."""
    if not project.is_open:
        report = written_report(project.submissions.latest("number").record_for(), language)["report"]
        resolve = project.effective_assignment.plain_worksheet.step
        return steps_table(each for each in report["steps"] if resolve(each["key"]) is resolve(step.key))
    lines = (line for line in lines_of(project.evaluate(), step) if line.state != "inactive")
    blocks = [Block([line], is_list=False, citation="") for line in lines]
    rows = render_to_string("calculations/report/step.html", {"step": step, "blocks": blocks})
    return steps_table(
        [ReportStep(key=step.key, heading=step.heading, state="", opens_group=False, rows=rows)]
    )
