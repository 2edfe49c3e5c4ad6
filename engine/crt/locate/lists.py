"""Locate a list of categories by code, whose headings say what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import PurePath

from ...audit.coverage.label_meanings import set_named_in
from ...audit.rules.table import finding
from ...core import gwp
from ...core.amounts import number_in, read_amount
from ...core.errors import InputError
from ...core.formatting import format_list
from ...core.wording import folded
from ...formsets.common.crt_items import CrtItem
from ...spreadsheet.cells import Cell
from ..tables import SUMMARY, CrtCell, parent_of, standard_quantities, tables
from . import vocabulary as words
from .forms import corner_of, read_particulars
from .headings import CHANGE, IGNORED, Headings, Meaning, first_found
from .located import Change, Located, Place
from .page import Line, Page, as_year, is_figure
from .rows import ADDED, CategoryRow, category_rows
from .vocabulary import CO2_EQ, gas_in, inventory_year_in

_POTENTIAL = re.compile(r"\b(ch4|n2o) (?:is |es |de )?(\d{2,3})\b(?! \d)")


def _potentials_in(text: str) -> dict[str, float]:
    if (name := set_named_in(text)) in gwp.SETS:
        return {gas: gwp.potential(name, gas) for gas in ("CH4", "N2O")}
    stated = (
        _POTENTIAL.findall(folded(text.replace("=", " "))) if words.POTENTIAL.are_in(text) else ()
    )
    return {gas.upper(): float(number) for gas, number in stated}


class ListLocator:
    def __init__(self, located: Located, page: Page, quantity: str) -> None:
        self.located, self.page = located, page
        # Above a UNFCCC table stand the year and the name of the submission.
        top = (corner_of(page) or (0, 0))[0] if located.dialect.forms else 0
        self.names = [page.tab, PurePath(located.name).stem.replace("_", " ")]
        self.headings = Headings(page, top, quantity, self.names)
        lines = (line for row, line in page.lines.items() if row > top)
        self.rows = category_rows(lines, located.numbering, tables()[SUMMARY].lines)
        self.columns = sorted(
            {
                column
                for row in self.rows
                for column, value in page.rows[row.line.row].items()
                if column > row.line.column and is_figure(value)
            }
        )

    def locate(self) -> None:
        if not any(row.code[:3] != "5.F" for row in self.rows):
            return
        if self.located.dialect.forms:
            read_particulars(self.located, self.page)
        else:
            self._read_country()
        without_unit: list[Cell] = []
        for row in self.rows:
            without_unit += self._locate_row(row)
        if not self.located.dialect.forms:
            self._read_potentials()
        if without_unit:
            text = "No heading gives the unit of these figures, so they were read as kt."
            text += ' Add the unit to the heading, such as "kt" or "t CO2 eq".'
            self._report("crt-assumed", text, without_unit[0])

    def _report(self, rule: str, text: str, cell: Cell) -> None:
        found = finding(rule, f"{cell.tab} ({cell.address})", text, [cell])
        self.located.findings += [] if found in self.located.findings else [found]

    def _locate_row(self, row: CategoryRow) -> Iterator[Cell]:
        """Add a row's figures to what is located. Yield those that have no unit."""
        line, values = row.line, self.page.rows[row.line.row]
        last: CrtCell | None = None
        for column, meaning in self.headings.meanings(line, self.columns).items():
            cell, value = self.page.cell(line.row, column), values.get(column)
            if meaning.quantity == CHANGE and last:
                self.located.changes.append(Change(last, cell))
            elif not meaning.quantity and number_in(read_amount(value, ".")):
                self.located.unread.add(cell)
            elif meaning.quantity not in ("", CHANGE, IGNORED):
                is_asked = (
                    meaning.quantity in standard_quantities(row.code) and ADDED not in row.code
                )
                if is_asked or value is not None:
                    last = self._add(row, cell, meaning)
                    yield from [cell] if meaning.scale is None and is_figure(value) else []

    def _add(self, row: CategoryRow, cell: Cell, meaning: Meaning) -> CrtCell:
        located, item = self.located, CrtItem(row.code, meaning.quantity)
        year = self._stated_year(row.line) if meaning.year is None else meaning.year
        place = Place(cell, meaning.scale or 1.0, meaning.in_co2_eq and item.quantity != CO2_EQ)
        places = located.places.setdefault(year, {})
        names = (f"{cell.tab} [{n}]" if n > 1 else f"{cell.tab} " for n in count(1))
        first = places.get(CrtCell(f"{cell.tab} ", item))
        table = next(name for name in names if CrtCell(name, item) not in places)
        if first and first[1:] == place[1:]:
            located.copies.add(table)
        places[CrtCell(table, item)] = place
        located.tabs.setdefault(cell.tab, cell.tab)
        if ADDED in row.code:
            located.labels[row.code] = row.line.label
        if row.is_assumed:
            located.loose.add((table, parent_of(row.code)))
        return CrtCell(table, item)

    def _stated_year(self, line: Line) -> int | None:
        """The year of a whole block: in its title, or else in the tab's name or the file's."""
        if self.located.dialect.forms:
            return self.located.year
        titled = first_found(inventory_year_in, self.headings.titles(line))
        titled = titled or self._labelled_year(line)
        of_tab, of_file = map(inventory_year_in, self.names)
        if (
            titled
            and of_tab
            and titled != of_tab
            and self.page.tab != PurePath(self.located.name).stem
        ):
            text = (
                f"Its title says {titled}, but its tab says {of_tab}. The year of the tab was used."
            )
            self._report("crt-assumed", text, self.page.cell(self.rows[0].line.row, line.column))
            return of_tab
        if of_file and not (titled or of_tab):
            text = f"The tables do not give a year. {of_file} was taken from the file's name."
            note = replace(finding("crt-assumed", "Year", text), severity="note")
            self.located.findings += [] if note in self.located.findings else [note]
        return titled or of_tab or of_file

    def _labelled_year(self, line: Line) -> int | None:
        """The year in the cell after a label such as "Year:"."""
        for row in self.headings.above(line):
            for column, text in self.page.words(row).items():
                if words.YEAR.are_all_of(text):
                    return as_year(self.page.rows[row].get(column + 1))
        return None

    def _read_country(self) -> None:
        """Read a label such as "Country: Kenya", or a column of countries."""
        page, first = self.page, self.rows[0].line
        names: dict[str, Cell] = {}
        for row in self.headings.above(first):
            for column, text in page.words(row).items():
                label, _, name = text.partition(":")
                if not words.COUNTRY.are_all_of(label):
                    continue
                below = (self.page.cell(one.line.row, column) for one in self.rows)
                if column != first.column and page.text(first.row, column):
                    names |= {page.text(cell.row, cell.column): cell for cell in below}
                else:
                    names[name.strip() or page.text(row, column + 1)] = self.page.cell(row, column)
        if len({folded(name) for name in names if name}) > 1:
            raise InputError(
                f'{self.located.name}, tab "{page.tab}" lists several countries: '
                f"{format_list(filter(None, names))}. Save each country in a separate file."
            )
        for name in filter(None, names):
            self.located.country, self.located.particulars["country"] = name, names[name]

    def _read_potentials(self) -> None:
        """Read a row of potentials under the gases, or a remark that gives them or their set."""
        for line in self.page.lines.values():
            for column, text in self.page.words(line.row).items():
                for gas, number in _potentials_in(text).items():
                    self._state_potential(gas, number, self.page.cell(line.row, column))
            if line.has_figures and words.POTENTIAL.are_in(line.label):
                for column, value in self.page.rows[line.row].items():
                    gas = first_found(gas_in, self.headings.of_column(line, column)) or ""
                    if gas in ("CH4", "N2O") and (number := number_in(read_amount(value, "."))):
                        self._state_potential(gas, number, self.page.cell(line.row, column))

    def _state_potential(self, gas: str, number: float, cell: Cell) -> None:
        if (first := self.located.potentials.setdefault(gas, number)) != number:
            text = f"The warming potential of {gas} is {number:g} here, but {first:g} earlier in "
            self._report(
                "crt-assumed",
                f"{text}the file. The earlier value was used. Use the same value everywhere.",
                cell,
            )
