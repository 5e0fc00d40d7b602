import sys

import pytest

from config.settings.paths import ASSETS_DIR
from tests.processes import environment, run

MANAGE = (sys.executable, ASSETS_DIR / "manage.py")
PRODUCTION = {"SECRET_KEY": "$" + "k" * 50, "ALLOWED_HOSTS": "pitchline.example.edu"}


def setting(name, **variables):
    code = f"from django.conf import settings; print(settings.{name})"
    result = run(*MANAGE, "shell", "--no-imports", "-c", code, env=environment(**variables))
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def test_local_mode_keeps_one_private_secret_key(tmp_path):
    key = setting("SECRET_KEY", PITCHLINE_DATA_DIR=tmp_path)
    assert len(key) >= 50
    assert setting("SECRET_KEY", PITCHLINE_DATA_DIR=tmp_path) == key
    assert (tmp_path / "secret-key").stat().st_mode & 0o077 == 0


def test_a_configured_server_is_not_local(tmp_path):
    assert setting("LOCAL_MODE", PITCHLINE_DATA_DIR=tmp_path, **PRODUCTION) == "False"


@pytest.mark.parametrize("missing", PRODUCTION)
def test_a_half_configured_server_is_refused(tmp_path, missing):
    given = {name: value for name, value in PRODUCTION.items() if name != missing}
    result = run(*MANAGE, "check", env=environment(PITCHLINE_DATA_DIR=tmp_path, **given))
    assert result.returncode == 1
    assert result.stderr.startswith(f"Pitchline will not start in production without {missing} ")


def test_the_wsgi_module_is_never_local(tmp_path):
    env = environment(PITCHLINE_DATA_DIR=tmp_path, DJANGO_SETTINGS_MODULE="config.settings.local")
    result = run(sys.executable, "-c", "import config.wsgi", env=env, cwd=ASSETS_DIR)
    assert "without SECRET_KEY and ALLOWED_HOSTS" in result.stderr


def test_calc_writes_no_data(tmp_path):
    result = run(*MANAGE, "calc", "--list", env=environment(PITCHLINE_DATA_DIR=tmp_path / "data"))
    assert result.returncode == 0, result.stderr
    assert not (tmp_path / "data").exists()
