from pathlib import Path
from typing import get_args

import pytest

from wastesheets.defaults import lookup
from wastesheets.defaults.listing import listing
from wastesheets.defaults.lookup import all_defaults, choices, default, of_parameter, title
from wastesheets.formsets.landfill.inputs import Climate, SiteName2006, SiteName2019, WasteName
from wastesheets.formsets.waste_2006.inputs import MSW, Technology

FOLDER = Path(lookup.__file__).parent
LISTS = sorted(path.stem for path in (FOLDER / "choices").glob("*.csv"))


def test_parameter_and_key_name_one_default() -> None:
    for found in all_defaults():
        assert default(found.parameter, found.key) is found


def test_an_unknown_name_is_an_error() -> None:
    with pytest.raises(KeyError):
        default("bod", "Atlantis")


def test_every_file_is_loaded_and_every_default_is_described() -> None:
    tables = {(found.edition, found.table) for found in all_defaults()}
    assert len(tables) == len(list((FOLDER / "tables").iterdir()))
    for found in all_defaults():
        assert all((found.label, found.unit, title(found.edition, found.table)))
        assert bool(found.page) == (found.edition != "1996")


def test_a_citation_names_the_table_or_equation_and_the_page() -> None:
    assert default("domestic_mcf", "septic_tank").citation == "IPCC 2019 Table 6.3, p. 6.20"
    assert default("domestic_mcf", "latrine_wet").citation == "IPCC 2019 Table 6.3, p. 6.21"
    assert default("n_hh").citation == "IPCC 2019 Equation 6.10, p. 6.40"
    assert default("site_mcf_1996", "managed").citation == "IPCC 1996 Table 6-2"


def test_only_two_defaults_lie_outside_their_printed_range() -> None:
    outside = {
        (found.parameter, found.key)
        for found in all_defaults()
        if found.value is not None and found.low is not None and found.high is not None
        if not found.low <= found.value <= found.high
    }
    assert outside == {("tow_rem", "septic"), ("n2o_ef", "septic_tank_with_field")}


def test_income_groups_sum_to_one() -> None:
    for country in {found.key.split("/")[0] for found in of_parameter("group_fraction")}:
        assert _sum("group_fraction", country) == pytest.approx(1), country


def test_pathways_sum_to_one_in_every_group_that_has_people() -> None:
    for group in of_parameter("group_fraction"):
        if group.value:
            assert _sum("utilisation", group.key) == pytest.approx(1), group.key


@pytest.mark.parametrize("name", LISTS)
def test_every_choice_resolves_to_a_value_or_to_no_plant(name: str) -> None:
    for defaults in choices(name).values():
        for parameter, found in defaults.items():
            assert found.parameter == parameter
            assert found.value is not None


@pytest.mark.parametrize("name", LISTS)
def test_labels_are_unique_and_safe_in_spreadsheet_look_ups(name: str) -> None:
    labels = [row["label"] for row in lookup.read_rows(f"choices/{name}.csv")]
    assert len({label.casefold() for label in labels}) == len(labels)
    assert not set("".join(labels)) & set("*?~")
    assert not any(label.startswith(("<", ">", "=")) for label in labels)


def test_an_untreated_pathway_has_no_plant_and_no_treated_effluent() -> None:
    untreated = [
        defaults
        for defaults in choices("pathways").values()
        if "n_rem" in defaults and defaults["n_rem"].key == "untreated"
    ]
    assert untreated
    for defaults in untreated:
        assert (defaults["n2o_ef"].key, defaults["n2o_ef"].value) == ("NA", 0)
        assert "tow_rem" not in defaults


def test_a_value_that_is_not_published_is_absent() -> None:
    assert not {"domestic_mcf", "n2o_ef"} & set(choices("pathways")["Constructed wetland"])
    assert set(choices("industries")["Coffee"]) == {"cod"}


def test_every_published_industry_value_can_be_chosen() -> None:
    for parameter in ("wastewater_volume", "cod", "tn"):
        for found in of_parameter(parameter):
            if found.value is not None:
                assert choices("industries")[found.label][parameter].value == found.value


def test_changing_a_list_does_not_change_the_next_one() -> None:
    choices("digesters")["Sludge digester, dry weight"].clear()
    assert choices("digesters")["Sludge digester, dry weight"]


def test_landfill_lists_have_the_labels_of_the_inputs() -> None:
    wastes = get_args(WasteName)
    assert tuple(choices("waste_types_2006")) == tuple(choices("waste_types_2019")) == wastes
    assert tuple(choices("site_types_2006")) == get_args(SiteName2006)
    assert tuple(choices("site_types_2019")) == get_args(SiteName2019)
    assert list(choices("decay_rates")) == [f"{w}, {c}" for w in wastes for c in get_args(Climate)]


def test_every_waste_has_a_docf_and_only_mixed_wastes_lack_a_doc() -> None:
    for name, docf in (("waste_types_2006", "docf_2006"), ("waste_types_2019", "docf")):
        for label, defaults in choices(name).items():
            assert docf in defaults
            assert ("doc" in defaults) == (label not in ("Bulk MSW", "Industrial waste"))


@pytest.mark.parametrize(
    ("text", "edition", "table"),
    [
        ("3.3", "2006", "3.3"),
        ("2.1", "2019", "2.1"),
        ("2006 2.1", "2006", "2.1"),
        ("2A.1", "2019", "2A.1"),
        ("2006 2a.1", "2006", "2A.1"),
        ("5.4", "2006", "5.4"),
        ("6.3", "2019", "6.3"),
        ("6-3", "1996", "6-3"),
        ("1996 6-1", "1996", "6-1"),
        ("2006-6.3", "2006", "6.3"),
    ],
)
def test_a_number_alone_lists_the_latest_table(text: str, edition: str, table: str) -> None:
    assert {(row["edition"], row["table"]) for row in listing(text)} == {(edition, table)}


def test_every_technology_has_both_factors() -> None:
    for technology in get_args(Technology):
        assert len(choices("incinerators")[f"{MSW}, {technology}"]) == 2
    batch = choices("incinerators")[f"{MSW}, batch fluidised bed"]
    assert [found.value for found in batch.values()] == [237, 60]


def test_a_list_of_2006_offers_every_mcf_of_its_table() -> None:
    for name, parameter in (
        ("pathways_2006", "domestic_mcf_2006"),
        ("industrial_treatments_2006", "industrial_mcf_2006"),
    ):
        assert {row[parameter] for row in choices(name).values()} == set(of_parameter(parameter))


def _sum(parameter: str, prefix: str) -> float:
    rows = of_parameter(parameter)
    return sum(found.value or 0 for found in rows if found.key.startswith(f"{prefix}/"))
