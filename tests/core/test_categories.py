import pytest

from wastesheets.core.categories import category_name, with_name, with_names
from wastesheets.formsets.registry import form_set, form_set_names


@pytest.mark.parametrize(
    ("total", "expected"),
    [
        ("4D1 CH4", "4D1 CH4 (Domestic wastewater)"),
        ("5.C.2", "5.C.2 (Open burning)"),
        ("5.A.1 CH4", "5.A.1 CH4 (Solid waste disposal)"),
        ("6B1 CH4", "6B1 CH4 (Industrial wastewater)"),
        ("4X CH4", "4X CH4"),
        ("", ""),
    ],
)
def test_a_code_of_any_edition_gets_its_name(total, expected):
    assert with_name(total) == expected


def test_a_list_names_each_category_once():
    listed = with_names(["4B CH4", "4C1 CO2", "4B N2O"])
    assert listed == "4B CH4 and N2O (Biological treatment), 4C1 CO2 (Incineration)"


@pytest.mark.parametrize("name", form_set_names())
def test_every_total_of_the_worksheets_has_a_name(name):
    assert all(category_name(total.category) for total in form_set(name).totals)
