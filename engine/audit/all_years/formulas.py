"""Compare the formulas that calculate every year with those that their rows must have."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ...core.amounts import close, number_in
from ...core.formatting import format_years
from ...core.gwp import potential
from ...spreadsheet.cells import Book, Cell, Value
from ...spreadsheet.formula.syntax import Unsupported, parse
from ...workbook.grid import Grid
from ...workbook.layout.sector.across import FormulaRow, copied_across, with_areas
from ...workbook.layout.sector.gap_formulas import gap_formulas
from ...workbook.layout.sector.year_formulas import (
    calculation_formulas,
    link_formulas,
    result_formulas,
)
from ...workbook.read.sector.reading import SectorReading
from ..findings import Finding, Impact, effect_of
from ..repair import content_of

ResultCells = Mapping[Cell, tuple[str, str, int]]
"""The category, gas and year of each cell on the sheet of results."""

_MOST_WEIGHED = 8
_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class WrongFormulas:
    """Cells of one row, or of one landfill column, that lack their formula."""

    right: dict[Cell, str]
    years: list[int]


def due_formulas(reading: SectorReading, mended: Mapping[Cell, str]) -> list[FormulaRow]:
    """Every formula that follows from the layout. `mended` replaces some of the worksheets'."""
    layout, book = reading.layout, reading.grid.book
    links = list(link_formulas(layout))
    printed = {c: "" for c in layout.calculated if _is_figure(book.values.get(c), c, reading)}
    printed |= {cell: book.formulas[cell] for cell in layout.calculated if cell in book.formulas}
    printed |= dict(mended) | {link.first: link.formula for link in links}
    made = (*gap_formulas(layout), *links, *calculation_formulas(layout, printed))
    return [*made, *result_formulas(layout)]


def _is_figure(value: Value, cell: Cell, reading: SectorReading) -> bool:
    """Whether a value is a number or a notation key, and not the heading of a range."""
    return value is not None and reading.grid.read(value) is not None and cell.row > 0


def wrong_formulas(book: Book, due: list[FormulaRow]) -> list[WrongFormulas]:
    found: dict[object, WrongFormulas] = {}
    for row in due:
        is_column = row.width == 1 and row.year
        for cell, formula in _unlike(book, row).items():
            key = (cell.tab, cell.column) if is_column else row.first
            wrong = found.setdefault(key, WrongFormulas({}, []))
            wrong.right[cell] = formula
            wrong.years.extend([row.year + cell.column - row.first.column] if row.year else [])
    return list(found.values())


def _unlike(book: Book, row: FormulaRow) -> dict[Cell, str]:
    """The cells of a row that lack its formula, however the program that saved them spells it."""
    right = copied_across(row.formula, row.first.column) if row.width > 1 else lambda _: row.formula
    as_saved, unlike = right, {}
    for cell in row.cells:
        if (found := book.formulas.get(cell)) == as_saved(cell.column):
            continue
        if found and _meaning(found, cell) == _meaning(right(cell.column), cell):
            as_saved = copied_across(found, cell.column)
        else:
            unlike[cell] = right(cell.column)
    return unlike


def _meaning(formula: str, cell: Cell) -> object:
    text = with_areas(formula, cell.tab, lambda area: '"' + str(area).replace('"', "") + '"')
    try:
        return parse(text.replace("FALSE()", "FALSE").replace("TRUE()", "TRUE"))
    except Unsupported:
        return text


def formula_findings(
    reading: SectorReading, faults: list[WrongFormulas], results: ResultCells, gwp: str
) -> Iterator[Finding]:
    """Each fault's impact is what the totals lose when it is mended after those before it."""
    if not faults:
        return
    grid, formulas = reading.grid, {c: f for fault in faults for c, f in fault.right.items()}
    right = Grid(replace(grid.book, formulas=grid.book.formulas | formulas)).values
    before, changes = grid.values, dict[Cell, Value]()
    for n, fault in enumerate(faults):
        moved = [c for c in fault.right if not _is_same(grid.values.get(c), right.get(c))]
        changes |= {cell: right.get(cell) for cell in fault.right}
        if n == len(faults) - 1:
            after = right
        else:
            after = grid.evaluate(changes, results) if moved and n < _MOST_WEIGHED else before
        impacts = tuple(
            Impact(category, gas, gg, None if gg is None else gg * potential(gwp, gas), year)
            for cell, (category, gas, year) in results.items()
            if not _is_same(before.get(cell), after.get(cell))
            for gg in [_excess(before.get(cell), after.get(cell))]
        )
        before, cells = after, tuple(dict.fromkeys([*moved, *fault.right]))
        yield Finding(
            "year-formula",
            "error" if moved else "warning",
            _where(reading, fault, cells[0]),
            _text(grid.book, fault, cells[0], impacts, bool(moved)),
            cells,
            impacts,
            "formula",
        )


def _is_same(one: Value, other: Value) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return close(one, other)
    return (one if one is not None else "") == (other if other is not None else "")


def _excess(found: Value, right: Value) -> float | None:
    is_known = all(value is None or isinstance(value, float | str) for value in (found, right))
    return number_in(found) - number_in(right) if is_known else None


def _where(reading: SectorReading, fault: WrongFormulas, cell: Cell) -> str:
    names = (
        [] if cell in reading.fed else [reading.grid.text(cell._replace(column=n)) for n in (1, 2)]
    )
    what = " ".join(filter(None, names))
    years = f" in {format_years(fault.years)}" if fault.years else ""
    return f'Sheet "{cell.tab}" ({cell.address})' + (f": {what}" if what else "") + years


def _text(
    book: Book, fault: WrongFormulas, cell: Cell, impacts: tuple[Impact, ...], is_moved: bool
) -> str:
    held = content_of(book, cell)
    held = held if len(held) <= _LONGEST_QUOTE else f"{held[:_LONGEST_QUOTE]}..."
    sentences = [
        f"It has {held} instead of its original formula." if held else "Its formula was deleted."
    ]
    if sized := [impact for impact in impacts if impact.gg]:
        worst = max(sized, key=lambda impact: abs(impact.co2_eq or 0.0))
        years = len({impact.year for impact in impacts})
        more = f", and {years} years are affected" if years > 1 else ""
        sentences.append(f"{effect_of((worst,))}{more}.")
    elif not is_moved:
        sentences.append(
            "It gives the right figure now, but will not change when the inputs change."
        )
    sentences.append(
        "Type figures on the data sheets only. A repaired copy has this formula restored."
    )
    return " ".join(sentences)
