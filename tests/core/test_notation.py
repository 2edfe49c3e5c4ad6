import numpy as np
import pytest

from wastesheets.core.notation import BLANK, Key, parse_key, part, total

NO, NE = Key(("NO",)), Key(("NE",))


def test_a_product_or_quotient_with_a_key_is_that_key():
    assert 3.0 * NE == NE * 3.0 == 0.0 * NE == NE / 2 == 2 / NE == NE


def test_the_leftmost_key_wins_and_a_key_beats_a_blank():
    assert NE * NO == NE
    assert NO * NE == NO
    assert BLANK * NE == NE * BLANK == NE
    assert 2.0 * BLANK == BLANK


def test_a_key_takes_nothing_from_a_difference_and_nothing_is_taken_from_a_key():
    assert 5.0 - NE == 5.0 - BLANK == 5.0
    assert NE - 5.0 == NE - NO == NE


def test_a_total_is_its_numbers_or_else_its_keys_or_else_a_blank():
    assert total([NE, 2.0, BLANK, 3.0]) == 5.0
    assert total([NE, 0.0]) == 0.0
    assert str(total([NE, BLANK, NO, NE])) == "NO, NE"
    assert total([BLANK]) == total([]) == BLANK


@pytest.mark.parametrize(
    ("amount", "whole", "expected"),
    [(1.0, 4.0, 0.25), (0.0, 0.0, 0), (3.0, 0.0, 0), (NE, 4.0, NE), (1.0, BLANK, BLANK)],
)
def test_part(amount, whole, expected):
    assert part(amount, whole) == expected


def test_arrays_meet_keys_as_numbers_do():
    draws = np.array([1.0, 2.0])
    assert draws * NE == NE
    assert part(draws, NE) == NE
    assert list(draws - NE) == [1, 2]
    assert list(total([NE, draws, draws])) == [2, 4]
    assert list(part(draws, np.array([0.0, 8.0]))) == [0, 0.25]
    assert list(draws) == [1, 2]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("NO", "NO"),
        (" ne ", "NE"),
        ("NE,NO", "NO, NE"),
        ("N.O.", "NO"),
        ("n/a", "NA"),
        ("IE (2)", "IE"),
        ("C*", "C"),
        ("NO¹²", "NO"),
        ("NEᵃ", "NE"),
        ("ne1", "NE"),
        ("NO (a), IE (1, 2)", "NO, IE"),
        ("N. O.", "NO"),
        ("N/E", "NE"),
        ("NO/NE", "NO, NE"),
        ("\u039d\u039f", "NO"),
        ("\u200fＮＯ", "NO"),
    ],
)
def test_keys_are_read_as_compilers_write_them(text, expected):
    assert str(parse_key(text)) == expected


@pytest.mark.parametrize("text", ["", "0", "none", "NO data", "-", "NO₂", "NO 25", "(C)"])
def test_other_text_is_no_key(text):
    assert parse_key(text) is None
