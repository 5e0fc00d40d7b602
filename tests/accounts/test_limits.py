from datetime import timedelta

import pytest
from django.db.models import F
from django.test import Client
from django.urls import reverse
from django_tasks_db.models import DBTaskResult

from accounts import guessing_limits
from accounts.clients import client_address
from accounts.models import RateCounter
from accounts.password_reset import reset_link
from courses.codes import renew_code
from courses.models import Course
from tests.coursework import PASSWORD, client_of, person

pytestmark = pytest.mark.django_db
LAB, HOME = "192.0.2.1", "192.0.2.2"
REFUSED = "Too many wrong passwords have been tried. Try again in 5 min."


@pytest.fixture
def anna():
    return person("Anna Kos", email="anna@example.edu", is_staff=True)


def sign_in(name, password=PASSWORD, address=LAB, client=None, route="login"):
    posted = {"username": name, "password": password}
    return (client or Client()).post(reverse(route), posted, REMOTE_ADDR=address)


def lower(monkeypatch, name, most):
    monkeypatch.setattr(guessing_limits, name, getattr(guessing_limits, name)._replace(most=most))


@pytest.mark.parametrize("route", ["login", "admin:login"])
def test_ten_wrong_passwords_stop_one_name_at_one_address_for_five_minutes(anna, route, monkeypatch):
    lower(monkeypatch, "PASSWORDS_OF_ADDRESS", 11)
    person("Jan Lis")
    for name in ["anna", "ANNA@example.edu"] * 5:
        assert REFUSED not in sign_in(name, "wrong", route=route).text
    assert REFUSED in sign_in("anna", route=route).text
    assert sign_in("jan").status_code == 302
    assert sign_in("anna", address=HOME).status_code == 302
    RateCounter.objects.update(ends_at=F("ends_at") - timedelta(minutes=5))
    assert sign_in("anna", route=route).status_code == 302


def test_right_passwords_are_not_counted(anna):
    assert {sign_in("anna").status_code for _ in range(12)} == {302}


def test_strangers_cannot_lock_a_person_out_of_their_own_browser(anna, monkeypatch):
    lower(monkeypatch, "PASSWORDS_OF_ACCOUNT", 3)
    own, others = Client(), Client()
    person("Jan Lis")
    for name, client in (("anna", own), ("jan", others)):
        sign_in(name, client=client)
        client.post(reverse("logout"))
    for host in range(3):
        sign_in("anna", "wrong", f"198.51.100.{host}")
    assert REFUSED in sign_in("anna", client=others).text
    assert sign_in("anna", client=own).status_code == 302


def test_one_address_cannot_try_name_after_name(monkeypatch):
    lower(monkeypatch, "PASSWORDS_OF_ADDRESS", 3)
    assert [REFUSED in sign_in(name).text for name in "abcd"] == [False, False, False, True]


def test_the_old_password_cannot_be_guessed_at_the_account_page(anna):
    client = client_of(anna)
    replies = [client.post(reverse("account"), {"old_password": "wrong"}).status_code for _ in range(11)]
    assert replies == [200] * 10 + [429]


@pytest.mark.parametrize("wrong", ["/join/?code=AAAAA", "/invitations/abc/", "/accounts/reset/MQ/abc/"])
def test_guessing_codes_and_links_stops_the_guesser_and_not_the_lab(anna, wrong):
    renew_code(course := Course.objects.create(name="PKM"))
    guesser, neighbour = Client(), Client()
    guesser.get(reverse("login"))
    neighbour.get(reverse("login"))
    assert [guesser.get(wrong).status_code == 429 for _ in range(16)] == [False] * 15 + [True]
    for right in (f"/join/?code={course.code}", reset_link(anna, "")):
        refusal = guesser.get(right)
        assert "Too many wrong codes or links" in refusal.text
        assert 0 < int(refusal["Retry-After"]) <= 300
        assert {neighbour.get(right, follow=True).status_code for _ in range(8)} == {200}


def test_a_guesser_without_cookies_meets_the_limit_of_the_address(monkeypatch):
    lower(monkeypatch, "CODES_OF_ADDRESS", 2)
    assert [Client().get("/invitations/abc/").status_code for _ in range(3)] == [404, 404, 429]


def test_a_mailbox_gets_three_reset_links_at_a_time(client, settings):
    settings.SENDS_MAIL = True
    asked = ["a@example.edu"] * 3 + ["A@example.edu", "b@example.edu"]
    replies = [client.post(reverse("password_reset"), {"email": email}).status_code for email in asked]
    assert replies == [302, 302, 302, 429, 302]
    assert DBTaskResult.objects.count() == 4


@pytest.mark.parametrize(
    ("proxies", "header", "address"),
    [
        (0, "198.51.100.9", LAB),
        (1, "198.51.100.9, 203.0.113.5", "203.0.113.5"),
        (2, "198.51.100.9, 203.0.113.5:4711, 192.0.2.7", "203.0.113.5"),
        (1, "[2001:db8::1:2]:443", "2001:db8::/64"),
        (1, "::ffff:203.0.113.5", "203.0.113.5"),
        (1, "", LAB),
        (3, "nonsense", LAB),
    ],
)
def test_only_our_own_proxies_name_the_client(rf, settings, proxies, header, address):
    settings.PROXY_COUNT = proxies
    assert client_address(rf.get("/", REMOTE_ADDR=LAB, HTTP_X_FORWARDED_FOR=header)) == address


def test_a_request_is_bounded_before_it_is_read(anna):
    def claim(client, megabytes):
        return client.post(reverse("account"), CONTENT_LENGTH=str(megabytes * 2**20))

    refusal = claim(client_of(anna), 202)
    assert (refusal.status_code, "At most 201 MB" in refusal.text) == (413, True)
    assert claim(Client(enforce_csrf_checks=True), 3).url.startswith(reverse("login"))


def test_pages_and_cookies_are_guarded(anna, client, settings):
    settings.SESSION_COOKIE_SECURE = True
    cookies = sign_in("anna", client=client).cookies
    for name in ("sessionid", "known_browser", "person"):
        assert (cookies[name]["secure"], cookies[name]["samesite"]) == (True, "Lax")
        assert bool(cookies[name]["httponly"]) == (name != "person")
    assert not cookies["sessionid"]["max-age"]
    for address in ("/", "/admin/", "/no/such/page/"):
        headers = client.get(address).headers
        assert "no-store" in headers["Cache-Control"]
        assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
        assert headers["X-Content-Type-Options"] == "nosniff"
        assert headers["Referrer-Policy"] == headers["Cross-Origin-Opener-Policy"] == "same-origin"
