"""Give each submission from release 0.1.0 a record, with its reports and its proposed grade as they were.

Nothing is evaluated here, because the methods may have changed since.
"""

import json
import re
import zlib
from collections.abc import Callable
from typing import Any

from django.db import migrations
from django.db.migrations.exceptions import IrreversibleError

_SIGNATURE = re.compile(r"(.*?)(?: \(([^()]{1,32})\))?", re.DOTALL)
_RUBRIC = {"checks": 40, "completeness": 20, "sizing": 15, "punctuality": 10, "drawings": 15}
_BY_HAND = {"answers": 40, "first_attempts": 10}


def convert(apps: Any, _editor: Any) -> None:
    submissions = apps.get_model("projects", "Submission").objects
    # One at a time, since a gearbox's submission holds two megabytes.
    for pk in list(submissions.order_by("pk").values_list("pk", flat=True)):
        _convert(apps, submissions.get(pk=pk))
    _take_removed_students_off_teams(apps)


def refuse_to_go_back(apps: Any, _editor: Any) -> None:
    if apps.get_model("projects", "Submission").objects.exists():
        raise IrreversibleError("Release 0.1.0 cannot read these submissions. Restore a backup made with it.")


def _convert(apps: Any, submission: Any) -> None:
    old, project = submission.record, submission.project
    assignment = project.assignment
    submission.entries, submission.remarks = old["entries"], old["remarks"]
    submission.givens, submission.marks = project.givens, old.get("marks", [])
    course = assignment.course
    # Only a recheck writes a title page from these.
    submission.title_page = {"title": assignment.title, "course": course.name} | {
        name: getattr(course, name) for name in ("university", "faculty", "academic_year", "semester")
    }
    submission.time_zone = course.time_zone
    submission.save(update_fields=["entries", "remarks", "givens", "marks", "title_page", "time_zone"])
    _add_authors(submission)

    review = submission.review
    record = submission.records.create(
        made_at=submission.submitted_at,
        method_revision=1,
        rules={
            "customisation": old["tailoring"] | {"waived": []},
            "own_values": "allowed",
            "by_hand": _by_hand_rules(assignment, submission.marks) if "marks" in old else None,
        },
        findings=_findings(old["checks"], submission.reports["en"]),
        values=old["values"],
        **({"model_entries": review.model_entries} if review.model_entries else {}),
    )
    for language, report in submission.reports.items():
        written = {
            "report": {part: each for part, each in report.items() if part != "sheets"},
            "style": submission.style,
            "true_values": old.get("true_wording", {}).get(language),
        }
        record.renditions.create(
            language=language, is_signed=True, content=_pack(written), sheets=_pack(report.get("sheets", []))
        )
    submission.decisions.update(record=record)
    submission.documents.update(record=record)

    if project.submissions.filter(number__gt=submission.number).exists() or project.state in (
        "draft",
        "returned",
    ):
        return
    _restore_progress(project, record.findings)
    if project.state == "graded":
        review.rules = _grading_rules(apps, submission)
        review.save(update_fields=["rules"])


def _pack(data: Any) -> bytes:
    return zlib.compress(json.dumps(data, ensure_ascii=False).encode())


def _by_hand_rules(assignment: Any, marks: Any) -> dict[str, Any]:
    return {
        "asked": [key for key, _mark in marks],
        "tolerance": assignment.tolerance / 100,
        "limit": assignment.attempt_limit,
        "shown_after": assignment.shown_after,
    }


def _findings(checks: Any, report: Any) -> dict[str, Any]:
    states = {step["key"]: step["state"] for step in report["steps"]}
    applying = [state for state in states.values() if state != "inactive"]
    return {
        "checks": checks,
        # The record left out the checks that the work never reached, but the report's summary lists them all.
        "unreached": max(report["back"].count('class="verdict') - len(checks), 0),
        "own_checks": [],
        "remedies": {},
        "defaults": [],
        "steps": states,
        "completeness": sum(state in ("done", "failed") for state in applying) / len(applying)
        if applying
        else None,
    }


def _add_authors(submission: Any) -> None:
    """Match each name on the title page to an account: by number, then by name, and last by elimination."""
    project = submission.project
    listed = dict(project.assignment.course.memberships.values_list("user", "student_number"))
    left = list(project.authors.all())
    signed = [
        each.groups("") for each in map(_SIGNATURE.fullmatch, submission.reports["en"]["authors"]) if each
    ]
    users: dict[int, Any] = {}
    tests: tuple[Callable[[Any, str, str], object], ...] = (
        lambda user, name, number: number and number in (listed.get(user.pk), user.student_number),
        lambda user, name, number: name == (f"{user.first_name} {user.last_name}".strip() or user.username),
        lambda user, name, number: len(left) == 1 and len(users) == len(signed) - 1,
    )
    for fits in tests:
        for position, (name, number) in enumerate(signed):
            user = next((each for each in left if fits(each, name, number)), None)
            if user and position not in users:
                users[position] = user
                left.remove(user)
    for position, (name, number) in enumerate(signed):
        submission.authors.create(user=users.get(position), name=name, student_number=number)


def _restore_progress(project: Any, findings: Any) -> None:
    """A corrected table used to change the progress of submitted work too."""
    project.progress = findings["steps"]
    project.failed_checks = [key for key, passed in findings["checks"].items() if not passed]
    project.has_broken_step = bool(
        project.failed_checks or {"failed", "error"} & set(project.progress.values())
    )
    project.save(update_fields=["progress", "failed_checks", "has_broken_step"])


def _grading_rules(apps: Any, submission: Any) -> dict[str, Any]:
    assignment = submission.project.assignment
    grading = apps.get_model("projects", "Grading").objects.filter(assignment=assignment).first()
    points = (_BY_HAND if assignment.by_hand else {}) | _RUBRIC
    default = [{"key": kind, "kind": kind, "points": each, "title": ""} for kind, each in points.items()]
    return {
        "rubric": (grading and grading.rubric) or default,
        "scale": assignment.course.grade_scale,
        "is_late": submission.is_late,
        "gives_sheets": assignment.gives_sheets,
    }


def _take_removed_students_off_teams(apps: Any) -> None:
    projects = apps.get_model("projects", "Project").objects
    for member in apps.get_model("courses", "Membership").objects.filter(role="removed"):
        for project in projects.filter(assignment__course=member.course_id, authors=member.user_id):
            if project.authors.count() > 1:
                project.authors.remove(member.user_id)
                project.former_authors.add(member.user_id)


class Migration(migrations.Migration):
    dependencies = [("projects", "0004_records"), ("courses", "0005_keep_listed_names")]
    operations = [migrations.RunPython(convert, refuse_to_go_back)]
