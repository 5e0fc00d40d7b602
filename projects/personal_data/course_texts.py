"""Take a person's name out of what belongs to a whole course."""

from collections.abc import Callable
from functools import partial

from accounts.models import User
from courses.locks import lock_course
from courses.models import Course
from projects.models import ProtocolUpload
from projects.models.briefs import Brief, BriefFile, TaskSheets
from projects.models.consultations import Stage
from projects.models.gradebook import ChangeKind
from projects.models.news import NewsItem

from .mentions import ERASED, Identity
from .striking import strike_columns, strike_fields


def remove_name_from_course(course_id: int, user: User, identity: Identity) -> None:
    course = lock_course(course_id)
    others = course.memberships.exclude(user=user).select_related("user")
    pattern = identity.pattern(beside_namesake=any(str(other) in identity.names for other in others))
    _strike_texts(course, partial(pattern.sub, ERASED))
    # Both of these fields are messages that name students.
    strike_columns(
        course.feasibility_checks.all(),
        partial(identity.pattern().sub, ERASED),
        "affected_students",
        "problem",
    )
    # These files list the whole class. The uploads are deleted after a day in any case.
    course.roster_uploads.all().delete()
    course.protocol_uploads.all().delete()
    ProtocolUpload.objects.filter(assignment__course=course).delete()
    TaskSheets.objects.filter(assignment__course=course).delete()


def _strike_texts(course: Course, struck: Callable[[str], str]) -> None:
    for brief in Brief.objects.filter(assignment__course=course):
        strike_fields(brief, struck, "")
    strike_columns(BriefFile.objects.filter(assignment__course=course), struck, "name")
    strike_columns(Stage.objects.filter(assignment__course=course), struck, "name")
    strike_columns(NewsItem.objects.filter(course=course), struck, "topic")
    strike_columns(course.grade_columns.all(), struck, "title")
    strike_columns(course.grade_changes.all(), struck, "subject", "reason")
    # In the other lines of the log, these two fields hold grades and weights.
    strike_columns(course.grade_changes.filter(kind=ChangeKind.COLUMN), struck, "before", "after")
