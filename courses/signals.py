"""Signals with which `projects` learns of changes to the members of a course."""

from django.dispatch import Signal

memberships_changed = Signal()
"""Sent with a `course_id` when places are created in bulk or restored, which no new row's `post_save` tells."""
memberships_merged = Signal()
"""Sent with a `course` and a `user` who now has the work of two places. `NotAllowed` undoes the merge."""
