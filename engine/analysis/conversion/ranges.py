"""Carry a compiler's own uncertainty ranges over to the converted inputs."""

from ...formsets.common import field_names as F
from ...formsets.common.fields import identity
from .moves import Sets
from .traced_rows import TracedRow, figures_in

# A range in per cent holds in any unit.
_IN_OTHER_UNITS = {
    F.POPULATION_THOUSANDS: "population",
    F.BOD_KG_PER_1000_PERSONS_YEAR: F.BOD_KG_PER_PERSON_YEAR,
    F.WASTE_KG_PER_PERSON_DAY: F.WASTE_KG_PER_PERSON_YEAR,
}


def carry_ranges(old: dict[str, list[TracedRow]], new: Sets) -> None:
    """Copy each form set's `old` ranges to the new inputs, except where the figure has changed."""
    for forms, ranges in old.items():
        held = new.get(forms, {}).get("ranges", [])
        for row in (row for row in ranges if row not in held):
            for target, name in _places(forms, row, new):
                new[target]["ranges"].append(row.named(input=name))


def _places(forms: str, row: TracedRow, new: Sets) -> list[tuple[str, str]]:
    table, _, field = row.label("input").partition(".")
    label = identity(row.label("row"))
    found = {
        (target, f"{new_table}.{name}"): None
        for target, tables in new.items()
        for new_table, one, name, figure in figures_in(tables)
        if name in (field, _IN_OTHER_UNITS.get(field)) and figure.values[0] == figure.value
        if {(o.forms, o.table, o.field) for o in figure.origins} == {(forms, table, field)}
        if not label or label in (identity(str(text)) for text in one.labels.values())
    }
    return list(found)
