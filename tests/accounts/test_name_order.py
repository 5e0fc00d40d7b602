import random
import unicodedata

import pytest

from accounts.names import Name, album_key, alphabetical, polish_order


@pytest.mark.parametrize(
    "in_order",
    [
        "Baran, Bazyl, Bąk, Bednarz, Czyż, Ćwik, Dąb, Lis, Lyszcz, Łach, Mól, Sowa, Szyc, Śliwa, Zych, Źrebiec, Żak",
        "Kozak, Kozioł, Koźmiński, Kożuch, Kółko, Nowak, Nowak-Zych, Nowakowski",
        "de Vries, Dębski, Mueller, Müller, Munk, Oakes, O'Brien, Øster, Ósemka, Šimek, Sowa, Żak, Бондар",
        "gr. 1, Gr 2, Gr. 10, PRO9, PRO101, Środa 8:15, Środa 10:15, Wtorek",
    ],
)
def test_names_sort_by_the_polish_alphabet(in_order: str) -> None:
    names = in_order.split(", ")
    assert sorted(random.Random(1).sample(names, len(names)), key=polish_order) == names


def test_a_letter_typed_as_two_characters_sorts_as_one() -> None:
    assert polish_order(unicodedata.normalize("NFD", "Śliwa")) == polish_order("śliwa")


def test_the_given_name_decides_between_equal_surnames() -> None:
    people = [Name("Łucja", "Nowak"), Name("Adam", "Nowakowski"), Name("Luiza", "Nowak")]
    assert [name.first_name for name in sorted(people, key=alphabetical)] == ["Luiza", "Łucja", "Adam"]


def test_a_login_is_its_album_number() -> None:
    assert {album_key(number) for number in ["320006", "s320006", "S320006", "0320006", "s0320006"]} == {
        "320006"
    }
    assert album_key("AB320006") != album_key("CD320006")
