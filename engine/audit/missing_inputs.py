"""The findings of the rule `not-estimated`: each missing input once, with where to enter it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ..core.formatting import format_list
from ..core.notation import BLANK
from ..forms.declaration import Column, Sheet
from ..forms.expression import ColumnRef, Expression, OwnColumn, walk
from ..forms.markup import spoken
from ..spreadsheet.cells import Cell
from ..workbook.read.provenance import default_of_row
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot, ancestors, operands
from .faults import by_column
from .findings import Finding, MissingInput, totals_in_words


def missing_in(reading: Reading, blanks: Iterable[Slot]) -> list[MissingInput]:
    """One missing input for each column that has some of these empty slots."""
    blanks = dict.fromkeys(map(_whole_of, blanks))
    return [
        MissingInput(
            spoken(column.heading),
            "" if slots[0].is_yearly else format_list(s.subject for s in slots if s.subject),
            slots[0].sheet.name,
            tuple(slot.cell for slot in slots if slot.cell),
            takes_a_key=column.input == "amount",
            choice=_empty_choice(reading, slots[0]),
        )
        for column, slots in by_column(blanks).items()
        if slots[0].sheet
    ]


def _whole_of(slot: Slot) -> Slot:
    """For a row that takes a share of an empty amount on another row: that amount."""
    others = ancestors(*operands(slot.term)) if slot.column.input == "amount" else ()
    wholes = [s for s in others if s.column is slot.column and s.cell and s.actual == BLANK]
    return wholes[0] if len(wholes) == 1 else slot


def _empty_choice(reading: Reading, slot: Slot) -> tuple[str, Cell] | None:
    """The empty drop-down list, such as the climate zone, that would bring in a default."""
    default = slot.column.default
    if not (default and default.within and slot.row and slot.row.is_ours):
        return None
    for choice in operands(reading.resolver.term(default.within, slot.row)):
        is_empty = choice.term is None and choice.actual in (BLANK, "")
        options = choice.column.options if is_empty else ()
        listed = (default_of_row(reading.forms, slot.row, slot.column, one) for one in options)
        if choice.cell and any(one and one.value is not None for one in listed):
            return spoken(choice.column.heading), choice.cell
    return None


def missing_on(reading: Reading, sheet: Sheet, blanks: Iterable[Slot]) -> list[MissingInput]:
    """What a sheet with no rows lacks. If it takes its amounts from another, what that lacks."""
    behind = _columns_behind(reading, sheet, sheet.lettered[0])
    if found := missing_in(reading, (s for s in blanks if s.column in behind and s.cell)):
        return found
    empty = (
        one
        for one in reading.forms.sheets.values()
        if one.page and one.table in reading.frames and not reading.tables[one.table]
        if not behind.isdisjoint(one.lettered)
    )
    return [_first_input(reading, next(empty, sheet))]


def _columns_behind(reading: Reading, sheet: Sheet, column: Column) -> set[Column]:
    """A column and all that its declaration reads, however far back."""
    found = {column}

    def follow(sheet: Sheet, expression: Expression | None) -> None:
        for part in walk(expression) if expression else ():
            if isinstance(part, ColumnRef) and part.table in reading.forms.sheets:
                follow(reading.forms.sheets[part.table], part.of)
            elif isinstance(part, OwnColumn):
                other = sheet.columns.get(part.column)
                if other and other not in found:
                    found.add(other)
                    follow(sheet, other.expression)

    follow(sheet, column.expression)
    return found


def _first_input(reading: Reading, sheet: Sheet) -> MissingInput:
    """The first cell to fill on a sheet with no rows. What other sheets give is passed over."""
    inputs = [
        column
        for column in sheet.lettered
        if column.input and not any(map(reading.tables.get, sheet.sources(column)))
    ]
    amounts = [column for column in inputs if column.input == "amount"]
    column, frame = [*amounts, *inputs, *sheet.lettered][0], reading.frames.get(sheet.table)
    rows = reading.located_rows.get(frame, ())[:1] if frame else ()
    cells = [frame.cell(column.id, row) for row in rows if frame and frame.has(column.id, row)]
    labels = (label for label in sheet.keys if frame and label.id in frame.columns)
    names = [frame.cell(label.id, row) for label in labels for row in rows if frame]
    is_unnamed = names and not any(map(reading.grid.text, names))
    return MissingInput(
        spoken(column.heading),
        "",
        sheet.name,
        tuple(cells),
        takes_a_key=column.input == "amount",
        remark="Give its row a name." if is_unnamed else "",
        is_started=False,
    )


def describing(found: Finding, missing: MissingInput) -> Finding:
    """A finding with the words and cells of a missing input. Its impacts name the totals."""
    totals = list(dict.fromkeys((impact.category, impact.gas) for impact in found.impacts))
    what = "Enter it, or a notation key," if missing.takes_a_key else "Enter it"
    sentences = [f"{what} {on_sheet(missing.cells) if missing.cells else f'on {missing.sheet}'}."]
    if missing.choice:
        name, cell = missing.choice
        is_same_sheet = missing.cells and missing.cells[0].tab == cell.tab
        place = f"in cell {cell.address}" if is_same_sheet else on_sheet([cell])
        sentences.append(f'Or choose "{name}" {place} to use the IPCC default.')
    if totals:
        state = "incomplete" if missing.is_part else "not estimated"
        verb = "are" if totals[1:] else "is"
        sentences.append(f"It is needed for {totals_in_words(totals)}, which {verb} {state}.")
    where = f"{missing.name}: {missing.rows}" if missing.rows else missing.name
    return replace(
        found,
        where=f"{where}, in {missing.years}" if missing.years else where,
        text=" ".join(filter(None, [*sentences, missing.remark])),
        cells=missing.cells,
        missing=missing,
    )


def on_sheet(cells: Sequence[Cell]) -> str:
    """Such as `on the sheet "Country", in cell D8`. Cells of other sheets are left out."""
    own = [cell.address for cell in cells if cell.tab == cells[0].tab]
    return f'on the sheet "{cells[0].tab}", in {"cells" if own[1:] else "cell"} {format_list(own)}'


def said_once(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Merge the findings on one missing input that several totals need. Others pass as they are."""
    groups: dict[object, list[Finding]] = {}
    for n, found in enumerate(findings):
        one = found.missing
        key = one and (one.cells[:1] or one.sheet, one.name, one.years, one.is_part, one.remark)
        groups.setdefault((key or n, found.severity, found.accepted), []).append(found)
    for first, *others in groups.values():
        if not (others and first.missing):
            yield first
            continue
        every = [found.missing for found in (first, *others) if found.missing]
        missing = replace(
            first.missing,
            cells=tuple(dict.fromkeys(cell for one in every for cell in one.cells)),
            is_started=any(one.is_started for one in every),
        )
        impacts = dict.fromkeys(impact for found in (first, *others) for impact in found.impacts)
        yield describing(replace(first, impacts=tuple(impacts)), missing)


def for_each_total(found: Finding) -> list[Finding]:
    """The reverse of `said_once`, for one finding."""
    totals = dict.fromkeys((impact.category, impact.gas) for impact in found.impacts)
    if not found.missing or len(totals) < 2:
        return [found]
    own = (tuple(i for i in found.impacts if (i.category, i.gas) == total) for total in totals)
    return [describing(replace(found, impacts=impacts), found.missing) for impacts in own]
