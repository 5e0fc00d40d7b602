import re

from calculations.engine.evaluation import Evaluation
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.presentation.summary import Summary
from config.settings.paths import ASSETS_DIR


def test_the_example_in_the_guide_to_writing_a_worksheet_works():
    guide = (ASSETS_DIR / "docs" / "worksheets.md").read_text(encoding="utf-8")
    module = {}
    exec(re.search(r"```python\n(.*?)```", guide, re.DOTALL)[1], module)
    # √(4 · 20 000 / (π · 130)) = 13.996 mm
    assert complete(module["WORKSHEET"], {"force": Entry("20")}).entries["diameter"].text == "14"
    worksheet = module["WORKSHEET"]
    assert Summary.of(Evaluation(worksheet, worksheet.example.entries("pl"))).is_sound
