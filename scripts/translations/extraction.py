"""Find the translatable messages in the source, and the area that each belongs to."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation import templatize

APPS = ("accounts", "calculations", "courses", "operations", "projects")
_NO_AREA = ("designs", "elements", "management", "models", "templatetags")
TEMPLATE_SUFFIXES = {".html", ".svg", ".txt"}
KEYWORDS = {
    **DEFAULT_KEYWORDS,
    "gettext_noop": None,
    **{f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")},
}


def area_of(relative_path: Path) -> str:
    match relative_path.with_suffix("").parts:
        case ("calculations", "elements", name, *_) if name != "__init__":
            return f"elements/{name}"
        case ("calculations", "designs", name, _, *_):
            return f"designs/{name}"
        case ("templates", "projects", feature, _, *_):
            return f"projects/{feature}"
        case ("calculations" | "projects" as app, package, _, *_) if package not in _NO_AREA:
            return f"{app}/{package}"
        case ("templates", "calculations", *_):
            return "calculations/presentation"
        case ("templates", app, _, *_) | (app, *_) if app in APPS:
            return app
        case _:
            return "site"


def sources_by_area(root: Path) -> dict[str, list[Path]]:
    areas = defaultdict(list)
    for path in _sources(root):
        areas[area_of(path.relative_to(root))].append(path)
    return dict(areas)


def extract_messages(paths: Iterable[Path]) -> Catalog:
    found = Catalog(locale="pl")
    for path in paths:
        code = BytesIO(_as_python(path).encode())
        for _line, message, comments, context in extract("python", code, KEYWORDS, ["Translators:"]):
            found.add(message, auto_comments=comments, context=context)
    return found


def _sources(root: Path) -> Iterator[Path]:
    for folder in (*APPS, "config", "templates"):
        for path in sorted((root / folder).rglob("*")):
            parts = path.relative_to(root).parts
            is_code = path.suffix == ".py" and "migrations" not in parts
            if is_code or (path.suffix in TEMPLATE_SUFFIXES and "templates" in parts):
                yield path


def _as_python(path: Path) -> str:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        return text
    # Python's tokenizer would trip over the indentation of HTML.
    return "\n".join(line.lstrip() for line in templatize(text, origin=str(path)).split("\n"))
