"""Find students by what an instructor types into a search field."""

from accounts.names import album_key, folded_name
from courses.models import Membership


def matches(student: Membership, search: str) -> bool:
    """Each word must occur in the name, the number or the address. Case and accents do not count."""
    words = [folded_name(album_key(word) or word) for word in search.replace(",", " ").split()]
    if not words:
        return True
    number = student.student_number or student.user.student_number
    address = student.email if "@" in search else student.email.partition("@")[0]
    known = " ".join(map(folded_name, [*str(student).split(), number, address]))
    return any(words) and all(word in known for word in words)
