"""One assignment for a large class, in Polish, from an empty database to its exports."""

import csv
import json
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest
from django.core.management import call_command
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfWriter

from tests.browser.actions import choose, download, field, follow, go_to, press, set_password, upload
from tests.coursework import pdf_text, work

pytestmark = pytest.mark.peer

CLASS_SIZE = 150
PHONE = {"width": 390, "height": 800}
NAMES = [("Bąk", "Łucja"), ("Ćwik", "Jan"), ("=Z1+1", "Ewa")]
NAMES += [(f"Zając{number}", "Piotr") for number in range(len(NAMES), CLASS_SIZE)]
PROBLEM = "Śrubowy mechanizm naciągowy"


def class_list():
    rows = [f"{900 + n};{n + 40001:06};{last};{first};" for n, (last, first) in enumerate(NAMES)]
    return "\r\n".join(["os_id;nr_albumu;nazwisko;imie;ocena", *rows, ""]).encode("cp1250")


def rows_of(path, separator=";"):
    return list(csv.reader(StringIO(path.read_text("utf-8-sig")), delimiter=separator))


def open_a_course(reviewer, site):
    printed = StringIO()
    call_command("add_instructor", "irena@example.edu", "Irena", "Nowak", site=site, stdout=printed)
    reviewer.goto(printed.getvalue().strip())
    set_password(reviewer)
    reviewer.locator("[name=name]").fill("Podstawy Konstrukcji Maszyn")
    reviewer.locator("[name=academic_year]").fill("2026/2027")
    expect(reviewer.locator("[name=time_zone]")).to_have_value("Europe/Warsaw")
    press(reviewer, "Utwórz kurs")
    upload(reviewer, "protokol.csv", class_list())
    press(reviewer, "Pokaż podgląd")
    press(reviewer, "Importuj studentów")
    expect(reviewer.locator(".messages")).to_contain_text(str(CLASS_SIZE))


def hand_out_tasks(reviewer):
    follow(reviewer, "Następny krok")
    follow(reviewer, PROBLEM)
    reviewer.locator("#another").select_option("weld_type")
    press(reviewer, "Dodaj do formularza")
    reviewer.locator("[value=fillet_4]").check()
    reviewer.locator("[name=team_size]").select_option("2")
    reviewer.locator("[name=deadline]").fill("2099-01-31T23:59")
    press(reviewer, "Przygotuj tematy")
    expect(reviewer.locator(".team").nth(1)).to_contain_text("Jan Ćwik 040002")
    reviewer.get_by_label("Łucja Bąk").check()
    reviewer.get_by_label("Jan Ćwik").check()
    press(reviewer, "Utwórz zespół z zaznaczonych")
    follow(reviewer, "Przejdź do tematów")
    work()
    press(reviewer, "Wydaj tematy")
    expect(reviewer.locator(".notice.success")).to_be_visible()
    tasks = reviewer.locator("tbody tr").all_inner_texts()
    assert len({task.partition("\t")[2] for task in tasks}) == CLASS_SIZE - 1


def extend_a_deadline_and_correct_a_table(reviewer):
    tasks = reviewer.url
    follow(reviewer, "Przedłużenia")
    reviewer.get_by_label("Łucja Bąk").check()
    reviewer.locator("[name=days]").fill("90")
    press(reviewer, "Przedłuż zaznaczonym")
    follow(reviewer, "Katalogi")
    reviewer.locator("[href='?table=bolt_classes']").click()
    follow(reviewer, "5.6")
    reviewer.locator("[name=yield_strength_mpa]").fill("310")
    reviewer.locator("main .primary").click()
    work()
    press(reviewer, "Wprowadź poprawkę")
    expect(reviewer.locator("ins")).to_have_text("310")
    reviewer.goto(tasks)


def let_in_by_link_and_by_code(reviewer, lucja, jan):
    board = reviewer.url
    follow(reviewer, "Następny krok")
    press(reviewer, f"Zaproś niezaproszonych ({CLASS_SIZE})")
    links = {cells[0]: cells[-1] for cells in rows_of(download(reviewer, "Linki studentów (CSV)"))}
    lucja.goto(links["Bąk"])
    set_password(lucja)

    press(reviewer, "Utwórz kod")
    jan.goto("/join/")
    jan.locator("#code").fill(reviewer.locator(".course-code").inner_text().lower())
    press(jan, "Znajdź kurs")
    for name, text in {"first_name": "Jan", "last_name": "Ćwik", "email": "Jan@example.edu"}.items():
        jan.locator(f"[name={name}]").fill(text)
    set_password(jan)
    expect(jan.get_by_role("link", name=PROBLEM)).to_have_count(0)
    press(reviewer, "Unieważnij kod")
    reviewer.locator("[action$='/confirm/'] .primary").click()
    reviewer.goto(board)
    jan.reload()


