from . import briefs, consultations, drawing_comments, gradebook, history, news, slip  # noqa: F401
from .assignment import Assignment, OwnValues
from .attachment import AttachedFile, Attachment
from .document import Document, DocumentState
from .export import Archive, ArchivePiece, ProtocolUpload
from .feasibility_check import FeasibilityCheck, FeasibilityState
from .grading import Grading, ReusableComment
from .project import Project, ProjectState
from .record import Record, Reevaluation, Rendition
from .review import Decision, Outcome, Review
from .submission import Submission, SubmissionAuthor
from .teams_and_extensions import Extension, TeamMember
from .terms import Terms

__all__ = [
    "Archive",
    "ArchivePiece",
    "Assignment",
    "AttachedFile",
    "Attachment",
    "Decision",
    "Document",
    "DocumentState",
    "Extension",
    "FeasibilityCheck",
    "FeasibilityState",
    "Grading",
    "Outcome",
    "OwnValues",
    "Project",
    "ProjectState",
    "ProtocolUpload",
    "Record",
    "Reevaluation",
    "Rendition",
    "ReusableComment",
    "Review",
    "Submission",
    "SubmissionAuthor",
    "TeamMember",
    "Terms",
]
