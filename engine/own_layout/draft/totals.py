"""Find the runs of a workbook that are the totals of a category and gas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...audit.coverage.label_meanings import LabelMeaning, meaning_of
from ...core.amounts import number_in
from ...spreadsheet.cells import Cell
from .inputs import Figure, declared, has_words
from .terms import Terms

_MEMO = r"bio ?geni\w*|biogenique|memo|informati\w*|recover\w*|recuper\w*|generated|generado|gerado"
_SIGNS = {
    "4A": ("docf", "half_life", "methane_share"),
    "4D1": ("bod", "protein", "in_protein"),
    "4D2": ("wastewater", "cod", "nitrogen"),
    "4C2": ("burning_share",),
}
"""Quantities that only one category has, for a total whose own label names none."""


class FoundTotal(NamedTuple):
    name: str
    figure: Figure
    unit: str
    inputs: frozenset[Figure]
    is_co2_eq: bool


def totals_in(terms: Terms) -> dict[str, list[FoundTotal]]:
    """For each total, the run that gives it, or the runs that add up to it."""
    every = list(_candidates(terms))
    found: dict[str, list[FoundTotal]] = {}
    for name in declared("methods")["totals"].keys() | {"4A CH4"}:
        others = [one for one in every if one.name[:3] != name[:3]]
        own = [t for t in every if t.name == name and not any(o.inputs < t.inputs for o in others)]
        for one in sorted(
            own, key=lambda t: (1.5 * t.is_co2_eq - len(t.inputs), -_steps(terms, t))
        ):
            taken = {figure for total in found.get(name, ()) for figure in total.inputs}
            if not taken or any(f.run and f.unit_kind == "mass" for f in one.inputs - taken):
                found.setdefault(name, []).append(one)
    return dict(sorted(found.items()))


def _steps(terms: Terms, total: FoundTotal) -> int:
    """How many formulas lead to a total. Of two with the same inputs, the later is reported."""
    seen, pending = set[Cell](), [total.figure.cell]
    while pending and len(seen) < 1000:
        if (cell := pending.pop()) not in seen and not terms.is_input(cell):
            seen.add(cell)
            pending += terms.grid.formulas.reads(cell)
    return len(seen)


def _candidates(terms: Terms) -> Iterator[FoundTotal]:
    grid = terms.grid
    for run in terms.structure.runs:
        cells = [cell for cell in run.cells if not terms.is_input(cell)]
        if not (cells := [c for c in cells if number_in(grid.values.get(c))] or cells):
            continue
        figure = Figure(cells[-1], terms.structure)
        own, titled = meaning_of(figure.labels), [meaning_of([text]) for text in figure.titles]
        if own.is_no_emission or own.says_gwp or has_words(_MEMO, " ".join(figure.words)):
            continue
        gases = own.gases or next(
            (one.gases for one in titled if one.gases and own.says_emissions), own.gases
        )
        unit = next((one for one in (own, *titled) if one.unit), None)
        inputs = frozenset(terms.behind(figure.cell))
        if len(gases) == 1 and unit and unit.unit and len(inputs) > 1:
            category = _category(figure, own, inputs)
            is_co2_eq = own.is_co2_eq or (unit.is_co2_eq and not own.unit)
            text = unit.unit.text + " CO2 eq" * is_co2_eq
            yield FoundTotal(f"{category} {min(gases)}", figure, text, inputs, is_co2_eq)


def _category(figure: Figure, own: LabelMeaning, inputs: frozenset[Figure]) -> str:
    patterns = declared("methods")["categories"]

    def named_in(texts: list[str]) -> str:
        each = ([code for code, words in patterns.items() if has_words(words, t)] for t in texts)
        return next(
            (
                codes[0]
                for codes in each
                if len({c[:2] for c in codes}) == 1 and codes != ["4C1", "4C2"]
            ),
            "",
        )

    by_inputs = [
        code
        for code, signs in _SIGNS.items()
        if any(one.quantity(signs) and any(one.says(s, one.words) for s in signs) for one in inputs)
    ]
    code = own.category[:2] if own.category[:2] in ("4A", "4B") else own.category
    of_inputs = named_in(
        [" ".join(one.words) for one in inputs if one.run and one.unit_kind == "mass"]
    )
    return next(
        filter(
            None,
            (
                code * (code in patterns),
                *by_inputs[: len(by_inputs) == 1],
                named_in(figure.words),
                of_inputs,
                named_in(figure.titles),
            ),
        ),
        "",
    )