def work_as_a_team(lucja, jan):
    """Whatever data they drew, the design is left unfinished, and the review must say so."""
    # His teammate's extension, across the change to summer time.
    expect(jan.locator("main")).to_contain_text("1 maja 2099 23:59")
    follow(jan, PROBLEM)
    go_to(jan, "materials")
    choose(jan, "bolt_class", "5.6")
    go_to(jan, "fork_width")
    field(jan, "fork_width").fill("15,5")
    go_to(jan, "summary")

    follow(lucja, PROBLEM)
    lucja.goto(jan.url.replace("summary", "fork_width"))
    expect(field(lucja, "fork_width")).to_have_value("15,5")
    lucja.goto(jan.url)
    drawing, content = PdfWriter(), BytesIO()
    drawing.add_blank_page(842, 595)
    drawing.write(content)
    upload(lucja, "złożenie.pdf", content.getvalue())
    expect(lucja.get_by_role("link", name="złożenie.pdf")).to_be_visible()
    press(lucja, "Przejdź do oddania pracy")
    lucja.locator("[name=despite_faults]").check()
    press(lucja, "Oddaj")
    expect(lucja.locator(".notice.success")).to_be_visible()
    follow(lucja, "Wróć do projektu")
    entries = json.loads(download(lucja, "jako plik calc").read_text())
    assert (entries["worksheet"], entries["inputs"]["bolt_class"]) == ("tensioner", "5.6")


def return_for_correction(reviewer, student):
    follow(reviewer, "Prace studentów")
    follow(reviewer, "Zacznij sprawdzać (1)")
    expect(reviewer.locator(".model")).to_contain_text("Cztery spoiny pachwinowe")
    field(reviewer, "comment:overall").fill("Poszerzcie widełki.")
    reviewer.locator("[name=keep][value=overall]").click()
    expect(reviewer.locator("[data-reuse]")).to_have_text("Poszerzcie widełki.")
    press(reviewer, "Zwróć do poprawienia")
    follow(reviewer, PROBLEM)

    go_to(student, "fork_width")
    field(student, "fork_width").fill("18")
    go_to(student, "summary")
    expect(student.locator("main")).to_contain_text("Poszerzcie widełki.")
    press(student, "Przejdź do oddania pracy")
    student.locator("[name=despite_faults]").check()
    press(student, "Oddaj")
    expect(student.locator(".notice.success")).to_be_visible()


def review_and_release(reviewer, student):
    follow(reviewer, "Prace studentów")
    follow(reviewer, "Zacznij sprawdzać (1)")
    expect(reviewer.locator(".changes tbody")).to_contain_text("15,5")
    expect(reviewer.locator("#proposal")).to_contain_text("2,0")
    assert download(reviewer, "złożenie.pdf").read_bytes().startswith(b"%PDF")
    field(reviewer, "note").fill("Zapytać o spoinę.")
    field(reviewer, "comment:overall").fill("Dokończcie sworzeń.")
    reviewer.keyboard.press("Escape")
    reviewer.keyboard.press("3")
    reviewer.keyboard.press("g")
    expect(reviewer.locator(".messages")).to_contain_text("3,5")
    student.reload()
    expect(student.locator("main")).not_to_contain_text("Dokończcie")
    expect(reviewer.locator(".board tbody tr", has_text="Jan Ćwik")).to_contain_text("3,5")
    press(reviewer, "Ogłoś oceny (2)")
    student.reload()
    expect(student.locator("main")).to_contain_text("Dokończcie sworzeń.")
    expect(student.locator("main")).not_to_contain_text("Zapytać")


def take_every_export(reviewer):
    follow(reviewer, "Eksport")
    sheet = load_workbook(BytesIO(download(reviewer, "Pobierz jako xlsx").read_bytes())).active
    grades = {cells[0]: (cells[2], cells[5]) for cells in sheet.values}
    assert [grades[last] for last, _first in NAMES[:3]] == [
        ("040001", 3.5),
        ("040002", 3.5),
        ("040003", None),
    ]
    surnames = [cells[0] for cells in rows_of(download(reviewer, "Pobierz jako CSV"))[1:]]
    assert (len(surnames), surnames.count("'=Z1+1")) == (CLASS_SIZE, 1)
    moodle = rows_of(download(reviewer, "Oceny według numeru albumu"), ",")
    assert moodle[1:] == [["040001", "3.5"], ["040002", "3.5"]]

    press(reviewer, "Przygotuj ZIP")
    expect(reviewer.locator("progress")).to_be_visible()
    work()
    with ZipFile(download(reviewer, "Pobierz ZIP")) as archive:
        name, drawing = sorted(archive.namelist(), key=len)
        assert drawing.endswith("złożenie.pdf")
        report = pdf_text(archive.read(name))
    assert all(text in report for text in ("Łucja Bąk", "Jan Ćwik", "Dokończcie sworzeń."))


def share_and_copy_to_next_year(reviewer):
    follow(reviewer, "Uczestnicy")
    follow(reviewer, "Zaproś współprowadzącego")
    reviewer.locator("[name=first_name]").fill("Jerzy")
    reviewer.locator("[name=last_name]").fill("Lis")
    reviewer.locator("main .primary").click()
    expect(reviewer.get_by_role("link", name="Jerzy Lis")).to_be_visible()
    follow(reviewer, "Ustawienia")
    follow(reviewer, "Kopiuj na następny rok")
    press(reviewer, "Skopiuj kurs")
    expect(reviewer.locator("h1")).to_contain_text("2027/2028")
    expect(reviewer.get_by_role("link", name=PROBLEM)).to_be_visible()


def test_a_whole_course_from_an_empty_database(new_page, live_server):
    reviewer, lucja, jan = new_page("pl"), new_page("pl", PHONE), new_page("pl")
    open_a_course(reviewer, live_server.url)
    hand_out_tasks(reviewer)
    extend_a_deadline_and_correct_a_table(reviewer)
    let_in_by_link_and_by_code(reviewer, lucja, jan)
    work_as_a_team(lucja, jan)
    return_for_correction(reviewer, jan)
    review_and_release(reviewer, jan)
    take_every_export(reviewer)
    share_and_copy_to_next_year(reviewer)
