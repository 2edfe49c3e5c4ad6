import subprocess
import sys
from collections import Counter, defaultdict
from statistics import mean

import pycountry
import pytest

from wastesheets.core.errors import InputError
from wastesheets.defaults.countries import WasteRegion, all_countries, find_country
from wastesheets.defaults.lookup import default, of_parameter

EUROPE_BOD = "Canada, Europe, Russia, Oceania"
ASIA_BOD = "Asia, Middle East, Latin America"


def test_every_iso_country_is_found_by_each_name_and_code() -> None:
    fields = ("name", "official_name", "common_name", "alpha_2", "alpha_3", "numeric")
    for iso in pycountry.countries:
        for text in {getattr(iso, field, "") for field in fields} - {"", "Congo"}:
            assert find_country(text).alpha_3 == iso.alpha_3, text
            assert find_country(text.swapcase()).alpha_3 == iso.alpha_3, text


def test_every_country_is_found_by_the_name_that_is_shown() -> None:
    assert len(all_countries()) == len(pycountry.countries)
    for country in all_countries():
        assert find_country(country.name) == country


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("  kenya\n", "KEN"),
        ("ＫＥＮ", "KEN"),
        ("4", "AFG"),
        ("Russia", "RUS"),
        ("Turkey", "TUR"),
        ("TÜRKİYE", "TUR"),
        ("turkiye", "TUR"),
        ("U.K.", "GBR"),
        ("U.S.A.", "USA"),
        ("South Korea", "KOR"),
        ("Korea, Rep.", "KOR"),
        ("Ivory Coast", "CIV"),
        ("Cote d’Ivoire", "CIV"),
        ("São Tomé & Príncipe", "STP"),
        ("St. Lucia", "LCA"),
        ("The Gambia", "GMB"),
        ("Bolivia (Plurinational State of)", "BOL"),
        ("DR Congo", "COD"),
        ("Congo-Brazzaville", "COG"),
        ("Niger", "NER"),
        ("Guinea", "GIN"),
    ],
)
def test_everyday_spellings_are_found(text: str, code: str) -> None:
    assert find_country(text).alpha_3 == code


@pytest.mark.parametrize(
    ("text", "suggestion"),
    [
        ("Kenia", "Did you mean Kenya"),
        ("Phillipines", "Did you mean Philippines"),
        ("Trinidad", "Did you mean Trinidad and Tobago"),
        ("Congo", "Democratic Republic of the Congo or Republic of the Congo"),
        ("korea", "North Korea or South Korea"),
        ("Virgin Islands", "British Virgin Islands or United States Virgin Islands"),
    ],
)
def test_a_near_miss_or_an_ambiguous_name_is_refused(text: str, suggestion: str) -> None:
    with pytest.raises(InputError, match=suggestion):
        find_country(text)


@pytest.mark.parametrize(
    "text", ["", " ", "?", "999", "-4", "4.04", "XX", "Atlantis", "中国", "of the"]
)
def test_other_text_is_refused_with_an_example(text: str) -> None:
    with pytest.raises(InputError, match="such as Kenya"):
        find_country(text)


def test_every_key_resolves_and_every_row_has_a_country() -> None:
    def keys(parameter: str) -> set[str]:
        return {found.key.split("/")[0] for found in of_parameter(parameter)}

    countries = all_countries()
    assert {country.bod_key for country in countries} - {None} == keys("bod")
    assert {country.protein_region for country in countries} - {None} == keys("fpc")
    assert {country.n_hh_key for country in countries} == keys("n_hh")
    assert {country.utilisation_name for country in countries} - {None} == keys("utilisation")
    assert keys("fpc") <= keys("f_non_con")


@pytest.mark.parametrize(
    ("name", "key", "is_own"),
    [
        ("Egypt", "Egypt", True),
        ("Palestine", "West Bank and Gaza Strip", True),
        ("Kenya", "Africa", False),
        ("Morocco", "Africa", False),
        ("Jordan", ASIA_BOD, False),
        ("Barbados", ASIA_BOD, False),
        ("Fiji", EUROPE_BOD, False),
        ("Canada", EUROPE_BOD, False),
        ("Greenland", None, False),
    ],
)
def test_bod_is_the_country_row_or_else_the_region(
    name: str, key: str | None, is_own: bool
) -> None:
    country = find_country(name)
    assert (country.bod_key, country.bod_is_own) == (key, is_own)


