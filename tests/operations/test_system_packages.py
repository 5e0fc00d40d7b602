import pytest

from operations.system_packages import Package, require


def test_someone_who_is_not_root_is_told_the_commands(monkeypatch):
    monkeypatch.setattr("os.geteuid", lambda: 1000)
    present = Package(lambda: "found", "present", "present", "present")
    with pytest.raises(SystemExit) as stop:
        require([present, Package(lambda: None, "for-apt", "for-dnf", "for-brew")])
    for command in ("apt-get install for-apt", "dnf install for-dnf", "brew install for-brew"):
        assert command in stop.value.code
    assert "present" not in stop.value.code
