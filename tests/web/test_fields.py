"""What is typed into a field, and which countries are offered to borrow from."""

import pytest

from wastesheets import InputError
from wastesheets.api.new import write_new
from wastesheets.defaults.countries import all_countries
from wastesheets.web import fields
from wastesheets.web.similar import similar_countries


@pytest.mark.parametrize(
    "typed",
    [
        "54000000",
        "54,000,000",
        "54.000.000",
        " 54\u202f000 000 ",
        "5,40,00,000",
        "5.4e7",
        "54'000'000",
        "54,000,000.00",
        "٥٤٠٠٠٠٠٠",
    ],
)
def test_a_population_is_read_as_in_a_cell(typed):
    assert fields.whole({"population": typed}, "population") == 54_000_000


@pytest.mark.parametrize("typed", ["54,000", "54.000"])
def test_one_separator_in_a_count_sets_thousands_apart(typed):
    assert fields.whole({"population": typed}, "population") == 54_000


@pytest.mark.parametrize("typed", ["54.5", "0.540", "54 million", "-5", "500%", "5,4,0"])
def test_a_doubtful_population_is_refused(typed):
    with pytest.raises(InputError, match="“Population” needs a whole number"):
        fields.whole({"population": typed}, "population")


def test_a_percentage_is_the_same_with_its_sign_and_a_blank_is_no_zero():
    typed = ("2,5", "2.5%", "2,5 %", "−0.5％", "0", " ")
    read = [fields.percent({"growth": one}, "growth") for one in typed]
    assert read == [2.5, 2.5, 2.5, -0.5, 0, None]


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("nan", "a number alone"),
        ("22 kg", "a number alone"),
        ("22%", "not a percentage"),
        ("22,125", "a decimal or a number of thousands"),
    ],
)
def test_a_doubtful_decimal_is_refused(typed, why):
    with pytest.raises(InputError, match=f"“Protein supply”.*{why}"):
        fields.decimal({"protein": typed}, "protein")


def test_similar_countries_are_those_of_table_6_5_with_the_nearest_first():
    offered = similar_countries("Malawi", "sector")
    assert offered["In the same region"] == ["Kenya", "Nigeria", "South Africa"]
    with_shares = {country.name for country in all_countries() if country.utilisation_name}
    assert {name for names in offered.values() for name in names} == with_shares
    assert similar_countries("Peru", "waste-2006")["In the same region"] == ["Brazil", "Mexico"]


@pytest.mark.parametrize(
    ("country", "forms"), [("Kenya", "sector"), ("Malawi", "landfill-2019"), ("Mala", "sector")]
)
def test_none_is_offered_where_nothing_can_be_borrowed(country, forms):
    assert similar_countries(country, forms) == {}


def test_the_1996_tables_offer_their_own_countries(tmp_path):
    offered = [n for names in similar_countries("Malawi", "waste-1996").values() for n in names]
    assert "Austria" in offered and "Kenya" not in offered
    remarks = write_new(tmp_path / "a.yaml", "waste-1996", "Malawi", 1994, 1e7, like=offered[0])
    assert any(offered[0] in remark.text for remark in remarks)
