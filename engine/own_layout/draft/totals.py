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
    """Its category and gas, or its gas alone if no label tells the category."""
    figure: Figure
    unit: str
    inputs: frozenset[Figure]
    is_co2_eq: bool


def totals_among(every: list[FoundTotal], terms: Terms) -> dict[str, list[FoundTotal]]:
    """For each total, the run that gives it, or the runs that add up to it."""
    found: dict[str, list[FoundTotal]] = {}
    for name in declared("methods")["totals"].keys() | {"4A CH4"}:
        others = [one for one in every if one.name[:3] != name[:3] and one.name[0] == "4"]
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


def emissions_in(terms: Terms) -> Iterator[FoundTotal]:
    """Each run of formulas that is labelled as a mass of one gas."""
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
            yield FoundTotal(f"{category} {min(gases)}".strip(), figure, text, inputs, is_co2_eq)


def _category(figure: Figure, own: LabelMeaning, inputs: frozenset[Figure]) -> str:
    """By its own code, its inputs' quantities, its words, its amounts' words, or its titles."""
    signs = [
        code
        for code, quantities in _SIGNS.items()
        if any(one.says(name, one.words) for one in inputs for name in quantities)
    ]
    amounts = [" ".join(one.words) for one in inputs if one.run and one.unit_kind == "mass"]
    titles = [*figure.titles, *(title for one in inputs for title in one.titles)]
    clues = (
        _coded(own),
        *signs[: len(signs) == 1],
        *map(_named_in, (figure.words, sorted(amounts))),
        *(_coded(meaning_of([title])) or _named_in([title]) for title in titles),
    )
    return next(filter(None, clues), "")


def _coded(meaning: LabelMeaning) -> str:
    code = meaning.category[:2] if meaning.category[:2] in ("4A", "4B") else meaning.category
    return code if code in declared("methods")["categories"] else ""


def _named_in(texts: list[str]) -> str:
    """The category of the first text that names just one."""
    patterns = declared("methods")["categories"].items()
    for text in texts:
        codes = [code for code, words in patterns if has_words(words, text)]
        if len({code[:2] for code in codes}) == 1 and codes != ["4C1", "4C2"]:
            return str(codes[0])
    return ""
