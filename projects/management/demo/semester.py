"""Turn the demo course into a semester in progress, as fixtures/demo-semester.json describes it.

The course may come from an earlier release and have been worked in. Whatever somebody has set there is left alone.
"""

from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.utils import timezone, translation

from accounts.models import User
from courses.models import Course, Group, Membership, Role
from courses.placeholders import create_memberships
from projects.autosave.edits import Edit
from projects.briefs.editing import save_brief
from projects.consultations.changes import as_it_stands
from projects.consultations.consulting import Seen, record_consultation
from projects.consultations.questions import answer, ask
from projects.consultations.stages import add_default_stages
from projects.consultations.status import end_of_day, today_in
from projects.gradebook.book import parts_of
from projects.gradebook.entering import Typed, enter_grades
from projects.gradebook.grade_lists import AssignmentGrades, ColumnGrades
from projects.gradebook.retakes import admit_to_retake
from projects.gradebook.weights import PartSettings, set_weights, weights_version
from projects.grading.release import awaiting_release, release_grades
from projects.models import Assignment, Project, Submission
from projects.models.briefs import Brief
from projects.models.gradebook import ChangeKind, GradeColumn

from .work import LANGUAGE, enter, play, read_fixture

Plan = dict[str, Any]


@transaction.atomic
def add_semester(course: Course, instructor: User, demo: Plan) -> None:
    plan = read_fixture("demo-semester.json")
    # The log keeps this line whatever is deleted later, so the semester is added only once.
    if course.grade_changes.filter(kind=ChangeKind.COLUMN, after=plan["test"]["title"]).exists():
        return
    with translation.override(LANGUAGE):
        groups = {name: course.groups.get_or_create(name=name)[0] for name in plan["groups"]}
        members = _enrol(course, plan["classmates"], groups)
        demo_students = course.memberships.filter(user__username__in=demo["users"], role=Role.STUDENT)
        own_group, group_ahead = groups.values()
        demo_students.filter(group=None).update(group=own_group)
        members |= {each.user.username: each for each in demo_students.select_related("user")}
        semester = _Semester(course, instructor, members, group_ahead)
        by_hand = course.assignments.filter(by_hand=True).earliest("pk")
        weights = {by_hand: 0}
        for worksheet, part in plan["assignments"].items():
            assignment = course.assignments.filter(worksheet_name=worksheet, by_hand=False).earliest("pk")
            semester.run(assignment, part, demo["assignments"][worksheet])
            weights[assignment] = part["weight"]
        semester.hand_out_by_hand(by_hand, plan["assignments"][demo["by_hand"]["worksheet"]]["classmates"])
        semester.hold_test(plan["test"], weights)


def _enrol(course: Course, classmates: Plan, groups: dict[str, Group]) -> dict[str, Membership]:
    members = {
        key: Membership(
            user=User(first_name=first_name, last_name=last_name), student_number=number, group=groups[group]
        )
        for key, (first_name, last_name, number, group) in classmates.items()
    }
    create_memberships(course, list(members.values()))
    return members


