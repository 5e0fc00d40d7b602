import json
from pathlib import Path

from tests.releases.methods import methods

RELEASED = json.loads(Path(__file__).with_name("methods.json").read_text())
RELEASED_ROWS = json.loads(Path(__file__).with_name("rows.json").read_text())


def changed_silently():
    """The worksheets whose method differs from the last release's, with no `Revision` that says how."""
    today = methods(RELEASED_ROWS, RELEASED)
    return [
        name
        for name, then in RELEASED.items()
        if today[name]["digest"] != then["digest"] and today[name]["revision"] <= then["revision"]
    ]


def test_a_changed_method_has_a_new_revision():
    assert changed_silently() == []


def test_a_change_without_a_revision_is_noticed(upgrade, monkeypatch):
    upgrade()
    monkeypatch.setitem(RELEASED["tensioner"], "revision", 99)
    assert changed_silently() == ["tensioner"]