def test_regions_hold_as_many_countries_as_the_annex_lists() -> None:
    listed = Counter(
        country.protein_region
        for country in all_countries()
        if country.protein_region and not country.protein_region_is_assigned
    )
    assert listed == {
        "Europe": 42,
        "North America and Oceania": 4,
        "Industrialised Asia": 3,
        "Sub-Saharan Africa": 41,
        "North Africa, West and Central Asia": 22,
        "South and Southeast Asia": 16,
        "Latin America": 24,
    }


def test_a_country_that_the_annex_omits_is_marked_or_has_no_region() -> None:
    malta = find_country("Malta")
    assert (malta.protein_region, malta.protein_region_is_assigned) == ("Europe", True)
    assert find_country("Singapore").protein_region is None


@pytest.mark.parametrize(
    ("name", "value", "is_own"),
    [("India", 1.13, True), ("France", 1.08, False), ("Canada", 1.1, False)],
)
def test_household_nitrogen_falls_back_to_the_region_then_the_general_value(
    name: str, value: float, is_own: bool
) -> None:
    country = find_country(name)
    assert (default("n_hh", country.n_hh_key).value, country.n_hh_is_own) == (value, is_own)


def test_australia_and_new_zealand_share_their_utilisation() -> None:
    names = {find_country(code).utilisation_name for code in ("AUS", "NZL")}
    assert names == {"Australia and New Zealand"}


def test_every_solid_waste_region_resolves_and_every_row_has_a_country() -> None:
    def keys(parameter: str) -> set[str]:
        return {found.key for found in of_parameter(parameter)}

    def used(attribute: str, edition: str) -> set[str]:
        regions = (getattr(country, attribute).get(edition) for country in all_countries())
        return {region.key for region in regions if region}

    not_refined = {"Caribbean", "Rest of Oceania"}
    assert used("msw_regions", "2006") == keys("msw_generation_2006")
    assert used("msw_regions", "2019") == keys("msw_generation")
    assert used("composition_regions", "2006") == keys("food_share_2006")
    assert used("composition_regions", "2019") == keys("food_share") | not_refined


@pytest.mark.parametrize(
    ("name", "edition", "msw", "composition"),
    [
        ("Kenya", "2006", WasteRegion("Africa", True), WasteRegion("Eastern Africa", True)),
        (
            "Mexico",
            "2006",
            WasteRegion("North America", False),
            WasteRegion("North America", False),
        ),
        ("Jordan", "2006", None, WasteRegion("Western Asia and Middle East", True)),
        ("Jamaica", "2019", WasteRegion("Caribbean", False), WasteRegion("Central America", False)),
        ("Nauru", "2019", None, WasteRegion("Rest of Oceania", True)),
        ("Antarctica", "2019", None, None),
    ],
)
def test_solid_waste_regions_follow_the_annexes_and_then_geography(
    name: str, edition: str, msw: WasteRegion | None, composition: WasteRegion | None
) -> None:
    country = find_country(name)
    assert country.msw_regions.get(edition) == msw
    assert country.composition_regions.get(edition) == composition


@pytest.mark.parametrize(
    "parameter",
    ["msw_generation", "open_dumped", "landfilled", "incinerated", "composted", "other_management"],
)
def test_the_countries_of_table_2a_1_average_to_table_2_1(parameter: str) -> None:
    by_region = defaultdict(list)
    for found in of_parameter(f"country_{parameter}"):
        by_region[find_country(found.key).msw_regions["2019"].key].append(found.value or 0)
    printed = {d.key: d.value for d in of_parameter(parameter) if d.value is not None}
    if parameter == "msw_generation":
        printed["Central America"] = 0.55  # As in the annex. Table 2.1 has 0.58.
    assert {key: mean(by_region[key]) for key in printed} == pytest.approx(printed, abs=0.007)


def test_importing_does_not_load_pycountry() -> None:
    code = "import sys, wastesheets.defaults.countries; sys.exit('pycountry' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
