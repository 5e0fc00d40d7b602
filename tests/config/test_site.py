import pytest
from django.core.management import call_command
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation

pytestmark = pytest.mark.django_db


def test_no_migration_is_pending():
    call_command("makemigrations", check=True, dry_run=True)


def test_pages_allow_only_their_own_scripts_and_styles(client):
    policy = client.get(reverse("login")).headers["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_a_chosen_language_overrides_the_browsers(client):
    client.post(reverse("set_language"), {"language": "pl"})
    assert "Zaloguj się" in client.get(reverse("login"), headers={"Accept-Language": "en"}).text


def test_an_unknown_address_gets_a_translated_page(client):
    response = client.get("/no/such/page/", headers={"Accept-Language": "pl"})
    assert response.status_code == 404
    assert "Nie znaleziono strony" in response.text


@pytest.mark.parametrize(
    ("status", "heading"),
    [(400, "Nieprawidłowe żądanie"), (403, "Brak dostępu"), (500, "Wystąpił błąd")],
)
def test_error_pages_need_neither_request_nor_database(status, heading, django_assert_num_queries):
    with translation.override("pl"), django_assert_num_queries(0):
        assert f"<h1>{heading}</h1>" in render_to_string(f"{status}.html")
