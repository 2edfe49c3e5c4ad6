"""The shipped tables against a separate transcription of the IPCC's, kept beside the repository."""

import csv
import json
from collections.abc import Iterator
from decimal import Decimal
from fnmatch import fnmatch
from pathlib import Path

import pytest

from wastesheets.defaults.lookup import all_defaults, default

SHARED = Path(__file__).resolve().parents[2].parent / "shared"

pytestmark = pytest.mark.skipif(
    not (SHARED / "defaults").is_dir(), reason="the source tables in ../shared are absent"
)

# A parameter, its key, the source's row, and that row's columns for the value, low and high.
Entry = tuple[str, str, dict[str, str], tuple[str, ...]]

PUBLISHED = ("published", "published_low", "published_high")
MCF_2019 = ("published_mcf", "published_mcf_low", "published_mcf_high")

# Parameter: the source's file, its key column, and its value columns.
PLAIN = {
    "domestic_mcf": ("2019_t6_3_domestic_mcf", "pathway", MCF_2019),
    "industrial_mcf": ("2019_t6_8_industrial_mcf", "pathway", MCF_2019),
    "domestic_ef_bod": ("2019_t6_3_domestic_mcf", "pathway", ("published_ef_kg_ch4_per_kg_bod",)),
    "domestic_ef_cod": ("2019_t6_3_domestic_mcf", "pathway", ("published_ef_kg_ch4_per_kg_cod",)),
    "industrial_ef_bod": (
        "2019_t6_8_industrial_mcf",
        "pathway",
        ("published_ef_kg_ch4_per_kg_bod",),
    ),
    "industrial_ef_cod": (
        "2019_t6_8_industrial_mcf",
        "pathway",
        ("published_ef_kg_ch4_per_kg_cod",),
    ),
    "domestic_mcf_2006": ("2006_t6_3_domestic_mcf", "pathway", ("mcf", "low", "high")),
    "industrial_mcf_2006": ("2006_t6_8_industrial_mcf", "pathway", ("mcf", "low", "high")),
    "bod": ("both_t6_4_bod", "place", ("published_bod_g_per_person_day", "low", "high")),
    "bod_2006": ("both_t6_4_bod", "place", ("published_bod_g_per_person_day", "low", "high")),
    "k_rem": ("2019_t6_6a_krem", "plant_type", PUBLISHED),
    "tow_rem": ("2019_t6_6b_tow_rem", "treatment", PUBLISHED),
    "n_rem": ("2019_t6_10c_n_rem", "treatment", PUBLISHED),
    "fpc": ("2019_t6_10a_protein", "region", ("published_fpc",)),
    "f_non_con": ("2019_t6_10a_protein", "region", ("published_f_non_con",)),
    "n_hh": ("2019_t6_10a_protein", "n_hh_applies_to", ("published_n_hh",)),
    "cod": ("2006_t6_9_industrial_w_cod", "industry", ("cod_kg_per_m3", "cod_low", "cod_high")),
    "tn": (
        "2019_t6_12_industrial_w_tn",
        "industry",
        ("published_tn_kg_per_m3", "tn_low", "tn_high"),
    ),
    "msw_generation_2006": ("2006_t2_1_msw_generation", "region", ("t_per_person_yr",)),
    "to_swds_2006": ("2006_t2_1_msw_generation", "region", ("to_swds",)),
    "incinerated_2006": ("2006_t2_1_msw_generation", "region", ("incinerated",)),
    "composted_2006": ("2006_t2_1_msw_generation", "region", ("composted",)),
    "other_management_2006": ("2006_t2_1_msw_generation", "region", ("other",)),
    "msw_generation": ("2019_t2_1_msw_generation", "region", ("t_per_person_yr",)),
    "open_dumped": ("2019_t2_1_msw_generation", "region", ("open_dumped",)),
    "landfilled": ("2019_t2_1_msw_generation", "region", ("landfilled",)),
    "ox": ("both_t3_2_oxidation", "site_cover", ("ox",)),
}

# The source's name for a single value: ours, as `parameter` or `parameter/key`.
RENAMED = {
    "cod_per_bod_domestic": "cod_per_bod",
    "i_collected": "industrial_bod_factor/collected",
    "i_uncollected": "industrial_bod_factor/uncollected",
    "septic_share_desludged": "septic_desludged",
    "septic_organics_to_sludge": "septic_removed",
    "f_ind_com_centralised": "f_ind_com/centralised",
    "f_ind_com_decentralised": "f_ind_com/decentralised",
    "ef_effluent": "n2o_effluent_ef",
    "ef_plants": "n2o_ef",
}

