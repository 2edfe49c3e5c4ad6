"""The recalculation table: the engine's totals for a chain of inventories, and their differences.

The chain is the old inventory, the same without what was not carried, the new one with the old
figures, that with the new defaults, and the new inventory itself.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from ...core.amounts import number_in
from ...core.gwp import potential
from ...core.notation import BLANK, Amount, Key
from ...formsets.common.crt_items import GASES
from ...formsets.registry import form_set
from ...inventory.model import Inventory, attribute_of
from .figures import OldInput
from .results import RecalculationRow

Totals = dict[tuple[str, str], Amount]
"""Emissions by category and gas, with the category codes of 2006."""

SUM = "Sum"
_NOISE = 1e-12
_FIGURES = ("method", "defaults", "new_sources", "not_carried")


def totals_of(inventories: Iterable[Inventory]) -> Totals:
    """Add up the totals of these inventories, each of which must have one form set."""
    found: Totals = {}
    for inventory in inventories:
        codes = {total.key: total.sector_key for total in form_set(inventory.forms).totals}
        for key, amount in inventory.estimate().totals.items():
            found[codes[key]] = found.get(codes[key], BLANK) + amount
    return found


def without(inventory: Inventory, left: Collection[OldInput]) -> Inventory:
    """Return the inventory with blanks in place of the numbers that were not carried."""
    tables = {table: list(rows) for table, rows in inventory.inputs}
    for found in left:
        if found.forms == inventory.forms and not isinstance(found.value, Key):
            rows = tables[found.table]
            rows[found.at] = rows[found.at].model_copy(update={found.field: None})
    inputs = inventory.inputs.model_copy(update={t: tuple(rows) for t, rows in tables.items()})
    return inventory.model_copy(update={attribute_of(inventory.forms): inputs})


def recalculation(
    chain: Sequence[Totals], old_forms: Iterable[str], gwp: str
) -> list[RecalculationRow]:
    old_codes = {t.sector_key: t.category for name in old_forms for t in form_set(name).totals}
    keys = {key for totals in (chain[0], chain[-1]) for key in totals if totals[key] != BLANK}
    steps = [
        _step(key, old_codes.get(key), [totals.get(key, BLANK) for totals in chain])
        for key in sorted(keys, key=lambda key: (key[0], GASES.index(key[1])))
    ]
    return [*steps, _sum(steps, gwp)]


def _step(
    key: tuple[str, str], old_category: str | None, amounts: list[Amount]
) -> RecalculationRow:
    old, new = amounts[0], amounts[-1]
    levels = [number_in(amount) for amount in amounts]
    if isinstance(new, Key):
        levels[1:] = [0.0] * len(levels[1:])
    noise = _NOISE * max(map(abs, levels))
    left, method, defaults, sources = (
        0.0 if abs(after - before) <= noise else after - before
        for before, after in pairwise(levels)
    )
    before, after = (None if isinstance(a, Key) else a for a in (old, new))
    keys = (str(a) or None if isinstance(a, Key) else None for a in (old, new))
    return RecalculationRow(
        *key, old_category, "Gg", before, method, defaults, sources, left, after, *keys
    )


def _sum(steps: list[RecalculationRow], gwp: str) -> RecalculationRow:
    def in_co2(name: str) -> float | None:
        figures = [(getattr(step, name), potential(gwp, step.gas)) for step in steps]
        known = [gg * weight for gg, weight in figures if gg is not None]
        return sum(known) if known else None

    method, defaults, sources, left = (in_co2(name) or 0.0 for name in _FIGURES)
    old, new = in_co2("old"), in_co2("new")
    return RecalculationRow(
        SUM, "All", None, "Gg CO2 eq", old, method, defaults, sources, left, new
    )
