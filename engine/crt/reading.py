"""Read the figures of reporting tables, in kt of each gas, for each year that a file has."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from ..audit.findings import Finding
from ..audit.rules.table import finding
from ..core import gwp
from ..core.amounts import decimal_mark, is_ambiguous, read_amount, rounding
from ..core.errors import InputError
from ..core.formatting import format_list
from ..core.notation import BLANK
from ..spreadsheet.cells import Book, Cell, Value
from ..workbook.grid import Grid
from .arithmetic import potentials_of
from .checks import CrtChecks
from .figures import Crt, ReportedTables
from .locate.explained_keys import explained_keys
from .locate.located import Located, Place
from .locate.locator import locate_tables
from .tables import CrtCell

# A short figure may well be exact: an MCF of 1 does not stand for 0.6.
_TWO_DECIMALS, _THREE_DIGITS = 0.005, 0.005
_YEARS_TO_FIT = 3


def read_tables(book: Book, name: str, gwp_set: str = gwp.DEFAULT_SET) -> ReportedTables:
    if (found := tables_in(book, name, gwp_set)) is None:
        raise InputError(
            f"{name} has none of the reporting tables that Wastesheets reads. It needs rows that "
            "start with a waste category's code, such as 4.A or 5.A, and headings that give the "
            "gas and the unit."
        )
    return found


def tables_in(book: Book, name: str, gwp_set: str = gwp.DEFAULT_SET) -> ReportedTables | None:
    """None if the workbook has none. `gwp_set` serves where a file does not show its own."""
    values: Mapping[Cell, Value] = book.values
    if any(cell not in values for cell in book.formulas):
        # What is stored is what was reported, so evaluating only fills the gaps.
        values = {**Grid(book).values, **values}
    if (located := locate_tables(book, values, name)) is None:
        return None
    reader = _Reader(located, values)
    chosen, findings = reader.potentials(gwp_set)
    potentials = potentials_of(chosen or gwp_set) | located.potentials
    years = [reader.year(year, potentials) for year in reader.years]
    amounts = (
        (one.cell, read_amount(values.get(one.cell), reader.mark)) for one in located.changes
    )
    changes = {cell: amount for cell, amount in amounts if amount is not None}
    explained = explained_keys(book, values, located.dialect.explanations)
    findings = [*located.findings, *findings]
    return ReportedTables(located, years, chosen, findings, changes, explained)


class _Reader:
    def __init__(self, located: Located, values: Mapping[Cell, Value]) -> None:
        self.located, self.values = located, values
        self.years = sorted(located.places, key=lambda year: year or 0)
        every = [pair for places in located.places.values() for pair in places.items()]
        texts = (values.get(place.cell) for _, place in every)
        self.mark = decimal_mark(text for text in texts if isinstance(text, str))
        if not (self.mark or located.dialect.forms):
            self._refuse_ambiguous(place.cell for _, place in every)
        self.finest: dict[object, float] = {}
        for ref, place in every:
            if isinstance(amount := read_amount(values.get(place.cell), self.mark), float):
                kind = self._kind(ref, place)
                self.finest[kind] = min(self.finest.get(kind, 0.5), _half_unit(amount))

    def _refuse_ambiguous(self, cells: Iterable[Cell]) -> None:
        for cell in cells:
            if isinstance(text := self.values.get(cell), str) and is_ambiguous(text):
                raise InputError(
                    f'{self.located.name}, tab "{cell.tab}", cell {cell.address}: "{text}" could '
                    "have a decimal mark or a thousands separator, and no other figure shows "
                    "which. Save the table as .xlsx with its figures as numbers."
                )

    def _kind(self, ref: CrtCell, place: Place) -> object:
        """Figures of one kind are taken to be rounded alike."""
        is_form = ref.tab in self.located.dialect.forms
        return ref.tab if is_form else (ref.tab, ref.item.quantity, place.scale, place.in_co2_eq)

    def potentials(self, asked: str) -> tuple[str, list[Finding]]:
        """The set that the file states, or else the one that its CO2 eq fits best."""
        stated, dialect = self.located.potentials, self.located.dialect
        names = list(dict.fromkeys(filter(None, (dialect.gwp, asked, *gwp.SETS))))
        if stated:
            fitting = (name for name in names if stated.items() <= potentials_of(name).items())
            chosen = next(fitting, "")
        else:
            misfits = {name: self._misfits(name) for name in names}
            chosen = min(names, key=misfits.__getitem__)
            if len(set(misfits.values())) == 1:
                return asked, list(self._assumed(asked))
        if chosen == asked:
            return chosen, []
        own = chosen or format_list(f"{number:g} for {gas}" for gas, number in stated.items())
        text = (
            f"Its CO2 eq is calculated with {own}, and not with {asked}. It was checked with its "
            "own values."
        )
        found = finding("crt-gwp", next(iter(self.located.tabs.values())), text)
        is_due = chosen in (gwp.DEFAULT_SET, dialect.gwp) or not dialect.gwp
        return chosen, [replace(found, severity="note") if is_due else found]

    def _misfits(self, name: str) -> int:
        latest = (self.year(year, potentials_of(name)) for year in self.years[-_YEARS_TO_FIT:])
        return sum(len(CrtChecks(crt, name).broken) for crt in latest)

    def _assumed(self, asked: str) -> Iterator[Finding]:
        every = (place for places in self.located.places.values() for place in places.values())
        if place := next((place for place in every if place.in_co2_eq), None):
            text = (
                f"Its gases are in CO2 eq, but it gives no warming potentials. {asked} was used to "
                "convert them to kt of each gas. Audit it with the warming potentials that the "
                "country used."
            )
            where = f"{place.cell.tab} ({place.cell.address})"
            yield finding("crt-assumed", where, text, [place.cell])

    def year(self, year: int | None, potentials: Mapping[str, float]) -> Crt:
        crt = Crt(self.located, year, potentials)
        for ref, place in self.located.places[year].items():
            weight = potentials.get(ref.item.quantity, 1.0) if place.in_co2_eq else 1.0
            crt.cells[ref], crt.scales[ref] = place.cell, place.scale / weight
            self._take(crt, ref, place)
        for table in self.located.dialect.forms.values():
            refs = (CrtCell(table.tab, item) for item in table.items)
            if empty := [crt.cells[ref] for ref in refs if crt.amounts.get(ref) == BLANK]:
                text = (
                    f"Nothing is entered in {format_list(cell.address for cell in empty)}. "
                    "Give a number or a notation key."
                )
                where = f"{table.tab} ({empty[0].address})"
                crt.findings.append(finding("crt-incomplete", where, text, empty))
        return crt

    def _take(self, crt: Crt, ref: CrtCell, place: Place) -> None:
        value, size = self.values.get(place.cell), abs(crt.scales[ref])
        if (amount := read_amount(value, self.mark)) is None:
            text = f'"{value}" is not clearly a number or a notation key. Enter a number or a key.'
            crt.findings.append(finding("crt-entry", crt.where(ref), text, [place.cell]))
            return
        crt.amounts[ref], crt.slack[ref] = amount * crt.scales[ref], 0.0
        if isinstance(amount, float):
            # Only the other figures can tell whether a 0 is a small number, rounded.
            finest = self.finest[self._kind(ref, place)]
            most = max(_TWO_DECIMALS, _THREE_DIGITS * abs(amount))
            slack = min(rounding(amount) if amount else finest, most)
            is_form = ref.tab in self.located.dialect.forms
            crt.slack[ref] = size * (slack if is_form else max(slack, finest))
            crt.precision[ref] = size * finest


def _half_unit(number: float) -> float:
    return 0.5 * 10.0 ** int(Decimal(f"{number:.15g}").as_tuple().exponent)
