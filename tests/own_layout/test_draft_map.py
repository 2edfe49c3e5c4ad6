"""Maps that are drafted from labels, units, years and formulas."""

import pytest

import wastesheets
from scripts.score_maps import entries
from tests.support.own_layouts import (
    LANDFILL,
    LANDFILL_MAP,
    NATIONAL,
    NATIONAL_2021,
    NATIONAL_MAP,
    grid_of,
    mapped,
    saved,
)
from wastesheets import InputError, WastesheetsWarning
from wastesheets.own_layout.draft.drafting import draft_map
from wastesheets.own_layout.map_file import parse_map
from wastesheets.render.verdict import verdict


def drafted(cells):
    return draft_map(grid_of(cells), "own.xlsx").text


@pytest.mark.parametrize(("cells", "text"), [(NATIONAL, NATIONAL_MAP), (LANDFILL, LANDFILL_MAP)])
def test_a_draft_has_the_cells_and_units_of_a_map_written_for_the_workbook(cells, text):
    grid = grid_of(cells)
    ours, theirs = (parse_map(one.encode(), "map") for one in (drafted(cells), text))
    assert entries(grid, ours) == entries(grid, theirs)


def test_a_draft_counts_only_once_it_is_checked():
    grid, text = grid_of(NATIONAL), drafted(NATIONAL)
    assert verdict(mapped(grid, text)).state == "open"
    audit = mapped(grid, text.replace("\nchecked_by:", "\nchecked_by: The team"))
    assert verdict(audit).state == "right"
    assert {r.name: r.engine for r in audit.sector.results} == pytest.approx(NATIONAL_2021)


def test_what_a_draft_cannot_place_is_marked_as_a_gap():
    text = drafted(NATIONAL | {"Factors!A3": "Kiwango", "Factors!C3": None})
    assert '# bod_kg_per_person_year: {cells: ""}  # GAP' in text
    assert "#   Factors!B3: Kiwango" in text


def test_a_label_stays_text_in_the_draft():
    text = drafted(NATIONAL | {"Data!A2": 'Garden "waste"}\n# composted: {x'})
    rows = parse_map(text.encode(), "map").content["waste-2006"]["biological_ch4"]
    assert rows[0]["waste"] == 'Garden "waste"} # composted: {x'


def test_extract_takes_no_unconfirmed_guess(tmp_path):
    path = saved(tmp_path / "own.xlsx", NATIONAL)
    with pytest.warns(WastesheetsWarning, match="Totals found: 4B CH4, 4B N2O, 4D1 CH4"):
        draft = wastesheets.draft_map(path, tmp_path / "map.yaml")
    with pytest.raises(InputError, match="has guesses, at line"):
        wastesheets.extract(path, tmp_path / "ours.yaml", map=draft)


def test_a_workbook_with_no_years_is_refused():
    with pytest.raises(InputError, match="no row or column of years"):
        drafted({"Data!A1": "Waste", "Data!B1": 4, "Data!B2": "=B1*2"})
