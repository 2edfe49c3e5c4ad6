"""A workbook's content apart from its layout, and what it computes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from .country import significant
from .expressions import TOTAL, Expr, Key, Spot, Value, evaluate
from .older.forms_1996 import COPIES

Content = Expr | float | None

Role = Literal["input", "shared", "zero", "constant", "link", "computed", "total", "unused"]
"""`shared` is an input that follows from others, which a compiler may link or type. `zero` is
sludge or recovery on a row that can have none. `unused` is a cell that no result rests on."""

# Each total, what turns its cells into Gg, and the cells of any edition that it adds up.
_PARTS_OF_TOTALS = (
    ("4D1 CH4", 1.0, [Spot("4D1 CH4-8", (), "C")]),
    ("4D2 CH4", 1.0, [Spot("4D2 CH4-3", TOTAL, "F")]),
    ("4D1 N2O", 1e-6, [Spot("4D1 N2O-4", TOTAL, "F"), Spot("4D1 N2O-5", TOTAL, "D")]),
    ("4D2 N2O", 1e-6, [Spot("4D2 N2O-3", TOTAL, "E"), Spot("4D2 N2O-4", TOTAL, "D")]),
    ("4B CH4", 1.0, [Spot("2006/4B CH4", TOTAL, "E")]),
    ("4B N2O", 1.0, [Spot("2006/4B N2O", TOTAL, "C")]),
    ("4C1 CO2", 1.0, [Spot("2006/4C1 CO2", TOTAL, "G"), Spot("2006/4C1 CO2 liquid", TOTAL, "E")]),
    ("4C1 CH4", 1.0, [Spot("2006/4C1 CH4", TOTAL, "C")]),
    ("4C1 N2O", 1.0, [Spot("2006/4C1 N2O", TOTAL, "C")]),
    ("4C2 CO2", 1.0, [Spot("2006/4C2 CO2", TOTAL, "L")]),
    ("4C2 CH4", 1.0, [Spot("2006/4C2 CH4", TOTAL, "H")]),
    ("4C2 N2O", 1.0, [Spot("2006/4C2 N2O", TOTAL, "H")]),
    ("4D1 CH4", 1e-6, [Spot("2006/4D1 CH4-3", TOTAL, "G")]),
    ("4D1 N2O", 1e-6, [Spot("2006/4D1 N2O-2", (), "E")]),
    ("4D2 CH4", 1e-6, [Spot("2006/4D2 CH4-3", TOTAL, "E")]),
    ("6A CH4", 1.0, [Spot("1996/6-1", (), "N")]),
    ("6B1 CH4", 1.0, [Spot(f"1996/6-3 sheet 4#{copy}", TOTAL, "E") for copy in COPIES]),
    ("6B2 CH4", 1.0, [Spot("1996/6-2 sheet 4", TOTAL, "E")]),
    ("6B2 N2O", 1.0, [Spot("1996/6-4", TOTAL, "E")]),
)


@dataclass(frozen=True)
class Model:
    rows: dict[str, list[Key]] = field(default_factory=dict)
    cells: dict[Spot, Content] = field(default_factory=dict)
    roles: dict[Spot, Role] = field(default_factory=dict)
    typed: frozenset[Role] = frozenset()
    """The roles whose results stand in the file as plain numbers, in place of formulas."""
    sources: dict[str, Key] = field(default_factory=dict)
    """What each copy of a repeated form is for."""

    def edited(self, edits: Mapping[Spot, Content]) -> Model:
        return replace(self, cells=self.cells | dict(edits))

    def column(self, form: str, letter: str) -> list[Spot]:
        spots = (Spot(form, row, letter) for row in self.rows.get(form, []))
        return [spot for spot in spots if spot in self.cells]

    def having(self, *roles: Role) -> list[Spot]:
        return [spot for spot, role in self.roles.items() if role in roles]

    def formula(self, spot: Spot) -> Expr | None:
        content = self.cells[spot]
        return content if isinstance(content, Expr) else None

    def is_live(self, spot: Spot) -> bool:
        """Whether the file has a formula here."""
        return self.formula(spot) is not None and self.roles[spot] not in self.typed

    def values(self) -> dict[Spot, Value]:
        known: dict[Spot, Value] = {}

        def read(spot: Spot) -> Value:
            if spot not in known:
                content = self.cells[spot]
                if isinstance(content, Expr):
                    result = evaluate(content, read) or 0.0
                    known[spot] = result if self.is_live(spot) else _as_copied(result)
                else:
                    known[spot] = content
            return known[spot]

        return {spot: read(spot) for spot in self.cells}


def _as_copied(value: float | str) -> Value:
    return value if isinstance(value, str) else significant(value, 9)


def totals_of(values: Mapping[Spot, Value]) -> dict[str, float | None]:
    """The totals in Gg that these cells show, or None where they show an error."""
    totals: dict[str, float | None] = {}
    for name, scale, spots in _PARTS_OF_TOTALS:
        if parts := [values[spot] or 0.0 for spot in spots if spot in values]:
            numbers = [part for part in parts if not isinstance(part, str)]
            totals[name] = scale * sum(numbers) if len(numbers) == len(parts) else None
    return totals


def same(one: Value, other: Value, tolerance: float = 1e-6) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=tolerance, abs_tol=1e-12)
    return one == other
