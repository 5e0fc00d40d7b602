from itertools import combinations
from math import inf, nan


def annotations(drawing, kind):
    return [item for view in drawing.views for item in view.annotations if isinstance(item, kind)]


def text_boxes(layout):
    for placed in layout.views:
        for text in placed.marks.texts:
            corners = [placed.origin + corner for corner in text.box]
            xs, ys = [corner.real for corner in corners], [-corner.imag for corner in corners]
            yield min(xs), min(ys), max(xs), max(ys)


def assert_labels_are_legible(layout, case):
    boxes = list(text_boxes(layout))
    for left, top, right, bottom in boxes:
        assert 0 <= left < right <= layout.width, case
        assert 0 <= top < bottom <= layout.height, case
    for a, b in combinations(boxes, 2):
        assert min(a[2], b[2]) <= max(a[0], b[0]) or min(a[3], b[3]) <= max(a[1], b[1]), case


def spoilt(chance, designs):
    """A design in which a random share of the values is missing or absurd."""
    values, share = dict(chance.choice(designs)), chance.choice([0.1, 0.5, 1])
    for key in list(values):
        if chance.random() >= share:
            continue
        absurd = [
            0,
            -5,
            nan,
            inf,
            "M24",
            1e-6,
            1e9,
            10 ** chance.uniform(-6, 9),
            chance.uniform(0, 200),
            None,
        ]
        values[key] = chance.choice(absurd)
    return {key: value for key, value in values.items() if value is not None}
