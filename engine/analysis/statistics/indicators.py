"""Gather one country's cells of a table into indicators, and read their numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ...core.amounts import decimal_mark, is_ambiguous, read_amount
from ...core.errors import InputError, Message, option
from ...core.formatting import format_list, format_number
from ...core.wording import folded, text_of
from ...defaults.countries import Country
from ..series.cells import Spot
from .columns import columns_of, own_heading
from .places import Place, countries_mentioned, country_at, country_of, places_of
from .tables import Row, Table, is_number, year_of

JMP = "WHO/UNICEF JMP"

_GAP = re.compile(r"[.…:]+|#?n[/.]? ?[ad]\.?|nan|null|none|no data|not available", re.IGNORECASE)
_CITATION = re.compile(r"\W*(data )?(sources?|notes?|fuente|fonte)\b", re.IGNORECASE)
_EARLY_YEAR = re.compile(r"(-\d+|1?\d{3}|0)(\.0)?")  # Some series begin in 10,000 BC.
_PERIOD = re.compile(r"\d{4}(?![FN]$)")  # FAOSTAT's Y2019F and Y2019N hold flags and notes.
_MISSING_FLAGS = ("M", "O", "L")  # FAOSTAT may print 0 beside them.
_PUBLISHERS = {
    "World Bank": (r"\bindicator code\b", r"\bseries code\b", r"\[yr\d{4}\]", r"\btime code\b"),
    "FAOSTAT": (r"\bdomain code\b", r"\belement code\b", r"\barea\|.*\belement\|"),
    "Our World in Data": (r"^entity\|code\|year\b",),
    "Gapminder": (r"^geo\|(name\|)?time\b",),
    JMP: (r"\bsan_(sew|sep|lat|unimp|od)_[nur]\b",),
}
_LONGEST_QUOTE = 70


@dataclass(eq=False)
class Indicator:
    """The cells of one quantity for one country, under the name that the file gives it."""

    table: CountryTable
    name: str
    item: str
    unit: str
    spots: list[tuple[int, Spot]] = field(default_factory=list)
    """Each cell with its year."""

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.name, self.item]))

    @cached_property
    def figures(self) -> dict[int, float]:
        """The numbers by year, as they are shown: `75.6%` is 75.6."""
        found: dict[int, tuple[float, Spot]] = {}
        for year, spot in self.spots:
            if (number := self.table.number_at(spot)) is None:
                continue
            first, where = found.setdefault(year, (number, spot))
            if first != number:
                place = self.table.cells.place
                raise self.refusal(
                    f"has two figures for {year}: {format_number(first)} ({place(where)}) and "
                    f"{format_number(number)} ({place(spot)}). Keep one figure for each year."
                )
        return {year: found[year][0] for year in sorted(found)}

    @cached_property
    def has_percent_signs(self) -> bool:
        values = [self.table.cells.values[spot] for _, spot in self.spots]
        signs = {"%" in text_of(value) for value in values if is_number(value) and _nonzero(value)}
        if len(signs) > 1:
            raise self.refusal(
                "has a % sign on only some figures. Write all of them in the same way."
            )
        return True in signs

    def refusal(self, problem: str) -> InputError:
        return InputError(f"{self.table.file}: {quoted(str(self))} {problem}")


class CountryTable:
    """A table, narrowed to the rows or columns of one country."""

    def __init__(self, table: Table, file: str, country: Country | None) -> None:
        self._table, self._columns = table, columns_of(table)
        self.cells, self.notes, self.file = table.cells, table.notes, file
        self.undated: list[str] = []
        """What stands in place of a year beside figures that were left out."""
        self._row_places = self._places_by_row()
        self._column_places = {} if self._row_places else self._places_by_column()
        listed = [*self._row_places.values(), *self._column_places.values()]
        self.places = list(dict.fromkeys(listed or self._places_in_title()))
        self._chosen = places_of(country, self.places) if country else self._only_place()
        self.country = country or next(map(country_at, self._chosen), None)
        self.has_country = bool(self._chosen) or not self.places

    @cached_property
    def publisher(self) -> str:
        headings = "|".join(self._table.headings.values()).lower()
        shown = (
            p for p, signs in _PUBLISHERS.items() if any(re.search(s, headings) for s in signs)
        )
        return next(shown, "")

    @property
    def titles(self) -> list[str]:
        return [note for note in self.notes if not _CITATION.match(note)]

    def indicators(self) -> list[Indicator]:
        found: dict[tuple[str, str, str], Indicator] = {}
        table, columns = self._table, self._columns
        headings = {
            column: "" if column in self._column_places else own_heading(table, column)
            for column in columns.figures
            if not self._column_places or self._column_places.get(column) in self._chosen
        }
        for line, row in self._rows():
            labels = [text for text in _texts(row, columns.labels) if folded(text) != "value"]
            labels = labels or list(_texts(row, columns.label_codes))
            item, unit = (", ".join(_texts(row, c)) for c in (columns.items, columns.units))
            is_missing = any(flag in _MISSING_FLAGS for flag in _texts(row, columns.flags))
            for column, heading in headings.items():
                if column not in row or (is_missing and not _nonzero(row[column])):
                    continue
                if year := table.years.get(column) or self._year_in(row):
                    key = (", ".join(filter(None, [heading, *labels])), item, unit)
                    if key not in found:
                        found[key] = Indicator(self, *key)
                    found[key].spots.append((year, (line, column)))
        self.undated += [
            heading
            for column, heading in table.headings.items()
            if table.years and column not in table.years and _PERIOD.search(heading)
        ]
        return list(found.values())

    def number_at(self, spot: Spot) -> float | None:
        """A cell's number, or None for a gap."""
        value = self.cells.values[spot]
        text = text_of(value) if isinstance(value, str | float) else str(value)
        if _GAP.fullmatch(text):
            return None
        mark = ""
        if isinstance(value, str):
            value = text.removesuffix("%")
            mark = self._mark_for(value) if is_ambiguous(value) else ""
        if (amount := read_amount(value, mark)) is None:
            problem = (
                "may have a decimal mark or a thousands separator. Write it without separators, "
                "or with another number of decimals."
                if is_ambiguous(text)
                else "is not a number. Type the number alone, or leave the cell empty."
            )
            raise InputError(f"{self.file}, {self.cells.place(spot)}: {quoted(text)} {problem}")
        return amount if isinstance(amount, float) else None

    def _mark_for(self, text: str) -> str:
        if self._marks:
            return next(iter(self._marks)) if len(self._marks) == 1 else ""
        return "." if self.cells.separator == "," and "." in text else ""

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that the table's figures show, from the first few that show one."""
        values = (row.get(c) for row in self._table.rows.values() for c in self._columns.figures)
        shown = filter(None, (decimal_mark([v]) for v in values if isinstance(v, str)))
        return {mark for mark, _ in zip(shown, range(1000), strict=False)}

    def _rows(self) -> Iterator[tuple[int, Row]]:
        last = max(self._table.headings)
        for line, row in self._table.rows.items():
            if self._row_places and self._row_places[line] not in self._chosen:
                continue
            if self.cells.separator and is_number(row.get(last + 1)):
                raise InputError(
                    f"{self.file}, line {line} has more cells than there are headings. Give each "
                    "column a heading, and write numbers without thousands separators."
                )
            yield line, row

    def _year_in(self, row: Row) -> int | None:
        value = row.get(self._table.year_column or 0)
        if not (year := year_of(value)) and not _EARLY_YEAR.fullmatch(str(value)):
            self.undated.append(text_of(value) or "an empty cell")
        return year

    def _places_by_row(self) -> dict[int, Place]:
        """A row that names no place has that of the row above, as under merged cells."""
        roles = (self._columns.places, self._columns.codes, self._columns.own_codes)
        columns = [column for role in roles for column in role]
        known: dict[object, Place] = {}
        places, place = {}, Place((), ())
        for line, row in self._table.rows.items():
            if any(cells := tuple(map(row.get, columns))):
                if cells not in known:
                    known[cells] = Place(*(_texts(row, role) for role in roles))
                place = known[cells]
            places[line] = place
        return places if known else {}

    def _places_by_column(self) -> dict[int, Place]:
        headings = {c: own_heading(self._table, c) for c in self._columns.figures}
        if not any(len(heading) > 2 and country_of(heading) for heading in headings.values()):
            return {}
        return {column: Place((heading,), ()) for column, heading in headings.items()}

    def _places_in_title(self) -> list[Place]:
        named = [country for title in self.titles for country in countries_mentioned(title)]
        if not named and len(self.cells.tab) > 3 and country_of(self.cells.tab):
            return [Place((self.cells.tab,), ())]
        return [Place((country.name,), ()) for country in named]

    def _only_place(self) -> set[Place]:
        if len({country_at(place) or place for place in self.places}) > 1:
            raise InputError(
                Message(
                    f"{self.file} has figures for {listed(map(str, self.places))}. Choose one "
                    "with ",
                    option("country"),
                    ".",
                )
            )
        return set(self.places)


def quoted(text: str) -> str:
    return f'"{shortened(text)}"'


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[: _LONGEST_QUOTE - 23]}...{text[-20:]}"


def listed(texts: Iterable[str]) -> str:
    """A few of these texts in quotes, and how many more there are."""
    return format_list(map(quoted, texts))


def _texts(row: Row, columns: list[int]) -> tuple[str, ...]:
    return tuple(text for column in columns if (text := text_of(row.get(column))))


def _nonzero(value: object) -> bool:
    return bool(text_of(value).strip("0.,% "))
