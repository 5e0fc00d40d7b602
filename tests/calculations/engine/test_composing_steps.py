from calculations.engine import Choice, Formula, Sheet, fed, omitted
from calculations.engine.units import mm
from tests.calculating import evaluate


def element(s, *keys):
    s.step("sizes", "Sizes", "")
    for key in keys:
        s[key] = Choice("l", key, mm)


def keys_by_step(worksheet):
    return [(step.key, [slot.key for slot in step.slots]) for step in worksheet.steps]


def test_a_step_opened_again_gains_variants_in_the_order_of_writing():
    def design(s):
        s.step("task", "Task", "")
        s.count = Choice("n", "Count", mm)
        with s.when(s.count < 2):
            element(s.part("", "", {"last": fed(1)}), "first", "last")
            s.step("end", "End", "")
        with s.when(s.count >= 2):
            element(s.part("", "", {"last": fed(2)}), "first", "middle", "last")
            s.step("extra", "Extra", "")

    worksheet = Sheet.write("design", "Design", [design], version=1)
    assert keys_by_step(worksheet)[1:] == [("sizes", ["first", "middle", "last"]), ("extra", []), ("end", [])]
    assert [evaluate(worksheet, count=count).result("last").value for count in (1, 2)] == [1, 2]


def test_an_element_can_join_the_open_step_and_leave_a_key_to_the_design():
    def design(s):
        s.step("own", "Own", "")
        s.width = Formula("b", "Width", mm, 2 * s.length, source=None)
        with s.in_open_step():
            element(s.part("", "", {"width": omitted}), "length", "width")

    worksheet = Sheet.write("design", "Design", [design], version=1)
    assert keys_by_step(worksheet) == [("own", ["width", "length"])]
    assert evaluate(worksheet, length=4).result("width").value == 8


def test_joined_steps_stay_sections_in_every_variant():
    def variant(s, *names):
        with s.one_step("All sizes"):
            for name in names:
                element(s.part(f"{name}.", ""), "length")

    def design(s):
        s.step("task", "Task", "")
        s.count = Choice("n", "Count", mm)
        with s.when(s.count < 2):
            variant(s, "a", "c")
        with s.when(s.count >= 2):
            variant(s, "a", "b", "c")

    worksheet = Sheet.write("design", "Design", [design], version=1)
    _task, joined = worksheet.steps
    assert (joined.key, joined.title) == ("a.sizes", "All sizes")
    assert [section.key for section in joined.sections] == ["a.sizes", "b.sizes", "c.sizes"]
    assert worksheet.step("b.sizes") is worksheet.step_of["b.length"] is joined
    assert worksheet.section("b.sizes") is worksheet.section_of["b.length"] is joined.sections[1]
