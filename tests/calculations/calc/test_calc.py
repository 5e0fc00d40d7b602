import json

import pytest
from django.core.management import CommandError
from pypdf import PdfReader

from tests.calculating import case


def tensioner(**inputs):
    return {"worksheet": "tensioner", "inputs": inputs}


def test_list_names_the_worksheets(calc):
    assert "tensioner" in calc("--list").text.splitlines()


def test_describe_gives_keys_symbols_units_and_choices(calc):
    text = " ".join(calc("--describe", "tensioner").text.split())
    assert "rope_tension given Q kN" in text
    assert "butt, fillet_2, fillet_4" in text


def test_each_file_gets_a_line_and_one_with_errors_sets_the_status(calc):
    run = calc(tensioner(rope_tension="20 mm"), tensioner(rope_tension=12.5))
    assert run.status == 2
    assert [list(line["errors"]) for line in run.lines] == [["rope_tension"], []]
    assert run.lines[1]["values"]["rope_tension"] == "12.5 kN"


def test_missing_inputs_and_failed_checks_are_not_errors(calc):
    assert calc(tensioner(), case("tensioner-undersized"), case("tensioner-no-weld-left")).status == 0


@pytest.mark.parametrize(
    ("content", "key", "cause"),
    [
        (tensioner(rope_tenson="20"), "rope_tenson", "Did you mean “rope_tension”"),
        (tensioner(axial_stress="20"), "axial_stress", "is calculated"),
        (tensioner(rope_tension=[20]), "rope_tension", "as text or as a number"),
        (tensioner(rope_tension="1" * 101), "rope_tension", "100 characters"),
        (tensioner(rope_tension="\ud800"), "rope_tension", "not a number"),
        (tensioner(weld_type="butt", weld_throat_factor="x"), "weld_throat_factor", "not a number"),
        ({"worksheet": ["jack"]}, "worksheet", "must name one of"),
        ({"worksheet": "tensioner", "inputs": []}, "inputs", "must be an object"),
        (b'{"worksheet": "tensioner", "inputs": {"thread": "M8", "thread": "M6"}}', "thread", "twice"),
        (b"{", "file", "not valid JSON"),
        (b"[" * 100_000, "file", "not valid JSON"),
        (b"[]", "file", "must hold an object"),
        ('{"note": "żółć"}'.encode("cp1250"), "file", "UTF-8"),
        ("no-such-file.json", "file", "Cannot read"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_input_is_reported_with_its_cause(calc, content, key, cause):
    run = calc(content)
    assert run.status == 2
    assert cause in run.lines[0]["errors"][key]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_windows_is_read(calc, encoding):
    content = json.dumps(tensioner(rope_angle="30°"), ensure_ascii=False).encode(encoding)
    assert calc(content).lines[0]["values"]["rope_angle"] == "30 deg"


def test_the_language_decides_what_a_comma_before_three_digits_means(calc):
    file = tensioner(rope_tension="12,500")
    assert calc(file, "--language", "pl").lines[0]["values"]["rope_tension"] == "12.5 kN"
    assert calc(file).status == 2


def test_pdf_writes_the_report_in_the_language_asked_for(calc, tmp_path, caplog):
    calc(case("tensioner-butt"), "--pdf", tmp_path / "out.pdf", "--language", "pl")
    text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "out.pdf").pages)
    assert "Wykaz części" in text
    assert "61,68" in text
    assert "Części maszyn, wyd. 6" in text
    assert [record.message for record in caplog.records if record.name == "weasyprint"] == []


def test_pdf_takes_one_file(calc, tmp_path):
    with pytest.raises(CommandError, match="one FILE"):
        calc(tensioner(), tensioner(), "--pdf", tmp_path / "out.pdf")


def test_complete_fills_in_the_open_choices(calc):
    line = calc(tensioner(rope_tension=20, rope_angle=30), "--complete").lines[0]
    assert line["values"]["thread"] == "M24"
    assert (line["checks"]["weld_strength"], all(line["checks"].values())) == (True, True)


def test_complete_names_the_check_that_blocks_without_calling_it_an_error(calc):
    run = calc(tensioner(rope_tension=300, rope_angle=30), "--complete")
    assert (run.status, list(run.lines[0]["blocked"])) == (0, ["core_diameter"])
    assert run.lines[0]["checks"]["core_diameter"] is False
