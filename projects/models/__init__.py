from .assignment import Assignment
from .attachment import AttachedFile, Attachment
from .document import Document, DocumentState
from .export import Archive, ArchivePiece, ProtocolUpload
from .feasibility_check import FeasibilityCheck, FeasibilityState
from .grading import Grading, ReusableComment
from .project import Project, ProjectState
from .submission import Decision, Outcome, Review, Submission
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
    "Project",
    "ProjectState",
    "ProtocolUpload",
    "ReusableComment",
    "Review",
    "Submission",
    "TeamMember",
    "Terms",
]
