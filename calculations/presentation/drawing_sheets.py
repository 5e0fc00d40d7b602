"""Plot a worksheet's drawing sheets for the current values. This is too slow for a recheck."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

from django.utils.translation import gettext as _

from calculations.drawing import Dimension, Drawing
from calculations.drawing.hidden_numbers import hide_derived_numbers
from calculations.drawing.sheets import DrawingSheet
from calculations.drawing.sheets.composition import compose
from calculations.drawing.sheets.content import TitleBlock, first_that_fits
from calculations.drawing.sheets.plot import Plot
from calculations.engine import Values
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.evaluation.values import RecordingValues
from calculations.engine.model.items import Value
from calculations.engine.units.formatting import decimal_sign

from .report import TitlePage

MOST_NAMED = 4


def plot_sheets(evaluation: Evaluation, title_page: TitlePage) -> list[Plot]:
    worksheet = evaluation.worksheet
    drawn = []
    for blueprint in worksheet.drawings:
        read: dict[str, Value | None] = {}
        if sheet := blueprint.draw(RecordingValues(evaluation, blueprint.prefix, read)):
            warnings = list(_warnings(evaluation, sheet, [key for key in read if read[key] is None]))
            if evaluation.hidden or not evaluation.withheld.isdisjoint(read):
                sheet = first_that_fits(
                    map(partial(_without_derived_numbers, read), chain([sheet], sheet.alternatives))
                )
                warnings.append(
                    _("Derived sizes are shown once the results to work out by hand are settled.")
                )
            drawn.append((blueprint, sheet, warnings))
    plots = []
    for number, (blueprint, sheet, warnings) in enumerate(drawn, 1):
        about = TitleBlock(
            key=blueprint.key,
            title=str(blueprint.title),
            number=number,
            total=len(drawn),
            project=title_page.title or str(worksheet.title),
            authors=", ".join(title_page.authors),
            course=title_page.course,
            owner=", ".join(filter(None, (title_page.university, title_page.faculty))),
            parts=_parts(evaluation) if number == 1 else (),
            warnings=warnings,
        )
        plots.append(compose(sheet, about, decimal_sign(evaluation.language)))
    return plots


def _without_derived_numbers(read: dict[str, Value | None], sheet: DrawingSheet) -> DrawingSheet:
    hide_derived_numbers(
        Drawing(*sheet.all_views), [each for each in read.values() if isinstance(each, float)]
    )
    return sheet


def _parts(evaluation: Evaluation) -> list[tuple[str, int, str, str]]:
    """A heat treatment follows the designation, since the material's column is too narrow for it."""
    rows = []
    for part in evaluation.worksheet.components(Values(evaluation)):
        ordered = "; ".join(filter(None, (part.designation, str(part.treatment))))
        rows.append((str(part.name), part.quantity, ordered, str(part.material)))
    return rows


def _warnings(evaluation: Evaluation, sheet: DrawingSheet, lacking: list[str]) -> Iterator[str]:
    results = map(evaluation.result, sorted(lacking, key=evaluation.worksheet.position.__getitem__))
    if missing := [
        str(result.item.label) for result in results if result and result.status is not Status.UNNEEDED
    ]:
        yield _("Unfinished: what is marked ? is drawn only in proportion. Missing: {names}.").format(
            names=_some_of(missing)
        )
    if failed := [str(verdict.check.label) for verdict in evaluation.verdicts() if verdict.fails]:
        yield _("The design fails these checks: {names}.").format(names=_some_of(failed))
    annotations = [each for view in sheet.all_views for each in view.annotations]
    if any(isinstance(each, Dimension) and each.out_of_scale for each in annotations):
        yield _("Underlined sizes do not fit the other parts, and are not drawn to scale.")


def _some_of(names: Sequence[str]) -> str:
    names = list(dict.fromkeys(names))
    listed = "; ".join(names[:MOST_NAMED])
    if len(names) <= MOST_NAMED:
        return listed
    return _("{names} (and {count} more)").format(names=listed, count=len(names) - MOST_NAMED)
