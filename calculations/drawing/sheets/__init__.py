"""Drawing sheets: views at a standard scale in a frame, written as SVG (for pages and PDFs) or as DXF.

A worksheet lists `drawings=[Blueprint("assembly", _("Screw jack"), assembly), ...]`, the assembly first;
that one gets the worksheet's parts list. Each is a pure function of the values (None if it has no such part):

    def bush(values: Values) -> DrawingSheet:
        outer = read_size(values, "outer_diameter", "D", stand_in=30)
        length = read_size(values, "length", "l", stand_in=40)
        r, view = outer.mm / 2, View()
        view.solid(RISING, rectangle(0, -r, length.mm, r))
        view.add(
            vertical(diameter(outer.label, "h7"), (0, -r), (0, r), -ROW),
            horizontal(length.label, (0, -r), (length.mm, -r), -ROW),
            Roughness((length.mm / 2, r), 1.6),
        )
        return DrawingSheet([[view]], material=read_name(values, "material"), roughness=6.3)

- Views are the sketches' own `View`s, so parts can be shared. Tints are left out, and welds are black.
- Offsets are in paper units of 0.37 mm. Rows of dimensions stand `ROW` apart, and balloons `BALLOON_PITCH`.
- A dimension shows its label's value without the symbol, or "?" if there is none. Never label a stand-in
  with a number: `derived` labels a length that is worked out from sizes.
- Read what the worksheet has a key for, and never work it out again: a student may be asked for it by hand.
- `diameter`, `thread`, `toleranced` and `chamfer` dress a label, for a dimension or a `Leader`.
- Keys that were read but have no value yet are listed on the sheet, with no code of yours.
- Parts that touch need different hatches: `Hatch(angle, spacing)`.

`tests/calculations/drawing/sheets.py` has the checks for a new drawing.
"""

from .content import BALLOON_PITCH, ROW, DataTable, DrawingSheet
from .dimension_labels import chamfer, derived, diameter, read_name, standard_scale, thread, toleranced

__all__ = [
    "BALLOON_PITCH", "ROW", "DataTable", "DrawingSheet", "chamfer", "derived", "diameter", "read_name",
    "standard_scale", "thread", "toleranced",
]  # fmt: skip
