import pytest

from wastesheets.core.amounts import decimal_mark, read_amount, rounding
from wastesheets.core.notation import BLANK, Key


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
        ("12,34,567.5", 1234567.5),
        ("1’234’567", 1234567),
        ("1\u202f234,5", 1234.5),
        ("5,6 %", 0.056),
        ("– 3", -3),
        ("1,5E−3", 0.0015),
        ("\u200e0.5\u200b", 0.5),
        ("١٬٢٣٤٫٥", 1234.5),
        ("١٫٢٣٤", 1.234),
        ("٥٦٪", 0.56),
        ("१२३.५", 123.5),
        ("１２．５", 12.5),
        ("１,２３４", None),
        ("١,٢٣٤", None),
        ("1,234%", None),
        ("12\n345", None),
        ("12¹", None),
        ("1½", None),
        ("(12)", None),
        ("1.234.5", None),
        ("10-20", None),
        (".", None),
        ("--", BLANK),
        ("\u200b", BLANK),
    ],
)
def test_text_is_read_only_where_it_has_one_meaning(text, amount):
    assert read_amount(text) == amount


@pytest.mark.parametrize(
    ("others", "amount"),
    [
        (["0,5"], 1.234),
        (["1.234.567", "NO", "Table 6.3"], 1.234),
        (["0.5", "2,345"], 1234),
        (["1,234,567"], 1234),
        (["0,5", "0.5"], None),
        (["2,345", "2.345", "1 234", "1.", "12"], None),
    ],
)
def test_the_other_numbers_of_a_file_settle_a_comma(others, amount):
    assert read_amount("1,234", decimal_mark(["1,234", *others])) == amount


@pytest.mark.parametrize(
    ("typed", "slack"),
    [(0.018, 0.0005), (53.0, 0.5), (37_193_000.0, 500), (40_000_000.0, 50_000), (0.0, 0)],
)
def test_a_typed_number_has_its_own_precision(typed, slack):
    assert rounding(typed) == pytest.approx(slack)
