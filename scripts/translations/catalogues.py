"""Read and write `locale/pl/<area>.po`."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog, Message
from babel.messages.pofile import read_po, write_po

MessageKey = tuple[str | None, str]

# The header is fixed, because Babel's own holds dates, which would make every merge a conflict.
HEADER = f"""msgid ""
msgstr ""
"Language: pl\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: {Catalog(locale="pl").plural_forms}\\n"

"""


def forms(text: str | Iterable[str] | None) -> tuple[str, ...]:
    """Return a message's id or translation as a tuple, whether it has plurals or not."""
    return (text or "",) if text is None or isinstance(text, str) else tuple(text)


def key(message: Message) -> MessageKey:
    return message.context, forms(message.id)[0]


def by_key(catalogue: Catalog) -> dict[MessageKey, Message]:
    return {key(message): message for message in catalogue if message.id}


def is_translated(message: Message) -> bool:
    return all(form.strip() for form in forms(message.string)) and not message.fuzzy


def read_catalogues(root: Path) -> dict[str, dict[MessageKey, Message]]:
    folder = root / "locale" / "pl"
    return {
        path.relative_to(folder).with_suffix("").as_posix(): by_key(
            read_po(BytesIO(path.read_bytes()), locale="pl", abort_invalid=True)
        )
        for path in sorted(folder.rglob("*.po"))
    }


def write_catalogue(root: Path, area: str, messages: Iterable[Message]) -> None:
    path = root / "locale" / "pl" / f"{area}.po"
    catalogue = Catalog(locale="pl")
    for message in messages:
        catalogue[message.id] = message
    if not len(catalogue):
        path.unlink(missing_ok=True)
        return
    body = BytesIO()
    write_po(body, catalogue, width=0, no_location=True, omit_header=True)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(HEADER.encode() + body.getvalue().rstrip() + b"\n")
