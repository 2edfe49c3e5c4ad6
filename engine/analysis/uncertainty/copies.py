"""Typed numbers that only repeat other inputs, and so must move with them."""

from ...core.amounts import close, rounding
from ...inventory.model import Inventory
from ...workbook.read.slots import expected, operands
from .entries import UncertainInput, changed

# Without this limit, a typed 0.1 would pass for a rounded 0.14.
_MOST_ROUNDING = 0.005


def original_of(entry: UncertainInput, inventory: Inventory) -> float | None:
    """Return the figure that an input copies (rounded, or as the IPCC misprints it), or None."""
    if entry.slot.column.carried:
        return None  # All its years share one draw already.
    printed = entry.slot.column.published
    if printed and entry.value == printed.typed:
        worked = inventory.estimate(changed(inventory.inputs, {entry.place: None}))
        return printed.computed if close(worked.steps[entry.place], printed.computed) else None
    offered = None if entry.slot.offer is None else expected(entry.slot.offer)
    slack = min(rounding(entry.value), _MOST_ROUNDING * abs(entry.value))
    return offered if isinstance(offered, float) and close(entry.value, offered, slack) else None


def repeats_its_column(entry: UncertainInput) -> bool:
    """Whether the input's offer comes from the same column, on a row above."""
    return any(slot.column is entry.slot.column for slot in operands(entry.slot.offer))
