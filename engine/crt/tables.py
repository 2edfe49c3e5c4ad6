"""The layout of the five waste tables, as `tables.yaml` declares it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import yaml

from ..formsets.common.crt_items import CrtItem

SUMMARY = "Table5"
RECOVERY = ("flared", "energy")
PRECURSORS = ("NOx", "CO", "NMVOC", "SOx")

_CODE = re.compile(r"5(?:\. ?[A-Z](?:\.\d+(?:\.[a-z](?:\.[ivx]+(?:\.\d+)*)?)?)?)?(?=\.? |\.\w\w)")


class CrtCell(NamedTuple):
    tab: str
    """The table: one of the five, or a list of categories on another tab."""
    item: CrtItem


class CrtRow(NamedTuple):
    code: str
    """Empty for a line that only heads others."""
    label: str
    quantities: tuple[str, ...]


class ImpliedFactor(NamedTuple):
    of: tuple[str, ...]
    by: float
    per: str
    may_be_net: bool = False
    """Whether a file may leave recovery out of it."""


@dataclass(frozen=True)
class CrtTable:
    tab: str
    title: tuple[str, ...]
    colour: str
    columns: Mapping[str, str]
    factors: Mapping[str, ImpliedFactor]
    headings: Mapping[str, str]
    heights: Mapping[int, int]
    lines: tuple[CrtRow, ...]
    additional: Mapping[str, str]
    footnotes: tuple[str, ...]

    @property
    def items(self) -> list[CrtItem]:
        own = [CrtItem(line.code, quantity) for line in self.lines for quantity in line.quantities]
        return own + [CrtItem(self.lines[0].code, quantity) for quantity in self.additional]


def _code_in(label: str) -> str:
    """The category that a label starts with, such as `5.D.1`."""
    found = _CODE.match(f"{label} ")
    return found[0].replace(" ", "") if found else ""


@cache
def standard_quantities(code: str) -> tuple[str, ...]:
    """What Table5 asks of a category. One that it lacks has those of the row above it."""
    lines = {line.code: line.quantities for line in tables()[SUMMARY].lines}
    return lines[code] if code in lines else standard_quantities(parent_of(code))


def parent_of(code: str) -> str:
    return code.rpartition(".")[0]


@cache
def tables() -> dict[str, CrtTable]:
    text = (resources.files(__package__) / "tables.yaml").read_text(encoding="utf-8")
    return {tab: _table(tab, declared) for tab, declared in yaml.safe_load(text).items()}


def implied_factors(declared: dict[str, Any]) -> dict[str, ImpliedFactor]:
    return {
        name: ImpliedFactor(**one | {"of": tuple(one["of"]), "by": float(Fraction(one["by"]))})
        for name, one in declared.items()
    }


def _table(tab: str, declared: dict[str, Any]) -> CrtTable:
    columns = declared["columns"]
    return CrtTable(
        tab,
        tuple(declared["title"]),
        declared["colour"],
        columns,
        implied_factors(declared.get("factors", {})),
        declared["headings"],
        declared["heights"],
        tuple(
            CrtRow(_code_in(label), label, tuple(name for name in columns if name not in shaded))
            for label, shaded in declared["rows"].items()
        ),
        declared.get("additional", {}),
        tuple(declared["footnotes"]),
    )
