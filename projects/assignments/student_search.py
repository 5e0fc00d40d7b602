"""Find students by what an instructor types into a search field."""

from accounts.names import folded_name
from courses.models import Membership


def matches(student: Membership, search: str) -> bool:
    """Each word must occur in the name, the number or the address. Case and accents do not count."""
    if not search.strip():
        return True
    known = " ".join(map(folded_name, [*student.name, student.student_number, student.email]))
    return all(folded_name(word) in known for word in search.split())
