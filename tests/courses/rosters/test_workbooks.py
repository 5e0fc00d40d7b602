import random
import struct
import time
from contextlib import suppress
from datetime import datetime
from datetime import time as time_of_day

import pytest

from courses.rosters.files import read_sheets
from courses.rosters.sheets import Unreadable
from tests.courses.rosters.lists import SAMPLES, ods, ods_row, roster_of, workbook

XLS = (SAMPLES / "libreoffice.xls").read_bytes()


def cells(content):
    return [[row.cells for row in sheet.rows] for sheet in read_sheets(content)]


@pytest.mark.parametrize("name", ["libreoffice.ods", "libreoffice.xls"])
def test_a_workbook_gives_the_students_of_the_same_list_in_csv(name):
    def details(file):
        students = roster_of((SAMPLES / file).read_bytes()).students
        return [(one.last_name, one.first_name, one.student_number, one.email) for one in students]

    assert details(name) == details("moodle-gradebook.csv")


def test_typed_cells_of_an_xls_are_read_as_shown_and_a_hidden_sheet_is_not():
    assert cells((SAMPLES / "typed-cells.xls").read_bytes()) == [
        [["041003", "1.1250", "4%", "2026-02-01", "8:15"]]
    ]


def test_typed_cells_of_an_xlsx_are_read_as_shown():
    rows = [[datetime(2026, 2, 1), time_of_day(8, 15), 0.1 + 0.2, 0.04]]  # noqa: DTZ001
    assert cells(workbook("0%", Dane=rows)) == [[["2026-02-01", "8:15", "0.3", "4%"]]]


def test_an_ods_keeps_zeros_digits_and_places_but_no_comments():
    row = """<t:table-row>
        <t:table-cell o:value-type="float" o:value="41003"><x:p>041003</x:p></t:table-cell>
        <t:covered-table-cell/>
        <t:table-cell o:value-type="float" o:value="10.55"><x:p>11</x:p></t:table-cell>
        <t:table-cell o:value-type="percentage" o:value="0.04"><x:p>4,0%</x:p></t:table-cell>
        <t:table-cell><o:annotation><x:p>uwaga</x:p></o:annotation><x:p>Kos<x:s/><x:span>Ewa</x:span></x:p></t:table-cell>
    </t:table-row>"""
    [sheet] = read_sheets(ods(ods_row("", times=4), row, ods_row("", times=10**6, wide=16384)))
    assert sheet.rows == [(5, ["041003", "", "10.55", "4%", "Kos Ewa"])]


def looping_xls():
    """Make the chain of the workbook's short sectors lead back to its start."""
    [table] = struct.unpack_from("<i", XLS, 60)
    damaged = bytearray(XLS)
    struct.pack_into("<i", damaged, 512 * (table + 1) + 4, 0)
    return bytes(damaged)


HIDDEN = '<s:style s:name="h"><s:table-properties t:display="false"/></s:style>'


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: ods(ods_row("Kos", "Ewa", times=10**6)), "5,000 rows"),
        (lambda: ods(ods_row("", times=10**12), ods_row("Kos", "Ewa")), "5,000 rows"),
        (lambda: ods(ods_row("x" * 10**5, times=4000, wide=10**6)), "50 MB"),
        (lambda: ods(ods_row("Kos", times="many")), "damaged"),
        (lambda: ods(ods_row("Kos"), styles=HIDDEN, attributes='t:style-name="h"'), "empty"),
        (lambda: XLS + bytes(5 * 2**20), "5 MB"),
        (lambda: XLS[:2000], "damaged"),
        (looping_xls, "damaged"),
    ],
)
def test_a_huge_or_damaged_workbook_is_refused_at_once(make, cause):
    content, start = make(), time.process_time()
    with pytest.raises(Unreadable, match=cause):
        read_sheets(content)
    assert time.process_time() - start < 1


def test_a_million_repeated_columns_are_cut_short():
    assert cells(ods(ods_row("Kos", wide=10**6))) == [[["Kos"] * 200]]


@pytest.mark.parametrize(
    "name", ["libreoffice.xls", "libreoffice.ods", "usos-protocol.csv", "excel-cp1250.csv"]
)
def test_a_damaged_file_is_refused_or_gives_no_more_students_than_it_has_lines(name):
    generator, sample = random.Random(name), (SAMPLES / name).read_bytes()
    for _attempt in range(40):
        damaged = bytearray(sample)
        for _byte in range(generator.randint(1, 6)):
            damaged[generator.randrange(len(damaged))] = generator.choice(b'\x00\x01\xff\xfe";\n')
        with suppress(Unreadable):
            assert len(roster_of(bytes(damaged)).students) <= 10
