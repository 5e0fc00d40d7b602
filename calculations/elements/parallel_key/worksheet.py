"""A parallel key, sized by the pressure on its flanks.

To compose it, define `torque`, `shaft_diameter`, `hub_length` and `allowable_pressure` on the part's sheet (the
last with `formulas.hubs.allowable_pressure`, or from one that several joints share), then call `section`,
`length` and `hub_check`. `task` is for the worksheet alone.
"""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import hubs
from calculations.catalogues.loading import standard_lengths
from calculations.engine import (
    Catalogue,
    Choice,
    Example,
    Formula,
    Given,
    Limits,
    Match,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    changed,
    look_up,
    pi,
)
from calculations.engine.units import ONE, MPa, N, Nm, mm, mm3
from calculations.formulas import slips
from calculations.formulas.hubs import (
    allowable_pressure,
    bearing_length,
    check_torsion,
    hub_lecture,
    open_torsion,
)
from calculations.literature import rutkowski, textbook_example

from . import own_sizes, sketches

_FORMS = Catalogue.of_options(rounded=_("Rounded ends (form A)"), square=_("Square ends (form B)"))
_CONTACTS = Catalogue.of_options(
    half_height=_("Half the key's height"), hub_groove=_("The depth of the hub's keyway")
)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A key lies half in the shaft and half in the hub and passes the torque through its flanks. "
            "It neither centres the hub nor holds it along the shaft."
        ),
        Sketch(sketches.section, _("The key in the shaft"), in_report=False),
    )
    s.torque = Given("M", _("Torque"), Nm, usual=(20, 2000))
    s.shaft_diameter = Given("d", _("Diameter of the shaft"), mm, usual=(15, 100))
    s.hub_length = Given("l_p", _("Length of the hub"), mm, usual=(20, 200), optional=True)


def section(s: Sheet) -> None:
    s.step(
        "key_section",
        _("Section of the key"),
        _(
            "The standard ties the section to the shaft's diameter, in such proportions that the flanks "
            "are crushed before the key is sheared. Only the length is left to calculate."
        ),
        Sketch(sketches.section, _("The key in the shaft")),
    )
    s.key = Match(_("Parallel key"), hubs.PARALLEL_KEYS, hubs.key_for_shaft, [s.shaft_diameter])
    s.key_width = look_up(s.key, hubs.KEY_WIDTH)
    s.key_height = look_up(s.key, hubs.KEY_HEIGHT)
    s.shaft_groove_depth = look_up(s.key, hubs.SHAFT_GROOVE_DEPTH)
    s.hub_groove_depth = look_up(s.key, hubs.HUB_GROOVE_DEPTH)
    contact = partial(
        Select,
        _("Contact height taken as"),
        _CONTACTS,
        note=_("The textbook takes h/2 and the lecture t_2, which is less and so gives a longer key."),
        assumption=True,
    )
    with s.when(s.hub_groove_depth.is_entered()):
        s.contact = contact(default="hub_groove")
    s.contact = contact(default="half_height")
    height = partial(Formula, "h_o", _("Contact height"), mm)
    with s.when(s.contact.is_("hub_groove")):
        within_key = Rule(
            s.hub_groove_depth < s.key_height, _("The hub's keyway must be shallower than the key is high.")
        )
        s.contact_height = height(s.hub_groove_depth, source=hub_lecture(), holds=[within_key])
    s.contact_height = height(s.key_height / 2, source=rutkowski("(5.1)"))
    s.known_slip(slips.FULL_KEY_HEIGHT, s.contact_height, instead=s.key_height)
    own_sizes.check_fit(s)


