"""Draft a workbook's map, as text in which each guess and each gap is marked."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePath
from typing import NamedTuple

from ...audit.coverage.label_meanings import set_named_in
from ...core.errors import InputError
from ...core.formatting import format_list
from ...core.gwp import DEFAULT_SET, SETS
from ...forms.declaration import Column
from ...forms.markup import spoken
from ...formsets.registry import form_set
from ...inventory.input_names import unit_of
from ...inventory.yaml_values import Place
from ...workbook.grid import Grid
from ..formula_text import spelt_area
from ..map_file import parse_map
from ..mapped_audit import trial_of
from ..mapped_cells import MappedCells, scale_to
from ..structure import Structure
from ..year_runs import Run, area_of
from .inputs import Figure, has_words
from .landfill import YEARS, landfill_tables
from .tables import Entry, Tables, methods_of, shown_by
from .terms import Terms
from .totals import FoundTotal, emissions_in, totals_among

_LONGEST_LABEL = 80
_HEADER = """\
# A draft of the map of {name}. It says where the inputs and totals are.
# 1. Check each line that has a `guess`: it shows the label by which the cells were chosen.
# 2. Fill in each GAP, with cells or with a plain figure, and remove the # before it.
# 3. Put your name after `checked_by`. Until then, what depends on the map is only a warning."""
_REFINEMENT = (
    r"2019 refinement|refinement|refinamiento|refinamento|(ipcc|giec) 2019|2019 (ipcc|giec)"
)
_MOST_UNPLACED = 20


class DraftedMap(NamedTuple):
    text: str
    remarks: list[str]
    """What the draft found and lacks, in sentences."""
    gaps: list[Place]
    """The inputs that a row needs, and for which no cells were found."""
    possible_totals: list[dict[str, str]]
    """The `cells` and `unit` of emissions whose category is unknown."""


def draft_map(grid: Grid, name: str) -> DraftedMap:
    terms = Terms(Structure(grid))
    if not terms.structure.runs:
        raise InputError(
            f"{name} has no row or column of years with figures along it, so no map can be "
            "drafted. Make the map yourself: give the cells of each input and of each total."
        )
    draft = _Draft(terms, name)
    body = "\n".join(draft.lines()) + "\n"
    remarks = [*draft.summary(), *_tried(grid, name, body)]
    comments = [
        _HEADER.format(name=_one_line(PurePath(name).name)),
        "#",
        *(f"# {r}" for r in remarks),
    ]
    return DraftedMap(
        "\n".join([*comments, body]), remarks, draft.empty_inputs, draft.possible_totals
    )


def _tried(grid: Grid, name: str, text: str) -> Iterator[str]:
    """Say which totals the equations reproduce from the draft, which supports its guesses."""
    with suppress(InputError):
        trial = trial_of(MappedCells(grid, name, parse_map(text.encode(), "draft")), DEFAULT_SET)
        wrong = dict.fromkeys(key.name for key in trial.wrong)
        if right := [
            key.name for key, due in trial.expected.items() if due and key.name not in wrong
        ]:
            names = ", ".join(dict.fromkeys(right))
            yield f"With these cells, the IPCC equations give the same {names} as the workbook."
        if wrong:
            yield f"The IPCC equations give a different {', '.join(wrong)}. Check that first."


