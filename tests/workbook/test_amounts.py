import pytest

from wastesheets.notation import BLANK, Key
from wastesheets.workbook.read.amounts import read_amount, rounding


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("0,5", 0.5),
        ("0,625", 0.625),
        ("1 234 567", 1234567),
        ("1\u00a0234", 1234),
        ("1.234,5", 1234.5),
        ("1,234,567.5", 1234567.5),
        ("56%", 0.56),
        ("−3", -3),
        ("1e-6", 1e-6),
        (" ne ", Key(("NE",))),
        ("–", BLANK),
        ("1,234", None),
        ("1.234", None),
        ("1,2,3", None),
        ("nan", None),
        ("1e999", None),
        ("10²", None),
        ("12 kg", None),
    ],
)
def test_text_is_read_only_where_it_has_one_meaning(text, amount):
    assert read_amount(text) == amount


@pytest.mark.parametrize(
    ("typed", "slack"),
    [(0.018, 0.0005), (53.0, 0.5), (37_193_000.0, 500), (40_000_000.0, 50_000), (0.0, 0)],
)
def test_a_typed_number_has_its_own_precision(typed, slack):
    assert rounding(typed) == pytest.approx(slack)
