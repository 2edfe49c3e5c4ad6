"""Whether an input is an IPCC default or the country's own."""

from functools import cache, lru_cache
from itertools import chain

from ...core.amounts import close
from ...core.wording import folded
from ...defaults.countries import country_named
from ...defaults.lookup import Default, choices, of_parameter
from ...defaults.municipal_waste import everywhere, place_of
from ...forms.declaration import CONTEXT_JOINT, Citation, Column, Sheet
from ...forms.sets import FormSet
from .input_sources import source_in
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
    lists = map(by_label, [cited.choices] if cited.choices else forms.lists(sheet, cited.by))
    found = (listed.get(folded(label), {}).get(cited.parameter) for listed in lists)
    return next(filter(None, found), None)


def default_in(forms: FormSet, slot: Slot) -> Default | None:
    """The published default that an input equals, if any.

    A listed label has its own default, or a higher tier of it. Any other label may stand for
    any row of the table. The shares of Table 6.5 take every value from 0 to 1, and count only
    where the source names that table and the country. A rate that is listed by place counts
    where the source names the IPCC or the table, and also where there is no source if it is a
    region's, in a table apart from the countries'. The figure of Table 2A.1 for the workbook's
    own country and that year counts whatever the source says.
    """
    cited, value = slot.column.cited, slot.actual
    if not cited or not isinstance(value, float):
        return None
    own = listed_default(forms, slot)
    if own and _is_equal(own, cited, value):
        return own
    row = slot.held_from.row if cited.by_year else None
    equal = _all_equal(cited, value, int(row.name) if row else None)
    if equal and row and (country := country_named(row.country)):
        places = {country.alpha_3, *(region.key for region in country.msw_regions.values())}
        if found := next((found for found in equal if found.key in places), None):
            return found
    source = folded(source_in(slot)) if equal else ""
    fitting = [
        found
        for found in equal
        if own is None
        or not cited.own_range
        or (found.key in forms.tiers and is_same_family(found, own))
        if cited.ranged or folded(found.printed_in) in source
        if not cited.by_place or _is_claimed(found, cited, source)
    ]
    named = [found for found in fitting if not found.key or folded(place_of(found)) in source]
    return next(iter(named or fitting if cited.ranged else named), None)


def _is_equal(found: Default, cited: Citation, value: float) -> bool:
    return found.value is not None and close(value, found.value * cited.times)


@lru_cache(maxsize=1024)
def _all_equal(cited: Citation, value: float, year: int | None) -> tuple[Default, ...]:
    """The defaults that a figure equals. A series asks for the same one in year after year."""
    yearly = everywhere(cited.by_year, year) if cited.by_year and year is not None else ()
    printed = chain.from_iterable(map(of_parameter, (cited.parameter, *cited.also)))
    return tuple(found for found in chain(yearly, printed) if _is_equal(found, cited, value))


def _is_claimed(found: Default, cited: Citation, source: str) -> bool:
    if not source:
        return bool(cited.also) and found.parameter == cited.parameter
    return "ipcc" in source or folded(found.printed_in) in source


def is_same_family(one: Default, other: Default) -> bool:
    return one.key.partition("_")[0] == other.key.partition("_")[0]


@cache
def by_label(name: str) -> dict[str, dict[str, Default]]:
    """A drop-down list, by its folded labels."""
    return {folded(label): defaults for label, defaults in choices(name).items()}