# The source's name for a single value of solid waste: our parameter, key and range. The source
# has no ranges for these, so they are typed here from pp. 2.15, 3.19 and 3.27 of the 2006 print.
SOLID_SCALARS = {
    "docf": ("docf_2006", "", "0.4", "0.6"),
    "landfill_gas_ch4_share": ("landfill_ch4_fraction", "", "0.475", "0.525"),
    "decay_delay": ("delay", "", "0", "6"),
    "domestic_sludge_doc": ("doc", "sludge", "4", "5"),
    "industrial_sludge_doc": ("doc", "industrial_sludge", "", ""),
}
DECAY_GROUPS = {"garden_other_putrescible": "garden", "food_sewage_sludge": "food_sludge"}
EDITIONS = {"2006": "_2006", "2019": ""}

# Typed from the print, as the sources lack them or word them otherwise: a parameter and key, the
# place and page, then the value, low and high.
TYPED = {
    ("dry_matter", "clinical"): ("2006 Table 2.6", "2.16", "0.65", "", ""),
    ("dry_matter", "hazardous"): ("2006 Table 2.6", "2.16", "", "0.1", "0.9"),
    ("industrial_fossil_carbon", "hazardous"): ("2006 Table 2.6", "2.16", "", "0.05", "0.5"),
    ("industrial_total_carbon", "hazardous"): ("2006 Table 2.6", "2.16", "", "", ""),
    ("industrial_water", "hazardous"): ("2006 Table 2.6", "2.16", "", "0.1", "0.9"),
    ("biological_moisture", ""): ("2006 Table 4.1", "4.6", "0.6", "", ""),
    ("burned_fraction", ""): ("2006 Box 5.1", "5.17", "0.6", "", ""),
    ("open_burning_oxidation", "msw"): ("2006 Table 5.2", "5.18", "0.58", "", ""),
    ("open_burning_oxidation", "msw_2019"): ("2019 Table 5.2", "5.12", "0.71", "", ""),
    ("open_burning_ch4_ef", ""): ("2006 section 5.4.2", "5.20", "6500", "", ""),
    ("open_burning_n2o_ef", ""): ("2006 Table 5.6", "5.22", "150", "", ""),
    ("uncertainty", "open_burning_co2_ef"): ("2006 section 5.7", "5.23", "", "-40", "40"),
    ("uncertainty", "burning_default_ef"): ("2006 section 5.7", "5.23", "", "-100", "100"),
    ("uncertainty", "burning_measured_ef"): ("2006 section 5.7", "5.23", "", "-10", "10"),
    ("uncertainty", "incinerated_amount"): ("2006 section 5.7", "5.24", "", "-5", "5"),
    ("uncertainty", "dry_matter_best"): ("2006 section 5.7", "5.24", "", "-10", "10"),
    ("uncertainty", "dry_matter_poor"): ("2006 section 5.7", "5.24", "", "-50", "50"),
    ("bo_bod_2006", ""): ("2006 Table 6.2", "6.12", "0.6", "", ""),
    ("bo_cod_2006", ""): ("2006 Table 6.2", "6.12", "0.25", "", ""),
    ("industrial_bod_factor_2006", "collected"): ("2006 Equation 6.3", "6.14", "1.25", "", ""),
    ("industrial_bod_factor_2006", "uncollected"): ("2006 Equation 6.3", "6.14", "1", "", ""),
}
N2O_KEYS = {"continuous_or_semi_continuous": "continuous", "sludge_not_sewage": "other_sludge"}
EXAMPLE_COUNTRIES = {"Japan": "JPN", "Germany": "DEU", "Netherlands": "NLD", "Austria": "AUT"}

# Not among the sources: test_country_tables.py and test_countries.py check them.
BY_COUNTRY = ("2.2", "2A.1", "2A.2", "6.10b")

CASE_KEYS = {
    "aquatic tier 1": "discharge_aquatic_tier1",
    "aquatic other than reservoirs": "discharge_not_reservoir_lake_estuary",
    "reservoirs lakes estuaries": "discharge_reservoir_lake_estuary",
    "stagnant sewer": "sewer_stagnant",
    "shallow lagoon": "lagoon_shallow_or_facultative",
}


def test_every_value_equals_its_source_and_none_is_missing() -> None:
    expected = {
        (parameter, key): tuple(
            float(row[column]) if row.get(column) else None for column in (*columns, "", "")[:3]
        )
        for parameter, key, row, columns in _entries()
    }
    shipped = {
        (found.parameter, found.key): (found.value, found.low, found.high)
        for found in all_defaults()
        if found.table not in BY_COUNTRY
        if found.edition != "1996"  # See test_against_1996_workbook.py.
    }
    assert shipped == expected


