"""Name the cells and inputs for which a mapped workbook's totals differ from the equations.

First each oddity behind the total is mended in a copy, to see whether it is the cause. Then one
edit of a formula is sought that puts every year right. If there is none, the finding can only name
the inputs that the workbook treats differently from the equations.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..audit.findings import Finding, Impact, effect_of
from ..audit.rules.table import finding
from ..core.amounts import number_in
from ..core.categories import with_name
from ..core.formatting import format_apart, format_list, format_number
from ..core.gwp import potential
from ..spreadsheet.cells import Cell
from .edit_search import EditSearch, Proven
from .formula_text import numbers
from .method import TotalYear
from .oddities import quote
from .sensitivity import mistreated_inputs
from .structure import Structure
from .trials import NOISE, Gaps, Trial

_MOST_CAUSES = 12
_MOST_ODDITIES = 30
_ROUNDING = 0.005
_TRIFLE = 1e-4
_MOLECULAR_RATIOS = (44 / 28, 44 / 12, 16 / 12, 2 / 3, 365)


class Cause(NamedTuple):
    rule: str
    cells: list[Cell]
    text: str
    cure: str
    after: Trial
    """The workbook without this fault."""


def cause_findings(trial: Trial, structure: Structure, gwp: str) -> Iterator[Finding]:
    """The faults that change a total, and then those that would with other inputs."""
    causes = _Causes(structure, gwp)
    yield from causes.findings(trial)
    other = causes.left.with_other_inputs()
    still_wrong = {key[:2] for key in causes.left.wrong}
    expected = {key: due for key, due in other.expected.items() if key[:2] not in still_wrong}
    for found in causes.findings(Trial(other.method, other.grid, expected), is_latent=True):
        if found.rule != "formula-rounded":
            text = (
                f"The totals are right now, but will be wrong when the inputs change. {found.text}"
            )
            yield replace(found, rule="latent-fault", severity="warning", text=text, impacts=())


class _Causes:
    left: Trial
    """The workbook with every cause mended that was found."""

    def __init__(self, structure: Structure, gwp: str) -> None:
        self.structure, self.gwp = structure, gwp

    def findings(self, trial: Trial, is_latent: bool = False) -> Iterator[Finding]:
        self.is_latent = is_latent
        hopeless: set[tuple[str, str]] = set()
        for _ in range(_MOST_CAUSES):
            if not (cause := self._oddity(trial) or self._edit(trial, hopeless)):
                break
            gaps = {key: trial.gaps[key] - cause.after.gaps[key] for key in trial.wrong}
            gaps = {k: gap for k, gap in gaps.items() if abs(gap) > NOISE * abs(trial.expected[k])}
            key = max(gaps, key=lambda key: (trial.relative(key), key.year or 0))
            inputs = mistreated_inputs(trial, key, with_weights=False)
            text, cells = f"{cause.text} {inputs.text}".strip(), [*cause.cells, *inputs.cells]
            found = self._finding(cause.rule, cells, text, cause.cure, gaps)
            is_trifle = all(abs(gap) < _TRIFLE * abs(trial.expected[k]) for k, gap in gaps.items())
            yield replace(found, severity="warning") if is_trifle else found
            trial = cause.after
        self.left = trial
        for name in dict.fromkeys(key[:2] for key in trial.wrong):
            yield self._unexplained(trial, [key for key in trial.wrong if key[:2] == name])

    def _oddity(self, trial: Trial) -> Cause | None:
        behind, inputs = set(trial.behind(trial.wrong)), trial.method.inputs
        book = trial.grid.book
        open_oddities = [
            one
            for one in self.structure.oddities
            if not behind.isdisjoint(one.cells)
            if one.rule == "number-as-text" or inputs.keys().isdisjoint(one.cells)
            if any(book.formulas.get(c, book.values.get(c)) != new for c, new in one.mend.items())
        ]
        for one in sorted(open_oddities, key=lambda one: one.is_doubtful)[:_MOST_ODDITIES]:
            if trial.tried(one.mend).is_better_than(trial):
                return Cause(one.rule, one.cells, one.text, one.cure, trial.mended(one.mend))
        return None

    def _edit(self, trial: Trial, hopeless: set[tuple[str, str]]) -> Cause | None:
        for name in dict.fromkeys(key[:2] for key in trial.wrong if key[:2] not in hopeless):
            keys = [key for key in trial.wrong if key[:2] == name]
            key = keys[0] if trial.method.totals[keys[0]][1].year else keys[-1]
            if not self._is_rounding(trial, keys) and (
                found := EditSearch(trial, key, self.structure).best()
            ):
                return self._edited(trial, found)
            hopeless.add(name)
        return None

    def _edited(self, trial: Trial, found: Proven) -> Cause:
        (cell, edit, mend), after, rivals = found
        others = f" The mistake may be in {format_list(map(str, rivals))} instead." * bool(rivals)
        if not edit.formula:
            text = f"It has {format_number(trial.grid.values[cell])}, but {edit.what}.{others}"
            return Cause("constant-wrong", [cell, *rivals], text, "Correct it.", after)
        text = f"In {quote(trial.grid.book.formulas[cell])}, {edit.what}.{others}"
        along = ", and copy it to all years" if len(mend) > 1 else ""
        cure = f"To follow the IPCC equations, write {quote(edit.formula)}{along}."
        return Cause("formula-wrong", [cell, *mend, *edit.cells, *rivals], text, cure, after)

    def _is_rounding(self, trial: Trial, keys: list[TotalYear]) -> bool:
        return all(trial.relative(key) <= _ROUNDING for key in keys) and bool(
            self._rounders(trial, keys)
        )

    def _rounders(self, trial: Trial, keys: list[TotalYear]) -> list[Cell]:
        """The cells behind some totals that round a result, or hold a rounded constant."""
        grid = trial.grid

        def rounds(cell: Cell) -> bool:
            formula = grid.book.formulas.get(cell, "")
            held = [float(p.text) for p in numbers(formula)] if formula else [grid.values.get(cell)]
            ratios = (
                n / exact for n in held if isinstance(n, float) for exact in _MOLECULAR_RATIOS
            )
            return "ROUND" in formula.upper() or any(
                NOISE < abs(r - 1) <= _ROUNDING for r in ratios
            )

        return [c for c in trial.behind(keys) if c not in trial.method.inputs and rounds(c)]

    def _unexplained(self, trial: Trial, keys: list[TotalYear]) -> Finding:
        key = max(keys, key=lambda key: (round(trial.relative(key), 6), key.year or 0))
        gaps, totals = (
            {one: trial.gaps[one] for one in keys},
            [one.cell for one in trial.cells[key]],
        )
        if self._is_rounding(trial, keys):
            text = (
                f"It is rounded, which changes {with_name(key.name)} by up to "
                f"{trial.relative(key):.2%}."
            )
            found = self._finding("formula-rounded", self._rounders(trial, keys), text, "", gaps)
            return replace(found, severity="warning")
        theirs, ours = format_apart(trial.figure(key, trial.grid.values), trial.expected[key])
        inputs = mistreated_inputs(trial, key, with_weights=True)
        if typed := self._typed_steps(trial, keys, inputs.cells):
            text = (
                f"It is a typed figure, but {key.name} should be calculated from the inputs. "
                f"{inputs.text}"
            )
            cure = "Put its formula back, or add it to the map as an input."
            return self._finding("formula-overwritten", [*typed, *inputs.cells], text, cure, gaps)
        text = (
            f"It gives {theirs} Gg, but the IPCC equations give {ours} Gg. " * (not self.is_latent)
            + inputs.text
        )
        cure = (
            "No single change corrects this. Check the formulas that use those inputs, and check "
            "the map."
        )
        readers = [
            cell
            for cell in trial.behind([key])
            if cell not in trial.method.inputs
            and not trial.grid.formulas.reads(cell).isdisjoint(inputs.cells)
        ]
        return self._finding(
            "method-differs", [*totals, *inputs.cells, *readers], text.strip(), cure, gaps
        )

    def _typed_steps(self, trial: Trial, keys: list[TotalYear], inputs: list[Cell]) -> list[Cell]:
        """Typed figures along the years that are no inputs, where a total ignores some that are."""
        grid, behind = trial.grid, trial.behind(keys)
        typed = (c for c in behind if not grid.is_formula(c) and c not in trial.method.inputs)
        own = [c for c in typed if c in self.structure.run_of and number_in(grid.values.get(c))]
        return own if set(inputs) - set(behind) else []

    def _finding(self, rule: str, cells: list[Cell], text: str, cure: str, gaps: Gaps) -> Finding:
        impacts = tuple(
            Impact(key.category, key.gas, gg, gg * potential(self.gwp, key.gas), key.year)
            for key, gg in gaps.items()
        )
        effect = "" if self.is_latent else effect_of(impacts)
        text = " ".join(filter(None, [text, effect and f"{effect}.", cure]))
        found = finding(rule, self.structure.where(cells[0]), "", cells, impacts)
        return replace(found, text=text, severity="error", kind="formula")
