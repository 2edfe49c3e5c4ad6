"""Read what is typed on the data sheets, and work every input out for every year."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ....core.formatting import format_number
from ....core.notation import BLANK, CODES, Amount, parse_key
from ....core.wording import folded
from ....formsets.common.source_text import MAX_SOURCE, clauses, joined
from ....inventory.by_year import FOLLOWING, WAYS, ByYear, Figures, figures_of
from ....inventory.country_data import DERIVED, FRACTION, INPUTS, country_figures, inputs_behind
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.sector.gap_formulas import followable
from ...layout.sector.positions import OWN_KEY, DataRow, Filled, SectorLayout

_YEARS = re.compile(r"(\d{4})(?:\s*(?:-|–|to)\s*(\d{4}))?")


class BadEntry(NamedTuple):
    row: DataRow
    cell: Cell
    rule: str
    text: str


class DataEntries:
    def __init__(self, grid: Grid, layout: SectorLayout) -> None:
        self.grid, self.layout = grid, layout
        self.bad: list[BadEntry] = []
        self._sources: dict[DataRow, str] = {}
        self.keys = self._country_keys()
        """The key in `country_data` of each row of the country."""
        self.series = {row: self._series(row) for row in layout.data if row.filled}
        self.country = {key: self.series[row] for row, key in self.keys.items()}
        self._shared = country_figures(self.country, layout.filled.years)
        self.figures = self._figures()
        """Each varying input in each year, by the engine's own filling of the gaps."""
        self._rows = {key: row for row, key in self.keys.items()}

    def name(self, row: DataRow) -> str:
        """A row's sheet and words, for messages."""
        words = (self.grid.text(row.cell(column)) for column in ("name", "input"))
        return f"{row.sheet.across.tab}, row {row.row}: {', '.join(filter(None, words))}"

    def behind(self, row: DataRow, year: int) -> list[DataRow]:
        """The country's rows that a figure repeats or is worked out from."""
        series = self.series.get(row)
        if not series or series.gaps != "same as" or year in series.years:
            return []
        rows = (self._rows.get(key) for key in inputs_behind(series.follows, self.country))
        return [other for other in rows if other and self.figures[other].get(year) != BLANK]

    def origins(self, row: DataRow, year: int) -> Iterator[Cell]:
        """The cells in which a year's figure is typed or would be, or that it is filled from."""
        series = self.series.get(row) or ByYear()
        if year in series.years or not series.gaps:
            yield row.in_year(year) if series.years and year in row.years else row.cell("figure")
            return
        if series.gaps == "same as":
            yield from [] if series.follows in self._rows else [row.cell("follows")]
        else:
            is_filled = self.figures[row].get(year, BLANK) != BLANK
            yield from map(row.in_year, _filled_from(series, year) if is_filled else ())
            yield row.in_year(year) if series.years and year in row.years else row.cell("figure")
        for key in inputs_behind(series.follows, self.country) if series.follows else ():
            other = self._rows.get(key)
            if other and (key == series.follows or self.figures[other].get(year) != BLANK):
                yield from self.origins(other, year)

    def overruled(self, years: range) -> Iterator[DataRow]:
        """The rows whose typed figure for all years counts in none of these."""
        for row, series in self.series.items():
            if series.figure is not None and not self.grid.is_formula(row.cell("figure")):
                without = series.model_copy(update={"figure": None})
                (figures,) = figures_of([without], years, self._shared)
                yield from [] if BLANK in figures.values() else [row]

    def source(self, row: DataRow, year: int | None) -> str:
        """A row's source in one year, or its whole text. Without one, that of what it follows."""
        if (text := self._sources.get(row)) is None:
            text = self._sources[row] = self.grid.text(row.cell("source"))[:MAX_SOURCE]
        if year is None:
            return text
        said = [clause for clause in clauses(text) if not clause.is_assumption]
        own = [clause.text for clause in said if year in _years_in(clause.subject)]
        general = [clause.whole for clause in said if not _years_in(clause.subject)]
        followed = (self.source(other, year) for other in self.behind(row, year))
        series = self.series.get(row)
        is_filled = series and series.gaps not in (None, "same as") and year not in series.years
        known = _filled_from(series, year) if series and is_filled else []
        around = [c.text for c in said if not _years_in(c.subject).isdisjoint(known)]
        return joined(own[:1] or general or around or followed)

    def assumed(self, row: DataRow, year: int) -> list[str]:
        """What the sources say is assumed in a year, for this input and for those behind it."""
        texts = (self.source(one, None) for one in (row, *self.behind(row, year)))
        said = (clause for text in texts for clause in clauses(text) if clause.is_assumption)
        return [c.text for c in said if year in (_years_in(c.subject) or [year])]

    def _country_keys(self) -> dict[DataRow, str]:
        keys: dict[DataRow, str] = {}
        for row in (row for row in self.layout.data if row.key):
            name = self.grid.text(row.cell("input"))[:MAX_SOURCE] if row.key == OWN_KEY else row.key
            is_taken = row.key == OWN_KEY and name in (*INPUTS, *DERIVED, *keys.values())
            keys[row] = f"{name or 'Series'} ({row.row})" if is_taken or not name else name
        return keys

    def _series(self, row: DataRow) -> ByYear:
        typed = self.grid.lines[row.sheet.across.tab].get(row.row, {})
        cells = {year: row.in_year(year) for year in row.years}
        years = {y: self._amount(row, cell) for y, cell in cells.items() if cell.column in typed}
        way = self.grid.text(row.cell("gaps")).lower()
        if way and way not in WAYS:
            text = f'"{way}" is not a way to fill gaps. Choose one of {", ".join(WAYS)}.'
            self.bad.append(BadEntry(row, row.cell("gaps"), "unreadable-input", text))
        follows = self._followed(row) if way in FOLLOWING else ""
        return ByYear.model_construct(
            figure=self._amount(row, row.cell("figure")),
            years={year: amount for year, amount in years.items() if amount is not None},
            gaps=way if way in WAYS and (follows or way not in FOLLOWING) else None,
            follows=follows,
            source=self.source(row, None),
        )

    def _followed(self, row: DataRow) -> str:
        layout, name = self.layout, self.grid.text(row.cell("follows"))
        keys = {other.filled: key for other, key in self.keys.items()}
        keys |= {at: key for key, at in layout.derived.items()}
        for at in followable(layout, row) if name else ():
            if self.grid.text(Cell(layout.filled.tab, at, Filled.NAME)).lower() == name.lower():
                return keys.get(at, "")
        what = f'This row cannot follow "{name}"' if name else "This row has no series to follow"
        text = f"{what}, so its gaps are not filled. Choose a series, or another way to fill gaps."
        self.bad.append(BadEntry(row, row.cell("follows"), "unreadable-input", text))
        return ""

    def _amount(self, row: DataRow, cell: Cell) -> Amount | None:
        value = self.grid.values.get(cell)
        if value is None or value == "" or isinstance(value, float):
            return self._number(row, cell, value) if isinstance(value, float) else None
        if isinstance(value, str) and folded(value) and (key := parse_key(value)):
            return key
        amount = self.grid.read(value)
        if isinstance(amount, float):
            text = f'"{value}" is text, so the formulas treat it as a notation key. Retype it.'
            self.bad.append(BadEntry(row, cell, "number-as-text", text))
            return amount
        if amount == BLANK and cell == row.cell("figure") and not str(value).strip():
            return None
        what = "It has only spaces" if not str(value).strip() else f'It has "{value}"'
        text = f"{what}. Type a number or a notation key ({', '.join(CODES)}), or clear it."
        self.bad.append(BadEntry(row, cell, "unreadable-input", text))
        return None

    def _number(self, row: DataRow, cell: Cell, value: float) -> float:
        """The country's figures are checked here, as they reach the worksheets in other forms."""
        unit = INPUTS[row.key].unit if row.key in INPUTS else None
        if unit and (value < 0 or (unit == FRACTION and value > 1)):
            cure = "It cannot be negative" if value < 0 else "Type a fraction: 0.25 for 25%"
            text = f"It is {format_number(value)}. {cure}."
            self.bad.append(BadEntry(row, cell, "impossible-value", text))
        return value

    def _figures(self) -> dict[DataRow, Figures]:
        shared = self._shared
        found = {row: shared[key] for row, key in self.keys.items()}
        rows = sorted((row for row in self.series if not row.key), key=lambda row: row.filled)
        for _, run in groupby(rows, lambda row: row.group or row.filled):
            shares = list(run)
            filled = figures_of([self.series[row] for row in shares], shares[0].years, shared)
            found |= dict(zip(shares, filled, strict=True))
        return found


def _filled_from(series: ByYear, year: int) -> list[int]:
    """The typed years on which a filled one depends, the nearest first."""
    before = [known for known in series.years if known < year]
    after = [known for known in series.years if known > year]
    is_all = series.gaps == "overlap" or (series.gaps == "trend" and not (before and after))
    return sorted(series.years if is_all else before[-1:] + after[:1], key=lambda y: abs(y - year))


@lru_cache(maxsize=1024)
def _years_in(subject: str) -> frozenset[int]:
    """The years that a clause is for, as in `2009` or `1950-1959, 2021`. Empty for other words."""
    spans = [_YEARS.fullmatch(part.strip()) for part in subject.split(",")]
    years = (range(int(at[1]), int(at[2] or at[1]) + 1) for at in spans if at and all(spans))
    return frozenset(year for span in years for year in span)
