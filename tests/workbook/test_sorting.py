"""A sort or a deleted row leaves the totals right, or fails the front sheet's check."""

from itertools import count

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

import wastesheets
from tests.support.libreoffice import needs_libreoffice, work_in
from tests.support.reordering import clear, delete, shown_after, sort
from tests.support.workbooks import ROOT, audited, edited, findings, read_workbooks, summary, totals

pytestmark = [
    pytest.mark.slow,
    needs_libreoffice,
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning"),
]

INDUSTRIES = "4D2 CH4-1"
TWO_INDUSTRIES = """
format: 1
wastewater-2019:
  industries:
    - {sector: Starch, product_tonnes_per_year: 30000, wastewater_m3_per_tonne: 9,
       cod_kg_per_m3: 10}
    - {sector: Coffee, product_tonnes_per_year: 10000, wastewater_m3_per_tonne: 5, cod_kg_per_m3: 9}
  industrial_ch4_factors:
    - {treatment: Anaerobic reactor, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.8}
    - {treatment: Pond, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.2}
  industrial_ch4_emissions:
    - {sector: Starch, treatment: Anaerobic reactor}
    - {sector: Coffee, treatment: Pond}
"""
COFFEE_GG = 10000 * 5 * 9 * 0.25 * 0.2 / 1e6


@pytest.fixture(scope="module")
def two_industries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("industries")
    (folder / "a.yaml").write_text(TWO_INDUSTRIES)
    return wastesheets.fill(folder / "a.yaml", folder / "a.xlsx")


def reading_of(path):
    return read_workbooks(path.read_bytes(), path.name)[0]


def check_cell(path):
    front = openpyxl.load_workbook(path, read_only=True)["Front"]
    lines = enumerate(front.values, 1)
    return next(f"Front!H{n}" for n, line in lines if "sorted or deleted" in str(line[:1]))


def filled_by_hand(blank, target):
    """A blank with names in its first rows, and a figure of its own in each of their inputs."""
    reading, changes, figures = reading_of(blank), {}, (n / 1000 for n in count(101, 3))
    for frame, rows in reading.located_rows.items():
        sheet, sizes = frame.sheet, [len(section.new) for section in frame.sheet.rows]
        if sheet.table == "ranges" or not sheet.rows:
            continue
        for n, row in enumerate(rows[: 9 if sizes[0] > 1 or sheet.listed else 3]):
            for label in (key for key in sheet.row_labels if not key.joins and not key.detail):
                if reading.grid.is_empty(cell := frame.cell(label.id, row)):
                    changes[cell] = f"{label.id} {'bca'[n // 3 if sizes[0] > 1 else n % 3]}"
            for column in (c for c in sheet.lettered if c.input and c.is_quantity):
                is_offered = column.role == "offer" and not column.default and n > 2
                if not is_offered:
                    changes[frame.cell(column.id, row)] = next(figures)
    # openpyxl would drop the tags in merged cells, which a spreadsheet keeps.
    return work_in(blank, target, [(f"{c.tab}!{c.address}", v) for c, v in changes.items()])


def edits_of(reading):
    """Yield each edit with its name, and the edit that gives the totals that are right after it."""
    for frame, rows in reading.located_rows.items():
        sheet, tab = frame.sheet, frame.tab
        if not sheet.rows or sheet.under:
            continue
        rows = [row for row in rows if row < frame.bottom]
        used = [r.at for r in reading.tables[sheet.table] if r.frame is frame] or rows[:1]
        edge = frame.columns[sheet.across[-1].id]
        rights = (edge, frame.columns.get("mark", edge), max(frame.columns.values()) + 1)
        for right in dict.fromkeys(rights) if sheet.takes_input else rights[:1]:
            for last in dict.fromkeys([used[-1], rows[-1]]):
                cells = f"A{rows[0]}:{get_column_letter(right)}{last}"
                for by, up in ((0, True), (0, False), (frame.columns[sheet.main.id] - 1, False)):
                    yield (
                        f"sort {tab}!{cells} by {by}, {up}",
                        sort(tab, cells, by, ascending=up),
                        [],
                    )
        for row in dict.fromkeys([used[0], used[-1], rows[-1]]):
            is_free = sheet.labels and not sheet.has_fixed_rows and not sheet.always
            yield f"delete {tab}!{row}", delete(tab, row), clear(tab, row) if is_free else []


def same_total(one, other):
    is_figure = isinstance(one, float) and isinstance(other, float)
    return one == (pytest.approx(other, rel=1e-9) if is_figure else other)


