from .course import Course, Role
from .invitation import Invitation, JoinRequest, MailState
from .membership import Group, Membership
from .roster_upload import RosterUpload

__all__ = [
    "Course",
    "Group",
    "Invitation",
    "JoinRequest",
    "MailState",
    "Membership",
    "Role",
    "RosterUpload",
]
