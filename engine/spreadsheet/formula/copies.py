"""Recognise the copies of a formula along a row or down a column, so that it is parsed once."""

from __future__ import annotations

import re
from collections.abc import Callable
from operator import getitem, itemgetter
from typing import NamedTuple

from ..cells import Area, Cell
from .resolve import NO_SPAN, ReferenceResolver, Resolved, Span
from .tokens import area_at, outline

_RELATIVE_ROW = re.compile(r"""('[^']*'|"[^"]*")|(?<=[A-Z])(\d+)\b(?![(!])""")


def copied_down(formula: str, row: int) -> Callable[[int], str]:
    """A function that gives the text of one of our own formulas when copied to another row."""
    offsets: list[int] = []

    def field(match: re.Match[str]) -> str:
        if match[1]:
            return match[1]
        offsets.append(int(match[2]) - row)
        return "{}"

    text = _RELATIVE_ROW.sub(field, formula.replace("{", "{{").replace("}", "}}"))
    return lambda other: text.format(*[other + offset for offset in offsets])


class _TabAreas(dict[str, Area]):
    """The areas of one tab by their addresses. One that is off the grid raises KeyError."""

    def __init__(self, tab: str) -> None:
        self._tab = tab

    def __missing__(self, address: str) -> Area:
        if area := area_at(self._tab, address):
            return self.setdefault(address, area)
        raise KeyError(address)


class _Original(NamedTuple):
    found: Resolved
    lookups: list[dict[str, Area]]
    """For each of its areas, where a copy's address is looked up."""


class _Family:
    """Formulas of one outline, which have their addresses at the same offsets."""

    def __init__(self, spans: list[Span]) -> None:
        self.spans = spans
        edges = [edge for span in sorted({*spans} - {NO_SPAN}) for edge in span]
        # With two empty slices more, each getter gives a tuple however few the others are.
        empty = slice(0), slice(0)
        self.addresses = itemgetter(*(slice(*span) for span in spans), *empty)
        self.rest = itemgetter(*map(slice, [0, *edges[1::2]], [*edges[::2], None]), *empty)
        self.originals: dict[tuple[str, ...], _Original] = {}
        """The first formula of each kind, by the text around its addresses."""


class CopyResolver:
    """Resolves a formula in full only if no earlier one differs from it in addresses alone."""

    def __init__(self, resolver: ReferenceResolver) -> None:
        self._resolver = resolver
        self._families: dict[tuple[str, str], _Family] = {}
        self._areas: dict[str, _TabAreas] = {}

    def resolve(self, formula: str, cell: Cell) -> Resolved:
        key = cell.tab, outline(formula)
        family = self._families.get(key)
        if family and (original := family.originals.get(family.rest(formula))):
            try:
                areas = list(map(getitem, original.lookups, family.addresses(formula)))
            except KeyError:  # Such as ZZZ1, which is a name.
                return self._resolver.resolve(formula, cell)
            return Resolved(cell, original.found.template, areas, anchors=original.found.anchors)
        found = self._resolver.resolve(formula, cell)
        if not (found.problem or found.is_placed):
            family = family or self._families.setdefault(key, _Family(found.spans))
            if family.spans == found.spans:
                family.originals[family.rest(formula)] = _Original(found, self._lookups(found))
        return found

    def _lookups(self, found: Resolved) -> list[dict[str, Area]]:
        for tab in {area.tab for area in found.areas} - self._areas.keys():
            self._areas[tab] = _TabAreas(tab)
        return [
            {"": area} if span == NO_SPAN else self._areas[area.tab]
            for area, span in zip(found.areas, found.spans, strict=True)
        ]
