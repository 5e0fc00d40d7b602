"""Repeated rows, headings that are written back, and the language of the command."""

from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from calculations.presentation.inputs import inputs_of
from calculations.registry import get_worksheet
from projects.assignments.task_generation import generate_tasks
from projects.assignments.task_tables.layout import guess_layout
from projects.assignments.task_tables.text import sheet_in, written_table
from projects.models import Terms

ROW, OTHER = ({"rope_tension": tension, "rope_angle": "30"} for tension in ("20", "15"))


@pytest.mark.parametrize(
    ("rows", "taken", "begun"),
    [
        ([ROW, ROW], [], []),
        ([ROW, ROW], [], [ROW]),
        ([ROW, ROW, OTHER], [ROW], []),
        ([ROW, OTHER], [ROW], []),
    ],
)
def test_each_copy_of_a_repeated_row_makes_one_task(rows, taken, begun):
    tasks, terms = list(begun), Terms(table=[ROW, ROW, OTHER])
    list(
        generate_tasks(
            get_worksheet("tensioner"), terms, 2, rows=rows, seed=1, taken=taken, tasks=tasks, rejected=[]
        )
    )
    assert tasks == rows[-2:]


def test_a_repeated_row_is_questioned_in_the_chosen_language(tmp_path):
    (file := tmp_path / "tasks.csv").write_text("rope_tension;rope_angle\n20 kN;30\n20 kN;30\n")
    arguments, streams = ["tensioner", str(file), "--preview"], {"stdout": StringIO(), "stderr": StringIO()}
    with pytest.raises(CommandError, match="Tabela wymaga wyjaśnienia"):
        call_command("import_tasks", *arguments, "--language=pl", **streams)
    assert "Wiersze 1 i 2 są takie same" in streams["stderr"].getvalue()
    call_command("import_tasks", *arguments, "--yes", **streams)


def test_inputs_with_one_label_are_written_back_in_words():
    worksheet = get_worksheet("rigid_coupling")
    for key in inputs_of(worksheet):
        text = written_table(worksheet, Terms(table=[{key: "12"}]), [])
        assert text.split("\t")[0] != key
        assert guess_layout(worksheet, sheet_in(text), False).keys == [key]
