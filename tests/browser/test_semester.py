"""A semester of three assignments, from an empty database to both terms of the USOS protocol.

| Student | Tensioner, 50 | Key, 30 | Bearing, 20 | Mean               | First term | Retake term |
|---------|---------------|---------|-------------|--------------------|------------|-------------|
| Bąk     | 4.5           | 4.0     | 3.0         | 2.25 + 1.20 + 0.60 | 4.05: 4.0  |             |
| Ćwik    | 5.0           | 3.5     | 4.0         | 2.50 + 1.05 + 0.80 | 4.35: 4.5  |             |
| Lis     | nothing: 2.0  | 5.0     | 5.0         | 1.00 + 1.50 + 1.00 | fails: 2.0 |             |
| Lis     | retake: 3.0   | 5.0     | 5.0         | 1.50 + 1.50 + 1.00 |            | 4.00: 4.0   |
"""

import re
from io import StringIO

from django.core.management import call_command
from playwright.sync_api import expect

from projects.models import Project
from tests.browser.actions import download, field, follow, go_to, press, set_password, upload
from tests.coursework import SOUND_DESIGN, fill, hand_in, work

PEOPLE = [("Bąk", "Łucja"), ("Ćwik", "Jan"), ("Lis", "Ewa")]
ENTRIES = {
    "tensioner": SOUND_DESIGN,
    "parallel_key": {"key_length": "50"},
    "rolling_bearing": {"bearing": "6208"},
}


def protocol(first_term=("", "", ""), retake_term=("", "", "")):
    rows = [
        ";".join([str(901 + n), f"04000{n + 1}", *PEOPLE[n], first_term[n], retake_term[n]]) for n in range(3)
    ]
    heading = "os_id;nr_albumu;nazwisko;imie;termin1_ocena;termin2_ocena"
    return "\r\n".join([heading, *rows, ""]).encode("cp1250")


def project_of(surname, worksheet):
    return Project.objects.filter(authors__last_name=surname, assignment__worksheet_name=worksheet).latest(
        "pk"
    )


def open_tab(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).last.click()


def open_assignment(teacher, worksheet, surname="Bąk"):
    """For a student who retakes it, this opens the retake."""
    open_tab(teacher, "Assignments", str(project_of(surname, worksheet).assignment))


def open_a_course(teacher, site):
    printed = StringIO()
    call_command("add_instructor", "irena@example.edu", "Irena", "Nowak", site=site, stdout=printed)
    teacher.goto(printed.getvalue().strip())
    set_password(teacher)
    teacher.locator("[name=name]").fill("Machine Design")
    teacher.locator("[name=academic_year]").fill("2026/2027")
    teacher.locator("main .primary").click()
    upload(teacher, "protokol.csv", protocol())
    press(teacher, "Show the preview")
    press(teacher, "Import the students")


def hand_out(teacher):
    expect(teacher.locator("progress")).to_be_visible()
    work()
    teacher.reload()
    press(teacher, "Hand out")
    expect(teacher.locator(".notice.success")).to_be_visible()


def set_assignments(teacher):
    for worksheet in ENTRIES:
        open_tab(teacher, "Assignments")
        follow(teacher, "New assignment")
        teacher.locator(f"[href='?worksheet={worksheet}']").click()
        teacher.locator("[name=deadline]").fill("2099-01-31T23:59")
        press(teacher, "Prepare the tasks")
        hand_out(teacher)
    open_tab(teacher, "Gradebook", "Weights and columns")
    for box, weight in zip(teacher.locator("[name$=-weight]").all(), ("50", "30", "20"), strict=False):
        box.fill(weight)
    press(teacher, "Save the changes")
    open_assignment(teacher, "tensioner")
    open_tab(teacher, "Stages and dates")
    press(teacher, "Use these stages")


def let_in(teacher, student):
    open_tab(teacher, "People")
    press(teacher, "Invite those not yet invited (3)")
    links = download(teacher, "Students' links (CSV)").read_text("utf-8-sig")
    student.goto(re.search(r"Bąk.*(/invitations/[\w-]+/)", links)[1])
    set_password(student)


