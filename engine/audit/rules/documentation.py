"""Sources, assumptions and tiers: what a reviewer will ask about figures that are not wrong."""

from collections.abc import Iterator

from ...core.amounts import close, number_in
from ...core.categories import with_name
from ...forms.declaration import Column
from ...forms.sets import Total
from ...workbook.layout.frames import SOURCE
from ...workbook.read.assumptions import assumptions_of
from ...workbook.read.input_sources import has_own_source
from ...workbook.read.provenance import default_in
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, ancestors, emitting, expected
from ..faults import Fault, addresses

MOSTLY = 0.5
"""Above this part at Tier 1, a category is estimated at Tier 1."""


def is_own_figure(reading: Reading, slot: Slot) -> bool:
    """Whether an input is country-specific: a number that is neither a default nor a copy."""
    if not slot.cell or not number_in(slot.actual) or (slot.column.beside and slot.actual == 1.0):
        return False
    if slot.is_held or not slot.column.is_quantity:
        return False
    if slot.offer is not None and close(slot.actual, expected(slot.offer)):
        return False
    return default_in(reading.forms, slot) is None


def assumption_faults(reading: Reading) -> Iterator[Fault]:
    for one in assumptions_of(reading):
        how = f"Confirm or change it, and clear its mark{'s' if one.cells[1:] else ''}."
        yield Fault("assumption", one.text, cure=how, cells=list(one.cells), where=one.where)


def documentation_faults(reading: Reading) -> Iterator[Fault]:
    yield from _unsourced(reading)
    for total in reading.main_totals:
        if (cell := reading.front.key_categories.get(total.name)) and (
            share := tier_1_share(reading, total)
        ) > MOSTLY:
            text = (
                f"It is a key category, and {share:.0%} of it is calculated with Tier 1 factors, "
                "which is not good practice."
            )
            yield Fault(
                "key-category-tier",
                text,
                cure=f"{total.if_key}.",
                cells=[cell],
                where=with_name(total.name),
            )


def _unsourced(reading: Reading) -> Iterator[Fault]:
    groups: dict[str, list[Slot]] = {}
    for slot in reading.inputs:
        if (
            slot.sheet
            and (slot in reading.counted if slot.sheet.has_fixed_rows else slot.sheet.result)
            and is_own_figure(reading, slot)
            and not has_own_source(slot)
        ):
            has_source_cell = slot.row is not None and slot.row.cell(SOURCE) is not None
            if has_source_cell or not reading.layout:
                groups.setdefault(slot.sheet.table if has_source_cell else "", []).append(slot)
    for table, slots in groups.items():
        if table:
            text = (
                f"No source is given for {addresses(slots)}, where the value is not an IPCC "
                "default."
            )
            yield Fault("source-missing", text, slots, "Give the source beside the table.")
        else:
            text = (
                f"{len(slots)} inputs are not IPCC defaults, and the sheets give no source for "
                "them."
            )
            how = 'Add a column with the heading "Source" to the right of each table.'
            yield Fault("source-missing", text, slots, how, where="The whole workbook")


def tier(reading: Reading, total: Total) -> int | None:
    """The highest tier among the rows that emit."""
    return max((row_tier for row_tier, _ in _rows(reading, total)), default=None)


def tier_1_share(reading: Reading, total: Total) -> float:
    whole = abs(number_in(reading.totals[total].expected))
    lowest = {result: 0.0 for row_tier, result in _rows(reading, total) if row_tier == 1}
    rest = number_in(reading.what_if(lowest)[reading.totals[total]])
    return 1 - abs(rest) / whole if whole else 0.0


def _rows(reading: Reading, total: Total) -> Iterator[tuple[int, Slot]]:
    """The result of each row that emits, with the tier of the factors behind it."""
    for result in emitting(reading.totals[total]):
        behind = ancestors(result)
        factors = [s for s in behind if s.term is None and _tells_tier(s.column)]
        marked = behind if result.is_yearly else (result, *factors)
        measured = any(s.row and s.row.mark == "measured" for s in marked)
        yield 3 if measured else max((_tier_of(reading, s) for s in factors), default=1), result


def _tells_tier(column: Column) -> bool:
    return column.tier or (column.cited is not None and column.cited.tier)


def _tier_of(reading: Reading, factor: Slot) -> int:
    if not isinstance(factor.actual, float):
        return 1
    found = default_in(reading.forms, factor)
    return reading.forms.tiers.get(found.key, 1) if found else 2
