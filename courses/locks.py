"""The lock that orders changes to one course."""

from .models import Course


def lock_course(course_id: int) -> Course:
    """Lock the course until the transaction ends, so that its people, tasks and tables change one at a time.

    Rows that only point at the course can still be written meanwhile.
    """
    return Course.objects.select_for_update(no_key=True).get(pk=course_id)
