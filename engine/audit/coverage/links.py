"""Report links to a row with another name, to another year, or to a figure in another unit."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property, partial

from ...core import units
from ...core.amounts import close, number_in
from ...core.formatting import format_number
from ...core.wording import folded, within, year_in
from ...spreadsheet.cells import Cell
from ...workbook.read.locate.column_units import printed_unit
from ...workbook.read.provenance import listed_default
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..faults import Fault
from .formula_parts import LinkedCell, source_of
from .survey import Survey

_ROWS_SEARCHED = 300


def _row_labels(survey: Survey, cell: Cell) -> list[str]:
    """The labels of all rows on the form that an input is on."""
    reading, slot = survey.inputs.get(cell, (None, None))
    rows = reading.tables[slot.sheet.table] if reading and slot and slot.sheet else []
    return [name for row in rows for name in row.printed.values() if name]


class Links:
    def __init__(self, survey: Survey) -> None:
        self._survey, self._grid, self._labels = survey, survey.grid, survey.labels

    def doubts(self, cell: Cell) -> Iterator[Fault]:
        source = source_of(self._grid, cell)
        if source is None or not number_in(self._grid.values.get(source.cell)):
            return
        reading, slot = self._survey.inputs.get(cell, (None, None))
        if source.cell in self._survey.on_forms:
            yield from self._other_row(reading, slot, source) if reading and slot else ()
            return
        if not source.is_sum:
            yield from self._other_name(cell, slot, source.cell)
        yield from self._other_year(cell, slot, source.cell)
        yield from self._other_unit(cell, slot, source)

    def _other_row(self, reading: Reading, slot: Slot, source: LinkedCell) -> Iterator[Fault]:
        """Report an input that copies another row's, where each row needs its own value."""
        other = reading.at.get(source.cell)
        if not (other and other.row and slot.row) or source.is_sum or slot.row.sheet.has_fixed_rows:
            return
        column, cited = slot.column, slot.column.cited
        names, theirs = set(slot.row.key()), set(other.row.key())
        if other.column is column and cited and cited.by and cited.tier:
            own = listed_default(reading.forms, slot)
            is_own_default = own and own.value is not None and close(slot.actual, own.value)
            is_odd = not is_own_default and slot.row.key(cited.by) != other.row.key(cited.by)
        elif other.column is column:
            is_odd = column.input == "amount" and source.times == 1 and names != theirs
        else:
            rows = reading.tables[other.row.sheet.table]
            is_odd = names.isdisjoint(theirs) and any(set(row.key()) == names for row in rows)
        if is_odd and any(names):
            text = f'It links to the figure of "{other.row.name}", in {source.cell}.'
            how = "Type this row's own figure, or link to its own row."
            yield Fault("link-other-label", text, cure=how)

    def _line(self, cell: Cell, is_down: bool) -> Iterator[Cell]:
        """The other figures of a cell's column, or of its row."""
        lines = self._grid.lines[cell.tab]
        near = range(max(cell.row - _ROWS_SEARCHED, 1), cell.row + _ROWS_SEARCHED)
        others = (
            (cell._replace(row=r) for r in near if r in lines)
            if is_down
            else (cell._replace(column=c) for c in lines[cell.row])
        )
        figures = (c for c in others if isinstance(self._grid.values.get(c), float))
        return (c for c in figures if c != cell and not self._labels.words_at(c))

    def _other_name(self, cell: Cell, slot: Slot | None, source: Cell) -> Iterator[Fault]:
        names = list(slot.row.printed.values()) if slot and slot.row else self._labels.of(cell).row
        names = [name for name in names if any(map(str.isalpha, name)) and not year_in(name)]
        for is_down in (True, False) if names and source[:2] != cell[:2] else ():
            likeness = partial(self._likeness, names, is_down)
            line = (c for c in self._line(source, is_down) if self._is_one_table(source, c))
            best = max(line, key=likeness, default=None)
            if not best or best == cell or likeness(best)[0] <= likeness(source)[0]:
                continue
            # A list of parameters may name this row for another quantity, as in "MCF of latrines".
            if (
                likeness(best)[1]
                or self._likeness(_row_labels(self._survey, cell), is_down, source)[0]
            ):
                label = self._labels.of(source)
                theirs = ", ".join(label.row if is_down else label.heading[:1])
                text = (
                    f'It links to {source}, which is for "{theirs}". '
                    f'The figure for "{", ".join(names)}" is in {best.address}.'
                )
                yield Fault("link-other-label", text, cure="Link it to that cell.", cells=[source])

    def _is_one_table(self, cell: Cell, other: Cell) -> bool:
        """Whether no empty column lies between two cells, in their row and in their headings."""
        rows = (cell.row, self._labels.of(cell).heading_row)
        between = range(min(cell.column, other.column) + 1, max(cell.column, other.column))
        columns = ([self._grid.anchor(Cell(cell.tab, row, c)) for row in rows] for c in between)
        return not any(all(map(self._grid.is_empty, cells)) for cells in columns)

    def _likeness(self, names: list[str], is_down: bool, cell: Cell) -> tuple[int, int]:
        """How many of `names` a cell's row label or heading matches: in part, and in full."""
        label = self._labels.of(cell)
        texts = [text for text in (label.row if is_down else label.heading) if not year_in(text)]
        alike = sum(any(within(n, text) or within(text, n) for text in texts) for n in names)
        return alike, sum(folded(name) in map(folded, texts) for name in names)

    @cached_property
    def _years_linked(self) -> Counter[int | None]:
        inputs = self._survey.inputs.items()
        found = (source_of(self._grid, cell) for cell, (_, slot) in inputs if not slot.is_yearly)
        outside = (s.cell for s in found if s and s.cell not in self._survey.on_forms)
        return Counter(filter(None, (self._labels.of(cell).year for cell in outside)))

    def _other_year(self, cell: Cell, slot: Slot | None, source: Cell) -> Iterator[Fault]:
        if not (year := self._labels.of(source).year):
            return
        if slot and slot.row and slot.is_yearly:
            meant: int | None = int(slot.row.name)
        elif slot:
            meant = self._survey.year or next(
                (y for y, _ in self._years_linked.most_common()), None
            )
        else:
            meant = self._labels.of(cell).year if cell.tab != source.tab else None
        line = [*self._line(source, True), *self._line(source, False)] if meant != year else []
        if own := next((c for c in line if meant and self._labels.of(c).year == meant), None):
            text = (
                f"It links to {source}, which is for {year}. The figure for {meant} is in "
                f"{own.address}."
            )
            yield Fault("link-other-label", text, cure="Link it to that cell.", cells=[source])

    def _unit(self, cell: Cell) -> units.Unit | None:
        """The unit in a figure's label, if it has just one."""
        label = self._labels.of(cell)
        for texts in (label.row, label.heading):
            found = {unit[1:]: unit for text in texts for unit in units.units_in(text)}
            known = [
                u
                for u in found.values()
                if u.kind and u[1:] != units.WHOLE[1:] and (u.kind, u.size) != (units.MULTIPLE, 1)
            ]
            if known:
                return None if known[1:] else known[0]
        return None

    def _other_unit(self, cell: Cell, slot: Slot | None, source: LinkedCell) -> Iterator[Fault]:
        theirs = self._unit(source.cell)
        own = printed_unit(slot.column) if slot else self._unit(cell)
        if not theirs or not own or (not slot and own.kind == units.MULTIPLE):
            return
        needed = units.factor(theirs, own)
        is_fraction = theirs.size == 0.01 and number_in(self._grid.values.get(source.cell)) <= 1
        if (
            needed is None
            or (is_fraction and source.times == 1)
            or not units.is_conversion(source.times)
        ):
            return
        needed /= self._grid.scales.get(cell, 1.0)
        if not close(source.times, needed, 0.005 * needed):
            text = (
                f'It multiplies {source.cell}, which is in "{theirs.text}", by '
                f'{format_number(source.times)}. To get "{own.text}", the factor must be '
                f"{format_number(needed)}."
            )
            how = "Convert the unit, or correct its label."
            yield Fault(
                "unit-contradicted", text, cure=how, severity="warning", cells=[source.cell]
            )
