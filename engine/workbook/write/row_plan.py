"""Which rows each sheet gets: the inventory's own, and spare ones that flow from sheet to sheet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product, zip_longest
from typing import NamedTuple

from ...forms.declaration import FIRST, YEAR, Section, Sheet
from ...forms.sets import FormSet
from ...formsets.common.calculation import is_all
from ...formsets.common.fields import Row, identity
from ...inventory.model import Inventory, empty_inventory

MAX_ROWS = 500
COPIES = "sources"
"""The name of the row capacity that gives the number of copies of the repeated sheets."""
_ALWAYS_SPARE = 2
_SPARE_YEARS = 10


class SpareLabel(NamedTuple):
    """A label that the compiler has yet to type, or that a blank workbook proposes."""

    owner: tuple[str, int, str]
    ordinal: int
    text: str = ""


Token = str | SpareLabel


@dataclass
class PlannedRow:
    labels: dict[str, Token]
    section: int = 0
    variant: str = ""
    data: Row | None = None
    """The inventory's row, or None in a spare row."""
    start: Mapping[str, float] = field(default_factory=dict)
    has_defaults: bool = True
    """Whether to offer defaults. They could give a linked spare row a result of its own."""

    @property
    def ordinal(self) -> int:
        """0 for the next spare row that a compiler would use, 1 for the one after, and so on."""
        unnamed = [
            t.ordinal for t in self.labels.values() if isinstance(t, SpareLabel) and not t.text
        ]
        return max(unnamed, default=0)


Plan = dict[str, list[PlannedRow]]


def plan_rows(forms: FormSet, inventory: Inventory, room: Mapping[str, int]) -> list[Plan]:
    """A plan for each copy of the sheets that repeat. The other sheets are the same in all."""
    planner = _Planner(forms, inventory, room)
    for sheet in forms.sheets.values():
        planner.plan[sheet.table] = [] if sheet.repeat else planner.rows(sheet)
    return [
        planner.plan | {sheet.table: planner.rows(sheet, name) for sheet in forms.repeated}
        for name in planner.names()
    ]


