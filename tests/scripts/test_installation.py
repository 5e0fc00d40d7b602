"""The wheel, installed and run away from the checkout."""

import json
import re
import subprocess
import sys
import sysconfig
import time
import venv
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from config.settings.paths import ASSETS_DIR
from tests.coursework import GIVENS, SOUND_DESIGN, pdf_text
from tests.processes import environment, fetch, run, serving

pytestmark = pytest.mark.peer


@pytest.fixture(scope="module")
def pitchline(tmp_path_factory):
    """The installed command. It borrows this environment's dependencies, so nothing is downloaded."""
    folder = tmp_path_factory.mktemp("installation")
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ASSETS_DIR, check=True
    )
    (wheel,) = folder.glob("*.whl")

    prefix = folder / "venv"
    venv.create(prefix, symlinks=True)
    pip = [sys.executable, "-m", "pip", "--python", prefix / "bin" / "python"]
    subprocess.run([*pip, "install", "--quiet", "--no-deps", "--no-index", wheel], check=True)
    site_packages = Path(sysconfig.get_path("purelib", "venv", {"base": prefix}))
    (site_packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return prefix / "bin" / "pitchline"


def files_under(folder):
    return {path for path in folder.rglob("*") if "__pycache__" not in path.parts}


def graded_pdf_of_the_demo(address):
    visitor = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def visit(path, form=None):
        with visitor.open(address + path, form and urlencode(form).encode(), timeout=60) as response:
            return response.url.removeprefix(address), response.read()

    def find(pattern, path):
        return re.search(pattern, visit(path)[1].decode())[1]

    def post(path, **form):
        token = find(r'name="csrfmiddlewaretoken" value="(\w+)"', "/accounts/login/")
        return visit(path, {"csrfmiddlewaretoken": token, **form})[0]

    home = post("/accounts/login/", username="student4", password="demo")
    project = find(r'href="(/projects/\d+/)"', home)
    document = post(find(r'action="(/submissions/\d+/pdf/)"', project))
    deadline = time.monotonic() + 120
    while not (content := visit(f"{document}file/")[1]).startswith(b"%PDF"):
        assert time.monotonic() < deadline, "The worker made no PDF."
        time.sleep(0.2)

    return content


def test_it_serves_polish_pages_fonts_and_pdfs_and_keeps_data_in_the_users_home(pitchline, tmp_path):
    prefix = pitchline.parent.parent
    installed = files_under(prefix)
    env = environment(HOME=tmp_path, XDG_DATA_HOME=tmp_path / "share")

    with serving(pitchline, env=env, cwd=tmp_path) as (_, address):
        page = fetch(f"{address}/accounts/login/").decode()
        styles = fetch(f"{address}/static/css/fonts.css").decode()
        font = fetch(f"{address}/static/fonts/text-regular.ttf")
        pdf = graded_pdf_of_the_demo(address)

    assert "Zaloguj się" in page
    assert "Prowadzący kurs demonstracyjny" in page
    assert "../fonts/text-regular.ttf" in styles
    assert font == (ASSETS_DIR / "static/fonts/text-regular.ttf").read_bytes()
    assert "Ocena 4,5" in pdf_text(pdf)
    assert {"pitchline.sqlite3", "secret-key"} <= {path.name for path in files_under(tmp_path)}
    assert files_under(prefix) == installed


def test_calc_prints_a_polish_report(pitchline, tmp_path):
    case = {"worksheet": "tensioner", "inputs": GIVENS | SOUND_DESIGN}
    (tmp_path / "case.json").write_text(json.dumps(case))
    env = environment(HOME=tmp_path, XDG_DATA_HOME=tmp_path / "share")

    done = run(pitchline, "calc", "case.json", "--pdf", "out.pdf", "--language", "pl", env=env, cwd=tmp_path)

    assert done.returncode == 0, done.stderr
    text = pdf_text((tmp_path / "out.pdf").read_bytes())
    assert "Dane Obliczenia Wyniki" in text
    assert "61,68 MPa" in text
