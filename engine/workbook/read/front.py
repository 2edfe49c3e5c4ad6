"""The front sheet: the workbook's particulars, and its totals as slots like any others."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ... import gwp
from ...forms.declaration import Column
from ...forms.expression import reaches
from ...forms.sets import FormSet, Total
from ...notation import BLANK
from ..cells import Cell, column_name
from ..layout import ALL_TOTALS, FRONT_FIELDS, PART_HEADINGS, TOTAL_HEADINGS
from ..write.formulas import Place
from ..write.front_page import line_formula, sum_or_keys, weighted
from .grid import Grid
from .locate import Located
from .resolve import Resolver
from .slots import Add, Apply, Row, Slot, Term
from .wording import folded, text_of

_OTHER_WORDS = {"party": "country", "inventory year": "year"}
_YES = {"yes", "y", "x", "true", "1", "key"}
_REACH = 40


@dataclass
class Front:
    fields: dict[str, Cell] = field(default_factory=dict)
    totals: dict[Total, Slot] = field(default_factory=dict)
    key_categories: dict[str, Cell] = field(default_factory=dict)
    lines: dict[Total, tuple[Cell, Cell]] = field(default_factory=dict)
    """The cells that show each total, in Gg and in CO2 eq."""
    year: int | None = None
    """Of a series: the year that is given if it is one of its own, or else its last."""


def read_front(resolver: Resolver, located: Located) -> Front:
    grid = resolver.grid
    tab = _front_tab(grid, resolver.forms)
    totals, parts = (table_under(grid, tab, texts) for texts in (TOTAL_HEADINGS, PART_HEADINGS))
    front = Front(located.fields if located.layout else _fields(grid, tab))
    rows = next((r for r in resolver.tables.values() if r and r[0].sheet.is_yearly), [])
    given = grid.text(front.fields["year"]) if "year" in front.fields else ""
    shown = next((row for row in reversed(rows) if given in ("", row.name)), None)
    front.year = int((shown or rows[-1]).name) if rows else None
    chosen = grid.text(front.fields["gwp"]).upper() if "gwp" in front.fields else ""
    weights = []
    for total in resolver.forms.totals:
        cells = totals.get((total.category, total.gas, total.title))
        slots = [
            _part(resolver, total, name, parts, shown, front.fields.get("year"))
            for name in total.lines
        ]
        slots = slots[: len(total.parts)]
        slot = _slot(resolver, f"total of {total.name}", cells, 3, Add(tuple(slots)))
        slot.restore = _sum(slots)
        front.lines |= {total: (cells[3], cells[5])} if cells else {}
        front.totals |= dict(_by_year(resolver, total, rows)) or {total: slot}
        if cells and (chosen or gwp.DEFAULT_SET) in gwp.SETS:
            weights.append(_weighted(resolver, total, slot, cells, chosen or gwp.DEFAULT_SET))
        if cells and (grid.text(cells[6]).lower() in _YES or grid.values.get(cells[6]) is True):
            front.key_categories[total.name] = cells[6]
    shown_totals = [t for t in resolver.forms.totals if any(k[:2] == t.key for k in totals)]
    is_whole = weights and not rows and len(weights) == len(shown_totals)
    if is_whole and (cells := totals.get((ALL_TOTALS, "", ""))):
        _slot(resolver, "total in CO2 eq", cells, 5, Add(tuple(weights))).restore = _sum(weights)
    return front


def _by_year(resolver: Resolver, total: Total, rows: list[Row]) -> Iterator[tuple[Total, Slot]]:
    for row in rows:
        terms = (resolver.term(part, row) for part in total.parts.values())
        whole = Add(tuple(term for term in terms if term is not None))
        title = f"total of {total.name} in {row.name}"
        yield replace(total, year=int(row.name)), _slot(resolver, title, None, 0, whole)


def tabs_with(grid: Grid, headings: tuple[str, ...]) -> list[str]:
    first = folded(headings[2])
    return [
        tab
        for tab in grid.lines
        if first in grid.top_texts(tab) and table_under(grid, tab, headings)
    ]


def _front_tab(grid: Grid, forms: FormSet) -> str | None:
    """Each form set of a workbook has a front sheet of its own."""
    own = {(total.category, total.gas, total.title) for total in forms.totals}
    source = folded(f"Worksheets of the {forms.source}")
    tabs = tabs_with(grid, TOTAL_HEADINGS)
    fitting = [tab for tab in tabs if own & table_under(grid, tab, TOTAL_HEADINGS).keys()]
    named = [tab for tab in fitting if source in grid.top_texts(tab)]
    others = [
        tab
        for tab in fitting
        if not any(t.startswith("worksheets of the") for t in grid.top_texts(tab))
    ]
    return next(iter(named or others), None)


def table_under(
    grid: Grid, tab: str | None, headings: tuple[str, ...], width: int = 3
) -> dict[tuple[str, ...], list[Cell]]:
    """The cells of each row under these headings, by the row's first texts."""
    for top, line in grid.lines[tab].items() if tab else ():
        if tab and headings[2] in line.values() and set(headings) <= set(line.values()):
            columns = [next(c for c, v in line.items() if v == heading) for heading in headings]
            rows: dict[tuple[str, ...], list[Cell]] = {}
            for row in range(top + 1, top + _REACH):
                cells = [Cell(tab, row, column) for column in columns]
                rows.setdefault(tuple(text_of(grid.values.get(c)) for c in cells[:width]), cells)
            return rows
    return {}


