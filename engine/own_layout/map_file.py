"""Read a map: an inventory with cells in place of figures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.files import read_bytes
from ..core.formatting import format_choices
from ..core.wording import nearest
from ..formsets.registry import form_set_names
from ..inventory.yaml_values import Document, Place
from ..spreadsheet.cells import Area
from ..spreadsheet.formula.tokens import area_at

MAP_FORMAT = 1

_KEYS = ("cells", "unit", "times", "years", "guess")
CELLS = re.compile(r"=?(?:'(?P<quoted>(?:[^']|'')+)'|(?P<tab>.+))!(?P<address>[$\w:]+)")
_TOTAL = re.compile(
    r"(?P<sector>[456])\.?(?P<letter>[A-E])\.?(?P<number>\d?) +(?P<gas>CO2|CH4|N2O)"
)
_MOST_CELLS = 1000


@dataclass(frozen=True, eq=False)
class CellRange:
    """The cells of one input or total: one for all years, or a row or column along the years."""

    area: Area
    line: int
    unit: str = ""
    times: float = 1.0
    """A factor to the key's unit, for a unit that cannot be named."""
    years: Area | None = None
    """The cells of its years, if they are not those of the map or of its row."""
    guess: str = ""
    """Why the draft chose it. Empty once it is confirmed."""


@dataclass(frozen=True)
class WorkbookMap:
    name: str
    content: dict[str, Any]
    """As in an inventory file, with a `CellRange` in place of each figure that has cells."""
    lines: Mapping[Place, int]
    years: CellRange | range | None
    totals: dict[tuple[str, str], list[CellRange]]
    """By category and gas. The ranges of one total are added up."""

    @property
    def form_sets(self) -> list[str]:
        return [name for name in form_set_names() if self.content.get(name)]

    @property
    def guesses(self) -> list[CellRange]:
        every = _ranges([self.years, self.content, *self.totals.values()])
        return sorted((one for one in every if one.guess), key=lambda one: one.line)

    def fault(self, line: int, text: str) -> InputError:
        return InputError(f"{self.name}, line {line}: {text}")


def _ranges(value: object) -> Iterator[CellRange]:
    if isinstance(value, CellRange):
        yield value
    elif isinstance(value, dict | list):
        for one in value.values() if isinstance(value, dict) else value:
            yield from _ranges(one)


def read_map(path: Path) -> WorkbookMap:
    return parse_map(read_bytes(path), str(path))


def parse_map(data: bytes, name: str, may_be_empty: bool = False) -> WorkbookMap:
    document = Document(data, name)
    content, parser = document.content, _Parser(document, name)
    if content.get("format") != MAP_FORMAT:
        raise InputError(f"{name} is not a map of a known format. Add `format: 1`.")
    years, totals = content.pop("years", None), content.pop("totals", None) or {}
    if not isinstance(totals, dict):
        raise parser.fault(("totals",), "totals must have lines such as `4B CH4: {cells: ...}`.")
    found = WorkbookMap(
        name,
        parser.value(content, ()),
        document.lines,
        parser.years(years),
        dict(parser.total(total, given) for total, given in totals.items()),
    )
    if not (found.form_sets or may_be_empty):
        raise InputError(
            f"{name} has no inputs. Add tables under {format_choices(form_set_names())}, as in an "
            "input file."
        )
    return found


class _Parser:
    def __init__(self, document: Document, name: str) -> None:
        self.lines, self.name = document.lines, name
        self.is_checked = bool(document.content.pop("checked_by", None))

    def fault(self, place: Place, text: str) -> InputError:
        return InputError(f"{self.name}, line {self.lines.get(place, 1)}: {text}")

    def value(self, value: Any, place: Place) -> Any:
        if isinstance(value, dict) and place and value.keys() & {"cells", "cell", "range"}:
            return self.cells(value, place)
        if isinstance(value, dict):
            return {key: self.value(one, (*place, key)) for key, one in value.items()}
        if isinstance(value, list):
            return [self.value(one, (*place, n)) for n, one in enumerate(value)]
        return value

    def cells(self, given: Any, place: Place) -> CellRange:
        given = given if isinstance(given, dict) else {"cells": given}
        for key in given.keys() - set(_KEYS):
            raise self.fault(place, f"{key} is not a key here. Did you mean {nearest(key, _KEYS)}?")
        times = given.get("times", 1)
        if not isinstance(times, int | float) or not times:
            raise self.fault(place, "times must be a number other than 0, such as 0.001.")
        return CellRange(
            self.area(given.get("cells"), place),
            self.lines[place],
            str(given.get("unit") or ""),
            float(times),
            self.area(given["years"], place) if "years" in given else None,
            "" if self.is_checked else str(given.get("guess") or ""),
        )

    def area(self, text: object, place: Place) -> Area:
        found = CELLS.fullmatch(str(text).strip())
        tab = found and (found["tab"] or found["quoted"].replace("''", "'"))
        area = area_at(tab, found["address"]) if found and tab else None
        if area is None:
            raise self.fault(place, f'"{text}" is not a range. Write one as Data!C2:J2.')
        if (area.top != area.bottom and area.left != area.right) or area.size > _MOST_CELLS:
            raise self.fault(
                place, f"{text} must be one cell, or a part of one row or column along the years."
            )
        return area

    def years(self, given: Any) -> CellRange | range | None:
        if span := re.fullmatch(r"(\d{4}) ?- ?(\d{4})", str(given)):
            return range(int(span[1]), int(span[2]) + 1)
        return None if given is None else self.cells(given, ("years",))

    def total(self, name: str, given: Any) -> tuple[tuple[str, str], list[CellRange]]:
        place = "totals", name
        if not (found := _TOTAL.fullmatch(name.upper())):
            raise self.fault(place, f"{name} is not a total. Give a category and a gas, as 4B CH4.")
        sector = "4" if found["sector"] == "5" else found["sector"]
        key = f"{sector}{found['letter']}{found['number']}", found["gas"]
        if isinstance(given, list):
            return key, [self.cells(one, (*place, n)) for n, one in enumerate(given)]
        return key, [self.cells(given, place)]
