"""The checks across categories, on the facts that each form set declares."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...core.amounts import close, number_in
from ...core.formatting import format_apart, format_list, format_number, format_rounded
from ...core.gwp import DEFAULT_SET
from ...core.wording import folded
from ...forms.sets import Total
from ...spreadsheet.cells import Cell
from ...workbook.layout.frames import ALL_TOTALS, SECTOR_HEADINGS
from ...workbook.read.locate.front_cells import table_under
from ...workbook.read.slots import Slot, ancestors, expected, operands, visible_operands
from ..auditor import Auditor
from ..faults import Fault
from ..findings import Finding

_ROUNDING = 0.011
_KG_PER_GG, _DAYS = 1e6, 365
_MOST_KG_A_DAY = 5
"""As on the sheets that ask for the waste of one person."""
_SOLID = ("4A", "4B", "4C")

_Found = Iterator[tuple[Auditor, Fault]]


class _Figure(NamedTuple):
    """The value that one workbook gives for a declared fact."""

    kind: str
    category: str
    value: float
    slots: list[Slot]
    auditor: Auditor


def sector_findings(auditors: Sequence[Auditor], year: int | None = None) -> list[Finding]:
    """A landfill's facts are read at `year`, or else at the year on its front sheet."""
    figures = [figure for auditor in auditors for figure in _figures(auditor, year)]
    found = [
        *_counted_twice(auditors),
        *_particulars(auditors, year),
        *_populations(figures),
        *_sludge(auditors, figures),
        *_balance(figures),
        *_per_person(figures),
        *_sector_sheet(auditors),
    ]
    return [finding for auditor, fault in found for finding in auditor.findings([fault])]


def _figures(auditor: Auditor, year: int | None) -> Iterator[_Figure]:
    reading = auditor.reading
    rows = (row for rows in reading.tables.values() for row in rows if row.sheet.is_yearly)
    row = next((row for row in rows if row.name == str(year or reading.front.year)), None)
    # A slip that has its own finding would only be reported again.
    slips = {
        slot for fault in auditor.input_faults if fault.rule == "unit-slip" for slot in fault.mend
    }
    for fact in reading.forms.facts:
        term = reading.resolver.term(fact.of, row)
        if term is None or any(s.unreadable or s in slips for s in ancestors(*operands(term))):
            continue
        if (value := number_in(expected(term))) > 0:
            slots = [slot for slot in visible_operands(term) if number_in(slot.expected)]
            slots = [s for slot in slots for s in _parts(slot) if number_in(s.expected)]
            yield _Figure(fact.kind, fact.category, value, slots, auditor)


def _parts(slot: Slot) -> Iterable[Slot]:
    """A row's slot itself, or the rows behind a total, since only rows can be corrected."""
    return [slot] if slot.row else visible_operands(slot.term)


def _of(figures: list[_Figure], *kinds: str) -> list[_Figure]:
    return [figure for figure in figures if figure.kind in kinds]


def _cells(figures: Iterable[_Figure]) -> list[Cell]:
    return [slot.cell for figure in figures for slot in figure.slots if slot.cell]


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
            sets = " and by ".join(one.reading.forms.name for one in (other, auditor))
            text = f"It is estimated by {sets}, so the sector has no total."
            cells = [s.cell for one in (theirs, slot) for s in visible_operands(one) if s.cell]
            how = "Keep one estimate, and clear the other's inputs."
            fault = Fault("category-twice", text, cure=how, cells=cells, where=total.name)
            fault.impacts, fault.basis = {same: number_in(theirs.expected)}, "With both added"
            yield other, fault


def _particulars(auditors: Sequence[Auditor], year: int | None) -> _Found:
    for name, words in (("country", "country"), ("year", "year"), ("gwp", "set of potentials")):
        usual = DEFAULT_SET if name == "gwp" else ""
        # Read at a given year, a landfill may show any other on its front sheet.
        compared = (a for a in auditors if not (name == "year" and year and a.reading.years))
        fronts = ((a.reading.field(name) or usual, a.reading.front.fields) for a in compared)
        given = {text.casefold(): (text, at[name]) for text, at in fronts if text and name in at}
        if len(given) > 1:
            texts, cells = zip(*given.values(), strict=True)
            text = f"The front sheets have {format_list(texts)}."
            how = f"Keep one {words} in a workbook."
            yield auditors[0], Fault("sector-mixed", text, cure=how, cells=list(cells))


