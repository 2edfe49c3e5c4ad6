"""Whether an input is an IPCC default or the country's own."""

from functools import cache
from itertools import chain

from ...core.amounts import close
from ...core.wording import folded
from ...defaults.lookup import Default, choices, of_parameter
from ...forms.declaration import CONTEXT_JOINT, Citation, Column, Sheet
from ...forms.sets import FormSet
from .slots import FormRow, Slot


def listed_default(forms: FormSet, slot: Slot) -> Default | None:
    """The default for this row, if its label is one of a drop-down list."""
    return default_of_row(forms, slot.row, slot.column, slot.context) if slot.row else None


def default_of_row(forms: FormSet, row: FormRow, column: Column, context: str) -> Default | None:
    """The default that a row's label picks for a column, together with the choice `context`."""
    cited = column.cited
    if not cited or not cited.by:
        return None
    label = row.keys.get(cited.inner) or row.keys[cited.by]
    labels = [label + CONTEXT_JOINT + context, label] if cited.within else [label]
    return next(filter(None, (default_of_label(forms, row.sheet, cited, n) for n in labels)), None)


def default_of_label(forms: FormSet, sheet: Sheet, cited: Citation, label: str) -> Default | None:
    lists = map(_by_label, [cited.choices] if cited.choices else forms.lists(sheet, cited.by))
    found = (listed.get(folded(label), {}).get(cited.parameter) for listed in lists)
    return next(filter(None, found), None)


def default_in(forms: FormSet, slot: Slot) -> Default | None:
    """The published default that an input equals, if any.

    A listed label has its own default, or a higher tier of it. Any other label may stand for
    any row of the table. The shares of Table 6.5 take every value from 0 to 1, and count only
    where the row's source names that table and the country. A rate that is listed by place counts
    where the source names the IPCC or the table, and also where there is no source if it is a
    region's, in a table apart from the countries'.
    """
    cited = slot.column.cited
    if not cited or not isinstance(slot.actual, float):
        return None
    own = listed_default(forms, slot)
    if own and own.value is not None and close(slot.actual, own.value * cited.times):
        return own
    source = folded(source_in(slot))
    fitting = [
        found
        for found in chain.from_iterable(map(of_parameter, (cited.parameter, *cited.also)))
        if found.value is not None and close(slot.actual, found.value * cited.times)
        if own is None
        or not cited.own_range
        or (found.key in forms.tiers and _is_same_family(found, own))
        if cited.ranged or folded(f"Table {found.table}") in source
        if not cited.by_place or _is_claimed(found, cited, source)
    ]
    named = [found for found in fitting if folded(found.label.partition(",")[0]) in source]
    return next(iter(named or fitting if cited.ranged else named), None)


def _is_claimed(found: Default, cited: Citation, source: str) -> bool:
    if not source:
        return bool(cited.also) and found.parameter == cited.parameter
    return "ipcc" in source or folded(f"Table {found.table}") in source


def _is_same_family(one: Default, other: Default) -> bool:
    return one.key.partition("_")[0] == other.key.partition("_")[0]


def has_own_source(slot: Slot) -> bool:
    """Whether the row names the country's own source. An IPCC citation covers only defaults."""
    source = source_in(slot)
    is_derived = slot.sheet is not None and slot.sheet.has_fixed_rows and not slot.column.cited
    return bool(source) and (is_derived or not source.startswith(("IPCC", "To enter")))


def source_in(slot: Slot) -> str:
    """The source that a slot's row names, or else the last one that an earlier year names."""
    return slot.row.source or slot.row.source_above if slot.row else ""


@cache
def _by_label(name: str) -> dict[str, dict[str, Default]]:
    return {folded(label): defaults for label, defaults in choices(name).items()}