def test_every_citation_agrees_with_its_source() -> None:
    for parameter, key, row, _ in _entries():
        found = default(parameter, key)
        assert found.edition in row["source"], found
        assert found.table.lower().split()[-1] in row["source"].split(), found
        # The source cites only the 2006 page for rural China, and no page for 2006's MCF ranges.
        if not key.startswith("China/rural") and not fnmatch(key, "swds_mcf_*_2006"):
            assert found.page in row["checked_against"], found


def test_an_example_names_its_country_and_has_the_weight_basis_of_its_source() -> None:
    for parameter, key, row, _ in _examples():
        found = default(parameter, key)
        assert found.label.startswith(f"{row['country']}, ")
        assert found.unit == f"kg N2O/Gg {row.get('weight_basis', 'wet')} waste"


@pytest.mark.parametrize("basis", ["BOD", "COD"])
def test_bo_times_mcf_gives_the_factors_of_table_6_3(basis: str) -> None:
    case = json.loads((SHARED / "cases/ipcc-2019-table-6-3-EF.json").read_text(encoding="utf-8"))
    bo = default(f"bo_{basis.lower()}").value
    assert bo is not None
    assert bo == case["inputs"][f"Bo_{basis}"]
    for name, factors in case["expected"].items():
        key = CASE_KEYS.get(name, name.replace(" ", "_"))
        mcf = default("domestic_mcf", key).value
        printed = factors[f"EF_kgCH4_kg{basis}"]
        assert mcf is not None
        assert mcf == case["inputs"]["MCF"][name]
        assert default(f"domestic_ef_{basis.lower()}", key).value == printed
        # The print has 0.068 where 0.6 x 0.11 is 0.066.
        expected = 0.066 if (name, basis) == ("aquatic tier 1", "BOD") else printed
        assert bo * mcf == pytest.approx(expected, abs=case["tolerance"]["abs"])


def _entries() -> Iterator[Entry]:
    for part in (_plain, _factors, _shares, _volumes, _single_values, _uncertainties):
        yield from part()
    for part in (_composition, _carbon, _solid_scalars, _docf, _sites, _decay, _swds_ranges):
        yield from part()
    for part in (_biological, _components, _burnt_carbon, _incinerators, _typed):
        yield from part()
    for part in (_management, _industrial_contents, _examples):
        yield from part()


def _rows(name: str) -> list[dict[str, str]]:
    with (SHARED / "defaults" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if row.get("change") != "removed"]


def _plain() -> Iterator[Entry]:
    for parameter, (name, key, columns) in PLAIN.items():
        yield from ((parameter, row[key], row, columns) for row in _rows(name) if row[key])


def _factors() -> Iterator[Entry]:
    for row in _rows("2019_t6_8a_n2o_ef"):
        parameter = "n2o_effluent_ef" if row["pathway"].startswith("discharge") else "n2o_ef"
        yield parameter, row["pathway"], row, PUBLISHED
    for row in _rows("2006_t4_1_biological"):
        if (row["treatment"], row["gas"]) == ("anaerobic_digestion", "CH4"):
            yield "digester_ef", row["weight_basis"], row, ("ef_g_per_kg", "low", "high")


def _shares() -> Iterator[Entry]:
    for row in _rows("both_t6_5_u_and_t"):
        group = f"{row['country']}/{row['income_group']}"
        for suffix in EDITIONS.values():
            yield f"group_fraction{suffix}", group, row, ("u",)
            for pathway in ("septic", "latrine", "other", "sewer", "none"):
                yield f"utilisation{suffix}", f"{group}/{pathway}", row, (f"t_{pathway}",)


def _volumes() -> Iterator[Entry]:
    old = {row["industry"]: row for row in _rows("2006_t6_9_industrial_w_cod")}
    new = {row["industry"]: row for row in _rows("2019_t6_12_industrial_w_tn")}
    for industry, row in old.items():
        key = f"{industry}_2006" if industry in new and not row["w_m3_per_t"] else industry
        yield "wastewater_volume", key, row, ("w_m3_per_t", "w_low", "w_high")
    for industry, row in new.items():
        key = f"{industry}_2019" if old.get(industry, {}).get("w_m3_per_t") else industry
        yield "wastewater_volume", key, row, ("published_w_m3_per_t", "w_low", "w_high")


