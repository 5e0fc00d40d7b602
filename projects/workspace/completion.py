"""“Complete it for me”: fill in the open choices of a private calculation."""

from accounts.models import User
from calculations.engine.model.items import Quantity
from calculations.engine.search import complete
from calculations.engine.units.formatting import decimal_sign
from courses.errors import NotAllowed
from projects.autosave.edits import Edit
from projects.models import Project

from .entries import save_entries


def complete_calculation(user: User, project: Project, language: str) -> None:
    """Fill in the open choices. The search holds no lock, and what was typed meanwhile stays."""
    entries = project.true_evaluation().entries
    completion = complete(project.worksheet, entries)
    if not completion.found:
        raise NotAllowed(completion.message)
    edits = []
    for key, entry in completion.entries.items():
        if key not in entries:
            is_number = isinstance(project.worksheet.definitions[key][0], Quantity)
            text = entry.text.replace(".", decimal_sign(language)) if is_number else entry.text
            edits.append(Edit(key, text, base=project.revision))
    save_entries(user, project.pk, edits, language)
