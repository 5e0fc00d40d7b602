"""Tables of task data as instructors keep them."""

import json
import random
from contextlib import suppress
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.utils import translation

from calculations.engine import Select
from calculations.presentation.inputs import inputs_of
from calculations.registry import get_worksheet
from courses.rosters.sheets import Unreadable
from projects.assignments.task_tables.layout import guess_layout
from projects.assignments.task_tables.outliers import outliers
from projects.assignments.task_tables.reading import read_table
from projects.assignments.task_tables.text import sheets_in, written_table
from projects.models import Terms
from tests.courses.rosters.lists import ods, ods_row, workbook

TASKS = [{"load": "10.5", "lift_height": "200"}, {"load": "20", "lift_height": "250"}]


def read(content, name="screw_jack", **terms):
    worksheet = get_worksheet(name)
    [sheet] = sheets_in(content.encode() if isinstance(content, str) else content)
    return read_table(worksheet, guess_layout(worksheet, sheet), Terms(**terms))


def objections(table):
    return " ".join(" ".join(table.problems + table.questions + table.doubts).split())


@pytest.mark.parametrize(
    "text",
    [
        "Udźwig Q, kN\tWysokość podnoszenia h (mm)\n10,5\t200\n20\t250",
        "Udźwig w N;Wysokość podnoszenia H / cm\n10 500;20\n20000;25",
        "Q\th\nkN\tm\n10,5\t0,2\n20\t0,25",
        "Lp.\tUdźwig\tWysokość\tUwagi\n\tQ\th\n-\t[kN]\t[m]\n1\t10,5\t0,2\tpilne\n2\t20\t0,25\n3\nŚrednia\t15\t0,22",
        "Dane do projektu nr 1 – udźwig Q\t\t\n\t\t\nNr tematu\tQ [kN]\th [mm]\n11\t10,5\t200\n12\t20\t250",
        "Nazwisko\tImię\tNr albumu\tQ [kN]\th [mm]\nGrupa 1\nŚliwa\tOla\t1004\t10,5\t200\nSowa\tEwa\t1003\t20\t250",
        "Projekt 1\nWariant\t1\t2\nQ [kN]\t10,5\t20\nh [mm]\t200\t250\nUwaga: materiał dowolny",
        "Wielkość;Symbol;Jedn.;A;B\nUdźwig;Q;N;10500;20000\nWysokość podnoszenia;h;cm;20;25",
        "Lp.\tQ\th\t\tLp.\tQ\th\n1\t10,5\t200\t\t2\t20\t250",
        "Lp.   Q [tys. N]   h [mm]\n 1    10,5     200\n 2    20     250",
        'Q,h\nkN,mm\n"10,5",200\n20,250',
        "load; lift_height\n10,500; 0.2 m\n20 kN; 250\nTermin oddania: koniec maja",
    ],
)
def test_an_ordinary_table_is_read_without_a_question(text):
    table = read(text)
    assert (table.rows, objections(table)) == (TASKS, "")


def test_choices_are_read_from_abbreviations_and_words_in_either_language():
    cells = ["Tr", "S", "trapezowy symetryczny", "niesymetryczny", "Buttress", "gwint Tr"]
    table = read("Q\th\tGwint\n" + "".join(f"{20 + n}\t200\t{cell}\n" for n, cell in enumerate(cells)))
    assert [row["thread_form"][0] for row in table.rows] == list("tbtbbt")


@pytest.mark.parametrize(
    ("name", "text", "row"),
    [
        ("gearbox", "P [kW];n [min⁻¹];Lh [tys. h];j\n5,5;100;20;2", ["5.5", "100", "20000", "2"]),
        ("gearbox", "Moc;Prędkość;Trwałość;Liczba stopni\n4;100;20000;2", ["4", "100", "20000", "2"]),
        ("gear_geometry", "Moduł\tZębnik\tKoło\nm\tz1\tz₂\n2\t17\t40", ["2", "17", "40"]),
        ("rolling_bearing", "Fr\tn\tLh\nN\tobr/min\th\n4000\t1000\t10000", ["4", "1000", "10000"]),
        ("tensioner", "Naciąg liny [daN]\tbeta\n1000\t30°30'", ["10", "30.5"]),
        ("parallel_key", "Lp.\tM [Nm]\td\tl_p\n1\t200\t40\t50", ["200", "40", "50"]),
    ],
)
def test_other_worksheets_have_their_own_symbols_and_units(name, text, row):
    table = read(text, name)
    assert (list(table.rows[0].values()), objections(table)) == (row, "")


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Q [kN]\tH [mm]\n10,5\t200\n20\t250", "“H [mm]” is “Height of the nut H”, but the table has no"),
        ("Q [N]\th\n10 500\t200\n20.000\t250", "“20.000” may have a decimal sign or mark thousands"),
        ("Q [N]\th\n10,500\t200\n20,000\t250", "It is read as 10.5 kN"),
        ("F [kN]\th\n10,5\t200\n20\t250", "“F [kN]” is read as “Load to be lifted Q”"),
        ("Q\th\tX\n10,5\t200\t7\n20\t250\t9", "not clear what the column “X” holds"),
    ],
)
def test_a_guess_is_questioned(text, question):
    table = read(text)
    assert table.rows == TASKS
    assert question in objections(table)