def unseen_changes(path, folder):
    """The edits after which a total is wrong, and the check of sorting and deleting passes."""
    reading, unseen = reading_of(path), []
    cells = [check_cell(path), *(f"Front!{gg.address}" for gg, _ in reading.front.lines.values())]
    edits = list(edits_of(reading))
    for start in range(0, len(edits), 60):
        batch = edits[start : start + 60]
        steps = [[], *(step for _, *pair in batch for step in pair), []]
        before, *shown, after = shown_after(path, folder, steps, cells)
        assert before == after and before[0] == "OK"
        assert any(isinstance(total, float) for total in before[1:])
        for (name, *_), found, right in zip(batch, shown[::2], shown[1::2], strict=True):
            is_right = all(map(same_total, found[1:], right[1:]))
            unseen += [name] if not is_right and found[0] != "Rows to check" else []
    return unseen


@pytest.mark.slow(most=1)
@pytest.mark.parametrize("name", ["demo", "waste-2006", "waste-1996", "landfill"])
def test_no_sort_or_deletion_changes_a_filled_workbook_unseen(name, tmp_path):
    path = wastesheets.fill(ROOT / "examples" / f"{name}.yaml", tmp_path / "filled.xlsx")
    assert unseen_changes(path, tmp_path) == []


@pytest.mark.slow(most=0)
@pytest.mark.parametrize("forms", ["wastewater-2019", "waste-2006", "waste-1996"])
def test_nor_a_blank_that_was_filled_by_hand(forms, tmp_path):
    blank = wastesheets.blank(tmp_path / "blank.xlsx", forms)
    assert unseen_changes(filled_by_hand(blank, tmp_path / "typed.xlsx"), tmp_path) == []


@pytest.mark.parametrize("cells", ["A11:I12", "A11:E12", "A11:D12"])
def test_the_audit_reports_a_sort_with_its_cure(two_industries, tmp_path, cells):
    audit = audited(work_in(two_industries, tmp_path / "a.xlsx", sort(INDUSTRIES, cells)))
    (found,) = findings(audit, "error")
    assert (found["rule"], found["sheet"], found["cell"]) == ("rows-moved", INDUSTRIES, "G4")
    assert "Undo" in found["message"]


def test_a_new_name_a_copied_row_and_an_empty_row_are_no_sort(two_industries, tmp_path):
    steps = [
        (f"{INDUSTRIES}!A11", "Potatoes"),
        (f"{INDUSTRIES}!13", 11),
        (f"{INDUSTRIES}!11", None),
    ]
    path = work_in(two_industries, tmp_path / "a.xlsx", [*steps, (f"{INDUSTRIES}!A14", "Maize")])
    assert "rows-moved" not in dict(summary(audited(path)))
    assert openpyxl.load_workbook(path, data_only=True)["4D2 CH4-3"]["A11"].value == "Potatoes"


def test_the_other_rows_still_count_after_a_deletion(two_industries, tmp_path):
    path = work_in(two_industries, tmp_path / "a.xlsx", delete(INDUSTRIES, 11))
    audit = audited(path)
    assert totals(audit, "reported")["4D2 CH4"] == pytest.approx(COFFEE_GG)
    assert summary(audit, "error") == [("rows-moved", f"{INDUSTRIES}!G4")]
    accepted = edited(path, tmp_path / "b.xlsx", {f"{INDUSTRIES}!G4": None})
    assert summary(audited(accepted), "error") == []


def test_repair_brings_a_category_back_in_a_workbook_of_the_first_release(tmp_path):
    stored = ROOT / "tests" / "stored" / "format-1.xlsx"
    rows = openpyxl.load_workbook(stored, data_only=True)["4D2 CH4-3"]
    gone = rows["A11"].value
    results = (line[7] for line in rows.iter_rows(min_row=11, values_only=True) if line[1])
    names = (line[0] for line in rows.iter_rows(min_row=11, values_only=True) if line[1])
    left = sum(gg for name, gg in zip(names, results, strict=True) if name != gone)
    path = work_in(stored, tmp_path / "a.xlsx", delete(INDUSTRIES, 11))
    assert totals(audited(path), "recomputed")["4D2 CH4"] is None
    wastesheets.repair(path, tmp_path / "b.xlsx")
    audit = audited(tmp_path / "b.xlsx")
    for witness in ("reported", "engine"):
        assert totals(audit, witness)["4D2 CH4"] == pytest.approx(left)


def test_sorted_years_are_an_error_until_they_are_sorted_back(tmp_path):
    path = wastesheets.fill(ROOT / "examples" / "landfill.yaml", tmp_path / "a.xlsx")
    before, steps = audited(path), sort("Activity", "A11:M30", ascending=False)
    assert "year-wrong" in dict(summary(audited(work_in(path, tmp_path / "b.xlsx", steps))))
    again = audited(work_in(path, tmp_path / "c.xlsx", [*steps, *sort("Activity", "A11:M30")]))
    assert summary(again) == summary(before)
    assert totals(again, "reported") == pytest.approx(totals(before))