def _single_values() -> Iterator[Entry]:
    for name, suffix, columns in (
        ("2019_t6_11_and_scalars", "", ("suggested", "published_low", "published_high")),
        ("2006_t6_11_n2o", "_2006", ("value", "low", "high")),
    ):
        for row in _rows(name):
            ours = RENAMED.get(row["parameter"], row["parameter"])
            parameter, _, key = ours.replace("f_non_con_", "f_non_con/").partition("/")
            yield parameter + suffix, key, row, columns


def _uncertainties() -> Iterator[Entry]:
    for row in _rows("both_t6_7_10_11_13_uncertainty"):
        key = row["parameter"]
        if row["source"] in ("2006 Table 6.7", "2006 Table 6.11"):
            key += "_2006"
        elif (row["edition"], key) == ("2019", "industrial_production"):
            key += "_n2o"
        row["low"] = f"-{row['published_minus_pct']}"
        yield "uncertainty", key, row, ("", "low", "published_plus_pct")


def _fractions(row: dict[str, str], *columns: str) -> tuple[dict[str, str], tuple[str, ...]]:
    """The row, with these columns changed from per cent to fractions."""
    return row | {c: str(Decimal(row[c]) / 100) for c in columns if row[c]}, columns


def _ranged(
    row: dict[str, str], column: str, minus: str, plus: str
) -> tuple[dict[str, str], tuple[str, ...]]:
    """The row, with the bounds that these percentages put around the value in `column`."""
    if minus:
        value = Decimal(row[column])
        low, high = value * (100 - int(minus)) / 100, value * (100 + int(plus)) / 100
        row = row | {"low": str(low), "high": str(high)}
    return row, (column, "low", "high")


def _swds_range(key: str, row: dict[str, str], minus: str, plus: str) -> Entry:
    bounds = {"low": minus and f"-{minus}", "high": plus}
    return "uncertainty", f"swds_{key}", row | bounds, ("", "low", "high")


def _composition() -> Iterator[Entry]:
    for edition, suffix in EDITIONS.items():
        for row in _rows(f"{edition}_t2_3_msw_composition"):
            for column in row:
                if column.endswith("_pct") and column != "sum_pct":
                    parameter = column.replace("_pct", f"_share{suffix}")
                    yield parameter, row["region"], *_fractions(row, column)


def _carbon() -> Iterator[Entry]:
    for row in _rows("2006_t2_4_msw_components"):
        if row["doc_wet_pct"]:
            columns = ("doc_wet_pct", "doc_wet_low", "doc_wet_high")
            yield "doc", row["component"], *_fractions(row, *columns)
    for row in _rows("2006_t2_5_2_6_industrial_other"):
        prefix = "industrial_" if row["source"].endswith("2.5") else ""
        yield "doc", prefix + row["waste"], *_fractions(row, "doc_pct_wet")
    for row in _rows("2019_t2_4a_sludge"):
        scaled, spread = _fractions(row, "doc_pct_dry")[0], row["doc_uncertainty_pct"]
        yield "sludge_doc_dry", row["sludge"], *_ranged(scaled, "doc_pct_dry", spread, spread)


def _solid_scalars() -> Iterator[Entry]:
    columns = ("value", "low", "high")
    for row in _rows("both_open_burning_and_solid_scalars"):
        if row["parameter"] in SOLID_SCALARS:
            parameter, key, row["low"], row["high"] = SOLID_SCALARS[row["parameter"]]
            scaled = _fractions(row, *columns)[0] if row["unit"].startswith("percent") else row
            yield parameter, key, scaled, columns


def _docf() -> Iterator[Entry]:
    for row in _rows("2019_t3_0_docf"):
        key, spread = row["waste_group"].removesuffix("_decomposable"), row["uncertainty_pct"]
        yield "docf", key, *_ranged(row, "docf", spread, spread)
        if key != "bulk":
            yield _swds_range(f"docf_{key}", row, spread, spread)


def _sites() -> Iterator[Entry]:
    for edition, suffix in EDITIONS.items():
        for row in _rows("both_t3_1_swds_mcf"):
            if row[f"mcf_{edition}"]:
                key = row["site_type"].replace("_well", "") if suffix else row["site_type"]
                spread = row["minus_pct"], row["plus_pct"]
                yield f"swds_mcf{suffix}", key, *_ranged(row, f"mcf_{edition}", *spread)
                yield _swds_range(f"mcf_{key}{suffix}", row, *spread)


