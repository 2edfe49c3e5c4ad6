"""Read the front sheet: its fields, such as the country, and its totals as slots."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...core import gwp, units
from ...core.notation import BLANK
from ...forms.declaration import Column
from ...forms.expression import column_refs
from ...forms.sets import Total
from ...spreadsheet.cells import Cell, column_name
from ..grid import Grid
from ..layout.formulas import FormulaWriter
from ..layout.front_formulas import line_formula, sum_or_keys, total_formula, weighted
from .locate.front_cells import FrontCells, TotalCells, find_front, inventory_year
from .locator import Located
from .resolve.resolver import Resolver
from .slots import Add, Apply, FormRow, Slot, Term

_YES = {"yes", "y", "x", "true", "1", "key", "si", "sí", "oui", "sim"}


@dataclass
class Front:
    tab: str = ""
    fields: dict[str, Cell] = field(default_factory=dict)
    totals: dict[Total, Slot] = field(default_factory=dict)
    key_categories: dict[str, Cell] = field(default_factory=dict)
    lines: dict[Total, tuple[Cell, Cell]] = field(default_factory=dict)
    """The cells that show each total, in Gg and in CO2 eq."""
    all_totals: Cell | None = None
    parts: dict[Total, dict[str, Slot]] = field(default_factory=dict)
    """What each total is made of, and its details, by their titles."""
    year: int | None = None
    """For a series: the stated inventory year if the series has it, or else its last year."""


def read_front(resolver: Resolver, located: Located) -> Front:
    grid, forms = resolver.grid, resolver.forms.fitted(lambda sheet: sheet.table in located.frames)
    cells = FrontCells() if located.layout else find_front(grid, forms, list(located.rows))
    _read_units(grid, cells)
    front = Front(cells.tab, located.fields if located.layout else cells.fields)
    front.all_totals = cells.all_totals
    rows = next((r for r in resolver.tables.values() if r and r[0].sheet.is_yearly), [])
    given = inventory_year(grid.text(front.fields["year"])) if "year" in front.fields else None
    is_given = "year" in front.fields and grid.text(front.fields["year"])
    shown = next((row for row in reversed(rows) if not is_given or row.name == str(given)), None)
    front.year = int((shown or rows[-1]).name) if rows else None
    chosen = grid.text(front.fields["gwp"]).upper() if "gwp" in front.fields else ""
    potentials = _potentials(resolver, cells, chosen or gwp.DEFAULT_SET)
    weights = []
    for total in forms.totals:
        own = cells.totals.get(total)
        parts = front.parts[total] = {
            name: _part(resolver, total, name, cells, shown) for name in total.lines
        }
        slots = list(parts.values())[: len(total.parts)]
        slot = _slot(resolver, f"total of {total.name}", own and own.gg, Add(tuple(slots)))
        if own and (span := _span(resolver, slots, own.gg)) and _is_ours(resolver, total):
            slot.restore = total_formula(forms, _writer(resolver, cells.tab), total, span)
        if not total.optional or _is_used(resolver, total, slot):
            front.totals |= dict(_by_year(resolver, total, rows)) or {total: slot}
        if own is None:
            continue
        front.lines[total] = own.gg, own.co2_eq
        if total.gas in potentials:
            weights.append(_weighted(resolver, total, slot, own, potentials[total.gas]))
        if grid.text(own.key_category).lower() in _YES or grid.values.get(own.key_category) is True:
            front.key_categories[total.name] = own.key_category
    if weights and cells.all_totals:
        whole = _slot(resolver, "total in CO2 eq", cells.all_totals, Add(tuple(weights)))
        span = _span(resolver, weights, cells.all_totals)
        whole.restore = sum_or_keys(span) if span else ""
    return front


def _is_used(resolver: Resolver, total: Total, slot: Slot) -> bool:
    """Whether the sheet of an optional total has a row, or the front sheet shows a figure."""
    tables = (ref.table for part in total.parts.values() for ref in column_refs(part))
    return slot.actual != BLANK or any(resolver.tables[table] for table in tables)


def _read_units(grid: Grid, front: FrontCells) -> None:
    """Record the scale of the front sheet's columns whose headings name a unit other than Gg."""
    columns = [
        [cells.gg for cells in front.totals.values()],
        [*(cells.co2_eq for cells in front.totals.values()), *filter(None, [front.all_totals])],
        list(front.lines.values()),
    ]
    for cells in filter(None, columns):
        unit = units.mass_in(grid.text(min(cells)._replace(row=min(cells).row - 1)))
        if unit and unit.size != units.KG_PER_GG:
            grid.scales |= dict.fromkeys(cells, unit.size / units.KG_PER_GG)