@pytest.mark.parametrize(
    ("text", "objection"),
    [
        ("Q\th\n105\t200\n20\t250\n30\t300", "Row 1, “Load to be lifted”: 105 kN is far from the rest"),
        ("Q\th\n10500\t200\n20000\t250", "Check the column's unit"),
        ("Udźwig Q, kN\n10,5\n20,5", "no “Height of lift h”, which every task needs"),
        ("Q [t]\th\n1\t200", "“t” is not a unit of this quantity (force)"),
        ("Q\th\n10\t200\n20\t", "Row 2, “Height of lift”: The cell is empty"),
        ("Q\th\tGwint\n10\t200\ttrapezowy", "Write one of: Trapezoidal (Tr); Buttress (S)"),
        ("Q,h\n10,5,200\n20,250", "Row 1 has more cells than there are headings"),
        ("Q\tUdźwig\n10\t20", "Two columns hold “Load to be lifted Q”"),
        ("10\t200\n20\t250", "No column names an input"),
        ("Q\t" + "\t".join(map(str, range(1, 300))), "too wide"),
    ],
    ids=range(10),
)
def test_a_fault_is_named_with_labels(text, objection):
    assert objection in objections(read(text))


def test_a_given_that_would_be_drawn_at_random_is_questioned_in_the_readers_language():
    with translation.override("pl"):
        table = read("Q\n10\n20", ranges={"lift_height": [120, 550, 0]})
    assert "„Wysokość podnoszenia h”" in objections(table)
    assert "120 mm … 550 mm" in objections(table)


@pytest.mark.parametrize(
    ("values", "odd"),
    [
        ([1, 3, 7.5, 22, 55], set()),
        ([0, 0, 10, 12], set()),
        ([10, 60], set()),
        ([0.02, 20, 30, 40, 20_000], {0.02, 20_000}),
        ([20, 20, 20, 200, 200], {200}),
    ],
)
def test_a_graded_series_has_no_outliers_and_slips_at_both_ends_are_found(values, odd):
    assert outliers(values, (8, 65)) == odd


@pytest.mark.parametrize("seed", range(30))
def test_a_table_reads_the_same_in_any_shape_unit_and_format(seed):
    generator = random.Random(seed)
    loads, lifts = generator.sample(range(100, 400, 5), 5), generator.sample(range(200, 400, 10), 5)
    force, per_tenth = generator.choice([("kN", 0.1), ("N", 100), ("daN", 10)])
    length, per_mm = generator.choice([("mm", 1), ("cm", 0.1), ("m", 0.001)])
    style = generator.choice(["{} [{}]", "{} ({})", "{}, {}", "{} w {}"])
    columns = [
        [style.format(generator.choice(["Q", "Udźwig", "load"]), force), *(n * per_tenth for n in loads)],
        [style.format(generator.choice(["h", "Height of lift"]), length), *(n * per_mm for n in lifts)],
        [generator.choice(["Lp.", "Nr tematu", "Wariant"]), 1, 2, 3, 4, 5],
        ["Uwagi", "", "poprawa", "", "", ""],
    ]
    generator.shuffle(columns)
    table = [["Dane do projektu"]] * generator.randint(0, 1)
    table += columns if seed % 2 else [list(row) for row in zip(*columns, strict=True)]
    point = generator.choice(".,")
    texts = [
        [cell if isinstance(cell, str) else f"{cell:g}".replace(".", point) for cell in row] for row in table
    ]
    content = [
        lambda: "\r\n".join(map(generator.choice(";\t").join, texts)).encode(
            generator.choice(["cp1250", "utf-16"])
        ),
        lambda: workbook(Dane=table),
        lambda: ods(*(ods_row(*row) for row in texts)),
    ][seed % 3]()
    found = read(content)
    expected = [
        {"load": f"{load / 10:g}", "lift_height": str(lift)} for load, lift in zip(loads, lifts, strict=True)
    ]
    assert (found.rows, objections(found)) == (expected, "")


def test_any_jumble_is_refused_or_gives_whole_rows():
    generator = random.Random(1)
    pieces = [
        "Q",
        "h [m]",
        "H",
        "Lp.",
        "Gwint",
        "Tr",
        "kN",
        "10",
        "20.000",
        "0",
        "-1",
        "1e99",
        "",
        "[",
        '"',
        "ż@",
        "²",
    ]
    for _attempt in range(200):
        lines = [
            generator.choices(pieces, k=generator.randint(1, 4)) for _line in range(generator.randint(1, 5))
        ]
        with suppress(Unreadable):
            table = read("\n".join(map(generator.choice(["\t", ";", ",", "  "]).join, lines)))
            assert table.problems or (
                table.rows[0] and all(row.keys() == table.rows[0].keys() for row in table.rows)
            )


@pytest.mark.parametrize("language", ["en", "pl"])
@pytest.mark.parametrize("name", ["screw_jack", "tensioner", "gear_pair"])
def test_a_stored_table_is_written_so_that_it_reads_back(name, language):
    worksheet = get_worksheet(name)
    for item in random.Random(name).sample(list(inputs_of(worksheet).values()), 25):
        if isinstance(item, Select):
            values = [row.name for row in item.catalogue.rows[:3]]
        else:
            values = [str(n) for n in ([2] if item.whole else [0.125, 1.125, 20.375]) if n in item.limits]
        rows = [{item.key: value} for value in values]
        with translation.override(language):
            text = written_table(worksheet, Terms(table=rows), [])
            assert not rows or read(text, name).rows == rows, text


def test_the_command_prints_values_as_calc_does_and_exits_with_2_for_an_answer(tmp_path):
    file = tmp_path / "tasks.txt"
    file.write_text("Q [N]\tH [mm]\n10 500\t200")

    def run(*answers):
        printed = StringIO()
        call_command(
            "import_tasks", "screw_jack", file, "--preview", *answers, stdout=printed, stderr=StringIO()
        )
        return json.loads(printed.getvalue())

    with pytest.raises(CommandError, match="needs an answer") as refusal:
        run()
    assert refusal.value.returncode == 2
    expected = [{"inputs": {"load": "10.5 kN", "lift_height": "200 mm"}}]
    assert run("--yes") == run("--column", "H [mm]=lift_height") == expected