def _decay() -> Iterator[Entry]:
    for row in _rows("both_t3_3_k"):
        group = DECAY_GROUPS.get(row["waste_group"], row["waste_group"])
        zone, moisture = row["climate"].split("_")
        yield "k", f"{group}_{moisture}_{zone}", row, ("k_per_yr", "low", "high")


def _swds_ranges() -> Iterator[Entry]:
    for suffix in EDITIONS.values():
        for row in _rows("both_t3_5_uncertainty"):
            key = f"{row['parameter']}_{row['case']}{suffix}"
            yield _swds_range(key, row, row["minus_pct"], row["plus_pct"])


def _biological() -> Iterator[Entry]:
    for row in _rows("2006_t4_1_biological"):
        key = f"{row['treatment'].removeprefix('anaerobic_')}_{row['weight_basis']}"
        yield f"biological_{row['gas'].lower()}_ef", key, row, ("ef_g_per_kg", "low", "high")


def _components() -> Iterator[Entry]:
    for row in _rows("2006_t2_4_msw_components"):
        yield "dry_matter", row["component"], *_fractions(row, "dry_matter_pct")
        for parameter, name in (("carbon", "carbon_of_dry"), ("fossil_carbon", "fossil_of_carbon")):
            row[f"{name}_pct"] = row[f"{name}_pct"] or "0"
            columns = (f"{name}_pct", f"{name}_low", f"{name}_high")
            yield parameter, row["component"], *_fractions(row, *columns)


def _burnt_carbon() -> Iterator[Entry]:
    for row in _rows("both_t5_2_co2"):
        waste, edition = row["waste"], row["edition"].replace("2006", "")
        carbon = _fractions(row, "carbon_pct_dry", "carbon_low", "carbon_high")
        if waste == "msw_incinerated":
            yield "incineration_oxidation", edition, *_fractions(row, "oxidised_pct")
        elif waste == "fossil_liquid":
            yield "liquid_carbon", edition, *carbon
        elif waste != "msw_open_burned":
            key = f"{waste}_{edition}".rstrip("_")
            yield "carbon", key, *carbon
            yield "fossil_carbon", key, *_fractions(row, "fossil_pct_of_carbon")


def _incinerators() -> Iterator[Entry]:
    for row in _rows("both_t5_3_ch4_incineration"):
        key = f"{row['operation'].removeprefix('pyrolysis_or_gasification_')}_{row['furnace']}"
        yield "incineration_ch4_ef", key, row, ("kg_ch4_per_gg_wet",)
    for row in _rows("both_t5_4_n2o_msw_examples"):
        if not row["country"]:
            yield "incineration_n2o_ef", f"melting_{row['furnace']}", row, ("g_n2o_per_t_wet",)
    for row in _rows("2006_t5_6_n2o_defaults"):
        if row["weight_basis"] == "wet":
            key = row["practice"] if row["waste"] == "msw" else row["waste"]
            yield "incineration_n2o_ef", N2O_KEYS.get(key, key), row, ("g_n2o_per_t",)


def _management() -> Iterator[Entry]:
    for row in _rows("2019_t2_1_msw_generation"):
        for column in ("incinerated", "composted", "other"):
            if row[column]:
                yield column.replace("other", "other_management"), row["region"], row, (column,)


def _industrial_contents() -> Iterator[Entry]:
    for row in _rows("2006_t2_5_2_6_industrial_other"):
        prefix = "industrial_" if row["source"].endswith("2.5") else ""
        if row["waste"] != "hazardous":  # Its ranges are in TYPED.
            for column in ("fossil_carbon_pct_wet", "total_carbon_pct_wet", "water_pct"):
                parameter = f"industrial_{column.partition('_pct')[0]}"
                yield parameter, prefix + row["waste"], *_fractions(row, column)


def _examples() -> Iterator[Entry]:
    def key(row: dict[str, str], *waste: str) -> str:
        return "_".join(filter(None, (EXAMPLE_COUNTRIES[row["country"]], *waste, row["furnace"])))

    parameter = "incineration_n2o_example"
    for row in _rows("both_t5_4_n2o_msw_examples"):
        if row["country"]:
            yield parameter, key(row, "msw", row["operation"]), row, ("g_n2o_per_t_wet",)
    for row in _rows("2006_t5_5_n2o_sludge_industrial_examples"):
        yield parameter, key(row, N2O_KEYS.get(row["waste"], row["waste"])), row, ("g_n2o_per_t",)


def _typed() -> Iterator[Entry]:
    columns = ("source", "checked_against", "value", "low", "high")
    for (parameter, key), cells in TYPED.items():
        yield parameter, key, dict(zip(columns, cells, strict=True)), columns[2:]
