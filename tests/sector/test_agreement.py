"""The workbook's formulas against the engine, LibreOffice, one-year workbooks and the IPCC."""

import json

import pytest
import yaml

import wastesheets
from scripts.mutation.sector_cases import random_sector
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.sectors import PER_TONNE, Places, brewery, by_year, filled
from tests.support.workbooks import ROOT, audited, summary
from wastesheets.core.notation import BLANK
from wastesheets.inventory.by_year import figures_of
from wastesheets.inventory.country_data import country_figures
from wastesheets.inventory.model import combined
from wastesheets.inventory.sector import SectorInputs, with_rows
from wastesheets.sources.opening import write_inventory
from wastesheets.sources.sector import write_sector

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

TIER_1 = dict(enumerate((4000, 4000, 4100, 4200, 4800, 4900, 5000, 4800, 4900, 5000), 2001))
TIER_2 = dict(enumerate((4035, 4598, 4410, 4500, 4320, 4513, 4790), 2004))
GODONIA = {1999: 3800, 2000: 3920, 2001: 4030, 2002: 4135, 2003: 4235, 2007: 4655, 2008: 4770}


def tonnes(path):
    """The output of beer that the workbook's own formulas come to in each year."""
    audit = audited(path)
    assert summary(audit, "error") == []
    found = by_year(audit, "4D2 CH4", "recomputed")
    assert found == pytest.approx(by_year(audit, "4D2 CH4"), rel=1e-9)
    return {year: gg / PER_TONNE for year, gg in found.items()}


def test_the_overlap_of_box_5_1b(tmp_path):
    output = {"years": TIER_2, "gaps": "overlap", "follows": "Tier 1"}
    found = tonnes(filled(tmp_path, brewery(output, country_data={"Tier 1": {"years": TIER_1}})))
    # The box rounds its ratio to 0.93 before it multiplies.
    assert [
        round(found[y] / TIER_1[y], 2) * TIER_1[y] for y in (2001, 2002, 2003)
    ] == pytest.approx([3720, 3720, 3813])
    assert found[2005] == pytest.approx(4598)


@pytest.mark.slow
def test_the_interpolation_of_box_5_2a(tmp_path):
    found = tonnes(
        filled(tmp_path, brewery({"years": GODONIA, "gaps": "interpolate"}, "1999-2008"))
    )
    assert [found[year] for year in (2004, 2005, 2006)] == pytest.approx([4340, 4445, 4550])


@pytest.mark.slow
def test_composting_in_the_united_states(tmp_path):
    case = ROOT.parent / "shared" / "cases" / "us-composting-1990-2017.json"
    if not case.exists():
        pytest.skip("the published case in ../shared is absent")
    example = ROOT / "examples" / "composting.yaml"
    wastesheets.fill(example, tmp_path / "a.xlsx", series=example.with_suffix(".csv"))
    audit = audited(tmp_path / "a.xlsx")
    assert summary(audit, "error") == []
    for key, years in json.loads(case.read_text("utf-8"))["expected"].items():
        published = pytest.approx({int(year): gg for year, gg in years.items()}, abs=0.5)
        for witness in ("reported", "engine"):
            assert by_year(audit, f"4B {key.removesuffix('_Gg')}", witness) == published


def one_year(inventory, year):
    """The inventory of one year, without its landfill, with each figure typed in."""
    inputs = SectorInputs(inventory)
    shared = country_figures(inventory.country_data, inputs.history)
    annual = {key: series for key, series in inputs.series.items() if key[2] is not None}
    figures = {key: figures_of([series], [year], shared)[0][year] for key, series in annual.items()}
    typed = with_rows(inventory, {key: None if v == BLANK else v for key, v in figures.items()})
    parts = [typed.only(forms) for forms in typed.form_sets if not typed.only(forms).years]
    plain = {"format": 1, "year": year, "span": "", "country_data": {}, "by_year": {}}
    return combined(parts).model_copy(update=plain)


@pytest.mark.slow(most=1)
@needs_libreoffice
@pytest.mark.parametrize(("seed", "edition"), [(1, "2019"), (2, "2006")])
def test_a_random_sector_agrees_with_libreoffice_and_with_single_years(tmp_path, seed, edition):
    inventory = random_sector(seed, edition)
    write_sector(tmp_path / "a.xlsx", inventory)
    audit = audited(recalculate([tmp_path / "a.xlsx"], tmp_path / "saved")[0])
    assert not [f for f in audit["findings"] if f["kind"] != "input"]
    known = [result for result in audit["results"] if result["engine"]]
    assert {r["category"] for r in known} == {"4A", "4B", "4C1", "4C2", "4D1", "4D2"}
    for result in audit["results"]:
        expected = None if result["engine"] is None else pytest.approx(result["engine"], rel=1e-9)
        assert result["reported"] == expected and result["recomputed"] == expected, result
    for year in inventory.inventory_years:
        for source in write_inventory(tmp_path / f"{year}.yaml", one_year(inventory, year)):
            for result in source.auditor.results():
                found = by_year(audit, result.name, "reported").get(year)
                assert found == (result.recomputed and pytest.approx(result.recomputed, rel=1e-9))


@pytest.mark.slow
def test_filled_shares_sum_to_1_and_a_lone_share_is_not_scaled(tmp_path):
    def census(first, second, gaps):
        return {"years": {2002: first, 2003: second}, "gaps": gaps}

    data = {
        "urban_sewer_fraction": census(0.3, 0.4, "trend"),
        "urban_septic_fraction": census(0.7, 0.6, "hold"),
        "rural_sewer_fraction": census(0.2, 0.2, "hold"),
    }
    path = filled(tmp_path, brewery({"figure": 1}, "2002-2004", country_data=data))
    places = Places(path)
    shares = [
        places.rows("Country", name)[0]
        for name in ("Urban: sewer", "Urban: septic", "Rural: sewer")
    ]
    cells = [places.layout.filled.cell(row.filled, 2004) for row in shares]
    expected = pytest.approx([0.5 / 1.1, 0.6 / 1.1, 0.2])
    assert [places.reading.grid.values[cell] for cell in cells] == expected
    assert [places.reading.entries.figures[row][2004] for row in shares] == expected
    assert (
        yaml.safe_load(wastesheets.extract(path, tmp_path / "b.yaml").read_text())["country_data"]
        == data
    )