def _by_year(resolver: Resolver, total: Total, rows: list[FormRow]) -> Iterator[tuple[Total, Slot]]:
    for row in rows:
        terms = (resolver.term(part, row) for part in total.parts.values())
        whole = Add(tuple(term for term in terms if term is not None))
        title = f"total of {total.name} in {row.name}"
        yield replace(total, year=int(row.name)), _slot(resolver, title, None, whole)


def _slot(resolver: Resolver, title: str, cell: Cell | None, term: Term) -> Slot:
    heading = f"Front sheet, {title}" if cell else title[0].upper() + title[1:]
    slot = resolver.found(Column("", heading, unit="Gg", role="formula"), cell)
    slot.term = term
    return resolver.settle(slot)


def _writer(resolver: Resolver, tab: str) -> FormulaWriter:
    return FormulaWriter(resolver.frames, tab, series=resolver.forms.series, every=resolver.every)


def _is_ours(resolver: Resolver, total: Total, *names: str) -> bool:
    """Whether the sheets that a total's lines read are as our template has them."""
    lines = (total.lines[name] for name in names or total.parts)
    needed = [ref.table for line in lines for ref in column_refs(line)]
    needed += resolver.forms.feeding(total) if not names and len(total.parts) > 1 else []
    needed += [series.table] if (series := resolver.forms.series) else []
    frames = [resolver.frames.get(table) for table in needed]
    return all(frame and frame.ours and not frame.units for frame in frames)


def _part(
    resolver: Resolver, total: Total, name: str, front: FrontCells, year: FormRow | None
) -> Slot:
    cell, term = front.lines.get((total, name)), resolver.term(total.lines[name], year)
    slot = _slot(resolver, f"{total.name}: {name}", cell, BLANK if term is None else term)
    if cell and cell not in resolver.grid.scales and _is_ours(resolver, total, name):
        writer, year_cell = _writer(resolver, cell.tab), front.fields.get("year")
        if not writer.series or year_cell:
            slot.restore = line_formula(writer, year_cell, total.lines[name])
    return slot


def _potentials(resolver: Resolver, front: FrontCells, chosen: str) -> dict[str, Term]:
    """Make a slot for each cell of the GWP table, and return the chosen set's values by gas."""
    gases = {total.gas for total in front.totals}
    found: dict[str, Term] = {g: gwp.potential(chosen, g) for g in gases if chosen in gwp.SETS}
    for (name, gas), cell in front.potentials.items():
        published = gwp.potential(name, gas)
        slot = _slot(resolver, f"GWP of {gas} in {name}", cell, published)
        slot.edited_default = () if slot.actual == published else (cell,)
        found |= {gas: slot} if name == chosen else {}
    return found


def _weighted(resolver: Resolver, total: Total, gg: Slot, cells: TotalCells, value: Term) -> Slot:
    potential = _slot(resolver, f"GWP of {total.gas}", cells.potential, value)
    slot = _slot(resolver, f"{total.name} in CO2 eq", cells.co2_eq, Apply("*", gg, potential))
    if resolver.grid.scales.keys().isdisjoint(cells):
        slot.restore = weighted(cells.gg.address, cells.potential.address)
    return slot


def _span(resolver: Resolver, slots: list[Slot], total: Cell) -> str:
    """The range of the slots' cells. Empty unless they are adjacent and in the total's unit."""
    cells = [slot.cell for slot in slots if slot.cell]
    if len(cells) < len(slots) or cells[-1].row - cells[0].row != len(cells) - 1:
        return ""
    name, scales = column_name(cells[0].column), resolver.grid.scales
    is_alike = scales.get(total) == scales.get(cells[0])
    return f"{name}{cells[0].row}:{name}{cells[-1].row}" if is_alike else ""
