"""Read a national inventory from a plain table: a row for each category and gas."""

import re
from collections.abc import Iterator, Sequence
from math import hypot

from ...core.amounts import decimal_mark, number_in, read_amount
from ...core.error_lists import capped
from ...core.errors import InputError
from ...core.formatting import format_years
from ...core.gwp import potential
from ...core.units import factor, is_co2_eq, mass_in
from ...core.wording import folded, text_of, year_in
from ...methods.uncertainty_table import CategoryInputs
from ...spreadsheet.cells import Value
from ..series.cells import TableCells
from .national import CODE, Category, National

Years = tuple[int | None, int]
"""The base year, if there is one, and the latest."""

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
    "title": r"\b(categor\w+|name|label|source|nom|nombre)\b",
    "gas": r"^(greenhouse )?(gas|gases|ghg|gaz)$",
    "unit": r"^(units?|unite|unidad)$",
    "year": r"^(year|annee|ano)$",
    "sector": r"\b(sector|secteur)$",
    "base": r"\bbase\b",
    "latest": r"\b(year t|latest|current)\b",
    "value": r"^(value|emissions?|estimate|amount|valeur|valor)\b|^(gg|kt|mt|t) co2",
}
"""What a column holds, by the first pattern that its heading fits. A year may head one too."""
_GAS = re.compile(r"\b(CO ?2|CH ?4|N ?2 ?O|SF ?6|NF ?3|[HP]FCs?)\W*$".replace("2", "[2₂]"))
_GG = mass_in("Gg")
_LAYOUT = "Give it the columns Code, Name and Gas, and one headed by each year, in kt CO2 eq."


def read_plain_table(tables: Sequence[TableCells], name: str, years: Years, gwp: str) -> National:
    found = [reader for cells in tables if (reader := _Reader(cells, name, gwp)).columns]
    if not found:
        raise InputError(f"{name} has no table of categories and years. {_LAYOUT}")
    if len({reader.cells.tab for reader in found}) > 1:
        raise InputError(
            f'{name} has an inventory on both "{found[0].cells.tab}" and "{found[1].cells.tab}". '
            "Save the one that counts as a file of its own."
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
        if self.faults:
            raise InputError(capped(self.faults))
        remarks = [
            f'Its column "{self._text(self.top, key)}" is taken to be of {of}.'
            for key, of in (("base", base_year), ("latest", year))
            if key in (base, latest) and key in have
        ]
        doubts = [f"{self.name} does not say in what unit it is, so kt CO2 eq is taken."]
        return National(self.name, rows, base in have, remarks, doubts[: self.is_unit_assumed])

    def _lines(self) -> list[dict[int | str, tuple[int, int]]]:
        """For each category, the row and column of its figure in each year."""
        below = [row for row in self.rows if row > self.top and self._has_figures(row)]
        if "year" not in self.columns:
            keys = [
                key for key in self.columns if key in ("base", "latest") or isinstance(key, int)
            ]
            return [{key: (row, self.columns[key]) for key in keys} for row in below]
        found: dict[object, dict[int | str, tuple[int, int]]] = {}
        for row in below:
            own = found.setdefault((self._text(row, "sector"), *self._labels(row)), {})
            year = year_in(self._text(row, "year"))
            if year is None or year in own:
                what = "is no year" if year is None else "repeats the year of an earlier row"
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
        is_units = any(isinstance(cell, str) and is_co2_eq(cell) for cell in cells)
        return any(cell is not None for cell in cells) and not (is_units and row == self.top + 1)

    def _category(
        self, by_year: dict[int | str, tuple[int, int]], base: int | str | None, latest: int | str
    ) -> Category:
        spot = by_year.get(latest) or next(iter(by_year.values()))
        code, title, gas = self._labels(row := spot[0])
        if not (code or title or self._text(row, "sector")):
            self._fault(spot, "this figure's row has no code or name. Give it one, or remove it.")
        first, last = (self._gg(by_year[k], gas) if k in by_year else 0.0 for k in (base, latest))
        activity, factors, percent = (
            self._percent(row, r) for r in ("activity", "factor", "percent")
        )
        split = None
        if "activity" in self.columns and "factor" in self.columns and (activity or factors):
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
        code, title, gas = (self._text(row, role) for role in ("code", "title", "gas"))
        if not code or not title:
            label = code or title
            code = found[0] if (found := CODE.match(label)) else ""
            title = label.removeprefix(code)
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
        return abs(number) * (100 if "%" in self._text(row, role) else 1)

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
        stated = next((text for text in texts if mass_in(text)), "")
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
    is_named = not columns.keys().isdisjoint(("code", "title", "sector"))
    return is_named and (
        {"year", "value"} <= columns.keys() or (has_years and "year" not in columns)
    )