def _populations(figures: list[_Figure]) -> _Found:
    """Compare the populations. Wastewater covers everybody, so its figure is the reference."""
    counts = sorted(_of(figures, "population"), key=lambda figure: figure.category, reverse=True)
    for figure in (*counts[1:], *_of(figures, "served")) if counts else ():
        whole = counts[0]
        is_urban = any(slot.row and "urban" in folded(slot.row.source) for slot in figure.slots)
        is_part = (figure.kind == "served" or is_urban) and figure.value < whole.value
        if not is_part and not close(figure.value, whole.value, _ROUNDING * whole.value):
            here, there = format_apart(figure.value, whole.value)
            text = f"{figure.category} has {here} people, and {whole.category} has {there}."
            how = "Use one population, or say in the source that this is the urban one."
            cells = _cells([whole])
            yield figure.auditor, Fault("sector-population", text, figure.slots, how, cells=cells)


def _sludge(auditors: Sequence[Auditor], figures: list[_Figure]) -> _Found:
    """Report sludge that leaves 4D and does not arrive. Wet, it should weigh even more."""
    held = {t.sector_key[0][:2] for auditor in auditors for t in auditor.reading.forms.totals}
    sent, arrived = _of(figures, "sludge-sent"), _of(figures, "sludge-in")
    for figure in (figure for figure in sent if figure.category in held):
        there = [other for other in arrived if other.category == figure.category]
        if (amount := sum(other.value for other in there)) < figure.value * (1 - _ROUNDING):
            text = (
                f"{format_number(figure.value)} Gg of dry sludge leaves 4D for {figure.category}, "
                f"which has {f'only {format_number(amount)} Gg' if amount else 'no sludge'}."
            )
            how = f"Add it to {figure.category}, or correct its destination."
            yield figure.auditor, Fault("sludge-lost", text, figure.slots, how, cells=_cells(there))
    takers = {total.sector_key[0][:2] for _, total, _ in _estimated(auditors)}.intersection(_SOLID)
    is_lost = "4A" in takers and not sent and not arrived
    for figure in _of(figures, "sludge-removed") if is_lost else ():
        text = f"Sludge is taken out of 4D, and none arrives in {format_list(sorted(takers))}."
        how = "Count it where it goes, unless all of it goes to agriculture."
        yield figure.auditor, Fault("sludge-lost", text, figure.slots, how)


def _balance(figures: list[_Figure]) -> _Found:
    treated, generated = _of(figures, "treated"), _of(figures, "generated")
    amount = sum(figure.value for figure in treated)
    for whole in (figure for figure in generated[:1] if amount > figure.value * (1 + _ROUNDING)):
        parts = ", ".join(
            f"{format_number(figure.value)} in {figure.category}" for figure in treated
        )
        text = (
            f"{format_number(whole.value)} Gg of municipal waste is generated, but "
            f"{format_number(amount)} Gg is treated: {parts}."
        )
        how = "Correct the amounts, or the part that is sent to disposal sites."
        fault = Fault("treated-above-generated", text, whole.slots, how, cells=_cells(treated))
        # A landfill model may know only the waste of those who have it collected.
        people = {figure.category: figure.value for figure in _of(figures, "population")}
        is_partial = people.get(whole.category, 1e99) < max(people.values(), default=0) * 0.989
        fault.severity = "warning" if is_partial else None
        yield whole.auditor, fault


def _per_person(figures: list[_Figure]) -> _Found:
    """Catch tonnes typed for Gg by the waste per person, where no generated amount is given."""
    people = max((figure.value for figure in _of(figures, "population")), default=0.0)
    for figure in _of(figures, "treated") if people and not _of(figures, "generated") else ():
        if (daily := figure.value * _KG_PER_GG / people / _DAYS) > _MOST_KG_A_DAY:
            text = (
                f"{figure.category} treats {format_number(figure.value)} Gg of municipal waste, "
                f"which is {format_rounded(daily)} kg a day for each of "
                f"{format_number(people)} people."
            )
            how = "Check the unit: 1 Gg is 1,000 tonnes."
            fault = Fault("treated-above-generated", text, figure.slots, how, "warning")
            reading = figure.auditor.reading
            resting = reading.resting_on(figure.slots)
            fault.impacts = {total: None for total, s in reading.totals.items() if s in resting}
            yield figure.auditor, fault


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
            text = f"It holds {found}, in place of {expected}."
            how = "Link it to the front sheet again, or `extract` the workbook and `fill` it anew."
            yield auditors[0], Fault("sector-sheet-wrong", text, cure=how, cells=[cell])
