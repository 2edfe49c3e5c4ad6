"""Set each total that has the country's own parameters beside what the IPCC's defaults give.

The Guidelines ask for this of every higher tier (2019, p. 6.49). The activity data stay as given.
"""

from collections.abc import Iterator

from ..core.amounts import number_in
from ..core.notation import BLANK
from ..core.wording import folded
from ..defaults.countries import country_named
from ..defaults.lookup import Default, of_parameter, published
from ..forms.declaration import Citation
from ..forms.sets import FormSet
from ..workbook.read.provenance import by_label, default_in, is_same_family, listed_default
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot, SlotValue
from .findings import CrossCheck, OwnParameter
from .rules.documentation import is_own_figure


def cross_checks(reading: Reading) -> Iterator[CrossCheck]:
    own = {s: _tier_1_default(reading, s) for s in reading.inputs if _is_own_parameter(reading, s)}
    pairs = ((slot, _value(slot, found)) for slot, found in own.items())
    changes = {slot: value for slot, value in pairs if value is not None}
    held = (slot for slot in reading.inputs if changes and slot.is_held)
    changes |= {slot: changes[slot.held_from] for slot in held if slot.held_from in changes}
    values = reading.what_if(changes) if changes else {}
    for total in reading.main_totals if own else ():
        result = reading.totals[total]
        behind = [slot for slot in own if slot in reading.feeds[total]]
        if behind and isinstance(result.expected, float):
            default = values.get(result) if any(slot in changes for slot in behind) else None
            yield CrossCheck(
                total.category,
                total.gas,
                total.year,
                result.expected,
                default if isinstance(default, float) else None,
                tuple(_parameter(slot, own[slot], changes.get(slot)) for slot in behind),
            )


def _is_own_parameter(reading: Reading, slot: Slot) -> bool:
    """Whether a factor is the country's own, or a default of a higher tier."""
    column, cited = slot.column, slot.column.cited
    is_factor = column.default or (cited and cited.ranged and not cited.by_year)
    overrides_a_default = column.optional and column.input == "factor"
    if not (is_factor or column.tier or overrides_a_default) or column.input == "amount":
        return False
    if is_own_figure(reading, slot):
        return True
    found = default_in(reading.forms, slot) if cited and cited.tier else None
    return found is not None and found.key in reading.forms.tiers


def _tier_1_default(reading: Reading, slot: Slot) -> Default | None:
    forms, cited = reading.forms, slot.column.cited
    if not cited:
        return None
    country = country_named(reading.field("country"))
    found = (
        listed_default(forms, slot)
        or _by_row_name(forms, slot, cited)
        or published(cited.parameter, country.key_in(cited.parameter) if country else "")
        or published(cited.parameter, cited.otherwise or "")
        or default_in(forms, slot)
    )
    if found and found.key in forms.tiers:
        family = (d for d in of_parameter(found.parameter) if is_same_family(d, found))
        return next((d for d in family if d.key not in forms.tiers), None)
    return found if found and found.value is not None else None


def _by_row_name(forms: FormSet, slot: Slot, cited: Citation) -> Default | None:
    """The default for an emission factor that was typed in place of the factors that make it."""
    if cited.by or not cited.tier or not slot.row:
        return None
    row = slot.row
    listed = (
        other
        for label, name in row.keys.items()
        for names in forms.lists(row.sheet, label)
        for other in by_label(names).get(folded(name), {}).values()
    )
    return next(filter(None, (published(cited.parameter, d.key) for d in listed if d.key)), None)


def _value(slot: Slot, found: Default | None) -> SlotValue | None:
    """What the default method has in a cell: its default, or nothing in an optional one."""
    if found and found.value is not None and slot.column.cited:
        return found.value * slot.column.cited.times
    return BLANK if slot.column.optional else None


def _parameter(slot: Slot, found: Default | None, value: SlotValue | None) -> OwnParameter:
    where = f"{slot.place}: {slot.subject}" if slot.subject else slot.place
    note = (
        "No default is listed for this row, so the value is kept" if value is None else "Left empty"
    )
    default = value if isinstance(value, float) else None
    source = found.citation if found else note
    return OwnParameter(where, number_in(slot.actual), default, source, value is not None)
