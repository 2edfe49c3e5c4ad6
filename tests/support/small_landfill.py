"""A landfill of five years that can be worked by hand, and its optional inputs."""

import math

import pytest
import yaml

import wastesheets
from tests.support.landfills import SITES, landfill
from tests.support.workbooks import cells, findings, read_workbooks

YEARS = range(2016, 2021)
MODELLED = "modelled elsewhere"
SETTINGS = {"first_year": 2016, "last_year": 2020, "option": "bulk", "climate": "wet tropical"}
SETTINGS |= {"delay_months": 6, "ch4_fraction_of_gas": 0.5}

# MSW has an MCF of 0.5 x 0.4 + 0.5 x 1 = 0.7, and industrial waste 0.25 x 1 + 0.75 x 0.6 = 0.7.
BULK = {
    "settings": [SETTINGS],
    "waste_types": [
        {"waste_type": "Bulk MSW", "doc_fraction": 0.2, "docf_fraction": 0.5, "k_per_year": 0.17},
        {"waste_type": "Industrial waste", "doc_fraction": 0.1}
        | {"docf_fraction": 0.5, "k_per_year": 0.17},
    ],
    "site_shares": [
        {"year": 2016, "unmanaged_shallow_fraction": 0.5, "managed_anaerobic_fraction": 0.5}
    ],
    "industrial_site_shares": [
        {"year": 2016, "managed_anaerobic_fraction": 0.25, "uncategorised_fraction": 0.75}
    ],
    "deposits": [{"year": year, "msw_gg": 100, "industrial_gg": 10} for year in YEARS],
}
YEARLY_DOC = {
    "yearly_doc": [
        {"year": 2017, "msw_doc_fraction": 0.16, "source": "Sorting study"},
        {"year": 2019, "msw_doc_fraction": 0.12, "source": "Sorting study"},
    ]
}
STREAMS = {
    "industrial_streams": [
        {"stream": "Stream 1", "name": "Sawmills", "industry": "Wood and wood products"}
        | {"doc_fraction": 0.43, "docf_fraction": 0.4, "k_per_year": 0.035},
        {"stream": "Stream 2", "name": "Tanneries", "doc_fraction": 0.3},
    ],
    "stream_1": [{"year": year, "deposited_gg": 50} for year in YEARS],
    "stream_2": [
        {"year": 2016, "deposited_gg": "NO"},
        {"year": 2017, "deposited_gg": 20},
        {"year": 2018, "deposited_gg": 30, "doc_fraction": 0.25},
        {"year": 2019, "deposited_gg": 40},
        {"year": 2020, "deposited_gg": "NO"},
    ],
}
GENERATION = [
    {"year": year, "managed_gg_ch4": 60 + n, "unmanaged_gg_ch4": 30, "uncategorised_gg_ch4": 10}
    | {"source": "National model, 2021 run"}
    for n, year in enumerate(YEARS)
]
ELSEWHERE = {
    "settings": [{"first_year": 2016, "last_year": 2020, "option": MODELLED}],
    "generation": GENERATION,
    "recovery": [{"year": 2020, "recovered_gg_ch4": 14, "oxidation_fraction": 0.05}],
}


def generated_in_2020(carbon_gg, docf, k, mcf=0.7):
    """Gg of CH4 from the DOC that was deposited in 2016 to 2019, each year's by its own age."""
    ages = zip(carbon_gg, (3, 2, 1, 0), strict=True)
    left = sum(carbon * docf * mcf * math.exp(-k * age) for carbon, age in ages)
    return left * (1 - math.exp(-k)) * 16 / 12 * 0.5


MSW = generated_in_2020([20] * 4, 0.5, 0.17)
MSW_BY_YEAR = generated_in_2020([20, 16, 16, 12], 0.5, 0.17)
INDUSTRY = generated_in_2020([1] * 4, 0.5, 0.17)
SAWMILLS = generated_in_2020([50 * 0.43] * 4, 0.4, 0.035)
TANNERIES = generated_in_2020([0, 20 * 0.3, 30 * 0.25, 40 * 0.25], 0.5, 0.17)


def site_types(edition):
    mcfs = ((site, mcf) for site, _, mcf in SITES[edition])
    return [{"site": s, "mcf_fraction": mcf, "industrial_mcf_fraction": mcf} for s, mcf in mcfs]


def inventory(tables, edition=2019):
    """With the default MCF of every type of site, if any waste is shared among them."""
    sites = {"site_types": site_types(edition)} if "site_shares" in tables else {}
    return landfill(edition, **tables | sites)


def repaired(path):
    wastesheets.repair(path, target := path.with_name("repaired.xlsx"))
    return target


def written(path, tables, edition=2019):
    tables = inventory(tables, edition).inputs.model_dump(mode="json", exclude_defaults=True)
    content = {"format": 1, "country": "Atlantis", f"landfill-{edition}": tables}
    path.write_text(yaml.safe_dump(content, sort_keys=False))
    return path


def filled(folder, tables, edition=2019, **rows):
    source = written(folder / "a.yaml", tables, edition)
    return wastesheets.fill(source, folder / "a.xlsx", rows={"years": 6} | rows, force=True)


def in_2020(audit):
    """The last year's result, once the workbook's formulas and the engine agree on it."""
    result = audit["results"][-1]
    assert result["recomputed"] == pytest.approx(result["engine"], rel=1e-9)
    return result


def reported(audit):
    """The errors and warnings, but for the one that so short a history always draws."""
    return [f for f in findings(audit) if f["rule"] != "history-short"]


def named(audit):
    return [(f["severity"], f["rule"], cells(f)[0]) for f in reported(audit)]


def flags(path):
    """The tabs on which the workbook's own checks show something, with what they show."""
    (reading,) = read_workbooks(path.read_bytes(), path.name)
    shown = {}
    for frame in reading.frames.values():
        rows = range(frame.top + 1, frame.bottom + 1)
        if texts := {reading.grid.text(frame.cell("check", row)) for row in rows} - {""}:
            shown[frame.tab] = " ".join(sorted(texts))
    return shown
