import ezdxf
import pytest
from django.core.management import CommandError

from tests.calculating import case


def test_dxf_writes_the_assembly_in_the_language_asked_for(calc, tmp_path):
    calc(case("tensioner-butt"), "--dxf", tmp_path / "out.dxf", "--language", "pl")
    texts = {text.dxf.text for text in ezdxf.readfile(tmp_path / "out.dxf").query("TEXT")}
    assert {"Rysunek złożeniowy", "Sworzeń", "M24-LH"} <= texts


def test_dxf_names_the_worksheets_that_have_drawings(calc, tmp_path):
    with pytest.raises(CommandError, match=r"spline has no drawings.*tensioner"):
        calc({"worksheet": "spline", "inputs": {}}, "--dxf", tmp_path / "out.dxf")
    assert not (tmp_path / "out.dxf").exists()


def test_dxf_takes_one_file(calc, tmp_path):
    with pytest.raises(CommandError, match="takes one FILE"):
        calc(case("tensioner-butt"), case("tensioner-fillet"), "--dxf", tmp_path / "out.dxf")
