"""The reports, as a PDF reader other than the one that joins them sees them."""

import json
import subprocess

import pytest
from django.core.management import call_command

from calculations.registry import get_worksheet


def poppler(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert done.stderr == ""
    return done.stdout


@pytest.mark.parametrize("name", ["tensioner", "screw_jack", "gearbox"])
def test_poppler_draws_every_page_of_a_report_with_embedded_fonts(name, tmp_path):
    case, pdf = tmp_path / "case.json", tmp_path / "report.pdf"
    case.write_text(json.dumps({"worksheet": name, "inputs": dict(get_worksheet(name).example.inputs)}))
    call_command("calc", case, "--pdf", pdf, "--language", "pl")

    fonts = poppler("pdffonts", pdf).splitlines()[2:]
    assert {font.split()[-5] for font in fonts} == {"yes"}
    pages = poppler("pdftotext", pdf, "-").split("\f")[:-1]
    assert all(page.strip() for page in pages)
    assert "Zestawienie warunków" in "".join(pages)
    poppler("pdftoppm", "-r", "20", "-png", pdf, tmp_path / "page")
    assert len(list(tmp_path.glob("page-*.png"))) == len(pages)
