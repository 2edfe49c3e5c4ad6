"""Decide each input's range, and which inputs are drawn together as one parameter."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from ...core.formatting import format_list
from ...forms.sets import FormSet
from ...inventory.model import Inventory
from ...sources.opening import Source
from .copies import original_of, repeats_its_column
from .entries import UncertainInput, changed, entries_of
from .own_ranges import OwnRange, own_ranges, range_for
from .published import default_of, published_spread
from .rules import UncertaintyRules, rules_of
from .share_groups import ShareGroup, share_groups, wholes_of
from .spread import Spread


@dataclass(frozen=True, eq=False)
class Parameter:
    """A group of inputs that share one draw: all are at the same percentile of their ranges."""

    name: str
    spreads: Mapping[UncertainInput, Spread]
    is_correlated: bool = True
    """Whether the draw is that of every year."""

    @property
    def is_activity(self) -> bool:
        return next(iter(self.spreads)).slot.column.is_activity


@dataclass(frozen=True)
class DrawPlan:
    inventory: Inventory
    """The inventory, with its year set to the one that is analysed."""
    rules: UncertaintyRules
    entries: list[UncertainInput]
    """Every number among the inputs, except the copies."""
    copies: dict[UncertainInput, float]
    """The inputs that only repeat another figure, each with that figure."""
    wholes: list[ShareGroup]
    spreads: dict[UncertainInput, Spread]
    parameters: list[Parameter]
    without_range: dict[UncertainInput, str]
    """The inputs that have no range, each with the reason."""
    own: dict[OwnRange, list[UncertainInput]]
    """The entries that each of the compiler's ranges was applied to."""
    apart: set[UncertainInput]
    """The factors of each product whose IPCC range was replaced by a compiler's own range."""
    correlations: dict[UncertainInput, OwnRange]
    """The entries of which the compiler says whether they are correlated between years."""

    def name_of(self, entry: UncertainInput) -> str:
        return _plain_name(entry, self.apart)


def plan_of(source: Source, year: int | None = None) -> DrawPlan:
    inventory = source.inventory.model_copy(update={"year": year or source.inventory.year})
    forms, given = source.reading.forms, own_ranges(source)
    ranges = [found for found in given if found.ends]
    rules = rules_of(forms.name)
    everything = list(entries_of(source, rules))
    # An own range is a percentage and cannot widen a zero, so a zero keeps any printed range.
    own = {e: found for e in everything if e.value and (found := range_for(e.input, e.row, ranges))}
    copies = _copies(everything, own, inventory)
    entries = [entry for entry in everything if entry not in copies]
    wholes = wholes_of(entries)
    fixed = {e for whole in wholes if whole.is_undivided for e in whole.shares if e.value}
    free = [entry for entry in entries if entry not in fixed]
    products = _Products(free, own)
    carriers = (e for e in free if e.value and e.rule.product and e not in products.broken)
    own = {e: found for e in carriers if (found := range_for(e.rule.product, e.row, ranges))} | own
    spreads = _spreads(free, own, products, forms)
    unranged = [entry for entry in free if entry not in spreads and entry not in products.covered]
    stated = [found for found in given if found.is_correlated is not None]
    correlations = {e: found for e in spreads if (found := _correlation(e, stated, products))}
    return DrawPlan(
        inventory,
        rules,
        entries,
        copies,
        wholes,
        spreads,
        _parameters(spreads, products, forms),
        {entry: _reason(entry, products) for entry in unranged},
        {one: [e for e in free if one in (own.get(e), correlations.get(e))] for one in given},
        products.broken,
        correlations,
    )


def _correlation(
    entry: UncertainInput, stated: Sequence[OwnRange], products: "_Products"
) -> OwnRange | None:
    """What is said of an input. The carrier of a product's range answers for the product."""
    others = () if entry in products.broken else (entry.rule.product, *entry.rule.times)
    found = (range_for(name, entry.row, stated) for name in (entry.input, *others))
    return next(filter(None, found), None)


def _copies(
    entries: Sequence[UncertainInput], own: Mapping[UncertainInput, OwnRange], inventory: Inventory
) -> dict[UncertainInput, float]:
    """Find the copies. One with an own range does not count, unless it repeats a row above."""
    candidates = (entry for entry in entries if entry not in own or repeats_its_column(entry))
    copies = {e: found for e in candidates if (found := original_of(e, inventory)) is not None}
    # Shares keep their sum only if all of them follow their originals, or none does.
    for shares in share_groups(entry for entry in entries if not repeats_its_column(entry)):
        if not all(share in copies for share in shares):
            copies = {entry: found for entry, found in copies.items() if entry not in shares}
    return copies | _first_originals([entry for entry in copies if entry.year], inventory)


