"""The contents of a methods annex for one total: its equations, its inputs and its flows."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..core.amounts import number_in
from ..core.formatting import format_years
from ..core.notation import BLANK
from ..forms.declaration import Column, Sheet
from ..forms.expression import Expression
from ..forms.markup import without_footnote
from ..forms.sets import Flow, Total
from ..workbook.read.reading import Reading
from ..workbook.read.slots import FormRow, Slot, expected
from .explain import source_of


@dataclass(frozen=True, eq=False)
class Equation:
    number: str
    sheet: str
    formula: str
    """The formula in symbols, with subscripts marked up as in the form declarations."""
    terms: list[str]
    """What each symbol stands for."""


@dataclass(frozen=True)
class AnnexInput:
    column: Column
    sheet: str
    values: list[tuple[str, Slot, str]]
    """For each group of rows with one value and source: their names, a slot, and the source."""


Flows = dict[tuple[str, str], float]


def equations(reading: Reading, total: Total) -> list[Equation]:
    used = {slot.column for slot in reading.feeds[total] if slot.row and slot.term is not None}
    found = [
        Equation(column.equation, sheet.name, _in_symbols(sheet, column), _terms(sheet, column))
        for sheet, column in reading.forms.columns()
        if column in used and column.equation and column.printed
    ]
    # A sheet that is repeated for each type of waste gives its equations once.
    first = {(equation.number, equation.formula): equation for equation in reversed(found)}
    return [equation for equation in found if equation in first.values()]


def _terms(sheet: Sheet, column: Column) -> list[str]:
    named = re.findall(r"[A-Za-z0-9]+", column.printed)
    terms = []
    for other in (sheet.columns[name] for name in dict.fromkeys(named) if name in sheet.columns):
        if other not in sheet.lettered:
            terms.append(other.printed or f"{other.id} {other.heading}")
        elif other.symbol:
            terms.append(f"{without_footnote(other.symbol)} {without_footnote(other.heading)}")
    return [term for term in terms if len(set(term.split())) > 1]


def _in_symbols(sheet: Sheet, column: Column) -> str:
    def symbol(letter: re.Match[str]) -> str:
        other = sheet.columns[letter[0]]
        text = without_footnote(other.symbol or other.heading)
        is_twice = sum(c.symbol == other.symbol for c in sheet.lettered) > 1
        text = text[1:-1] if text.startswith("(") else text
        return f"{text} {without_footnote(other.unit)}" if is_twice else text

    printed = without_footnote(column.printed).replace("_{last year}", " of last year")
    formula = re.sub(r"\b[A-Z]\b", symbol, printed)
    return re.sub(r" [x*] ", " × ", formula).replace(" - ", " – ")


def inputs(reading: Reading, total: Total, activity: bool) -> list[AnnexInput]:
    """List a total's activity data (amounts and shares) or, if not `activity`, its factors."""
    found = []
    for sheet, column in reading.forms.columns():
        if not column.is_quantity or column.is_activity != activity:
            continue
        slots = [row.slots[column.id] for row in reading.tables[sheet.table]]
        slots = [s for s in slots if s.term is None and s in reading.feeds[total]]
        whole = len(reading.years) if sheet.is_yearly else None
        slots = [s for s in slots if not _says_nothing(s)]
        groups: dict[tuple[object, str], list[Slot]] = {}
        for slot in slots:
            groups.setdefault((slot.actual, source_of(reading, slot)), []).append(slot)
        values = [
            (_names(group, len(group) == (whole or len(slots))), group[0], source)
            for (_, source), group in groups.items()
        ]
        found += [AnnexInput(column, sheet.name, values)] if values else []
    return found


def _says_nothing(slot: Slot) -> bool:
    is_spare = slot.column.optional or slot.column.beside
    return (is_spare and not number_in(slot.actual)) or (slot.is_yearly and slot.actual == BLANK)


def _names(group: list[Slot], is_all: bool) -> str:
    if is_all and len(group) > 1:
        return "Every year" if group[0].is_yearly else "Every row"
    if group[0].is_yearly:
        return format_years(slot.subject for slot in group)
    return "; ".join(slot.subject for slot in group if slot.subject)


def flows(reading: Reading, flow: Flow) -> tuple[Flows, Flows]:
    """Return the loads from each origin to each pathway, and from each pathway to each end."""
    inward: Flows = {}
    outward: Flows = {}
    for row in reading.tables[flow.table]:
        load = _figure(reading, flow.load, row)
        if load > 0:
            name = row.keys[flow.by] or "Not named"
            leaves = min(max(_figure(reading, flow.leaves, row), 0.0), load)
            passed_on = {k: _figure(reading, part, row) for k, part in flow.passed_on.items()}
            _add(inward, (_origin(flow, row), name), load - sum(passed_on.values()))
            for origin, amount in passed_on.items():
                _add(inward, (origin, name), amount)
            _add(outward, (name, flow.ends[0]), leaves)
            _add(outward, (name, flow.ends[1]), load - leaves)
    return inward, outward


def _figure(reading: Reading, expression: Expression, row: FormRow) -> float:
    term = reading.resolver.term(expression, row)
    return 0.0 if term is None else number_in(expected(term))


def _add(flows: Flows, link: tuple[str, str], amount: float) -> None:
    if amount > 0:
        flows[link] = flows.get(link, 0.0) + amount


def _origin(flow: Flow, row: FormRow) -> str:
    if isinstance(flow.origins, str):
        return row.keys[flow.origins] or "Not named"
    return flow.origins.get(row.variant, flow.origins[""])