class _Draft:
    def __init__(self, terms: Terms, name: str) -> None:
        self.terms, self.name, self.emissions = terms, name, list(emissions_in(terms))
        self.totals = totals_among(self.emissions, terms)
        self.texts = [v for v in terms.grid.values.values() if isinstance(v, str) and len(v) > 2]
        first = next((own[0].figure.run for own in self.totals.values()), None)
        self.main = first or max(terms.structure.runs, key=lambda run: len(run.years))
        self.tables: dict[str, Tables] = {}
        self.guesses, self.gaps = 1, 0  # The years are the first guess.
        self.empty_inputs: list[Place] = []
        self.possible_totals: list[dict[str, str]] = []
        inputs = {name: [f for one in own for f in one.inputs] for name, own in self.totals.items()}
        is_2019 = any(has_words(_REFINEMENT, text) for text in self.texts)
        wastewater = (name for name in inputs if name.startswith("4D"))
        is_2019_water = is_2019 or any(
            name == "4D2 N2O" or shown_by(methods_of(name)["wastewater-2019"], inputs[name])
            for name in wastewater
        )
        for total, own in self.totals.items():
            if total == "4A CH4":
                forms = "landfill-2019" if is_2019 else "landfill-2006"
                self.tables[forms] = landfill_tables(
                    sorted(inputs[total], key=lambda f: f.cell), forms
                )
                continue
            methods = methods_of(total)
            forms = next(iter(methods)) if is_2019_water else list(methods)[-1]
            found = (term for one in own for term in terms.of(one.figure.cell))
            self.tables.setdefault(forms, Tables()).add(methods[forms], found)
        placed = {figure for tables in self.tables.values() for figure in tables.placed}
        unplaced = {
            f for own in inputs.values() for f in own if f not in placed and not f.is_constant
        }
        self.unplaced = sorted(unplaced, key=lambda figure: figure.cell)

    def summary(self) -> Iterator[str]:
        names = ", ".join(self.totals) or "none"
        yield f"Totals found: {names}. Guesses: {self.guesses}. Gaps: {self.gaps}."
        if self.unplaced:
            cells = format_list(spelt_area(figure.area) for figure in self.unplaced)
            yield f"The totals also use {cells}. Wastesheets could not tell which inputs these are."

    def lines(self) -> Iterator[str]:
        yield from ("format: 1", "checked_by:", "country:")
        stated = (name for text in self.texts if (name := set_named_in(text)) in SETS)
        if any(one.is_co2_eq for own in self.totals.values() for one in own):
            yield f"gwp: {next(stated, DEFAULT_SET)}  # Check this: the totals are in CO2 eq."
        yield f"years: {_quoted(spelt_area(area_of(self.main.heading)))}"
        for forms, tables in self.tables.items():
            yield from ("", f"{forms}:")
            for table, sheet in form_set(forms).sheets.items():
                columns = {column.field: column for column in sheet.columns.values()}
                rows = tables.rows.get(table, {}).values()
                yield from [f"  {table}:"] * bool(rows)
                for index, row in enumerate(rows):
                    yield from self._row(row, columns)
                    self.empty_inputs += [(forms, table, index, k) for k in row if row[k] is None]
        yield from ("", "totals:")
        for name, own in self.totals.items():
            cells = [self._total(one) for one in own]
            yield f"  {name}: {cells[0] if len(own) == 1 else '[' + ', '.join(cells) + ']'}"
        counted = {figure for own in self.totals.values() for one in own for figure in one.inputs}
        others = [one for one in self.emissions if " " not in one.name and one.inputs - counted]
        for one in others[-_MOST_UNPLACED:]:
            self.gaps += 1
            self.possible_totals.append({"cells": spelt_area(one.figure.area), "unit": one.unit})
            given = f"{{cells: {_quoted(spelt_area(one.figure.area))}, unit: {_quoted(one.unit)}}}"
            yield f"  # ? {one.name}: {given}  # GAP: if it is a total, give its category."
        if not (self.totals or others):
            self.gaps += 1
            yield '  # 4B CH4: {cells: "", unit: t}  # GAP: no label names a gas and its unit.'
        yield from self._unplaced()

    def _row(self, row: dict[str, Entry], columns: dict[str, Column]) -> Iterator[str]:
        own = row.get(YEARS)
        years = own.run if isinstance(own, Figure) and own.run else self.main
        yield "    -" if any(entry is not None for entry in row.values()) else "    - source:"
        for key, entry in row.items():
            if entry is None:
                self.gaps += 1
                what = f"{spoken(columns[key].heading)} ({unit_of(columns[key]) or 'a factor'})"
                yield f'      # {key}: {{cells: ""}}  # GAP: {what}'
            elif key == YEARS:
                yield f"      {key}: {{cells: {_quoted(spelt_area(area_of(years.heading)))}}}"
            elif isinstance(entry, Figure):
                yield f"      {key}: {self._cells(entry, _unit(entry, columns[key]), years)}"
            else:
                remark = "" if isinstance(entry, str) or "year" in key else "  # No cell has it."
                yield f"      {key}: {_quoted(entry)}{remark}"

    def _total(self, total: FoundTotal) -> str:
        return self._cells(total.figure, total.unit, self.main)

    def _cells(self, figure: Figure, unit: str, along: Run) -> str:
        self.guesses += 1
        run, parts = figure.run, {"cells": spelt_area(figure.area), "unit": unit}
        is_alike = run and run.years == along.years
        if run and not (
            is_alike and figure.area.size in (len(run.years), area_of(along.heading).size)
        ):
            parts["years"] = spelt_area(area_of(run.heading))
        parts["guess"] = _label_of(figure)
        return "{" + ", ".join(f"{key}: {_quoted(v)}" for key, v in parts.items() if v) + "}"

    def _unplaced(self) -> Iterator[str]:
        if self.unplaced:
            yield from (
                "",
                "# GAP: the totals also use these cells. If one is an input, add it to a row.",
            )
        for figure in self.unplaced[:_MOST_UNPLACED]:
            self.gaps += 1
            yield _one_line(
                f"#   {spelt_area(figure.area)}: {', '.join(reversed(figure.labels))[:80]}"
            )


def _unit(figure: Figure, column: Column) -> str:
    """The unit to state: the label's, if it converts. A share that is at most 1 needs none."""
    if column.input == "fraction":
        return "%" if figure.largest > 1 else ""
    unit = figure.unit.text if figure.unit else ""
    return unit if unit and scale_to(unit, column) not in (None, 1.0) else ""


def _quoted(value: object) -> str:
    return json.dumps(_one_line(value) if isinstance(value, str) else value, ensure_ascii=False)


def _one_line(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _label_of(figure: Figure) -> str:
    """The nearest label, after as many of the further ones as fit."""
    text, *further = [*figure.labels] or ["no label"]
    for label in further:
        if len(longer := f"{label}, {text}") > _LONGEST_LABEL:
            break
        text = longer
    return text[:_LONGEST_LABEL]
