"""The range that the IPCC gives for an entry, if any."""

from ...core.amounts import close
from ...core.wording import folded
from ...defaults.lookup import NOT_APPLICABLE, Default, default, of_parameter
from ...forms.sets import FormSet
from ...workbook.read.provenance import default_in, listed_default
from .entries import UncertainInput
from .spread import Spread, between, exact, in_percent

_PERCENTAGES = "uncertainty"


def default_of(entry: UncertainInput, forms: FormSet) -> Default | None:
    """Return the published default that an input equals, or None if that cannot be decided.

    Defaults can share a value: three MCFs are 0.5. If the row's label is not a listed one, its
    words must then show which is meant. A zero always needs such words, as it may mean "none".
    """
    cited, found = entry.slot.column.cited, default_in(forms, entry.slot)
    if not cited or not found or not cited.by or listed_default(forms, entry.slot):
        return found
    if entry.row.sheet.has_fixed_rows and not cited.within:
        return None  # The method names this row, and gives it no default.
    equal = [
        other
        for other in of_parameter(cited.parameter)
        if other.value is not None and close(entry.value, other.value * cited.times)
    ]
    label = entry.row.keys.get(cited.inner) or entry.row.keys[cited.by]
    words = set(folded(label).split())
    named = [other for other in equal if words & set(other.key.split("_"))]
    fitting = named or (equal if entry.value else [])
    return fitting[0] if len({(other.low, other.high) for other in fitting}) == 1 else None


def published_spread(entry: UncertainInput, forms: FormSet) -> Spread | None:
    """Return the IPCC's range: from its uncertainty tables, or else as printed beside a default."""
    rule, own = entry.rule, default_of(entry, forms)
    if rule.choice:
        return exact(entry, rule.choice)
    if rule.exact and entry.value == rule.exact.value:
        return exact(entry, default(_PERCENTAGES, rule.exact.by).citation)
    if entry.value and (key := _percent_key(entry, own or listed_default(forms, entry.slot))):
        return _percentage(entry, key)
    if rule.between:
        listed = [default(rule.between[0], key) for key in rule.between[1:]]
        holding = [d for d in listed if (d.low or 0.0) <= entry.value <= (d.high or 0.0)]
        fitting = [d for d in holding if d.value == entry.value] or holding
        return _printed(entry, fitting[0]) if fitting else None
    if own and own.key == NOT_APPLICABLE:
        return exact(entry, own.label)
    if own and (printed := _printed(entry, own)):
        return printed
    return _percentage(entry, rule.otherwise) if rule.otherwise and entry.value else None


def _percentage(entry: UncertainInput, key: str) -> Spread:
    found = default(_PERCENTAGES, key)
    assert found.low is not None and found.high is not None
    return in_percent(entry, -found.low, found.high, found.citation)


def _percent_key(entry: UncertainInput, kind: Default | None) -> str:
    keys = entry.rule.percent_by_default.items()
    fitting = (key for start, key in keys if kind and kind.key.startswith(start))
    return next(fitting, entry.rule.percent)


def _printed(entry: UncertainInput, found: Default) -> Spread | None:
    if found.low is None or found.high is None:
        return None
    times = entry.slot.column.cited.times if entry.slot.column.cited else 1.0
    return between(entry, found.low * times, found.high * times, found.citation)
