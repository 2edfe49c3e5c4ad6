"""The layout of the five waste tables, as `tables.yaml` declares it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import yaml

SUMMARY = "Table5"
GASES = ("CO2", "CH4", "N2O")
RECOVERY = ("flared", "energy")
N2O_PARTS = ("plants", "effluent")

_CODE = re.compile(r"5(?:\. ?[A-Z](?:\.\d+(?:\.[a-z](?:\.[ivx]+(?:\.\d+)*)?)?)?)?(?=\.? |\.\w\w)")
_NAMES = {
    "activity": ("amount of waste", "kt"),
    "organics": ("total organic product", "kt"),
    "sludge": ("sludge removed", "kt"),
    "nitrogen": ("N in effluent", "kt"),
    "mcf": ("MCF", ""),
    "plants": ("N2O from plants", "kt"),
    "effluent": ("N2O from effluent", "kt"),
    "flared": ("CH4 flared", "kt"),
    "energy": ("CH4 used for energy", "kt"),
    "recovered": ("CH4 recovered", "kt"),
    "co2_eq": ("CO2 eq", "kt"),
    "population": ("population", "thousand"),
    "protein": ("protein consumption", "kg"),
    "nitrogen_in_protein": ("nitrogen in protein", ""),
    "non_consumed": ("FNON-CON", ""),
    "co_discharged": ("FIND-COM", ""),
    "plant_use": ("TPLANT", "per cent"),
} | {f"{gas}_factor": (f"implied {gas} factor", "") for gas in GASES}


class Item(NamedTuple):
    """A figure that is reported, such as the CH4 of 5.D.1. Two tables may both show it."""

    code: str
    quantity: str

    def __str__(self) -> str:
        return f"{'total' if self.code == '5' else self.code} {self.name}"

    @property
    def name(self) -> str:
        return _NAMES.get(self.quantity, (self.quantity, ""))[0]

    @property
    def unit(self) -> str:
        return _NAMES.get(self.quantity, ("", "kt"))[1]

    @property
    def is_memo(self) -> bool:
        """Stored carbon and biogenic CO2 are in no total."""
        is_biogenic = self.code.startswith(("5.C.1.a", "5.C.2.a")) and self.quantity == "CO2"
        return is_biogenic or self.code.startswith("5.F")

    @property
    def gas(self) -> str | None:
        """The gas, if this is an emission that counts."""
        gas = "N2O" if self.quantity in N2O_PARTS else self.quantity
        return gas if gas in GASES and not self.is_memo else None


class Place(NamedTuple):
    tab: str
    item: Item


class Line(NamedTuple):
    code: str
    """Empty for a line that only heads others."""
    label: str
    quantities: tuple[str, ...]


class Factor(NamedTuple):
    of: tuple[str, ...]
    by: float
    per: str


@dataclass(frozen=True)
class Table:
    tab: str
    title: tuple[str, ...]
    colour: str
    columns: Mapping[str, str]
    factors: Mapping[str, Factor]
    headings: Mapping[str, str]
    heights: Mapping[int, int]
    lines: tuple[Line, ...]
    additional: Mapping[str, str]
    footnotes: tuple[str, ...]

    @property
    def items(self) -> list[Item]:
        own = [Item(line.code, quantity) for line in self.lines for quantity in line.quantities]
        return own + [Item(self.lines[0].code, quantity) for quantity in self.additional]


def code_in(label: str) -> str:
    """The category that a label starts with, such as `5.D.1`."""
    found = _CODE.match(f"{label} ")
    return found[0].replace(" ", "") if found else ""


def is_under(code: str, ancestor: str) -> bool:
    """Whether a category is this one, or a part of it."""
    return f"{code}.".startswith(f"{ancestor}.")


@cache
def tables() -> dict[str, Table]:
    text = (resources.files(__package__) / "tables.yaml").read_text(encoding="utf-8")
    return {tab: _table(tab, declared) for tab, declared in yaml.safe_load(text).items()}


def _table(tab: str, declared: dict[str, Any]) -> Table:
    columns = declared["columns"]
    return Table(
        tab,
        tuple(declared["title"]),
        declared["colour"],
        columns,
        {
            name: Factor(tuple(factor["of"]), float(Fraction(factor["by"])), factor["per"])
            for name, factor in declared.get("factors", {}).items()
        },
        declared["headings"],
        declared["heights"],
        tuple(
            Line(code_in(label), label, tuple(name for name in columns if name not in shaded))
            for label, shaded in declared["rows"].items()
        ),
        declared.get("additional", {}),
        tuple(declared["footnotes"]),
    )