def ask_and_consult(teacher, student):
    project = fill(project_of("Bąk", "tensioner"), SOUND_DESIGN)
    follow(student, "Screw tensioner")
    go_to(student, "weld")
    student.get_by_text("Ask your instructor a question").click()
    field(student, "question:weld").fill("May it be a butt weld?")
    press(student, "Send the question")
    expect(student.locator(".thread")).to_contain_text("May it be a butt weld?")

    follow(teacher, "Questions")
    teacher.get_by_label("Answer to the question").fill("Yes, with full penetration.")
    press(teacher, "Send the answer")
    expect(teacher.get_by_role("button", name="Send the answer")).to_be_hidden()
    open_assignment(teacher, "tensioner")
    open_tab(teacher, "Consultations")
    queue = teacher.url
    follow(teacher, "Next up: Łucja Bąk")
    press(teacher, "Sign off and next")
    expect(teacher.locator(".messages")).to_contain_text("Łucja Bąk: signed off (“Eye bolt and nut”)")

    student.goto("/")
    expect(student.locator("main")).to_contain_text("Stage signed off")
    follow(student, "Question answered")
    expect(student.locator(".thread")).to_contain_text("Yes, with full penetration.")
    fill(project, {"thread": "M30"})
    teacher.goto(queue)
    expect(teacher.get_by_role("row", name="Bąk")).to_contain_text("changed")


def review(teacher, worksheet, **grades):
    for surname in grades:
        hand_in(fill(project_of(surname, worksheet), ENTRIES[worksheet]))
    open_assignment(teacher, worksheet, surname)
    follow(teacher, f"Start reviewing ({len(grades)})")
    for surname, grade in grades.items():
        expect(teacher.locator("h1")).to_contain_text(surname)
        teacher.locator(f"[name=grade][value='{grade}']").check()
        press(teacher, "Grade and next")
    press(teacher, f"Release the grades ({len(grades)})")


def fail_the_absent(teacher):
    open_tab(teacher, "Grades")
    teacher.get_by_text("Grade many students at once").click()
    teacher.get_by_label("The same grade for all of them").select_option("2,0")
    press(teacher, "Fill in the list")
    press(teacher, "Save these grades")
    press(teacher, "Release the grades (1)")


def hold_the_retake(teacher):
    open_assignment(teacher, "tensioner")
    open_tab(teacher, "Grades", "Retake")
    first_data = project_of("Lis", "tensioner").givens
    teacher.locator("[name=deadline]").fill("2099-02-28T23:59")
    press(teacher, "Admit the ticked students")
    hand_out(teacher)
    assert project_of("Lis", "tensioner").givens != first_data
    review(teacher, "tensioner", Lis="3,0")


def fill_the_protocol(teacher, content, column):
    open_tab(teacher, "Gradebook", "Exports")
    upload(teacher, "protokol.csv", content)
    press(teacher, "Fill in the protocol")
    teacher.get_by_label(column).check()
    press(teacher, "Check the matches")
    return download(teacher, "Download the protocol").read_bytes()


def test_a_semester_ends_in_a_filled_protocol(new_page, live_server):
    teacher, student = new_page(), new_page()
    open_a_course(teacher, live_server.url)
    set_assignments(teacher)
    let_in(teacher, student)
    ask_and_consult(teacher, student)
    review(teacher, "tensioner", Bąk="4,5", Ćwik="5,0")
    fail_the_absent(teacher)
    review(teacher, "parallel_key", Bąk="4,0", Ćwik="3,5", Lis="5,0")
    review(teacher, "rolling_bearing", Bąk="3,0", Ćwik="4,0", Lis="5,0")

    open_tab(teacher, "Gradebook", "Final grades")
    student.goto("/")
    expect(student.locator("main")).not_to_contain_text("Final grade given")
    press(teacher, "Release the final grades (3)")
    first_term = fill_the_protocol(teacher, protocol(), "termin1")
    # USOS spells a whole grade without its decimal.
    assert first_term == protocol(["4", "4,5", "2"])
    student.reload()
    follow(student, "Final grade given")
    expect(student.get_by_role("row", name="Final grade")).to_contain_text("4.0")

    hold_the_retake(teacher)
    assert fill_the_protocol(teacher, first_term, "termin2") == protocol(["4", "4,5", "2"], ["", "", "4"])
