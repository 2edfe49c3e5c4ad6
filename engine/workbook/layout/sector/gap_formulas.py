"""The formulas of the sheet Filled, which give every input a figure in every year.

They are written apart from `methods/gap_filling.py`, and the audit holds each against the other.
"""

from collections.abc import Iterator
from itertools import groupby

from ....inventory.by_year import MOST_RESCALED
from ....inventory.country_data import DERIVED, INPUTS
from ....spreadsheet.cells import Area, Cell
from .across import FormulaRow, fixed, moving
from .positions import OWN_KEY, Block, DataRow, Filled, SectorLayout

_DERIVED = {
    "rural_fraction": "1-{0}",
    "counted_population": "{0}*{1}",
    "counted_millions": "{0}/10^6",
    "waste_gg": "{0}*{1}",
    "counted_kg_per_year": "IF({1}=0,0,{0}/{1})",
    "counted_kg_per_day": "{0}/365",
    "composted_gg": "{0}*{1}",
    "incinerated_gg": "{0}*{1}",
    "inert_fraction": "MAX(0,1-SUM({0},{1},{2},{3},{4},{5}))",
    "sewered_population": "{0}*({1}*{2}+(1-{1})*{3})",
    "unsewered_population": "{0}-{1}",
}


def is_basic(row: DataRow) -> bool:
    return row.key == OWN_KEY or (row.key in INPUTS and INPUTS[row.key].is_basic)


def followable(layout: SectorLayout, row: DataRow) -> range:
    """The rows of the sheet Filled that an input may follow. None of them reads it in turn."""
    basic = [other.filled for other in layout.data if other.key and is_basic(other)]
    if row.key:
        return range(0) if is_basic(row) else range(min(basic), max(basic) + 1)
    return range(min(basic), max(layout.derived.values()) + 1)


def gap_formulas(layout: SectorLayout) -> Iterator[FormulaRow]:
    grid, fields = layout.filled, layout.fields
    last, shown = fixed(fields["last_year"]), fixed(fields["year"])
    yield FormulaRow(layout.shown_year, f'IF({shown}="",{last},{shown})')
    rows = sorted((row for row in layout.data if row.filled), key=lambda row: row.filled)
    for _, run in groupby(rows, lambda row: row.group or row.filled):
        shares = list(run)
        for row in shares:
            yield from _Input(layout, row, shares).formulas()
    by_key = {row.key: row.filled for row in rows} | layout.derived
    for key, at in layout.derived.items():
        derived, year = DERIVED[key], grid.years[0]
        cells = {name: grid.cell(row, year).address for name, row in by_key.items()}
        needed = [cells[name] for name in derived.needs]
        key_shown = '""'
        for cell in reversed(needed):
            key_shown = f'IF(T({cell})="",{key_shown},{cell})'
        value = _DERIVED[key].format(*needed, *(cells[name] for name in derived.optional))
        formula = f"IF(COUNT({','.join(needed)})={len(needed)},{value},{key_shown})"
        if derived.unless:
            formula = f"IF(ISNUMBER({cells[derived.unless]}),{cells[derived.unless]},{formula})"
        yield FormulaRow(grid.cell(at, year), formula, len(grid.years), year)
    for at in (*(row.filled for row in rows if row.key), *layout.derived.values()):
        value = grid.cell(at, grid.years[0]).address
        inverse = f"IF(N({value})=0,0,1/{value})"
        first = grid.cell(at, grid.years[0], Block.INVERSE)
        yield FormulaRow(first, inverse, len(grid.years), grid.years[0])


