"""The checks across categories, on the facts that each form set declares."""

from collections.abc import Iterator, Sequence
from itertools import islice

from ...core.amounts import close, number_in
from ...core.categories import with_name
from ...core.formatting import format_apart, format_list
from ...core.gwp import DEFAULT_SET
from ...forms.sets import Total
from ...formsets.registry import titles_of
from ...spreadsheet.cells import Cell
from ...workbook.layout.frames import ALL_TOTALS, SECTOR_HEADINGS
from ...workbook.read.locate.front_cells import table_under
from ...workbook.read.slots import Slot, visible_operands
from ..auditor import Auditor
from ..faults import Fault
from ..findings import Finding
from .sector_facts import Figure, clashes, facts_of, figures_of

_Found = Iterator[tuple[Auditor, Fault]]


def sector_findings(auditors: Sequence[Auditor], year: int | None = None) -> list[Finding]:
    """A landfill's facts are read at `year`, or else at the year on its front sheet."""
    found = [
        *_counted_twice(auditors),
        *_particulars(auditors, year),
        *_clashes(auditors, year),
        *_sector_sheet(auditors),
    ]
    return [finding for auditor, fault in found for finding in auditor.findings([fault])]


def unit_slips(auditor: Auditor) -> set[Slot]:
    return {s for fault in auditor.input_faults if fault.rule == "unit-slip" for s in fault.mend}


def _clashes(auditors: Sequence[Auditor], year: int | None) -> _Found:
    behind: dict[Figure, tuple[Auditor, list[Slot]]] = {}
    all_facts = []
    for auditor in auditors:
        own_year = year or auditor.reading.front.year
        figures = figures_of(auditor.reading, own_year, unit_slips(auditor))
        behind |= {figure: (auditor, slots) for figure, slots in figures.items()}
        all_facts.append(facts_of(auditor.reading, own_year, figures))
    for clash in clashes(all_facts):
        auditor, slots = behind[clash.figure]
        cells = [cell for other in clash.others for cell in other.cells]
        fault = Fault(clash.rule, clash.text, slots, clash.cure, clash.severity, cells=cells)
        if clash.spoils_totals:
            resting, totals = auditor.reading.resting_on(slots), auditor.reading.totals
            fault.impacts = {total: None for total, slot in totals.items() if slot in resting}
        yield auditor, fault


def _estimated(auditors: Sequence[Auditor]) -> Iterator[tuple[Auditor, Total, Slot]]:
    for auditor in auditors:
        for total in auditor.reading.main_totals:
            if isinstance(auditor.reading.totals[total].expected, float):
                yield auditor, total, auditor.reading.totals[total]


def _counted_twice(auditors: Sequence[Auditor]) -> _Found:
    first: dict[tuple[str, str], tuple[Auditor, Total, Slot]] = {}
    for auditor, total, slot in _estimated(auditors):
        other, same, theirs = first.setdefault(total.sector_key, (auditor, total, slot))
        if other is not auditor:
            first_set, second_set = (titles_of(one.reading.forms.name) for one in (other, auditor))
            text = (
                f"It is estimated on two sets of worksheets, {first_set} and {second_set}, so the "
                "sector has no total."
            )
            cells = [s.cell for one in (theirs, slot) for s in visible_operands(one) if s.cell]
            how = "Keep one estimate, and clear the inputs of the other."
            fault = Fault(
                "category-twice", text, cure=how, cells=cells, where=with_name(total.name)
            )
            fault.impacts, fault.basis = {same: number_in(theirs.expected)}, "If both are added"
            yield other, fault


def _particulars(auditors: Sequence[Auditor], year: int | None) -> _Found:
    for name, words in (
        ("country", "country"),
        ("year", "year"),
        ("gwp", "set of warming potentials"),
    ):
        usual = DEFAULT_SET if name == "gwp" else ""
        # Read at a given year, a landfill may show any other on its front sheet.
        compared = (a for a in auditors if not (name == "year" and year and a.reading.years))
        fronts = ((a.reading.field(name) or usual, a.reading.front.fields) for a in compared)
        given = {text.casefold(): (text, at[name]) for text, at in fronts if text and name in at}
        if len(given) > 1:
            texts, cells = zip(*given.values(), strict=True)
            text = f"The front sheets differ: they have {format_list(texts)}."
            how = f"Use the same {words} on all of them."
            yield auditors[0], Fault("sector-mixed", text, cure=how, cells=list(cells))


def _sector_sheet(auditors: Sequence[Auditor]) -> _Found:
    """Check that our sector sheet still repeats the front sheets and adds them up."""
    grid = auditors[0].reading.grid
    tables = (table_under(grid, tab, SECTOR_HEADINGS, 4) for tab in grid.lines)
    for rows in islice(filter(None, tables), 1):
        meant: dict[Cell, object] = {}
        for reading in (auditor.reading for auditor in auditors):
            for total, sources in reading.front.lines.items():
                cells = rows.get((*total.key, total.title, reading.forms.edition), [])[4:]
                meant |= {c: grid.amount(s) for c, s in zip(cells, sources, strict=False)}
        if (cells := rows.get((ALL_TOTALS, "", "", ""), [])) and not any(_counted_twice(auditors)):
            shown_rows = (row[5] for key, row in rows.items() if key[1])
            meant[cells[5]] = sum(number_in(grid.amount(cell)) for cell in shown_rows)
        for cell in (cell for cell in meant if not close(grid.amount(cell), meant[cell])):
            found, expected = format_apart(grid.values.get(cell, "nothing"), meant[cell])
            text = f"It has {found} instead of {expected}."
            how = "Link it to the front sheet again, or make a new copy of the workbook."
            yield auditors[0], Fault("sector-sheet-wrong", text, cure=how, cells=[cell])
