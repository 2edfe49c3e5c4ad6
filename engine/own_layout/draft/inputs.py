"""The typed figures behind a total, and which quantity each one's label and unit suggest."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import resources
from itertools import takewhile
from typing import Any

import yaml

from ...core import units
from ...core.amounts import number_in
from ...core.wording import folded
from ...spreadsheet.cells import Area, Cell
from ..structure import Structure
from ..year_runs import Run, area_of

_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_LONGEST_NAME = 60
# Their words also describe other quantities, so a unit says more.
_VAGUE = ("factor", "effluent_factor", "plant_factor", "protein", "per_person")


@cache
def declared(name: str) -> dict[str, Any]:
    text = (resources.files(__package__) / f"{name}.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))


def has_words(pattern: str, text: str) -> bool:
    return bool(re.search(rf"(?<!\w)(?:{pattern})(?!\w)", folded(text)))


@dataclass(frozen=True, eq=False)
class Figure:
    """One cell for all years, or a run along them, with the texts that say what it is."""

    cell: Cell
    structure: Structure

    @property
    def run(self) -> Run | None:
        return self.structure.run_of.get(self.cell)

    @property
    def area(self) -> Area:
        return area_of(self.run.cells if self.run else [self.cell])

    @cached_property
    def labels(self) -> list[str]:
        texts = self.structure.label(self.cell)
        if self.run is None or self.run.is_across:  # A unit or a description may stand after it.
            last, finder = (
                self.run.cells[-1] if self.run else self.cell,
                self.structure.survey.labels,
            )
            after = (finder.words_at(last._replace(column=last.column + n)) for n in (1, 2))
            is_bare = self.run is None and not any(" " in text for text in texts[:1])
            texts += [t for t in takewhile(bool, after) if is_bare or _is_a_unit(t.strip("()"))]
        return list(dict.fromkeys(texts))

    @cached_property
    def titles(self) -> list[str]:
        """The titles above it, the nearest first, and its tab's name."""
        first = self.run.cells[0] if self.run else self.cell
        return [*(text for _, text in self.structure.survey.labels.titles(first)), self.cell.tab]

    @cached_property
    def unit(self) -> units.Unit | None:
        texts = (*self.labels, *self.titles[:1])
        return next((unit for text in texts for unit in units.units_in(text) if unit.kind), None)

    @cached_property
    def unit_kind(self) -> str:
        """Such as `mass/people`, without "per year"."""
        if not (unit := self.unit):
            return ""
        kind = units.PEOPLE if unit.kind == units.MULTIPLE else unit.kind
        return "/".join([kind, *(per for per, _ in unit.per if per != units.TIME)])

    @cached_property
    def largest(self) -> float:
        return max(number_in(self.structure.grid.amount(cell)) for cell in self.area.cells())

    @cached_property
    def words(self) -> list[str]:
        """Its labels without their units, which name gases and substances too."""
        bare = (_BRACKETS.sub(_unless_a_unit, text).strip() for text in self.labels)
        return [text for text in bare if text and not _is_a_unit(text)]

    @property
    def name(self) -> str:
        own = self.words if self.run else self.words[:1]
        return ", ".join(reversed(own))[:_LONGEST_NAME].strip() or self.cell.address

    def says(self, quantity: str, texts: Iterable[str]) -> bool:
        known = declared("quantities")[quantity]
        if known.get("strict") and self.unit_kind not in ("", known["unit"]):
            return False
        return any(has_words(known["words"], text) for text in texts) or self.has_symbol(quantity)

    def has_symbol(self, quantity: str) -> bool:
        symbols = declared("quantities")[quantity].get("symbols", "").split()
        texts = (t for text in self.words for t in (text.replace("_", ""), text.replace("_", " ")))
        return any(word in symbols for text in texts for word in re.findall(r"\w+", text))

    def quantity(self, among: Iterable[str]) -> str:
        """By its own label, else by its unit, else by the title above it. Empty if none fits."""
        among, known = list(among), declared("quantities")
        by_unit = [name for name in among if known[name].get("unit") == self.unit_kind != "ratio"]
        fitting = [name for name in among if known[name].get("unit") in (None, self.unit_kind)]
        for found in (
            (name for name in fitting if self.has_symbol(name)),
            (name for name in fitting if self.says(name, self.words)),
            (name for name in among if self.says(name, self.words) and name not in _VAGUE),
            by_unit[-1:],
            (name for name in among if self.says(name, self.words)),
            (name for name in among if self.says(name, self.titles[:1])),
        ):
            if name := next(iter(found), ""):
                return name
        return ""

    @property
    def is_constant(self) -> bool:
        """Whether it converts a unit, and so is no input."""
        said = has_words(r"conver\w*|gwp|pcg|prg|pag|warming|days|dias|jours", " ".join(self.words))
        ratios = (44 / 28, 44 / 12, 16 / 12, 12 / 44)
        is_ratio = any(abs(self.largest / ratio - 1) < 1e-6 for ratio in ratios)
        return is_ratio or (said and not self.run) or not self.words


def _is_a_unit(text: str) -> bool:
    """A label such as "Fraction of carbon" starts like one, and is none."""
    unit = units.parse_unit(text)
    return unit is not None and (unit.kind != units.RATIO or len(text.split()) < 3)


def _unless_a_unit(found: re.Match[str]) -> str:
    return "" if units.units_in(found[0]) else found[0]
