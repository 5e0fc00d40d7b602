import pytest

from calculations.engine.units.formatting import ALL_DIGITS, format_number


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (61.67874, "61.68"),
        (48.104, "48.10"),
        (4.2, "4.2"),
        (0.42 * 10, "4.2"),
        (150, "150"),
        (9999.6, "10\u202f000"),
        (48104, "48\u202f100"),
        (-0.00123456, "−0.001235"),
        (1.2e9, "1.2·10⁹"),
        (1.23456e-7, "1.235·10⁻⁷"),
        (-0.0, "0"),
    ],
)
def test_a_figure_has_four_significant_digits_and_trailing_zeros_only_if_rounded(number, printed):
    assert format_number(number, "en") == printed


def test_polish_has_a_decimal_comma():
    assert format_number(12345.678, "pl", ALL_DIGITS) == "12\u202f345,678"