def length(s: Sheet) -> None:
    s.step(
        "key_length",
        _("Length of the key"),
        _(
            "The torque presses on the flank at the shaft's surface. Rounded ends carry nothing, so they "
            "add one width to the length. A second key is a last resort: two seldom share the load evenly."
        ),
        Sketch(sketches.plan, _("The key from above")),
    )
    source = rutkowski("(5.1)")
    s.key_form = Select(_("Form of the key"), _FORMS, default="rounded")
    s.key_count = Choice(
        "n",
        _("Number of keys"),
        ONE,
        limits=Limits(1, 4),
        usual=(1, 2),
        whole=True,
        default=1,
        candidates=among(1, 2),
    )
    s.tangential_force = Formula(
        "F", _("Tangential force"), N, 2 * s.torque / s.shaft_diameter, source=source
    )
    s.required_working_length = Formula(
        "l_omin",
        _("Least working length"),
        mm,
        s.tangential_force / (s.contact_height * s.key_count * s.allowable_pressure),
        source=source,
    )
    rounded = s.key_form.is_("rounded")
    required = partial(Formula, "l_min", _("Least length of the key"), mm, source=rutkowski("5.2"))
    with s.when(rounded):
        s.required_length = required(s.required_working_length + s.key_width)
    s.required_length = required(s.required_working_length)
    lengths = standard_lengths("parallel_key", s.key)
    s.key_length = Choice(
        "l", _("Length of the key"), mm, series=lengths, candidates=lengths.starting_at(s.required_length)
    )
    working = partial(Formula, "l_o", _("Working length"), mm, source=rutkowski("5.2"))
    with s.when(rounded):
        has_flank = Rule(s.key_length > s.key_width, _("A rounded key must be longer than it is wide."))
        s.working_length = working(s.key_length - s.key_width, holds=[has_flank])
    s.working_length = working(s.key_length)
    s.bearing_pressure = Formula(
        "p",
        _("Pressure on the flanks"),
        MPa,
        s.tangential_force / (s.working_length * s.contact_height * s.key_count),
        source=source,
    )
    s.check(
        "bearing_pressure",
        _("Pressure on the flanks"),
        s.bearing_pressure <= s.allowable_pressure,
        remedy=_("Take a longer key or a second one. If neither will do, use a spline."),
        change=[s.key_length, s.key_count],
    )
    own_sizes.check_shear(s)


def hub_check(s: Sheet) -> None:
    s.check(
        "key_fits_hub",
        _("The key fits in the hub"),
        s.key_length <= s.hub_length,
        remedy=_("Take two shorter keys, a longer hub or a spline."),
        change=[s.key_length, s.key_count],
    )


def _allowable_pressure(s: Sheet) -> None:
    # The shaft is given, so only a stronger steel can keep it from twisting off.
    allowable_pressure(s.part("", "", {"material": changed(candidates=among("E335", "C45+QT", "41Cr4"))}))


def _room(s: Sheet) -> None:
    bearing_length(
        s,
        s.required_working_length,
        s.working_length,
        s.shaft_diameter,
        [s.key_count, s.key_length, s.material],
    )
    with s.when(s.hub_length.is_entered()):
        hub_check(s)


def _torsion(s: Sheet) -> None:
    open_torsion(s, searched=True)
    d, b, t = s.shaft_diameter, s.key_width, s.shaft_groove_depth
    s.torsion_section_modulus = Formula(
        "W_o",
        _("Section modulus in torsion"),
        mm3,
        pi * d**3 / 16 - s.key_count * b * t * (d - t) ** 2 / (2 * d),
        source=rutkowski("9.4"),
        holds=[Rule((b < d) & (2 * t < d), _("The keyway cuts the shaft in two."))],
    )
    check_torsion(s, [s.key_count])


EXAMPLE = Example(
    textbook_example("5.1"),
    {
        "torque": 1800,
        "shaft_diameter": 56,
        "material": "E360",
        "key_form": "rounded",
        "key_count": 1,
        "key_length": 140,
    },
    problem=_(
        "A gear is fixed on a 56 mm shaft and carries 1800 N·m. Choose the parallel key and its length."
    ),
)

WORKSHEET = Sheet.write(
    "parallel_key",
    _("Parallel key"),
    [task, section, _allowable_pressure, length, _room, _torsion],
    version=1,
    asked=(
        "shaft_groove_depth",
        "allowable_compressive_stress",
        "allowable_pressure",
        "tangential_force",
        "required_working_length",
        "working_length",
        "bearing_pressure",
    ),
    usual_task={"torque": (150, 450), "shaft_diameter": (35, 50)},
    topic=Topic.HUBS,
    keywords=_("keyway, feather key, hub"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The shaft under the key is now checked in torsion, and a key bears over three diameters at most. "
                "The table of keys goes up to shafts of 500 mm. A key of your own sizes must fit its keyways, "
                "bear in both, and not be sheared."
            )
        )
    ],
)
