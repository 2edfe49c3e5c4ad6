"""The figures of reporting tables as read: those of one year, and those of a whole file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..audit.findings import Finding, Impact
from ..core.amounts import number_in
from ..core.notation import BLANK, Amount
from ..formsets.common.crt_items import CrtItem, is_under
from ..spreadsheet.cells import Cell
from .locate.located import BASE_YEAR, Located
from .locate.rows import ADDED
from .locate.vocabulary import CO2_EQ
from .tables import SUMMARY, CrtCell, parent_of

CATEGORIES = ("5.A", "5.B", "5.C.1", "5.C.2", "5.D.1", "5.D.2", "5.D.3", "5.E")
"""The categories for which an audit gives results."""
ALL_GASES = "CO2 eq"
"""Stands for the gas in the results of a table that has only totals."""

_MASSES = {1e-6: "kg", 1e-3: "t", 1.0: "kt", 1e3: "Mt"}


def category_of(item: CrtItem) -> str:
    return next((code for code in CATEGORIES if is_under(item.code, code)), item.code)


def code_of_2006(code: str) -> str:
    return "4" + code[1:].replace(".", "")


@dataclass(eq=False)
class Crt:
    """One year's figures, in kt of each gas. `amounts` omits a cell that is unreadable."""

    located: Located
    year: int | None
    potentials: Mapping[str, float]
    """Those by which the file works out CO2 eq."""
    amounts: dict[CrtCell, Amount] = field(default_factory=dict)
    cells: dict[CrtCell, Cell] = field(default_factory=dict)
    scales: dict[CrtCell, float] = field(default_factory=dict)
    """The factor from each cell's own unit and sign to those of `amounts`."""
    slack: dict[CrtCell, float] = field(default_factory=dict)
    """How far each figure may lie from the one that it was rounded from."""
    precision: dict[CrtCell, float] = field(default_factory=dict)
    """Half the last digit of the longest figure of its kind."""
    findings: list[Finding] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.located.name

    @property
    def country(self) -> str:
        return self.located.country

    @property
    def is_one_of_many(self) -> bool:
        return len(self.located.places) > 1

    @cached_property
    def shown(self) -> dict[CrtItem, CrtCell]:
        """Each figure's cell: in Table5, or else in the first table where it is not blank."""
        found: dict[CrtItem, CrtCell] = {}
        for ref in sorted(
            self.cells, key=lambda r: (self.amounts.get(r) == BLANK, r.tab != SUMMARY)
        ):
            found.setdefault(ref.item, ref)
        return found

    @cached_property
    def parts(self) -> dict[CrtItem, list[CrtItem]]:
        """For each figure, those of the rows directly under it that are not blank."""
        found: dict[CrtItem, list[CrtItem]] = {}
        for item in (item for item in self.shown if self.amount(item) != BLANK):
            whole = CrtItem(parent_of(item.code), item.quantity)
            if whole.is_memo == item.is_memo:
                found.setdefault(whole, []).append(item)
        return found

    def amount(self, item: CrtItem) -> Amount:
        return self.amounts.get(self.shown[item], BLANK) if item in self.shown else BLANK

    def number(self, code: str, quantity: str) -> float:
        return number_in(self.amount(CrtItem(code, quantity)))

    def lowest(self, *quantities: str) -> Iterator[CrtItem]:
        """The figures of these quantities that no rows under them split up."""
        return (i for i in self.shown if i.quantity in quantities and not self.parts.get(i))

    def written(self, ref: CrtCell, amount: Amount) -> Amount:
        """An amount in the unit and with the sign of a cell."""
        return amount / self.scales[ref] + 0.0 if isinstance(amount, float) else amount

    def unit(self, ref: CrtCell) -> str:
        """The unit in which a cell is written, where that is a mass."""
        place = self.located.places[self.year][ref]
        mass = _MASSES.get(abs(place.scale), "") if ref.item.unit == "kt" else ref.item.unit
        return f"{mass} CO2 eq" if mass and place.in_co2_eq else mass

    def row_name(self, code: str) -> str:
        """A category by the file's own code, with the label of a row that has none."""
        coded = self.located.numbering.own(code.partition(f".{ADDED}")[0])
        return f'{coded} "{self.located.labels[code]}"' if ADDED in code else coded

    def name_of(self, item: CrtItem) -> str:
        return f"{'total' if item.code == '5' else self.row_name(item.code)} {item.name}"

    @property
    def when(self) -> str:
        """Such as ` in 2019`, where the file has several years."""
        year = "the base year" if self.year == BASE_YEAR else self.year
        return f" in {year}" if self.is_one_of_many and year else ""

    def where(self, ref: CrtCell) -> str:
        cell = self.cells[ref]
        tab = "" if cell.tab == str(self.year) else f"{cell.tab}, "
        return f"{tab}{self.name_of(ref.item)}{self.when} ({cell.address})"

    def address(self, ref: CrtCell) -> str:
        return f"{self.cells[ref].tab}!{self.cells[ref].address}"

    def result_code(self, code: str) -> str:
        return code if self.located.dialect.keeps_codes else code_of_2006(code)

    def impacts(self, item: CrtItem, kt: float, potentials: Mapping[str, float]) -> list[Impact]:
        """The impact of a figure that is too high by `kt`, if it is an emission."""
        gas = item.gas or (ALL_GASES if item.quantity == CO2_EQ and not item.is_memo else "")
        year = (self.year or None) if self.is_one_of_many else None
        category = self.result_code(category_of(item))
        return [Impact(category, gas, kt, kt * potentials.get(gas, 1.0), year)] if gas else []


@dataclass(eq=False)
class ReportedTables:
    """All that one file reports of the waste sector."""

    located: Located
    years: list[Crt]
    """In order. A trend table's base year comes first."""
    gwp: str
    """The name of the file's warming potentials. Empty if they are no set that we know."""
    findings: list[Finding]
    changes: dict[Cell, Amount] = field(default_factory=dict)
    """The figures in the trend tables' column of change."""
    explained: frozenset[tuple[str, str, str]] | None = None
    """Each key, gas and category that the file explains. None if it has no table for that."""

    @property
    def dated(self) -> list[Crt]:
        return [crt for crt in self.years if crt.year != BASE_YEAR]

    @property
    def own(self) -> Crt:
        """The inventory year: the one that the file states, or else its last."""
        stated = (crt for crt in self.years if crt.year == self.located.year)
        return next(stated, self.years[-1])