def with_few_spare_years(inventory: Inventory, room: Mapping[str, int]) -> Mapping[str, int]:
    """The room for a workbook that nobody will add a year to. No year's cells move."""
    return {"years": len(inventory.years) + _ALWAYS_SPARE, **room}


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

    def names(self) -> list[Token]:
        """The name of each copy of the repeated sheets."""
        sheets = self.forms.repeated
        rows = ((sheet, row) for sheet in sheets for row in self.inventory.rows(sheet.table))
        named = [getattr(row, sheet.repeat) for sheet, row in rows]
        used = {identity(name): name for name in reversed(named)}
        names: list[Token] = [used[key] for key in dict.fromkeys(map(identity, named))]
        wanted = self.room.get(COPIES, self.forms.rooms[COPIES].count if sheets and not used else 0)
        return names + [SpareLabel(("", 0, ""), n) for n in range(max(wanted - len(names), 1))]

    def rows(self, sheet: Sheet, name: Token = "") -> list[PlannedRow]:
        if not sheet.rows:
            return [PlannedRow({})]
        if sheet.is_yearly:
            return self._years(sheet)
        rows = [self._real(sheet, row) for row in self._given(sheet, name)]
        is_ready = self._is_unstarted(sheet, name)
        for index, section in enumerate(() if sheet.has_fixed_rows else sheet.rows):
            real = [row for row in rows if row.section == index]
            made = list(_listed(sheet, index, real, is_ready))
            if section.new:
                made += self._new(sheet, index, real, len(made))
            elif section.follow:
                made += self._followed(sheet, section)
            spare = [
                PlannedRow(_completed(sheet, index, n, labels, name), index, section.variant)
                for n, labels in enumerate(made)
            ]
            for row in spare:
                row.has_defaults = is_ready or bool(sheet.row_labels)
            if spare and self.is_blank:
                spare[0].start = section.first
            end = max((n + 1 for n, row in enumerate(rows) if row.section <= index), default=0)
            rows[end:end] = spare
        if sheet.always:
            rows.sort(key=lambda row: sheet.listed.index(_texts(sheet, row)))
        return rows

    def _given(self, sheet: Sheet, name: Token) -> list[Row]:
        rows = self.inventory.rows(sheet.table)
        if not sheet.repeat:
            return list(rows)
        meant = identity(name) if isinstance(name, str) else None
        return [row for row in rows if identity(getattr(row, sheet.repeat)) == meant]

    def _is_unstarted(self, sheet: Sheet, name: Token) -> bool:
        """Whether the inventory has no row on this sheet, nor on any that feeds its rows."""
        if self._given(sheet, name):
            return False
        others = (
            c for c in sheet.columns.values() if c.beside or (sheet.under and c.role == "offer")
        )
        columns = [*sheet.starters, *others]
        earlier = {
            t for c in columns if self.forms.has_preprinted_rows(sheet) for t in sheet.sources(c)
        }
        return all(self._is_unstarted(self.forms.sheets[table], name) for table in earlier)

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

    def _new(
        self, sheet: Sheet, index: int, real: list[PlannedRow], listed: int
    ) -> Iterator[dict[str, Token]]:
        section = sheet.rows[index]
        members: list[list[Token]] = []
        for label, name in section.new.items():
            capacity = self.forms.rooms[name]
            used = list(dict.fromkeys(row.labels.get(label, str(n)) for n, row in enumerate(real)))
            wanted = self.room.get(name, 0 if capacity.exact and used else capacity.count)
            least = _ALWAYS_SPARE if used and not capacity.exact else 0
            count = max(wanted - len(used) - listed, least)
            texts = capacity.labels if self.is_blank or (capacity.exact and not used) else ()
            owner = (sheet.table, index, label)
            spare = (SpareLabel(owner, n, *texts[n : n + 1]) for n in range(count))
            members.append([*used, *spare])
        names = list(section.new)
        if section.follow:
            (followed,) = (key.id for key in sheet.keys if key.id not in names)
            members.append([row.labels[followed] for row in self.plan[section.follow]])
            names.append(followed)
        for tokens in product(*members):
            if any(isinstance(token, SpareLabel) for token in tokens):
                yield dict(zip(names, tokens, strict=True))

    def _followed(self, sheet: Sheet, section: Section) -> Iterator[dict[str, Token]]:
        shared = [
            key.id for key in sheet.keys if key.id in self.forms.sheets[section.follow].labels
        ]
        found = dict.fromkeys(
            tuple(row.labels[label] for label in shared)
            for row in self.plan[section.follow]
            if section.part in (None, row.section + 1)
        )
        spare = [
            tokens for tokens in found if any(isinstance(token, SpareLabel) for token in tokens)
        ]
        rank = {token: n for n, token in enumerate(dict.fromkeys(tokens[0] for tokens in spare))}
        for tokens in sorted(spare, key=lambda tokens: rank[tokens[0]]):
            yield dict(zip(shared, tokens, strict=True))


def _listed(
    sheet: Sheet, index: int, real: list[PlannedRow], is_ready: bool
) -> Iterator[dict[str, Token]]:
    """Yield the labels of preprinted rows. A started sheet gets only those that always count."""
    is_shown = is_ready or sheet.always or sheet.under
    there = [_texts(sheet, row) for row in real if sheet.listed]
    for n, texts in enumerate(sheet.rows[index].listed if is_shown else ()):
        if texts not in there:
            pairs = zip_longest((label.id for label in sheet.row_labels), texts, fillvalue="")
            yield {name: SpareLabel((sheet.table, -n - 1, name), 0, text) for name, text in pairs}


def _texts(sheet: Sheet, row: PlannedRow) -> tuple[str, ...]:
    return tuple(text_in(row.labels[label.id]) for label in sheet.row_labels)


def text_in(token: Token) -> str:
    return token.text if isinstance(token, SpareLabel) else token


def _completed(
    sheet: Sheet, index: int, n: int, labels: dict[str, Token], name: Token
) -> dict[str, Token]:
    keys = [key.id for key in sheet.keys if key.id != sheet.repeat]
    ordinal = max(
        (token.ordinal for token in labels.values() if isinstance(token, SpareLabel)), default=n
    )
    own = {key: SpareLabel((sheet.table, index, f"{key} {n}"), min(n, ordinal)) for key in keys}
    return own | labels | ({sheet.repeat: text_in(name)} if sheet.repeat else {})
