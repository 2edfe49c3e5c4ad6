"""Spell a formula for one placement of the forms."""

import re
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from .expressions import TOTAL, Call, Expr, Number, Operation, Ref, Span, Spot
from .forms import FORMS
from .layouts import Linking
from .model import Model

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


class Place(NamedTuple):
    """A cell in a file. Rows and columns count from 1."""

    tab: str
    row: int
    column: int

    def address(self, fixed: str = "") -> str:
        return f"{fixed}{get_column_letter(self.column)}{fixed}{self.row}"

    def __str__(self) -> str:
        return f"{self.tab}!{self.address()}"


@dataclass
class Notation:
    model: Model
    places: dict[Spot, Place]
    linking: tuple[Linking, ...] = ("direct",)
    seed: float = 0
    names: dict[str, str] = field(default_factory=dict)
    """The defined names that the formulas so far need."""

    def formula(self, expr: Expr, home: Spot) -> str:
        return "=" + self._text(expr, home)

    def _text(self, expr: Expr, home: Spot, binding: int = 0) -> str:
        match expr:
            case Number(value):
                return f"{value:.15g}".upper()
            case Ref(spot):
                return self._link(spot, home)
            case Span(spots):
                return self._range(self.places[spots[0]], self.places[spots[-1]], home)
            case Call("SUM", (Span(spots),)) if self._is_group(spots, home):
                form, letter = spots[0].form, spots[0].letter
                keys, key = self._labels(form, 0, home), self._label(home, 0).address()
                return f"SUMIF({keys},{key},{self._column(form, letter, home)})"
            case Call(function, parts):
                return f"{function}({','.join(self._text(part, home) for part in parts)})"
            case Operation(sign, (left, right)):
                own = _BINDING[sign]
                text = self._text(left, home, own) + sign + self._text(right, home, own + 1)
                return f"({text})" if own < binding else text
        return "#REF!"

    def _way(self, home: Spot) -> Linking:
        return Random(f"{self.seed} {home.form} {home.letter}").choice(self.linking)

    def _is_group(self, spots: tuple[Spot, ...], home: Spot) -> bool:
        """Whether these are all the rows of another form that have this row's first label."""
        column = self.model.column(spots[0].form, spots[0].letter)
        group = tuple(spot for spot in column if spot.row[:1] == home.row[:1])
        return "SUMIF" in self.linking and spots[0].form != home.form and spots == group

    def _link(self, spot: Spot, home: Spot) -> str:
        place, way = self.places[spot], self._way(home)
        if spot.form != home.form and way == "names":
            name = re.sub(r"\W", "_", f"In {spot.form} {spot.letter} {' '.join(spot.row)}")
            self.names[name] = f"={_quoted(place.tab)}!{place.address('$')}"
            return name
        if spot.form != home.form and way != "direct" and (keys := self._keys(spot, home)):
            return self._lookup(way, spot, keys, home)
        return self._range(place, place, home)

    def _keys(self, spot: Spot, home: Spot) -> list[str]:
        """The label cells of this row by which the other row can be looked up."""
        if TOTAL in (spot.row, home.row):
            return []
        apart = all(len(FORMS[one.form].labels) == len(one.row) for one in (spot, home))
        if apart and set(spot.row) <= set(home.row):
            return [self._label(home, home.row.index(key)).address() for key in spot.row]
        joined = len(FORMS[spot.form].labels) == len(FORMS[home.form].labels) == 1
        return [self._label(home, 0).address()] if joined and spot.row == home.row else []

    def _lookup(self, way: Linking, spot: Spot, keys: list[str], home: Spot) -> str:
        values = self._column(spot.form, spot.letter, home)
        labels = [self._labels(spot.form, index, home) for index in range(len(keys))]
        if len(keys) > 1:
            return f"SUMIFS({values},{labels[0]},{keys[0]},{labels[1]},{keys[1]})"
        if way == "SUMIF":
            return f"SUMIF({labels[0]},{keys[0]},{values})"
        if way == "INDEX":
            return f"INDEX({values},MATCH({keys[0]},{labels[0]},0))"
        column = self.model.column(spot.form, spot.letter)
        first, last = self._label(column[0], 0), self.places[column[-1]]
        table = self._range(first, last, home, "$")
        return f"VLOOKUP({keys[0]},{table},{last.column - first.column + 1},FALSE)"

    def _label(self, spot: Spot, index: int) -> Place:
        place = self.places[spot._replace(letter=FORMS[spot.form].first)]
        return place._replace(column=place.column - len(FORMS[spot.form].labels) + index)

    def _labels(self, form: str, index: int, home: Spot) -> str:
        spots = self.model.column(form, FORMS[form].first)
        return self._range(self._label(spots[0], index), self._label(spots[-1], index), home, "$")

    def _column(self, form: str, letter: str, home: Spot) -> str:
        spots = self.model.column(form, letter)
        return self._range(self.places[spots[0]], self.places[spots[-1]], home, "$")

    def _range(self, first: Place, last: Place, home: Spot, fixed: str = "") -> str:
        tab = "" if first.tab == self.places[home].tab else f"{_quoted(first.tab)}!"
        return tab + first.address(fixed) + ("" if first == last else f":{last.address(fixed)}")


def _quoted(tab: str) -> str:
    return "'" + tab.replace("'", "''") + "'"
