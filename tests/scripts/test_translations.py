import ast
import gettext
from pathlib import Path

import pytest
from babel.messages import Message

from config.settings.paths import ASSETS_DIR
from scripts.translations.catalogues import read_catalogues, write_catalogue
from scripts.translations.checks import problems
from scripts.translations.compiler import compile_if_stale
from scripts.translations.extraction import area_of
from scripts.translations.update import update_area


def write(root, name, text):
    (root / name).parent.mkdir(parents=True, exist_ok=True)
    (root / name).write_text(text)


def stored(root, area):
    return {message.id: message.string for message in read_catalogues(root).get(area, {}).values()}


def compiled(root):
    compile_if_stale(root)
    with (root / "locale/pl/LC_MESSAGES/django.mo").open("rb") as file:
        return gettext.GNUTranslations(file)


def test_every_message_has_one_sound_polish_translation():
    found = list(problems(ASSETS_DIR))
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("path", "area"),
    [
        ("calculations/elements/bolt.py", "elements/bolt"),
        ("calculations/elements/shaft/loads.py", "elements/shaft"),
        ("calculations/elements/__init__.py", "calculations"),
        ("calculations/designs/tensioner/welds.py", "designs/tensioner"),
        ("calculations/engine/model/items.py", "calculations/engine"),
        ("projects/grading/views/board.py", "projects/grading"),
        ("templates/projects/grading/board/page.html", "projects/grading"),
        ("projects/models/project.py", "projects"),
        ("templates/projects/step.html", "projects"),
        ("templates/base.html", "site"),
        ("config/urls.py", "site"),
    ],
)
def test_a_file_belongs_to_an_area(path, area):
    assert area_of(Path(path)) == area


def test_messages_are_found_in_code_and_in_templates(tmp_path):
    write(tmp_path, "courses/a.py", '_("a"); gettext_noop("b"); pgettext_lazy("verb", "c")')
    write(tmp_path, "courses/b.py", 'ngettext_lazy("d", "ds", "n")')
    write(
        tmp_path,
        "templates/courses/page.html",
        '<p>\n      {% translate "e" %}\n   It\'s {% blocktranslate %}f {{ name }}{% endblocktranslate %}',
    )
    found = {(message.context, message.id) for message in update_area(tmp_path, "courses")}
    assert found == {
        (None, "a"),
        (None, "b"),
        ("verb", "c"),
        (None, ("d", "ds")),
        (None, "e"),
        (None, "f %(name)s"),
    }


def test_an_update_keeps_adds_and_drops_in_its_own_area_only(tmp_path):
    write(tmp_path, "courses/a.py", '_("kept"); _("new"); _("shared")')
    write(tmp_path, "projects/a.py", '_("shared"); _("borrowed"); _("not yet extracted")')
    write_catalogue(tmp_path, "courses", [Message(text, "x") for text in ("kept", "obsolete", "borrowed")])
    write_catalogue(tmp_path, "projects", [Message("shared", "y")])

    update_area(tmp_path, "courses")

    assert stored(tmp_path, "courses") == {"kept": "x", "new": "", "borrowed": "x"}
    assert stored(tmp_path, "projects") == {"shared": "y"}


@pytest.mark.parametrize(
    ("message", "complaint"),
    [
        (Message("new", ""), "not translated"),
        (Message("guess", "domysł", flags=["fuzzy"]), "not translated"),
        (Message(("step", "steps"), ("krok", "kroki", "")), "not translated"),
        (Message("bolt", "sworzeń"), "translated differently"),
        (Message("by %(name)s", "przez %(nazwa)s"), "other placeholders"),
        (Message("by {name}", "przez"), "other placeholders"),
    ],
)
def test_a_faulty_translation_is_reported(tmp_path, message, complaint):
    write_catalogue(tmp_path, "courses", [Message("bolt", "śruba")])
    write_catalogue(tmp_path, "projects", [message])
    (problem,) = problems(tmp_path)
    assert complaint in problem


def test_a_message_in_no_catalogue_is_reported(tmp_path):
    write(tmp_path, "courses/a.py", '_("bolt")')
    assert list(problems(tmp_path)) == ["courses: 'bolt' is missing; run ./run translations courses"]


def test_the_compiled_file_merges_the_catalogues_and_follows_them(tmp_path):
    write_catalogue(tmp_path, "courses", [Message(("step", "steps"), ("krok", "kroki", "kroków"))])
    assert [compiled(tmp_path).ngettext("step", "steps", n) for n in (1, 22, 5)] == [
        "krok",
        "kroki",
        "kroków",
    ]

    write_catalogue(tmp_path, "elements/bolt", [Message("bolt", "śruba", context="part")])
    assert compiled(tmp_path).pgettext("part", "bolt") == "śruba"
    assert compiled(tmp_path).ngettext("step", "steps", 1) == "krok"


def test_no_message_hides_in_an_f_string_where_extraction_misses_it():
    hidden = [
        f"{path}:{node.lineno}"
        for app in ("accounts", "calculations", "config", "courses", "operations", "projects")
        for path in (ASSETS_DIR / app).rglob("*.py")
        for string in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(string, ast.JoinedStr)
        for node in ast.walk(string)
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_"
    ]
    assert hidden == []