class _Input:
    """The formulas of one row. Those across the years are written for its first year."""

    def __init__(self, layout: SectorLayout, row: DataRow, shares: list[DataRow]) -> None:
        self.layout, self.grid, self.row, self.shares = layout, layout.filled, row, shares
        self.first, self.followed = row.years[0], followable(layout, row)
        self.year = f"{self._cell(Block.VALUE).address.rstrip('0123456789')}${self.grid.row}"
        self.typed = moving(row.in_year(self.first))
        self.all_typed = fixed(row.sheet.across.span(row.row, row.years))

    def formulas(self) -> Iterator[FormulaRow]:
        yield from (FormulaRow(self._own(c), formula) for c, formula in self._settings().items())
        earlier, later = self._cell(Block.BEFORE, -1).address, self._cell(Block.AFTER, 1).address
        is_gap = f'{self.typed}=""'
        # The year of the nearest entry on each side. After a gap, that of a key is negative.
        blocks = {
            Block.BEFORE: f"IF({is_gap},N({earlier}),{self.year})",
            Block.AFTER: f"IF({is_gap},N({later}),IF(ISNUMBER({self.typed}),1,-1)*{self.year})",
        }
        if self.shares[1:]:
            blocks |= {Block.UNSCALED: self._filled('""'), Block.VALUE: self._rescaled()}
        else:
            blocks[Block.VALUE] = self._filled(self._set(Filled.FIGURE))
        for block, formula in blocks.items():
            yield FormulaRow(self._cell(block), formula, len(self.row.years), self.first)

    def _own(self, column: Filled) -> Cell:
        return Cell(self.grid.tab, self.row.filled, column)

    def _set(self, column: Filled) -> str:
        return f"${self._own(column).address}"

    def _cell(self, block: Block, later: int = 0) -> Cell:
        return self.grid.cell(self.row.filled, self.first + later, block)

    def _series(self, block: Block) -> str:
        top, bottom = self.followed[0], self.followed[-1]
        return fixed(self.grid.span(top, self.row.years, block, bottom), self.grid.tab)

    def _settings(self) -> dict[Filled, str]:
        row, tab, way = self.row, self.grid.tab, self._set(Filled.WAY)
        gaps, figure, follows = (fixed(row.cell(name)) for name in ("gaps", "figure", "follows"))
        years = fixed(self.grid.span(self.grid.row, row.years), tab)
        found = {
            Filled.WAY: f"IFERROR(MATCH(TRIM({gaps}),{fixed(self.layout.ways)},0),0)",
            Filled.FIGURE: f'IF(TRIM({figure})="","",{figure})',
            Filled.SLOPE: f'IF({way}=3,IFERROR(SLOPE({self.all_typed},{years}),0),"")',
        }
        if self.followed:
            names = fixed(Area(tab, self.followed[0], 1, self.followed[-1], 1), tab)
            inverse = f"INDEX({self._series(Block.INVERSE)},{self._set(Filled.FOLLOWED)},0)"
            count = f"SUMPRODUCT(ISNUMBER({self.all_typed})*({inverse}<>0))"
            mean = f"SUMPRODUCT({self.all_typed},{inverse})/{count}"
            place = f"IFERROR(MATCH(TRIM({follows}),{names},0),-1)"
            found[Filled.FOLLOWED] = f'IF(TRIM({follows})="",-1,{place})'
            found[Filled.RATIO] = f'IF({way}=5,IFERROR({mean},""),"")'
        if row.printed and not row.is_yearly:
            values = fixed(self.grid.span(row.filled, row.years), tab)
            year = f"{fixed(self.layout.shown_year, tab)}-{self.first - 1}"
            found[Filled.SHOWN] = f'IF({year}<1,"",IFERROR(INDEX({values},{year}),""))'
        return found

    def _filled(self, otherwise: str) -> str:
        """The typed figure, or else the filled one, or else `otherwise`.

        A position of 0 would make INDEX give a whole row, so MAX rules that out.
        """
        way, year = self._set(Filled.WAY), self.year
        before, after = (self._cell(block).address for block in (Block.BEFORE, Block.AFTER))
        nearest = f"IF({before}>0,{before},ABS({after}))"

        def typed(at: str) -> str:
            return f"INDEX({self.all_typed},MAX(1,{at}-{self.first - 1}))"

        def followed(at: str) -> str:
            if not self.followed:
                return "NA()"
            series, place = self._series(Block.VALUE), self._set(Filled.FOLLOWED)
            return f"INDEX({series},MAX(1,{place}),MAX(1,{at}-{self.first - 1}))"

        def line(one: str, other: str) -> str:
            return f"({one}*({after}-{year})+{other}*({year}-{before}))/({after}-{before})"

        now, end = "NA()", typed(nearest)
        if self.followed:
            top, bottom, this_year = self.followed[0], self.followed[-1], self.row.years[:1]
            column = moving(self.grid.span(top, this_year, bottom=bottom), self.grid.tab)
            place = self._set(Filled.FOLLOWED)
            now = f"IF({place}>0,INDEX({column},MAX(1,{place})),NA())"
        ratios = line(*(f"{typed(at)}/{followed(at)}" for at in (before, after)))
        between = f"IF({way}=4,{now}*{ratios},{line(typed(before), typed(after))})"
        trend = f"MAX(0,{end}+{self._set(Filled.SLOPE)}*({year}-{nearest}))"
        outside = f"CHOOSE({way},{otherwise},{end},{trend},{now}*{end}/{followed(nearest)})"
        numbers = f"IF(AND({before}>0,{after}>0),{between},{outside})"
        made = f"IF(ISTEXT({end}),{end},IF({way}=5,{now}*{self._set(Filled.RATIO)},{numbers}))"
        made = f"IF({before}+ABS({after})=0,{otherwise},{made})"
        chosen = f'IF({way}=6,IF({now}="",{otherwise},{now}),{made})'
        gap = f"IF({way}=0,{otherwise},IFERROR({chosen},{otherwise}))"
        return f'IF({self.typed}="",{gap},{self.typed})'

    def _rescaled(self) -> str:
        """A share, scaled if it was filled, so that with those that were not the sum is 1."""
        top, bottom, tab = self.shares[0], self.shares[-1], self.grid.tab
        own, year = self._cell(Block.UNSCALED).address, range(self.first, self.first + 1)
        made = moving(self.grid.span(top.filled, year, Block.UNSCALED, bottom.filled), tab)
        typed = f"SUM({moving(top.sheet.across.span(top.row, year, bottom=bottom.row))})"
        figures = fixed(Area(tab, top.filled, Filled.FIGURE, bottom.filled, Filled.FIGURE), tab)
        rest = f'SUMPRODUCT({figures},1*({made}=""))'
        stays = f'OR({self.typed}<>"",N({own})=0,'
        stays += f"ABS(SUM({made})+{rest}-1)>{MOST_RESCALED})"
        scaled = f"{own}*MAX(0,1-{typed}-{rest})/(SUM({made})-{typed})"
        return f'IF({own}="",{self._set(Filled.FIGURE)},IF({stays},{own},{scaled}))'
