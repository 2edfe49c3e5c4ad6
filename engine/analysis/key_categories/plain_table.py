"""Read a national inventory from a plain table: a row for each category and gas."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from math import hypot

from ...core.amounts import decimal_mark, number_in, read_amount
from ...core.error_lists import capped
from ...core.errors import InputError
from ...core.formatting import format_list, format_years
from ...core.gwp import potential
from ...core.notation import BLANK, NOT_ESTIMATED
from ...core.units import factor, is_co2_eq, mass_in
from ...core.wording import folded, text_of, year_in
from ...methods.uncertainty_table import CategoryInputs
from ...spreadsheet.cells import Value
from ..series.cells import TableCells
from .national import CODE, Category, National

Years = tuple[int | None, int]
"""The base year, if there is one, and the latest."""

_Spots = dict[int | str, tuple[int, int]]
"""The row and column of a category's figure in each year."""

_UNCERTAIN = r"(?=.*\bunc)"
_ACTIVITY, _FACTOR = r"(?=.*\b(ad|activity)\b)", r"(?=.*\b(ef|factor)\b)"
_ROLES = {
    "other": r"\b(trend|sensitivity|variance|contribution|cumulative|share|change|level|rank)",
    "activity_correlated": _ACTIVITY + r"(?=.*correlat)",
    "factor_correlated": _FACTOR + r"(?=.*correlat)",
    "activity": _ACTIVITY + _UNCERTAIN,
    "factor": _FACTOR + _UNCERTAIN,
    "percent": _UNCERTAIN + r"|^combined",
    "code": r"\b(codes?|codigo)\b",
    "title": r"\b(name|label|nom|nombre)\b",
    "category": r"\b(categor\w+|source)\b",
    "gas": r"^(greenhouse )?(gas|gases|ghg|gaz)$",
    "unit": r"^(units?|unite|unidad)$",
    "year": r"^(year|annee|ano)$",
    "sector": r"\b(sector|secteur)$",
    "base": r"\bbase\b",
    "latest": r"\b(year t|latest|current)\b",
    "value": r"^(value|emissions?|estimate|amount|valeur|valor)\b|^(gg|kt|mt|t) co2",
}
"""What a column holds, by the first pattern that its heading fits. A year may head one too."""
_GAS = re.compile(
    r"\b(CO ?2|CH ?4|N ?2 ?O|SF ?6|NF ?3|[HP]FCs?)\W*$".replace("2", "[2₂]"), re.IGNORECASE
)
_YEAR_T = re.compile(r"year.?t\b", re.IGNORECASE)
"""The IPCC's name for the latest year, whose t is no tonne."""
_LARGEST_FRACTION = 3
_GG = mass_in("Gg")
_LAYOUT = "Give it the columns Code, Name and Gas, and one column for each year, in kt CO2 eq."


def read_plain_table(tables: Sequence[TableCells], name: str, years: Years, gwp: str) -> National:
    found = [reader for cells in tables if (reader := _Reader(cells, name, gwp)).columns]
    if not found:
        raise InputError(f"{name} has no table of categories and years. {_LAYOUT}")
    if len({reader.cells.tab for reader in found}) > 1:
        raise InputError(
            f'{name} has an inventory on both "{found[0].cells.tab}" and "{found[1].cells.tab}". '
            "Save the correct tab as a separate file."
        )
    return max(found, key=lambda reader: len(reader.columns)).national(*years)


