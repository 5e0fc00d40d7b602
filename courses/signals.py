"""Signals with which `projects` learns of changes to the members of a course."""

from django.dispatch import Signal

memberships_changed = Signal()
"""Sent with a `course_id` when memberships are created in bulk or restored, which `post_save` does not report."""
memberships_merged = Signal()
"""Sent with a `course` and a `user` whose two memberships were merged. Raising `NotAllowed` undoes the merge."""
student_removed = Signal()
student_restored = Signal()
"""Both are sent with the `membership`, while its course is locked."""
