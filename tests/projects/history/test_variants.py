"""The tensioner's core under Q = 20 kN: 4Q/(πd₃²) is 61.68 MPa on M24 and 88.81 MPa on M20."""

import pytest
from django.test import Client
from django.urls import reverse

from projects.documents.pdfs import report_of
from projects.history.erasure import strike_history
from projects.history.variants import keep_variant
from projects.models.history import MOST_VARIANTS, Variant
from projects.records.comparisons import printed_comparisons
from tests.coursework import (
    SOUND_DESIGN,
    assess,
    client_of,
    fill,
    hand_in,
    report_of_submission,
    stored,
    words,
)
from tests.projects.by_hand.actions import AXIAL, check, set_rules
from tests.projects.history.actions import post, read


@pytest.fixture
def tried(finished_project, student):
    """The sound design is kept as "Stout", and the project has gone on to arms that are too thin."""
    keep_variant(student, finished_project.pk, "Stout")
    return fill(finished_project, {"fork_width": "3", "engaged_length": "30", "remark:weld": "Mine."})


def print_it(user, project, reason="Thin arms <fail>.", **posted):
    url = reverse("print_comparison", args=[project.pk])
    return client_of(user).post(
        url, {"field:comparison": reason, "step": "fork_width", **posted}, follow=True
    )


def rows_of(report, key="fork_width"):
    return next(step["rows"] for step in report["steps"] if step["key"] == key)


def test_variants_stand_side_by_side_with_their_differences_first(tried, student):
    different, alike = read(student, tried, "variants").split("What is the same in all of them")
    assert "Checks ✓ all satisfied × not satisfied:" in different
    assert "15 mm 3 mm" in different
    assert different.count(" kg") == 2
    assert "M24 M24" in alike
    assert "M24" not in different


def test_a_cell_has_the_utilisation_and_an_unfinished_design_no_mass(tried, student):
    fill(tried, {"fork_width": "30", "weld_arm": ""})
    print_it(student, tried)
    table = printed_comparisons(tried)[0]["tables"]["en"]
    assert [row["cells"][1]["html"] for row in table["totals"] if row["label"] == "Mass"] == ["—"]
    # Twice the width halves the pressure on the arms.
    bars = [[cell["bar"] for cell in row["cells"]] for row in table["checks"]]
    assert any(wide and abs(narrow - 2 * wide) <= 1 for narrow, wide in bars)


def test_adopting_replaces_the_design_keeps_the_remarks_and_is_undone(tried, student):
    before = stored(tried)
    assert "Adoption of the variant “Stout”" in post(
        student, tried, "variants", adopt=Variant.objects.get().pk
    )
    assert stored(tried) == SOUND_DESIGN | {"remark:weld": "Mine."}
    post(student, tried, "variants", take_back="undo")
    assert stored(tried) == before


def test_a_stale_page_adopts_nothing(tried, student):
    said = post(student, tried, "variants", adopt=Variant.objects.get().pk, revision=tried.revision - 1)
    assert "nothing was done" in said
    assert stored(tried)["fork_width"] == "3"


@pytest.mark.parametrize(
    ("name", "refusal"),
    [(" ", "Give the variant a name"), ("ż" * 61, "too long"), ("STOUT", "different name")],
)
def test_a_bad_name_is_refused_and_kept_in_the_field(tried, student, name, refusal):
    page = client_of(student).post(reverse("variants", args=[tried.pk]), {"name": name})
    assert refusal in page.text
    assert f'value="{name}"' in page.text


def test_the_number_of_variants_is_bounded_and_a_double_post_keeps_one(tried, student):
    for number in [*range(1, MOST_VARIANTS), 1]:
        keep_variant(student, tried.pk, f"No\0 {number}")
    assert "at most 12 variants" in post(student, tried, "variants", name="One more")
    post(student, tried, "variants", delete=Variant.objects.last().pk)
    assert "is kept" in post(student, tried, "variants", name="One more")


def test_a_comparison_goes_into_the_draft_and_is_frozen_in_both_languages(tried, student, instructor):
    revision = tried.revision
    print_it(student, tried)
    tried.refresh_from_db()
    assert tried.revision > revision
    assert "Thin arms &lt;fail&gt;." in rows_of(report_of(tried, "en"))
    assert "out of the report first" in post(student, tried, "variants", delete=Variant.objects.get().pk)

    submission = hand_in(tried)
    assess(submission, instructor)
    post(student, tried, "variants", withdraw=tried.comparisons.get().revision)
    assert "Thin arms" not in rows_of(report_of(fill(tried, {"fork_width": "4"}), "en"))
    for language, heading in (("en", "Reason for the choice"), ("pl", "Uzasadnienie wyboru")):
        rows = rows_of(report_of_submission(submission, language))
        assert all(text in rows for text in (heading, "Stout", "<td>15\xa0mm</td><td>3\xa0mm</td>"))

    strike_history(tried, student, lambda text: text.replace("Stout", "[…]"))
    assert "Stout" not in rows_of(report_of_submission(submission)) + read(student, tried, "variants")


def test_a_teammates_reason_is_replaced_only_knowingly(tried, student, teammate):
    print_it(teammate, tried, "Theirs.")
    page = print_it(student, tried, "Mine.")
    assert all(text in words(page) for text in ("already has a comparison", "Theirs.", "Mine."))
    print_it(student, tried, "Mine.", seen=page.context["seen"])
    assert tried.comparisons.get().reason == "Mine."


def test_a_refused_reason_is_not_lost(tried, student):
    assert "Kept text" in words(print_it(student, tried, "Kept text", step="nowhere\0"))
    assert "Write why" in words(print_it(student, tried, " "))
    signed_out = Client().post(
        reverse("print_comparison", args=[tried.pk]), {"field:comparison": "Kept text"}
    )
    assert "Reason for the choice Kept text" in words(signed_out)
    assert not tried.comparisons.exists()


@pytest.mark.parametrize("answer", [AXIAL, "1"])
def test_by_hand_another_size_gets_no_verdict(finished_project, student, answer):
    """Even with no attempts left, when a step shows its verdict without figures."""
    project = fill(finished_project, {"thread": "M20"})
    keep_variant(student, project.pk, "Thin")
    set_rules(fill(project, {"thread": "M24"}), by_hand=True, asked=["axial_stress"], attempt_limit=1)
    check(project, "axial_stress", answer)
    print_it(student, project)
    label = str(project.worksheet.checks["equivalent_stress"][0].label)
    table = printed_comparisons(project)[0]["tables"]["en"]
    cells = [[cell["state"] for cell in row["cells"]] for row in table["checks"] if row["label"] == label]
    assert cells == ([["open", "passed"]] if answer == AXIAL else [])
    assert "88.8" not in read(student, project, "variants")


@pytest.mark.parametrize("button", ["adopt", "delete", "take_back", "show"])
def test_typed_text_outlives_every_other_button(tried, student, button):
    pressed = {button: "undo" if button == "take_back" else tried.variants.get().pk}
    typed = {
        "name": "Slim",
        "field:comparison": "Lighter <arms>.",
        "step": "weld",
        "revision": tried.revision,
    }
    page = client_of(student).post(reverse("variants", args=[tried.pk]), typed | pressed, follow=True).text
    assert "Lighter &lt;arms&gt;.</textarea>" in page
    assert 'form="work" name="name" value="Slim"' in page
    assert not tried.variants.filter(name="Slim").exists()
