"""A whole class in mid-semester, made in bulk."""

from datetime import timedelta
from itertools import cycle

from django.utils import timezone

from accounts.models import User
from courses.models import Membership
from courses.placeholders import create_memberships
from projects.consultations.stages import add_default_stages
from projects.models import Project, Submission
from projects.models.consultations import Consultation, Question, SignOff
from projects.models.gradebook import GradeEntry

FIRST_NAMES = ["Aleksandra", "Bartłomiej", "Jan", "Małgorzata Katarzyna", "Przemysław"]
SURNAMES = ["Baran", "Bąk", "Brzęczyszczykiewicz-Wiśniewska", "Ćwik", "Kowalczyk", "Sowa", "Śliwińska"]


def enrol_class(course, numbers):
    groups = [course.groups.get_or_create(name=name)[0] for name in ("Gr. 2", "Grupa projektowa 10 (wtorek)")]
    members = [
        Membership(user=User(first_name=first, last_name=last), student_number=str(320000 + n), group=group)
        for n, first, last, group in zip(numbers, cycle(FIRST_NAMES), cycle(SURNAMES), cycle(groups))
    ]
    create_memberships(course, members)
    return members


def set_to_work(assignment, members, instructor):
    """Of each five, one has not started, one is stuck, one asks, one has submitted and one has a typed grade."""
    long_ago, keys = timezone.now() - timedelta(days=9), [step.key for step in assignment.worksheet.steps]
    if not assignment.stages.exists():
        add_default_stages(assignment)
    first, second = assignment.stages.all()[:2]
    assignment.stages.filter(pk__in=[first.pk, second.pk]).update(due=long_ago.date())
    half_done = dict.fromkeys(keys, "open") | dict.fromkeys(keys[: len(keys) // 2], "done")
    kinds = [
        {"progress": half_done},
        {"progress": half_done | {keys[3]: "failed"}, "has_broken_step": True, "saved_at": long_ago},
        {"progress": half_done, "saved_at": timezone.now(), "revision": 1},
        {
            "progress": dict.fromkeys(keys, "done") | {keys[3]: "own"},
            "state": "submitted",
            "saved_at": long_ago,
        },
        {"progress": half_done, "saved_at": long_ago},
    ]
    projects = Project.objects.bulk_create(
        Project(assignment=assignment, worksheet_version=1, **kind)
        for _member, kind in zip(members, cycle(kinds))
    )
    pairs = list(zip(projects, members, strict=True))
    link = Project.authors.through
    link.objects.bulk_create(link(project=project, user=member.user) for project, member in pairs)
    Question.objects.bulk_create(
        Question(project=project, step_key=keys[1], text="Którą stal przyjąć?", asked_by=member.user)
        for project, member in pairs[2::5]
    )
    held = Consultation.objects.bulk_create(
        Consultation(project=each, held_by=instructor) for each in projects[2::5]
    )
    SignOff.objects.bulk_create(SignOff(consultation=each, stage=first) for each in held)
    Submission.objects.bulk_create(
        Submission(project=project, number=1, submitted_by=member.user, worksheet_version=1)
        for project, member in pairs[3::5]
    )
    GradeEntry.objects.bulk_create(
        GradeEntry(membership=member, assignment=assignment, grade="2,0", entered_by=instructor)
        for member in members[4::5]
    )
