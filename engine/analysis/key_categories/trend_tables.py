"""Read a national inventory from the trend tables of its reporting tables, sheets 2 to 5."""

import re
from collections.abc import Iterator, Sequence

from ...core.amounts import close, number_in, read_amount
from ...core.errors import InputError
from ...core.formatting import format_number, format_years
from ...core.gwp import potential
from ...core.wording import folded, text_of
from ...spreadsheet.cells import Value
from ..series.cells import TableCells
from .national import CODE, Category, National
from .plain_table import Years

_GASES = {"table10s2": "CO2", "table10s3": "CH4", "table10s4": "N2O"}
_FLUORINATED = "table10s5"
_GROUP = re.compile(
    r"(?:emissions of (hfcs|pfcs|sf6|nf3)|(unspecified mix of hfcs and pfcs)) (?!and)"
)
_GROUPS = {"hfcs": "HFCs", "pfcs": "PFCs", "sf6": "SF6", "nf3": "NF3"}
_SECTOR = re.compile(
    r"(energy|industrial processes.*|agriculture|land use.*|waste|other as spec.*)"
)
_PART = re.compile(r"([A-J]|\d)\. +(.*)")
_FOOTNOTE = re.compile(r"\s*\(\d+(, ?\d+)*\)")
_SUM_WITHIN = 0.005


def trend_tabs(tables: Sequence[TableCells]) -> dict[str, TableCells]:
    named = {folded(cells.tab).replace(" ", ""): cells for cells in tables}
    return {name: cells for name, cells in named.items() if name in (*_GASES, _FLUORINATED)}


def last_year(tabs: dict[str, TableCells]) -> int:
    return max((year for cells in tabs.values() for year in _Tab(cells, "").years), default=0)


def read_trend_tables(tabs: dict[str, TableCells], name: str, years: Years, gwp: str) -> National:
    if lacking := [tab for tab in _GASES if tab not in tabs]:
        raise InputError(
            f"{name} has no tab {lacking[0].capitalize()}. Use the complete reporting tables."
        )
    rows, doubts, has_base = list[Category](), list[str](), True
    for key, cells in tabs.items():
        tab = _Tab(cells, name)
        if years[1] not in tab.years:
            have = format_years(tab.years) or "no year"
            raise InputError(
                f'{name}, tab "{cells.tab}" has {have}, but not {years[1]}. Use the tables of '
                f"{years[1]} or of a later year."
            )
        has_base &= years[0] in tab.years
        if key == _FLUORINATED:
            rows += tab.fluorinated(years)
        else:
            found = list(tab.categories(_GASES[key], potential(gwp, _GASES[key]), years))
            rows += [row for row in found if not _has_parts(row, found)]
            doubts += _unequal_sums(found)
    remarks = [
        "Its categories are the most detailed rows of its trend tables, and F-gases by group."
    ]
    return National(name, rows, has_base, remarks, doubts)


def _has_parts(row: Category, rows: Sequence[Category]) -> bool:
    return any(other.code.startswith(f"{row.code}.") for other in rows)


def _unequal_sums(rows: Sequence[Category]) -> Iterator[str]:
    lowest = [row for row in rows if not _has_parts(row, rows)]
    for sector in (row for row in rows if "." not in row.code):
        parts = sum(row.latest for row in lowest if row.code[0] == sector.code)
        if not close(parts, sector.latest, _SUM_WITHIN * abs(sector.latest)):
            yield (
                f"{sector.place}: the rows under {sector.label} add up to {format_number(parts)} "
                f"kt CO2 eq, not {format_number(sector.latest)}. The figures of those rows were "
                "used."
            )


class _Tab:
    def __init__(self, cells: TableCells, name: str) -> None:
        self.cells, self.name = cells, name
        corners = (
            at for at, v in cells.values.items() if "greenhouse gas source" in folded(str(v))
        )
        self.top, self.left = next(corners, (0, 0))
        heads = ((text_of(v), at[1]) for at, v in cells.values.items() if at[0] == self.top)
        self.years = {int(text): column for text, column in heads if re.fullmatch(r"\d{4}", text)}

    def _labels(self) -> Iterator[tuple[int, str]]:
        for (row, column), value in self.cells.values.items():
            if row > self.top and column == self.left:
                yield row, _FOOTNOTE.sub("", " ".join(text_of(value).split()))

    def categories(self, gas: str, weight: float, years: Years) -> Iterator[Category]:
        """Each row above the totals and memo items. The older format prints `A.` for `1.A.`."""
        code = ""
        for row, label in self._labels():
            if code and folded(label).startswith(("total", "memo")):
                return
            full, part = CODE.match(label), _PART.match(label)
            if part and not (part[1].isdigit() and _SECTOR.fullmatch(folded(part[2]))):
                depth = 2 if part[1].isdigit() else 1
                code, title = ".".join([*code.split(".")[:depth], part[1]]), part[2]
            elif full:
                code, title = full[0].replace(" ", ""), label[full.end() :].strip(". ")
            else:
                continue
            yield self._category(row, (code, title, gas), weight, years)

    def fluorinated(self, years: Years) -> Iterator[Category]:
        for row, label in self._labels():
            if found := _GROUP.match(folded(label)):
                gas = _GROUPS.get(found[1], "HFCs and PFCs")
                yield self._category(row, ("2", "Fluorinated gases", gas), 1.0, years)

    def _category(
        self, row: int, names: tuple[str, str, str], weight: float, years: Years
    ) -> Category:
        base, latest = (weight * self._figure(row, year) for year in years)
        return Category(*names, base, latest, place=self._place(row, self.left))

    def _figure(self, row: int, year: int | None) -> float:
        column = self.years.get(year or 0, 0)
        value: Value = self.cells.values.get((row, column))
        if (amount := read_amount(value, ".")) is None:
            place = self._place(row, column)
            raise InputError(
                f'{place}: "{value}" is not a number. Type a number or a notation key.'
            )
        return number_in(amount)

    def _place(self, row: int, column: int) -> str:
        return f"{self.name}, {self.cells.place((row, column))}"
