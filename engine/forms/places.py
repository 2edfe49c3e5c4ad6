"""Where a known workbook keeps the figures of a form set's sheets."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

Cells = Mapping[str, Mapping[str, str]]
"""Addresses by a row's label and a column's id. One on another tab is `Tab!A1`."""


@dataclass(frozen=True)
class AnchorTexts:
    """A tab's texts by their addresses in the untouched file. The first one identifies the tab."""

    marks: Mapping[str, str]
    by_option: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetPlaces:
    """Where one sheet's headings, columns and cells are in the untouched file."""

    tab: str
    headings: tuple[int, int] = (0, 0)
    """The first and the last row of a table's headings."""
    columns: Mapping[str, str] = field(default_factory=dict)
    above: Mapping[str, str] = field(default_factory=dict)
    cells: Cells = field(default_factory=dict)
    by_option: Mapping[str, Cells] = field(default_factory=dict)
    numbered: tuple[str, ...] = ()
    """The choice columns whose cells hold an option's number, from 1, and not its name."""


@dataclass(frozen=True)
class Layout:
    name: str
    tabs: Mapping[str, AnchorTexts]
    tables: Mapping[str, SheetPlaces]
    fields: Mapping[str, str] = field(default_factory=dict)
    """The addresses of general fields, such as the country."""
    samples: Mapping[str, float] = field(default_factory=dict)
    """The placeholder that the workbook ships with, by `table.column`."""


def layout_of(own: dict[str, Any], base: dict[str, Any] | None = None) -> Layout:
    """Build a layout from its file's data, taking from `base` whatever the file leaves out."""
    data = (base or {}) | own
    for key, kind in (("tabs", AnchorTexts), ("tables", SheetPlaces)):
        entries = (base or {}).get(key, {}) | own[key]
        data[key] = {name: kind(**_arguments(kind, entry)) for name, entry in entries.items()}
    return Layout(**data)


def _arguments(kind: type[AnchorTexts | SheetPlaces], entry: dict[str, Any]) -> dict[str, Any]:
    """The arguments for `kind`. Keys that are not its fields are options, and go in `by_option`."""
    known = {each.name for each in fields(kind)}
    options = {key: value for key, value in entry.items() if key not in known}
    return {key: entry[key] for key in entry.keys() & known} | {"by_option": options}
