from calculations.presentation.description import describe
from calculations.registry import get_worksheet


def test_a_key_is_described_with_the_roles_of_all_its_variants():
    lines = (line.split() for line in describe(get_worksheet("gearbox"), "en"))
    assert next(words[1] for words in lines if words[:1] == ["shaft_2.end_diameter"]) == "result/choice"
