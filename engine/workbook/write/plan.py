"""Which rows each sheet gets: the inventory's own, and spare ones that flow from sheet to sheet."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from ...errors import InputError
from ...forms.declaration import FIRST, YEAR, FormSet, Section, Sheet
from ...inventory.calculation import is_all
from ...inventory.fields import Row, identity
from ...inventory.model import Inventory, empty_inventory

MAX_ROOM = 500
_ALWAYS_SPARE = 2
_SPARE_YEARS = 10


class Spare(NamedTuple):
    """A label that the compiler has yet to type, or that a blank workbook proposes."""

    owner: tuple[str, int, str]
    ordinal: int
    text: str = ""


Token = str | Spare


@dataclass
class PlannedRow:
    labels: dict[str, Token]
    section: int = 0
    variant: str = ""
    data: Row | None = None
    """None in a spare row."""
    start: Mapping[str, float] = field(default_factory=dict)

    @property
    def ordinal(self) -> int:
        """0 for the next spare row that a compiler would use, 1 for the one after, and so on."""
        unnamed = [t.ordinal for t in self.labels.values() if isinstance(t, Spare) and not t.text]
        return max(unnamed, default=0)


Plan = dict[str, list[PlannedRow]]


def plan_rows(forms: FormSet, inventory: Inventory, room: Mapping[str, int]) -> Plan:
    for name, count in room.items():
        if name not in forms.rooms:
            raise InputError(f"There are no rows called {name!r}. Use {', '.join(forms.rooms)}.")
        if not 1 <= count <= MAX_ROOM:
            raise InputError(f"{name}={count} is out of reach. Ask for 1 to {MAX_ROOM} rows.")
    planner = _Planner(forms, inventory, room)
    for sheet in forms.sheets.values():
        planner.plan[sheet.table] = planner.rows(sheet)
    return planner.plan


def is_blank(inventory: Inventory) -> bool:
    return inventory.inputs == empty_inventory(inventory.forms).inputs


def variant_of(sheet: Sheet, row: Row) -> str:
    for variant in sheet.variants.values():
        if variant.given and getattr(row, variant.given) is not None:
            return variant.name
        if variant.all and is_all(getattr(row, variant.all)):
            return variant.name
    return ""


class _Planner:
    def __init__(self, forms: FormSet, inventory: Inventory, room: Mapping[str, int]) -> None:
        self.forms, self.inventory, self.room = forms, inventory, room
        self.is_blank = is_blank(inventory)
        self.plan: Plan = {}

    def rows(self, sheet: Sheet) -> list[PlannedRow]:
        if not sheet.rows:
            return [PlannedRow({})]
        if sheet.is_yearly:
            return self._years(sheet)
        rows = [self._real(sheet, row) for row in self.inventory.rows(sheet.table)]
        for index, section in enumerate(() if sheet.is_set else sheet.rows):
            real = [row for row in rows if row.section == index]
            made = self._new(sheet, index, real) if section.new else self._followed(sheet, section)
            spare = [
                PlannedRow(_completed(sheet, index, n, labels), index, section.variant)
                for n, labels in enumerate(made)
            ]
            if spare and self.is_blank:
                spare[0].start = section.first
            end = max((n + 1 for n, row in enumerate(rows) if row.section <= index), default=0)
            rows[end:end] = spare
        return rows

    def _years(self, sheet: Sheet) -> list[PlannedRow]:
        years = self.inventory.years
        usual = self.forms.rooms["years"].count if self.is_blank else len(years) + _SPARE_YEARS
        given = dict(enumerate(self.inventory.rows(sheet.table)))
        return [
            PlannedRow({YEAR: str(years[0] + n)}, 0, "" if n else FIRST, given.get(n))
            for n in range(max(len(years), self.room.get("years", usual)))
        ]

    def _real(self, sheet: Sheet, row: Row) -> PlannedRow:
        labels = {label.id: getattr(row, label.id) for label in sheet.keys}
        planned = PlannedRow(labels, 0, variant_of(sheet, row), row)
        for index, section in enumerate(sheet.rows[1:], 1):
            if section.variant:
                belongs = section.variant == planned.variant
            else:
                belongs = bool(section.choices) and not self._is_followed(sheet, labels)
            planned.section = index if belongs else planned.section
        return planned

    def _is_followed(self, sheet: Sheet, labels: dict[str, str]) -> bool:
        return any(
            all(identity(getattr(row, key)) == identity(text) for key, text in labels.items())
            for row in self.inventory.rows(sheet.rows[0].follow)
        )

    def _new(self, sheet: Sheet, index: int, real: list[PlannedRow]) -> Iterator[dict[str, Token]]:
        members: list[list[Token]] = []
        for label, name in sheet.rows[index].new.items():
            room = self.forms.rooms[name]
            used = list(dict.fromkeys(row.labels.get(label, str(n)) for n, row in enumerate(real)))
            wanted = self.room.get(name, 0 if room.exact and used else room.count)
            count = max(wanted - len(used), _ALWAYS_SPARE if used and not room.exact else 0)
            texts = room.labels if self.is_blank or (room.exact and not used) else ()
            owner = (sheet.table, index, label)
            members.append([*used, *(Spare(owner, n, *texts[n : n + 1]) for n in range(count))])
        for tokens in product(*members):
            if any(isinstance(token, Spare) for token in tokens):
                yield dict(zip(sheet.rows[index].new, tokens, strict=True))

    def _followed(self, sheet: Sheet, section: Section) -> Iterator[dict[str, Token]]:
        shared = [
            key.id for key in sheet.keys if key.id in self.forms.sheets[section.follow].labels
        ]
        found = dict.fromkeys(
            tuple(row.labels[label] for label in shared)
            for row in self.plan[section.follow]
            if section.part in (None, row.section + 1)
        )
        spare = [tokens for tokens in found if any(isinstance(token, Spare) for token in tokens)]
        rank = {token: n for n, token in enumerate(dict.fromkeys(tokens[0] for tokens in spare))}
        for tokens in sorted(spare, key=lambda tokens: rank[tokens[0]]):
            yield dict(zip(shared, tokens, strict=True))


def _completed(sheet: Sheet, index: int, n: int, labels: dict[str, Token]) -> dict[str, Token]:
    return {key.id: Spare((sheet.table, index, key.id), n) for key in sheet.keys} | labels