class _Reader:
    def __init__(self, cells: TableCells, name: str, gwp: str) -> None:
        self.cells, self.name, self.gwp = cells, name, gwp
        self.rows: dict[int, dict[int, Value]] = {}
        for (row, column), value in cells.values.items():
            self.rows.setdefault(row, {})[column] = value
        headers = ((row, _columns(line)) for row, line in self.rows.items())
        self.top, self.columns = next((h for h in headers if _is_header(h[1])), (0, {}))
        self.mark = decimal_mark(v for v in cells.values.values() if isinstance(v, str))
        self.faults: list[str] = []
        self.is_unit_assumed = False

    def national(self, base_year: int | None, year: int) -> National:
        lines = self._lines()
        have = {key for by_year in lines for key in by_year}
        base: int | str | None = base_year if base_year in have else "base" if base_year else None
        latest: int | str = year if year in have else "latest"
        if latest not in have:
            known = format_years(str(key) for key in have if isinstance(key, int)) or "no year"
            raise InputError(f"{self.name} has figures for {known}, and none for {year}. Add them.")
        rows = [self._category(by_year, base, latest) for by_year in lines]
        self._check_repeats(rows, lines, (base, latest))
        if self.faults:
            raise InputError(capped(self.faults))
        doubts = [
            f'{self.name}: the column "{self._text(self.top, key)}" is assumed to be for {of}.'
            for key, of in (("base", base_year), ("latest", year))
            if key in (base, latest) and key in have
        ]
        if self.is_unit_assumed:
            doubts.append(
                f"{self.name} does not state its unit in full. Its figures are read as CO2 eq, and "
                "in kt unless it names another unit of mass."
            )
        if lacking := [
            row.label
            for row, spots in zip(rows, lines, strict=True)
            if any(self._is_lacking(spots.get(year)) for year in have & {base, latest})
        ]:
            doubts.append(
                f"{self.name}: a figure is missing for {format_list(lacking)}, and counts as 0."
            )
        if self.percent_scale != 1:
            doubts.append(
                f"{self.name}: its uncertainties are read as fractions, so 0.05 means 5%."
            )
        return National(self.name, rows, base in have, [], doubts)

    def _is_lacking(self, spot: tuple[int, int] | None) -> bool:
        amount = read_amount(self.cells.values.get(spot), self.mark) if spot else BLANK
        return amount in (BLANK, NOT_ESTIMATED)

    @cached_property
    def percent_scale(self) -> int:
        """100 where a spreadsheet shows fractions as per cent. No inventory is known within 3%."""
        columns = {self.columns.get(role) for role in ("activity", "factor", "percent")}
        own = (v for (row, at), v in self.cells.values.items() if at in columns and row > self.top)
        largest = max((abs(value) for value in own if isinstance(value, float)), default=0.0)
        return 100 if 0 < largest <= _LARGEST_FRACTION else 1

    def _check_repeats(
        self, rows: list[Category], lines: list[_Spots], years: tuple[int | str | None, ...]
    ) -> None:
        heads = [(c, key) for c, v in self.rows[self.top].items() for key in _keys(text_of(v))]
        for column, key in heads:
            if key in years and column != self.columns[key]:
                text = f"two columns have the heading {key}. Keep the one that is in CO2 eq."
                self._fault((self.top, column), text)
        for n, row in enumerate(rows):
            if row.latest and row in rows[:n]:
                text = "this row repeats an earlier one, and would count twice. Remove it."
                self._fault(next(iter(lines[n].values())), text)

    def _lines(self) -> list[_Spots]:
        below = [row for row in self.rows if row > self.top and self._has_figures(row)]
        if "year" not in self.columns:
            keys = [
                key for key in self.columns if key in ("base", "latest") or isinstance(key, int)
            ]
            return [{key: (row, self.columns[key]) for key in keys} for row in below]
        found: dict[object, _Spots] = {}
        for row in below:
            own = found.setdefault((self._text(row, "sector"), *self._labels(row)), {})
            year = year_in(self._text(row, "year"))
            if year is None or year in own:
                what = "is not a year" if year is None else "repeats the year of an earlier row"
                self._fault((row, self.columns["year"]), f"this {what}. Correct or remove the row.")
            else:
                own[year] = row, self.columns["value"]
        return [own for own in found.values() if own]

    def _has_figures(self, row: int) -> bool:
        """Whether a row is a category's, and no heading, note or line of units."""
        keys = (
            key for key in self.columns if key in ("base", "latest", "value") or type(key) is int
        )
        cells = [self.rows[row].get(self.columns[key]) for key in keys]
        amounts = [read_amount(cell, self.mark) for cell in cells]
        is_units = any(isinstance(cell, str) and mass_in(cell) for cell in cells)
        return set(amounts) != {BLANK} and not (is_units and row == self.top + 1)

    def _category(self, by_year: _Spots, base: int | str | None, latest: int | str) -> Category:
        spot = by_year.get(latest) or next(iter(by_year.values()))
        code, title, gas = self._labels(row := spot[0])
        if not (code or title or self._text(row, "sector")):
            self._fault(spot, "this figure's row has no code or name. Give it one, or remove it.")
        first, last = (self._gg(by_year[k], gas) if k in by_year else 0.0 for k in (base, latest))
        activity, factors, percent = (
            self._percent(row, r) for r in ("activity", "factor", "percent")
        )
        split = None
        if {"activity", "factor"} <= self.columns.keys() and (activity, factors) != (None, None):
            split = CategoryInputs(
                first,
                last,
                activity or 0.0,
                self._text(row, "activity_correlated").upper().startswith("Y"),
                factors or 0.0,
                not self._text(row, "factor_correlated").upper().startswith("N"),
            )
            percent = percent or hypot(split.activity_percent, split.factor_percent)
        place = f"{self.name}, {self.cells.place(spot)}"
        return Category(
            code, title, gas, first, last, percent, self._text(row, "sector"), split, place
        )

    def _labels(self, row: int) -> tuple[str, str, str]:
        code, category, name, gas = (
            self._text(row, r) for r in ("code", "category", "title", "gas")
        )
        title = " ".join(filter(None, (category, name)))
        if not (title and code[:1].isdigit()):
            title = f"{code} {title}".strip()
            code = found[0] if (found := CODE.match(title)) else ""
        title = title.removeprefix(code)
        if not gas and (named := _GAS.search(title)):
            gas, title = named[1], title[: named.start()]
        gas = folded(gas).replace(" ", "").upper() if _GAS.fullmatch(gas) else gas
        return code.rstrip("."), title.strip(" .,:;|-–"), re.sub(r"FCS$", "FCs", gas)

    def _text(self, row: int, role: str) -> str:
        return text_of(self.rows[row].get(self.columns.get(role, 0)))

    def _number(self, spot: tuple[int, int]) -> float | None:
        value = self.cells.values.get(spot)
        if (amount := read_amount(value, self.mark)) is None:
            self._fault(
                spot, f'"{value}" is not clearly a number. Type a number or a notation key.'
            )
        return amount if isinstance(amount, float) else None

    def _percent(self, row: int, role: str) -> float | None:
        if role not in self.columns or (number := self._number((row, self.columns[role]))) is None:
            return None
        return abs(number) * (100 if "%" in self._text(row, role) else self.percent_scale)

    def _gg(self, spot: tuple[int, int], gas: str) -> float:
        """A figure in Gg CO2 eq, by the nearest text that states a unit."""
        above = (
            text_of(v)
            for row in reversed(self.rows)
            if row < self.top
            for v in self.rows[row].values()
        )
        heads = (self.rows.get(row, {}).get(spot[1]) for row in (self.top, self.top + 1))
        texts = [self._text(spot[0], "unit"), *(h for h in heads if isinstance(h, str)), *above]
        stated = next(filter(mass_in, (_YEAR_T.sub("", text) for text in texts)), "")
        unit, weight = mass_in(stated), 1.0
        if stated and not is_co2_eq(stated) and gas and gas.lower() in folded(stated).split():
            if gas not in ("CO2", "CH4", "N2O"):
                self._fault(spot, f"this is a mass of {gas}. Give it in CO2 eq.")
            weight = potential(self.gwp, gas) if gas in ("CH4", "N2O") else 1.0
        elif not any(map(is_co2_eq, texts)) or not unit:
            self.is_unit_assumed = True
        size = factor(unit, _GG) if unit and _GG else None
        return number_in(self._number(spot)) * weight * (size or 1.0)

    def _fault(self, spot: tuple[int, int], text: str) -> None:
        self.faults.append(f"{self.name}, {self.cells.place(spot)}: {text}")


def _columns(line: dict[int, Value]) -> dict[int | str, int]:
    """The column of each role, and of each year. Of two alike, the first counts."""
    return dict(reversed([(key, c) for c, value in line.items() for key in _keys(text_of(value))]))


def _keys(heading: str) -> Iterator[int | str]:
    words = folded(heading).replace("_", " ")
    role = next((role for role, pattern in _ROLES.items() if re.search(pattern, words)), "")
    if (year := year_in(words)) and role in ("", "base", "latest", "value"):
        yield year
    elif role and role != "other":
        yield role


def _is_header(columns: dict[int | str, int]) -> bool:
    has_years = "latest" in columns or any(isinstance(key, int) for key in columns)
    is_named = not columns.keys().isdisjoint(("code", "title", "category", "sector"))
    return is_named and (
        {"year", "value"} <= columns.keys() or (has_years and "year" not in columns)
    )