@dataclass
class _Semester:
    course: Course
    instructor: User
    members: dict[str, Membership]
    group_ahead: Group

    def day(self, days: int) -> date:
        return today_in(self.course) + timedelta(days=days)

    def run(self, assignment: Assignment, plan: Plan, demo_work: Plan) -> None:
        withholds_grades = bool(awaiting_release(assignment))
        if not Brief.of(assignment).pk:
            save_brief(
                assignment, [Edit(name, "\n".join(lines)) for name, lines in plan["brief"].items()], LANGUAGE
            )
        for key, work in plan["classmates"].items():
            like = demo_work[work.get("like", "student1")]
            fields = {name: text for name, text in like.get("fields", {}).items() if ":" not in name}
            givens = like["givens"] | work["givens"]
            played = work | {"givens": givens, "fields": fields | work.get("fields", {})}
            project = play(assignment, self.members[key].user, self.instructor, played)
            if "submitted" in work:
                moment = timezone.now() + timedelta(days=work["submitted"])
                Submission.objects.filter(project=project).update(submitted_at=moment)
                Project.objects.filter(pk=project.pk).update(saved_at=moment)
        self._schedule(assignment, plan)
        for key, events in plan.get("consultations", {}).items():
            projects = (
                assignment.projects.filter(authors=self.members[key].user) if key in self.members else []
            )
            for project in projects:
                # Work that somebody has changed since the demo was loaded is not signed off unseen.
                if key not in demo_work or project.texts("") == demo_work[key].get("fields", {}):
                    self._consult(project, self.members[key].user, events)
        if failed := plan.get("retake"):
            self._fail(assignment, [self.members[key] for key in failed["students"]], failed["deadline"])
        if not withholds_grades:
            release_grades(assignment, by=self.instructor)

    def _schedule(self, assignment: Assignment, plan: Plan) -> None:
        """One group is a week ahead, so that its dates have begun to pass while the demo students' have not."""
        if assignment.deadline or assignment.stages.exists() or assignment.group_deadlines.exists():
            return
        assignment.deadline = end_of_day(self.day(plan["deadline"]), self.course)
        assignment.save(update_fields=["deadline"])
        assignment.group_deadlines.create(
            group=self.group_ahead, deadline=end_of_day(self.day(plan["deadline"] - 7), self.course)
        )
        if "stages" in plan:
            add_default_stages(assignment)
            for stage, days in zip(assignment.stages.all(), plan["stages"], strict=True):
                stage.due = self.day(days)
                stage.save(update_fields=["due"])
                stage.group_dates.create(group=self.group_ahead, due=self.day(days - 7))

    def _consult(self, project: Project, student: User, events: Plan) -> None:
        if "signed_off" in events:
            stages = project.effective_assignment.stages.all()[: events["signed_off"]]
            record_consultation(
                self.instructor,
                project.pk,
                Seen(as_it_stands(project, []), []),
                comments=events.get("comments"),
                stage_ids=[stage.pk for stage in stages],
            )
        enter(student, project, events.get("changed_since", {}))
        for step_key, text, reply in events.get("questions", ()):
            question = ask(student, project.pk, step_key, text, LANGUAGE)
            if reply:
                answer(self.instructor, question.pk, reply)

    def _fail(self, assignment: Assignment, members: list[Membership], retake_days: int) -> None:
        grades = AssignmentGrades(self.course, assignment)
        absent = [slot.member for slot in grades.slots(members) if slot.awaits_grade]
        enter_grades(
            grades, {each.pk: Typed(self.course.grade_labels[0]) for each in absent}, self.instructor
        )
        deadline = end_of_day(self.day(retake_days), self.course)
        admit_to_retake(assignment, members, self.instructor, same_work=True, deadline=deadline)

    def hand_out_by_hand(self, assignment: Assignment, classmates: Plan) -> None:
        """Each takes the next classmate's data, so that nobody can read the results off their own project."""
        works = list(classmates.values())
        for key, work in zip(classmates, works[1:] + works[:1], strict=True):
            play(assignment, self.members[key].user, self.instructor, {"givens": work["givens"]})

    def hold_test(self, test: Plan, weights: dict[Assignment, int]) -> None:
        column = GradeColumn(course=self.course)
        settings = [
            PartSettings(part, Decimal(weight), must_pass=bool(weight))
            for part, weight in weights.items()
            if part.weight == 1
        ]
        settings.append(PartSettings(column, Decimal(test["weight"]), must_pass=True, title=test["title"]))
        set_weights(self.course, settings, self.instructor, weights_version(parts_of(self.course)))
        grades = ColumnGrades(self.course, column)
        typed = {member.pk: Typed(test["grades"].get(key, "")) for key, member in self.members.items()}
        enter_grades(grades, typed, self.instructor)
        grades.release(self.instructor)
