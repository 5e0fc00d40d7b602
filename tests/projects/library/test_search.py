import pytest
from django.urls import reverse

from calculations.library.coupling_guide import GUIDE
from calculations.library.search import search
from calculations.library.tables import standard_tables
from calculations.registry import worksheet_names
from tests.coursework import client_of, words

COUPLINGS = {"rigid_coupling", "shear_pin_coupling", "friction_clutch"}
BEARINGS = {"plain_bearing", "rolling_bearing"}


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("sprzeglo", COUPLINGS),
        ("SPRZĘGIEŁ", COUPLINGS),
        ("łożysk", BEARINGS),
        ("lozyskami", BEARINGS),
        ("bearings", BEARINGS),
        ("key", {"parallel_key"}),
        ("keys", {"parallel_key"}),
        ("hamulców", {"band_brake", "block_brake"}),
        ("sworznia", {"clevis_pin"}),
        ("pasy klinowe", {"v_belt"}),
        ("V-belt", {"v_belt"}),
        ("ślimak", {"worm_gear"}),
        ("life of a bearing", {"rolling_bearing"}),
    ],
)
def test_search_puts_the_subject_first(query, best):
    assert {worksheet.name for worksheet in search(query)[: len(best)]} == best


@pytest.mark.parametrize("query", ["xyzzy", "key xyzzy", "<(*\x00", "ż" * 5000], ids=range(4))
def test_a_search_that_finds_nothing_says_so(student, query):
    assert "No worksheet has all" in client_of(student).get(reverse("library"), {"q": query}).text


def test_the_library_and_the_assignment_form_list_every_worksheet_by_topic(course, instructor):
    client = client_of(instructor)
    library, form = client.get(reverse("library")), client.get(reverse("new_assignment", args=[course.pk]))
    for name in worksheet_names():
        assert f'value="{name}"' in library.text
        assert f'?worksheet={name}"' in form.text
    assert "Springs Helical spring" in words(library)
    assert "Springs Helical spring" in words(form)


def test_every_table_opens_and_names_its_source(student):
    client = client_of(student)
    for name, table in standard_tables().items():
        page = client.get(reverse("standard_tables"), {"table": name})
        assert len(page.context["rows"]) == len(table.rows)
        assert str(table.source.work.reference) in words(page)


def test_tables_are_filtered_by_row(student):
    client = client_of(student)
    ((table, _has_rows),) = client.get(reverse("standard_tables"), {"q": "6205"}).context["tables"]
    page = words(client.get(reverse("standard_tables"), {"table": table.name, "q": "6205"}))
    assert "6205 25 52 15" in page
    assert "6206" not in page
    assert client.get(reverse("standard_tables"), {"table": "none"}).status_code == 404


def test_the_guide_leads_to_each_coupling_and_brake_and_owns_up_to_the_rest(student):
    page = client_of(student).get(reverse("coupling_guide")).text
    for name in (*COUPLINGS, "band_brake", "block_brake"):
        assert f'value="{name}"' in page
    without = [kind for question in GUIDE for kind in question.kinds if not kind.worksheet_name]
    assert page.count("has no worksheet") == len(without)


def test_a_table_shows_the_corrections_of_the_readers_own_course(course, student, outsider):
    course.corrections = {"metric_coarse": {"M24": {"core_diameter_d3_mm": 20.123}}}
    course.save()
    address = reverse("standard_tables") + "?table=metric_coarse"
    assert all(figure in client_of(student).get(address).text for figure in ("20.123", "20.319"))
    assert "20.123" not in client_of(outsider).get(address).text
