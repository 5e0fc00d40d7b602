from .assignment import Assignment, OwnValues
from .attachment import AttachedFile, Attachment
from .briefs import Brief, BriefFile, BriefFileContent, TaskSheets, TaskSheetsPart
from .consultations import Consultation, DraftComment, GroupStageDate, Question, SignOff, Stage
from .document import Document, DocumentState
from .export import Archive, ArchivePiece, ProtocolUpload
from .feasibility_check import FeasibilityCheck, FeasibilityState
from .gradebook import GradeChange, GradeColumn, GradeEntry, ReleasedFinalGrade
from .grading import Grading, ReusableComment
from .history import Comparison, Move, Variant
from .news import NewsItem
from .project import Project, ProjectState
from .record import Record, Reevaluation, Rendition
from .review import Decision, Outcome, Review
from .slip import SlipCount
from .submission import Submission, SubmissionAuthor
from .teams_and_extensions import Extension, TeamMember
from .terms import Terms

__all__ = [
    "Archive",
    "ArchivePiece",
    "Assignment",
    "AttachedFile",
    "Attachment",
    "Brief",
    "BriefFile",
    "BriefFileContent",
    "Comparison",
    "Consultation",
    "Decision",
    "Document",
    "DocumentState",
    "DraftComment",
    "Extension",
    "FeasibilityCheck",
    "FeasibilityState",
    "GradeChange",
    "GradeColumn",
    "GradeEntry",
    "Grading",
    "GroupStageDate",
    "Move",
    "NewsItem",
    "Outcome",
    "OwnValues",
    "Project",
    "ProjectState",
    "ProtocolUpload",
    "Question",
    "Record",
    "Reevaluation",
    "ReleasedFinalGrade",
    "Rendition",
    "ReusableComment",
    "Review",
    "SignOff",
    "SlipCount",
    "Stage",
    "Submission",
    "SubmissionAuthor",
    "TaskSheets",
    "TaskSheetsPart",
    "TeamMember",
    "Terms",
    "Variant",
]