def _fields(grid: Grid, front_tab: str | None) -> dict[str, Cell]:
    """The cells to the right of "Country", "Year" and the like."""
    words = {folded(label): name for name, label in FRONT_FIELDS.items()}
    if front_tab is None:
        words = {word: name for word, name in words.items() if name in ("country", "year")}
    words |= _OTHER_WORDS
    fields: dict[str, Cell] = {}
    for tab in [front_tab] if front_tab else grid.lines:
        for row, line in grid.lines[tab].items():
            for column, value in line.items() if row < _REACH and len(line) < 5 else ():
                if isinstance(value, str) and (name := words.get(folded(value))):
                    beside = Cell(tab, row, column + 1)
                    if front_tab or _fits(name, grid.text(beside), words):
                        fields.setdefault(name, beside)
    return fields


def _fits(name: str, text: str, words: dict[str, str]) -> bool:
    """In a stranger's workbook, "Year" may as well head a column as name a field."""
    if name == "year":
        return text.isdecimal() and 1900 <= int(text) <= 2200
    return bool(text) and folded(text) not in words


def _slot(resolver: Resolver, title: str, cells: list[Cell] | None, at: int, term: Term) -> Slot:
    heading = f"Front sheet, {title}" if cells else title[0].upper() + title[1:]
    column = Column("", heading, unit="Gg", role="formula")
    slot = resolver.found(column, cells[at] if cells else None)
    slot.term = term
    return resolver.settle(slot)


def _part(
    resolver: Resolver,
    total: Total,
    name: str,
    parts: dict[tuple[str, ...], list[Cell]],
    year: Row | None,
    year_cell: Cell | None,
) -> Slot:
    cells, term = (
        parts.get((total.category, total.gas, name)),
        resolver.term(total.lines[name], year),
    )
    slot = _slot(resolver, f"{total.name}: {name}", cells, 3, BLANK if term is None else term)
    series = resolver.forms.series
    needed = [reach.table for reach in reaches(total.lines[name])] + (
        [series.table] if series else []
    )
    if cells and all(table in resolver.frames and resolver.frames[table].ours for table in needed):
        place = Place(resolver.frames, cells[0].tab, series=series, every=resolver.every)
        if not place.series or year_cell:
            slot.restore = line_formula(place, year_cell, total.lines[name])
    return slot


def _weighted(resolver: Resolver, total: Total, gg: Slot, cells: list[Cell], chosen: str) -> Slot:
    potential = _slot(resolver, f"GWP of {total.gas}", cells, 4, gwp.potential(chosen, total.gas))
    slot = _slot(resolver, f"{total.name} in CO2 eq", cells, 5, Apply("*", gg, potential))
    slot.restore = weighted(cells[3].address, cells[4].address)
    return slot


def _sum(slots: list[Slot]) -> str:
    cells = [slot.cell for slot in slots if slot.cell]
    if len(cells) < len(slots) or cells[-1].row - cells[0].row != len(cells) - 1:
        return ""
    name = column_name(cells[0].column)
    return sum_or_keys(f"{name}{cells[0].row}:{name}{cells[-1].row}")
