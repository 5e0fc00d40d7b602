"""What the compose file starts, as a proxy and a monitor see it."""

import re

import pytest
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.urls import reverse

from accounts.models import DemoRole
from tests.coursework import PASSWORD, person
from tests.production.visiting import Visitor, ask
from tests.servers.deployment import HOST, deployed

pytestmark = [pytest.mark.postgres, pytest.mark.usefixtures("site")]


def test_hosts_that_start_together_migrate_once(postgres):
    with deployed(postgres.create_database("empty"), migrate=False) as site:
        hosts = [site.start("migrate"), site.start("migrate")]
        assert [host.process.wait() for host in hosts] == [0, 0]


def test_djangos_deployment_check_has_no_warning(site):
    assert "no issues (0 silenced)" in site.manage("check", "--deploy", "--fail-level=WARNING").stdout


def test_health_needs_neither_the_host_name_nor_https(webs):
    assert [ask(webs[0], path).text for path in ("/health/", "/health/live/")] == ["ok\n", "ok\n"]
    assert webs[0].is_healthy()
    assert ask(webs[0], reverse("login")).status == 400


def test_plain_http_is_sent_to_https(webs):
    reply = Visitor(webs[0]).get("/accounts/login/?next=/", {"X-Forwarded-Proto": "http"})
    assert (reply.status, reply.headers["Location"]) == (301, f"https://{HOST}/accounts/login/?next=/")


def test_a_sign_in_through_the_proxy_holds_on_every_host(webs, student):
    anna, url = Visitor(webs[0]), reverse("login")
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', anna.get(url).text)[1]
    form = {"username": "anna", "password": PASSWORD, "csrfmiddlewaretoken": token}
    student.password = PBKDF2PasswordHasher().encode(PASSWORD, "salt" * 6)
    student.save()
    anna.web = webs[1]

    assert anna.post(url, form, {"Origin": f"http://{HOST}"}).status == 403
    assert anna.post(url, form | {"csrfmiddlewaretoken": "x" * 32}).status == 403
    reply = anna.post(url, form)

    assert (reply.status, reply.headers["Location"]) == (302, "/")
    assert anna.cookies["sessionid"]["secure"]
    assert "max-age=31536000" in reply.headers["Strict-Transport-Security"]
    anna.web = webs[0]
    assert "Anna Żółkiewska" in anna.get("/").text
    assert anna.get("/static/js/autosave.js").status == 200


def test_a_demo_user_has_no_way_in(webs):
    demo = person("Dorota Demo", demo_role=DemoRole.INSTRUCTOR)
    visitor = Visitor(webs[0], demo)
    assert visitor.get("/").headers["Location"].startswith(reverse("login"))
    assert "Dorota" not in visitor.get(reverse("login")).text
    assert visitor.post(reverse("demo_login", args=[demo.pk])).status == 404
