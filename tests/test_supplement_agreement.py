"""What the printed sheets lack: LibreOffice agrees with the engine, and every command keeps it."""

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import audited, same, totals
from tests.support.worked import (
    composition,
    effluent,
    flue_gas,
    other,
    septic,
    written,
)
from wastesheets.core.notation import Key
from wastesheets.sources.opening import open_sources

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

# For each part: its inventory, the same with one input changed, a total, by how much that rises,
# and the input before the change.
PARTS = {
    "effluent": (effluent(), effluent(0.25), "4D2 CH4", 1_458 * 0.1 * 0.0275, 0.15),
    "other 2019": (
        other(forms="wastewater-2019"),
        other(n2o=0.03, forms="wastewater-2019"),
        "4D3 N2O",
        0.04,
        0.02,
    ),
    "other 2006": (other(), other(amount=5e6), "4D3 CH4", 0.5, 4e6),
    "septic": (septic(), septic(1), "4D1 CH4", 3 * (0.018 + 0.15 * 0.066), 0.8),
    "flue gas": (flue_gas(), flue_gas(3), "4C1 N2O", 0.0011, 2),
    "composition": (composition(), composition(0.3), "6A CH4", 12.32, 0.2),
}
CASES = {name: sets for name, (sets, *_) in PARTS.items()} | {
    "effluent with no share": effluent(None),
    "effluent NE": effluent("NE"),
    "effluent reworded": effluent(name="REJET DES EFFLUENTS TRAITÉS"),
    "effluent untreated": effluent(name="Untreated effluent"),
    "effluent with sludge": effluent(sludge_kg_cod_per_year=1e6),
    "other NO": other(amount="NO"),
    "other NE": other(ch4="NE", n2o=None),
    "septic NE": septic("NE"),
    "septic NA": septic(removed_fraction="NA"),
    "flue gas NE": flue_gas("NE"),
    "flue gas C": flue_gas(volume="C"),
    "flue gas NO": flue_gas(waste_gg="NO"),
    "flue gas differs": flue_gas(ef_kg_n2o_per_gg=50),
    "composition NO": composition("NO"),
}


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Each case's workbook, as it was written and as LibreOffice saves it."""
    folder = tmp_path_factory.mktemp("written")
    sources = (written(folder, sets, name) for name, sets in CASES.items())
    paths = [wastesheets.fill(source, source.with_suffix(".xlsx")) for source in sources]
    fresh = recalculate(paths, tmp_path_factory.mktemp("recalculated"))
    return dict(zip(CASES, zip(paths, fresh, strict=True), strict=True))


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("case", CASES)
def test_libreoffice_gives_every_cell_and_the_engines_totals(case, recalculated):
    path, saved = recalculated[case]
    (source,) = open_sources(path)
    fresh, book = openpyxl.load_workbook(saved, data_only=True), source.reading.grid.book
    found = {cell: fresh[cell.tab].cell(cell.row, cell.column).value for cell in book.formulas}
    assert [(c, v, book.values[c]) for c, v in found.items() if not same(v, book.values[c])] == []
    assert not [value for value in found.values() if str(value).startswith("#")]
    for total, engine in source.auditor.engine.items():
        cell = source.reading.totals[total].cell
        assert same(found[cell], str(engine) if isinstance(engine, Key) else engine), total.name


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize(
    ("case", "table", "row", "flag"),
    [
        ("effluent", "industrial_ch4_emissions", 1, ""),
        ("effluent reworded", "industrial_ch4_emissions", 1, ""),
        ("effluent untreated", "industrial_ch4_emissions", 1, "Shares do not add up."),
        ("effluent with sludge", "industrial_ch4_emissions", 1, "Discharge has no sludge."),
        ("septic", "ch4_emissions", 2, ""),
        ("septic", "septic_transfers", 0, ""),
        ("flue gas", "incineration_n2o", 0, ""),
        ("flue gas differs", "incineration_n2o", 0, "Factor differs from the flue gas."),
    ],
)
def test_the_workbooks_own_check_says_the_same(case, table, row, flag, recalculated):
    path, saved = recalculated[case]
    cell = open_sources(path)[0].reading.tables[table][row].cell("check")
    shown = openpyxl.load_workbook(saved, data_only=True)[cell.tab][cell.address].value
    assert (shown or "").strip() == flag


@pytest.mark.slow(quick=1, most=3)
@pytest.mark.parametrize("part", PARTS)
def test_fill_extract_diff_and_explain_keep_it(part, tmp_path):
    sets, changed, total, rise, typed = PARTS[part]
    source = written(tmp_path, sets)
    workbook = wastesheets.fill(source, tmp_path / "a.xlsx")
    again = yaml.safe_load(wastesheets.extract(workbook, tmp_path / "b.yaml").read_text("utf-8"))
    ((forms, tables),) = sets.items()
    assert {table: again[forms][table] for table in tables} == tables
    gg = totals(audited(workbook))[total]

    category, gas = total.split()
    steps = wastesheets.explain(workbook, category=category, gas=gas, output=tmp_path / "a.html")
    assert steps["value"].iloc[0] == pytest.approx(gg)
    assert pytest.approx(typed) in list(steps["value"])

    changes = wastesheets.diff(workbook, written(tmp_path, changed, "c"))
    own = changes[(changes["category"] == category) & (changes["gas"] == gas)]
    assert list(own["gg"]) == pytest.approx([rise, rise])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "rise"),
    [
        (septic(None), septic(), 12 * (0.018 + 0.15 * 0.066)),
        (flue_gas(), {"waste-2006": flue_gas()["waste-2006"] | other()["waste-2006"]}, 11.14),
        (flue_gas(None, None, ef_kg_n2o_per_gg=50), flue_gas(), 0.0022 - 0.01),
    ],
    ids=["septic", "other", "flue gas"],
)
def test_diff_accounts_for_a_part_that_is_new(old, new, rise, tmp_path):
    changes = wastesheets.diff(written(tmp_path, old), written(tmp_path, new, "b"))
    is_total = changes["kind"] == "total"
    assert [changes[rows]["gg"].sum() for rows in (is_total, ~is_total)] == pytest.approx(
        [rise] * 2
    )


@pytest.mark.slow
def test_a_conversion_keeps_the_flue_gas(tmp_path):
    sets = flue_gas()
    sets["waste-2006"] |= other()["waste-2006"]
    wastesheets.convert(written(tmp_path, sets), tmp_path / "b.yaml", to="2019")
    (result,) = (r for r in audited(tmp_path / "b.yaml")["results"] if r["tier"] == 3)
    assert result["engine"] == pytest.approx(0.0022)
