"""What a `set.yaml` can say about a form set: its sheets, row capacities, totals and facts."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal

from .checks import Rule
from .declaration import Column, Sheet
from .expression import Expression, column_refs
from .places import Layout


@dataclass(frozen=True)
class RowCapacity:
    count: int
    labels: tuple[str, ...] = ()
    exact: bool = False
    """Whether spare rows are left out unless the user asks for them."""


@dataclass(frozen=True, eq=False)
class Flow:
    """How a total's load passes through the rows of one sheet, for its flow chart."""

    table: str
    by: str
    load: Expression
    unit: str
    origins: Mapping[str, str] | str
    """Where the load comes from: a name for each variant of row, or a label."""
    leaves: Expression
    ends: tuple[str, str]
    """The names of where the load ends up: the part that leaves, and the rest."""


@dataclass(frozen=True)
class Detail:
    """A figure that is reported with a total, and is not added to it."""

    title: str
    of: Expression


@dataclass(frozen=True, eq=False)
class Fact:
    """A figure that other categories must agree with."""

    kind: Literal[
        "population", "served", "generated", "treated", "sludge-removed", "sludge-sent", "sludge-in"
    ]
    category: str
    of: Expression


@dataclass(frozen=True, eq=False)
class Total:
    """One category's emissions of one gas, in Gg."""

    category: str
    gas: str
    title: str
    parts: Mapping[str, Expression]
    if_key: str = ""
    """What the decision tree asks of a key category."""
    flow: Flow | None = None
    details: Mapping[str, Detail] = field(default_factory=dict)
    year: int | None = None
    """A series has a copy of its declared total for each year."""
    counts_as: str = ""
    """Its category's code in the 2006 Guidelines, if that differs."""

    @property
    def lines(self) -> dict[str, Expression]:
        """What the front sheet lists under it: its parts, and then its details."""
        return {**self.parts, **{d.title: d.of for d in self.details.values()}}

    @property
    def key(self) -> tuple[str, str]:
        return self.category, self.gas

    @property
    def sector_key(self) -> tuple[str, str]:
        """The category and gas in the codes of 2006, by which editions are compared."""
        return self.counts_as or self.category, self.gas

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}"


@dataclass(frozen=True)
class Series:
    """The one-row table, and its columns, that give a method's years and its option."""

    table: str
    first: str
    last: str
    option: str


@dataclass(frozen=True, eq=False)
class FormSet:
    """The sheets of one method, by table name, in the order of the print."""

    name: str
    title: str
    source: str
    page_header: str
    edition: str
    short: str
    """A suffix that tells its tabs from those of another form set in the same workbook."""
    more_rows: str
    """The front sheet's advice on how to get more rows."""
    sheets: Mapping[str, Sheet]
    rooms: Mapping[str, RowCapacity]
    totals: tuple[Total, ...]
    rules: Mapping[str, Rule]
    reference: Mapping[str, tuple[str, ...]]
    """The IPCC tables that the workbook shows, by the tab that they stand on."""
    tiers: Mapping[str, int] = field(default_factory=dict)
    series: Series | None = None
    layouts: tuple[Layout, ...] = ()
    """The layouts of third-party workbooks that hold these sheets at known addresses."""
    facts: tuple[Fact, ...] = ()

    def columns(self) -> Iterator[tuple[Sheet, Column]]:
        return ((sheet, col) for sheet in self.sheets.values() for col in sheet.columns.values())

    @cached_property
    def looked_up(self) -> set[str]:
        """The tables whose rows other cells find by their labels."""
        found = (ref for _, column in self.columns() for ref in column_refs(column.expression))
        return {ref.table for ref in found if ref.function == "lookup" and ref.by}

    def is_keyed(self, sheet: Sheet) -> bool:
        """Whether a look-up would pass over the second of two rows with the same labels."""
        return sheet.table in self.looked_up and not (sheet.primary and sheet.primary.repeats)

    @cached_property
    def repeated(self) -> list[Sheet]:
        return [sheet for sheet in self.sheets.values() if sheet.repeat]

    def has_preprinted_rows(self, sheet: Sheet) -> bool:
        """Whether a blank workbook shows rows here that are not in use until they have a figure."""
        followed = (self.sheets[section.follow] for section in sheet.rows if section.follow)
        has_own = sheet.listed or sheet.under or (sheet.rows and not sheet.labels)
        return bool(has_own) or any(map(self.has_preprinted_rows, followed))

    @cached_property
    def listed_names(self) -> set[str]:
        """The names that are preprinted in the rows of its sheets."""
        return {name for sheet in self.sheets.values() for row in sheet.listed for name in row}

    def origin(self, sheet: Sheet, label: str) -> Sheet:
        """The sheet on which a label is first typed."""
        sources = sheet.labels[label].sources
        return self.origin(self.sheets[sources[0]], label) if sources else sheet

    @cached_property
    def inputs(self) -> list[str]:
        """Every input that may be uncertain, as `table.field`."""
        return [
            f"{sheet.table}.{column.field}"
            for sheet, column in self.columns()
            if sheet.has_fixed_rows or (sheet.result and sheet.rows)
            if column.is_quantity and not column.information
            if column.input or column.typed
        ]

    def feeding(self, total: Total) -> list[str]:
        """The tables that a total is worked out from, in the order of the print."""
        found = [ref.table for part in total.parts.values() for ref in column_refs(part)]
        for sheet in (self.sheets[table] for table in found):
            for column, variant in product((*sheet.lettered, *sheet.above), ("", *sheet.variants)):
                if column.role == "link" or sheet.has_fixed_rows or sheet.under:
                    sources = sheet.sources(column, variant)
                    found += [t for t in sources if t not in found and t in self.sheets]
        return [table for table in self.sheets if table in found]

    def lacks_sheet_for(self, option: str, tables: Container[str]) -> bool:
        """Whether an option of the series needs an optional sheet that is not among `tables`."""
        needed = (s for s in self.sheets.values() if s.optional and s.only == option)
        return any(sheet.table not in tables for sheet in needed)

    def lists(self, sheet: Sheet, label: str) -> list[str]:
        """The drop-down lists from which a label on this sheet may have come."""
        owners = (other.labels.get(label) for other in self.sheets.values())
        first = [owner.choices for owner in owners if owner and owner.choices]
        return first + [section.choices for section in sheet.rows if section.choices]