def _first_originals(
    copies: Sequence[UncertainInput], inventory: Inventory
) -> dict[UncertainInput, float]:
    """Return the unrounded figure behind each yearly copy, which may copy a rounded copy."""
    if not copies:
        return {}
    steps = inventory.estimate(changed(inventory.inputs, {c.place: None for c in copies})).steps
    return {copy: found for copy in copies if isinstance(found := steps[copy.place], float)}


class _Products:
    """One factor carries a product's range, unless the compiler gives a range for either."""

    def __init__(
        self, entries: Sequence[UncertainInput], own: Mapping[UncertainInput, OwnRange]
    ) -> None:
        self.broken: set[UncertainInput] = set()
        self.covered: set[UncertainInput] = set()
        for entry in entries:
            if other := _other_factor(entry, entries):
                if entry in own or other in own:
                    self.broken |= {entry, other}
                else:
                    self.covered.add(other)
        self.covered -= self.broken


def _other_factor(
    entry: UncertainInput, entries: Sequence[UncertainInput]
) -> UncertainInput | None:
    found = (
        other
        for name in entry.rule.times
        for other in entries
        if other.input == name
        if other.row is entry.row
        or (other.row.sheet is not entry.row.sheet and other.row.key() == entry.row.key())
    )
    return next(found, None)


def _spreads(
    entries: Sequence[UncertainInput],
    own: Mapping[UncertainInput, OwnRange],
    products: _Products,
    forms: FormSet,
) -> dict[UncertainInput, Spread]:
    spreads = {}
    for entry in entries:
        if entry in own:
            spreads[entry] = own[entry].spread(entry)
        elif entry in products.broken or entry in products.covered:
            continue
        elif spread := published_spread(entry, forms):
            spreads[entry] = spread
    return spreads


def _reason(entry: UncertainInput, products: _Products) -> str:
    if not entry.value:
        return "It is 0, and a percentage of 0 is also 0"
    if entry in products.broken:
        return (
            "Your range for the other factor replaces the IPCC's range for the product of the two"
        )
    return "The IPCC gives no range for this value"


def _parameters(
    spreads: Mapping[UncertainInput, Spread], products: _Products, forms: FormSet
) -> list[Parameter]:
    groups: dict[Hashable, dict[UncertainInput, Spread]] = {}
    for entry, spread in spreads.items():
        if not spread.is_exact:
            name = _plain_name(entry, products.broken) if entry.year else entry.name
            groups.setdefault((name, _draw(entry, forms)), {})[entry] = spread
    return [Parameter(_name(list(group), products), group) for group in groups.values()]


def _draw(entry: UncertainInput, forms: FormSet) -> Hashable:
    """Return a key that is equal for the inputs of one name that share a draw."""
    rule = entry.rule
    if rule.shared or entry.year:
        return ()  # An error drawn anew for each year would average out over the series.
    if rule.per:
        return entry.row.key(*rule.per), entry.value if rule.if_equal else None
    if rule.whole or not entry.slot.column.cited:
        return entry.slot  # A row of factors under a second name has the same slots.
    found = default_of(entry, forms)
    return (found.parameter, found.key) if found else entry.value


def _name(entries: Sequence[UncertainInput], products: _Products) -> str:
    first = entries[0]
    name = _plain_name(first, products.broken)
    rows = list(dict.fromkeys(_rows_name(entry) for entry in entries))
    if first.rule.shared or first.year or not rows[0]:
        return name
    if first.rule.if_equal:
        name += f" of {first.value:g}"
    if first.row.sheet.has_fixed_rows:
        return f"{name}: {format_list(rows)}"
    return f"{name} of {first.value:g} ({len(entries)} rows)" if rows[1:] else f"{name}: {rows[0]}"


def _plain_name(entry: UncertainInput, apart: set[UncertainInput]) -> str:
    return entry.rule.alone if entry in apart and entry.rule.alone else entry.name


def _rows_name(entry: UncertainInput) -> str:
    """Return the row labels that distinguish an input from others of the same name."""
    cited = entry.slot.column.cited
    if entry.rule.per or entry.rule.whole or not cited:
        labels = entry.rule.per or tuple(entry.row.keys)
    else:
        labels = tuple(filter(None, (cited.by, cited.inner)))
    return ", ".join(filter(None, (entry.row.keys[label] for label in labels)))
