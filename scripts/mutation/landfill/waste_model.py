"""The IPCC Waste Model with a country typed in, its own faults mended and its spare years cleared.

Left as they are, those faults would be true errors that nobody planted, or warnings that pass for
the tracing of a fault in the same cell.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from tests.support.landfills import COMPONENTS, SITES
from wastesheets.spreadsheet import libreoffice
from wastesheets.spreadsheet.cells import Book, Cell, column_name, column_number, position
from wastesheets.spreadsheet.load import load_book

from ..fixed.layout import Column, Layout, Role, column
from ..fixed.sheets import Content, Sheets
from .country import STREAMS, WRONG_CONSTANTS, Country
from .own import decay_sheet, totals

FOLDER = Path(__file__).resolve().parents[4] / "shared" / "real"
FILES = {2006: "IPCC_Waste_Model_2006.xls", 2019: "19R_V5_Waste_Model.xls"}

_SHIPPED_YEARS = range(1950, 2031)
_FIRST_ROWS = {
    "MCF": 18,
    "Activity": 12,
    "Amnt_Deposited": 11,
    "Recovery_OX": 12,
    "Results": 15,
    "Stored_C": 16,
}
_DOC_ROW = 13
_STORED_LETTERS = "DEFGHIJCK"
_SUBTOTALS_STORED = {"L": "Paper", "M": "Wood"}


class _Edition(NamedTuple):
    docf: dict[int, str]
    """For each row of Parameters, the type of waste whose DOCf is typed there."""
    k: int
    delay: int
    site_shares: tuple[str, str]
    """The first letters, for MSW and for industrial waste."""
    weighted: tuple[str, str]


_EDITIONS = {
    2006: _Edition({23: "Bulk MSW"}, 27, 37, ("C", "I"), ("R", "S")),
    2019: _Edition(
        {23: "Bulk MSW", 24: "Wood and straw", 25: "Paper", 26: "Food waste"},
        30,
        40,
        ("C", "L"),
        ("X", "Y"),
    ),
}


def why_left_out(folder: Path) -> str:
    """A clause to follow "because", or nothing if the models can be used."""
    if missing := [name for name in FILES.values() if not (folder / name).is_file()]:
        return f"{folder} has no {' or '.join(missing)}"
    return "" if libreoffice.find_program() else "LibreOffice is not installed"


def converted(folder: Path, editions: tuple[int, ...] = tuple(FILES)) -> dict[int, bytes]:
    return {e: libreoffice.to_xlsx((folder / FILES[e]).read_bytes(), ".xls") for e in editions}


def filled(country: Country, model: bytes) -> Layout:
    book = load_book(model, "model")
    typist = _Typist(country, book, [], _spare_years(book, len(country.years)))
    typist.parameters()
    typist.sites()
    typist.activity()
    typist.results()
    typist.mend()
    emitted = next(one for one in typist.columns if one.name == "emitted")
    sheets = Sheets(model, typist.typed)
    return Layout(sheets, typist.columns, totals(country, emitted), WRONG_CONSTANTS)


def _spare_years(book: Book, years: int) -> dict[Cell, Content]:
    labels = (cell for cell in book.formulas if cell.column <= 2)
    rows = {cell[:2] for cell in labels if book.values.get(cell) in _SHIPPED_YEARS[years:]}
    return dict.fromkeys(cell for cell in (*book.values, *book.formulas) if cell[:2] in rows)


@dataclass
class _Typist:
    """Lists the columns while it types into them."""

    country: Country
    book: Book
    columns: list[Column]
    typed: dict[Cell, Content]

    def __post_init__(self) -> None:
        self.edition, self.steps = _EDITIONS[self.country.edition], self.country.steps()
        self.tables, self.years = self.country.tables, len(self.country.years)

    def parameters(self) -> None:
        settings, delay = self.tables["settings"][0], self.edition.delay
        self.typed[self._named("year")] = settings["first_year"]
        self.typed[self._named("select2")] = 2 if self.country.is_bulk else 1
        self._parameter("delay", delay, settings["delay_months"])
        self._parameter("gas fraction", delay + 2, settings["ch4_fraction_of_gas"])
        self.columns.append(column("conversion", "formula", "Parameters", f"E{delay + 4}"))
        types = {row["waste_type"]: row for row in self.tables["waste_types"]}
        for row, name in self.edition.docf.items():
            self._parameter("typed DOCf", row, types[name]["docf_fraction"])
        for index, stream in self.country.streams:
            # The bulk option moves its three types to the top of each list.
            place = (
                ["msw", "industrial", "sludge"].index(stream.key) if self.country.is_bulk else index
            )
            row = types[stream.waste_type]
            self._parameter("typed DOC", _DOC_ROW + place, row["doc_fraction"])
            self._parameter("typed k", self.edition.k + place, row["k_per_year"])
            self.columns.append(column("DOC in use", "relay", "Parameters", f"M{13 + index}"))
            self.columns.append(column("k in use", "relay", "Parameters", f"M{27 + index}"))
            letters = ("H", "BCEFGHIJ") if stream.tab == "MSW" else ("I", "CDEFGHIJ")
            self.columns += decay_sheet(stream.tab, *letters, self.years)

    def sites(self) -> None:
        sides = (
            ("site_shares", "mcf_fraction"),
            ("industrial_site_shares", "industrial_mcf_fraction"),
        )
        for side, (table, factor) in enumerate(sides):
            *letters, check = self._site_letters(side)
            rows = zip(letters, SITES[self.country.edition], strict=True)
            for letter, (name, share, _) in rows:
                site = next(row for row in self.tables["site_types"] if row["site"] == name)
                self.columns.append(mcf := column("site MCF", "input", "MCF", f"{letter}13"))
                self.typed[mcf.cells[0]] = site[factor]
                self._input("site share", "MCF", letter, table, share)
            self._series("check sum", "formula", "MCF", check)
            self._series("weighted MCF", "formula", "MCF", self.edition.weighted[side])

    def activity(self) -> None:
        tab, industry = "Activity", "industrial_activity"
        self._input("population", tab, "C", "activity", "population_millions")
        self._input("waste per person", tab, "D", "activity", "waste_kg_per_person_year")
        self._amount("total waste", tab, "E", "activity", "waste_gg")
        self._input("part to sites", tab, "F", "activity", "to_swds_fraction")
        for letter, name in zip("GHIJKLM", [*COMPONENTS, "inert"], strict=True):
            self._input("composition", tab, letter, "activity", f"{name}_fraction")
            if self.country.is_bulk:
                self.columns.pop()
        self._series("check sum", "formula", tab, "N")
        self._input("GDP", tab, "R", industry, "gdp_million_dollars")
        self._input("waste per dollar", tab, "S", industry, "waste_gg_per_million_dollars")
        self._amount("total waste", tab, "T", industry, "waste_gg")
        self._input("part to sites", tab, "U", industry, "to_swds_fraction")
        self._amount("total to sites", tab, "V", industry, "to_swds_gg")
        tab = "Amnt_Deposited"
        # Here the components do not follow a typed total, so they are typed along with it.
        for letter, name in zip("CDEFGHJK", [*COMPONENTS, "msw", "inert"], strict=True):
            self._amount("amount", tab, letter, "deposits", f"{name}_gg", given="msw_gg")
            if name == "inert" or (self.country.is_bulk and name != "msw"):
                self.columns.pop()
        self._input("amount of sludge", tab, "I", "deposits", "sludge_gg")
        self._amount("amount", tab, "L", "deposits", "industrial_gg")

    def results(self) -> None:
        self._input("recovery", "Recovery_OX", "C", "recovery", "recovered_gg_ch4")
        self._series("fraction recovered", "formula", "Recovery_OX", "E")
        self._input("OX", "Recovery_OX", "F", "recovery", "oxidation_fraction")
        for index, _ in self.country.streams:
            self._series("CH4 by type", "formula", "Results", column_name(3 + index))
            self._series("stored by type", "formula", "Stored_C", _STORED_LETTERS[index])
        for name, letter in (("generated", "L"), ("recovered", "M"), ("emitted", "O")):
            self._series(name, "formula", "Results", letter)
        for letter in "NO":
            self._series("stored", "formula", "Stored_C", letter)

    def mend(self) -> None:
        self.typed[Cell("Food", *position("I11"))] = f"Parameters!E{self.edition.delay}+7"
        if self.country.edition == 2019:
            self.typed[Cell("MSW", *position("H7"))] = "Parameters!E23"
            self.typed |= dict(self._with_every_site()) | dict(self._with_each_docf())

    def _with_every_site(self) -> Iterator[tuple[Cell, str]]:
        for side, letter in enumerate(self.edition.weighted):
            for cell in self._cells("MCF", letter):
                sites = self._site_letters(side)[:-1]
                yield cell, "+".join(f"{site}{cell.row}*{site}$13" for site in sites)

    def _with_each_docf(self) -> Iterator[tuple[Cell, str]]:
        tabs = dict(zip(_STORED_LETTERS, (stream.tab for stream in STREAMS), strict=True))
        for letter, tab in (tabs | _SUBTOTALS_STORED).items():
            docf = "MSW!$H$7" if tab == "MSW" else f"{tab}!$I$7"
            for cell in self._cells("Stored_C", letter):
                yield cell, self.book.formulas[cell].replace("DOCF", docf)

    def _site_letters(self, side: int) -> list[str]:
        """Those of the shares, and last that of their sum."""
        first = column_number(self.edition.site_shares[side])
        return [column_name(first + n) for n in range(len(SITES[self.country.edition]) + 1)]

    def _named(self, name: str) -> Cell:
        tab, address = self.book.names["", name].split("!")
        return Cell(tab, *position(address))

    def _parameter(self, name: str, row: int, value: float) -> None:
        self.columns.append(one := column(name, "input", "Parameters", f"E{row}"))
        self.typed[one.cells[0]] = value

    def _cells(self, tab: str, letter: str) -> list[Cell]:
        return [Cell(tab, _FIRST_ROWS[tab] + n, column_number(letter)) for n in range(self.years)]

    def _series(self, name: str, role: Role, tab: str, letter: str) -> list[Cell]:
        self.columns.append(Column(name, role, tuple(cells := self._cells(tab, letter))))
        return cells

    def _input(self, name: str, tab: str, letter: str, table: str, key: str) -> None:
        for n, cell in enumerate(self._series(name, "input", tab, letter)):
            value = self.steps[table, n, key]
            self.typed[cell] = value if isinstance(value, float) else 0.0

    def _amount(
        self, name: str, tab: str, letter: str, table: str, key: str, given: str = ""
    ) -> None:
        """Typed in the years for which the country has a figure for `given`, or else for `key`."""
        for n, cell in enumerate(self._series(name, "amount", tab, letter)):
            if (given or key) in self.tables[table][n]:
                self.typed[cell] = self.steps[table, n, key]
