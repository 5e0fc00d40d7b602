"""The compose file and the Dockerfile, as far as they can be checked without a Docker engine."""

import sys

import pytest
import yaml
from django.conf import settings

from tests.processes import environment, run
from tests.servers.compose import COMPOSE_FILE, ROOT, dockerfile, read_service

REQUIRED = {"SECRET_KEY": "key", "ALLOWED_HOSTS": "pitchline.test", "POSTGRES_PASSWORD": "password"}


def test_the_file_meets_the_compose_specification():
    schema = "--builtin-schema=vendor.compose-spec"
    result = run(sys.executable, "-m", "check_jsonschema", schema, COMPOSE_FILE, env=environment())
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("missing", REQUIRED)
def test_no_secret_has_a_default(missing):
    with pytest.raises(LookupError, match=missing):
        read_service("web", REQUIRED | {missing: ""})


@pytest.mark.parametrize("name", ["web", "worker"])
def test_copies_share_nothing_and_wait_for_the_migrations(name):
    service = yaml.safe_load(COMPOSE_FILE.read_text())["services"][name]
    assert not {"container_name", "hostname", "volumes"} & service.keys()
    assert service["depends_on"] == {"migrate": {"condition": "service_completed_successfully"}}


def test_the_image_has_every_app_and_is_not_run_as_root():
    copied = {line[1:] for line in (ROOT / ".dockerignore").read_text().splitlines() if line.startswith("!")}
    assert {app for app in settings.INSTALLED_APPS if (ROOT / app).is_dir()} <= copied
    assert dockerfile("USER")[-1] not in ("0", "root")
