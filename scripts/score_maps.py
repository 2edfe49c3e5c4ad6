"""Score `audit --map` and `map` on workbooks in layouts of their own.

    python -m scripts.score_maps tests/own_layout/national

The folder has `expected.json`, and for each workbook a folder with `map.yaml`, `clean.xlsx` and
copies with one fault each.
"""

import json
import sys
from pathlib import Path
from typing import Any, NamedTuple

from wastesheets.api import audit_file
from wastesheets.audit.findings import FileAudit, Finding
from wastesheets.core.errors import InputError
from wastesheets.formsets.registry import form_set
from wastesheets.own_layout.draft.drafting import draft_map
from wastesheets.own_layout.map_file import CellRange, WorkbookMap, parse_map, read_map
from wastesheets.own_layout.mapped_cells import MappedCells, scale_to
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.grid import Grid


class Tracing(NamedTuple):
    first: bool
    """The cell that a new finding says to look at is a planted one."""
    named: bool
    """A new finding has a planted cell among its cells."""
    findings: list[Finding]


def audited(folder: Path, name: str) -> FileAudit:
    options = audit_file.options("formualizer", "AR5", (), None, folder / "map.yaml")
    return audit_file.audit_file(folder / name, options).audit


def tracing(folder: Path, name: str, fault: dict[str, Any], clean: FileAudit) -> Tracing:
    planted = {cell.replace("'", "") for cell in fault["cells"]}
    known = {(one.rule, one.cells[:1]) for one in clean.findings}
    found = audited(folder, name).findings
    new = [f for f in found if f.severity != "note" and (f.rule, f.cells[:1]) not in known]
    cells = [[f"{c.tab}!{c.address}".replace("'", "") for c in one.cells] for one in new]
    first = any(planted.intersection(own[:1]) for own in cells)
    return Tracing(first, any(map(planted.intersection, cells)), new)


def entries(grid: Grid, mapping: WorkbookMap) -> set[tuple[object, ...]]:
    """Each key of a map with its last cell and its factor, whatever the rows are called."""
    found: set[tuple[object, ...]] = set()
    for forms in mapping.form_sets:
        for table, rows in mapping.content[forms].items():
            columns = {c.field: c for c in form_set(forms).sheets[table].columns.values()}
            for key, one in (pair for row in rows for pair in row.items()):
                if isinstance(one, CellRange) and key in columns and columns[key].is_quantity:
                    scale = scale_to(one.unit, columns[key]) if one.unit else 1.0
                    found.add((key, list(one.area.cells())[-1], scale))
    cells = MappedCells(grid, "", mapping)
    for total in mapping.totals:
        last = cells.total_cells(total, cells.years[-1])
        found.add((total, f"{cells.amount_of(last, grid.values) or 0:.9g}"))
    return found


def drafted_share(folder: Path) -> tuple[int, int, int]:
    """How many of a map's entries the draft has, how many the map has, and how many are wrong."""
    grid = Grid(load_book((folder / "clean.xlsx").read_bytes(), "clean.xlsx"))
    wanted = entries(grid, read_map(folder / "map.yaml"))
    try:
        drafted = entries(grid, parse_map(draft_map(grid, "clean.xlsx").text.encode(), "draft"))
    except InputError:
        drafted = set()
    return len(wanted & drafted), len(wanted), len(drafted - wanted)


def main(root: Path) -> None:
    traced, clean_files = list[Tracing](), 0
    expected = json.loads((root / "expected.json").read_text(encoding="utf-8"))
    for name, case in expected.items():
        clean = audited(root / name, "clean.xlsx")
        clean_files += not clean.error and not clean.count("error")
        right, wanted, wrong = drafted_share(root / name)
        print(
            f"{name}: {clean.error or ''}{clean.count('error')} errors and "
            f"{clean.count('warning')} warnings when clean. Drafted {right} of {wanted} entries, "
            f"and {wrong} others."
        )
        for file, fault in case["faults"].items():
            traced.append(one := tracing(root / name, file, fault, clean))
            state = "traced" if one.first else "named" if one.named else "MISSED"
            print(f"  {state}: {file} {[finding.rule for finding in one.findings]}", flush=True)
    print(
        f"{sum(one.first for one in traced)} of {len(traced)} faults traced, and "
        f"{sum(one.named for one in traced)} named. {clean_files} of {len(expected)} clean files "
        "have no error."
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
