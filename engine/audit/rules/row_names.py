"""Rows that count twice, or not at all, because of their names."""

from collections.abc import Iterator
from itertools import groupby

from ...core.amounts import number_in
from ...core.wording import nearest
from ...forms.declaration import Label, Sheet
from ...forms.expression import column_refs
from ...workbook.read.reading import Reading
from ...workbook.read.slots import FormRow
from ..causes.diagnosis import unmatched
from ..faults import Fault, between


def name_faults(reading: Reading) -> Iterator[Fault]:
    for _, group in groupby(reading.unnamed, lambda row: row.sheet):
        text = "This row has figures but no name, so it is not counted."
        first, *others = (_about(row, "row-unnamed", text, _how_to_name(row)) for row in group)
        first.cells += [cell for other in others for cell in other.cells]
        yield first
    yield from _typed_without_source_row(reading)
    reported: set[tuple[str, ...]] = set()
    for table, rows in reading.tables.items():
        sheet = reading.forms.sheets[table]
        yield from _twice(reading, sheet, rows, reported)
        for label in sheet.keys:
            if label.sources and not label.open:
                yield from _unknown(reading, label, rows)


def _how_to_name(row: FormRow) -> str:
    sheet = row.sheet
    ways = [f"Give the sheet its {sheet.labels[sheet.repeat].heading}"] if sheet.repeat else []
    names = " or ".join(labels[0] for labels in sheet.listed if labels) if sheet.always else ""
    ways += [f"Name the row {names}".strip()]
    return f"{' and '.join([ways[0], *map(str.lower, ways[1:])])}, or clear it."


def _typed_without_source_row(reading: Reading) -> Iterator[Fault]:
    faults: dict[str, Fault] = {}
    for slot in reading.inputs:
        if not (slot.unmatched and slot.row and slot.cell and number_in(slot.actual)):
            continue
        sources = slot.row.sheet.sources(slot.column, slot.row.variant)
        is_typed = not reading.resolver.evidence.reads_from(slot.cell)
        if is_typed and not slot.column.blend and any(reading.tables[t] for t in sources):
            fault = unmatched(reading, slot)
            fault.text += " The figure here counts as an input."
            fault.severity = "warning"
            if (same := faults.setdefault(fault.text, fault)) is not fault:
                same.slots.append(slot)
    yield from faults.values()


def _about(row: FormRow, rule: str, text: str, cure: str) -> Fault:
    label = row.sheet.primary
    cell = (row.cell(label.id) if label else None) or row.cell(row.sheet.lettered[0].id)
    assert cell
    where = f"{row.sheet.name}, row {row.at} ({cell.address})"
    return Fault(rule, text, [], cure, cells=[cell], where=where)


def _twice(
    reading: Reading, sheet: Sheet, rows: list[FormRow], reported: set[tuple[str, ...]]
) -> Iterator[Fault]:
    takes_a_load = [
        c
        for c in sheet.lettered
        if c.role == "link" and not c.shared and any(r.by for r in column_refs(c.expression))
    ]
    if not reading.forms.is_keyed(sheet) and not takes_a_load:
        return
    first: dict[tuple[str, ...], FormRow] = {}
    for row in rows:
        earlier = first.setdefault(row.key(), row)
        is_part = row.variant or any(
            c.parts and row.slots[c.id].term is None for c in sheet.lettered
        )
        is_split = sheet.splits_loads and not row.is_ours
        # Our template carries a repeated name on to the later sheets.
        if (
            earlier is row
            or is_part
            or is_split
            or any(set(row.key()) <= set(key) for key in reported)
        ):
            continue
        reported.add(row.key())
        text = (
            f'"{row.name}" is also the name of row {earlier.at}, so a load is counted twice or a '
            "row is ignored."
        )
        fault = _about(row, "row-twice", text, "Give each row a different name, or remove one.")
        result = row.slots[sheet.main.id]
        fault.cells += [result.cell] if result.cell else []
        fault.impacts = between(reading, reading.what_if({}), reading.what_if({result: 0.0}))
        yield fault


def _unknown(reading: Reading, label: Label, rows: list[FormRow]) -> Iterator[Fault]:
    """Report rows that no total uses, because the source sheet has no row with their name."""
    sources = [row for table in label.sources for row in reading.tables[table]]
    known = {row.key(label.id) for row in sources}
    for row in rows:
        result = row.slots[row.sheet.main.id]
        has_figures = any(
            number_in(slot.actual) for slot in row.slots.values() if slot.term is None
        )
        is_used = result in reading.counted
        if sources and row.key(label.id) not in known and has_figures and not is_used:
            near = nearest(row.keys[label.id], (source.keys[label.id] for source in sources))
            text = (
                f'{sources[0].sheet.name} has no "{row.keys[label.id]}", so no total uses this row.'
            )
            fault = _about(
                row, "name-unmatched", text, f'The closest name is "{near}". Use the same spelling.'
            )
            fault.severity = None if row.is_ours else "warning"
            yield fault
