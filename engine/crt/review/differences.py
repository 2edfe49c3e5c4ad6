"""Compare the tables of two submissions, and split the change in each total into its parts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.amounts import close, number_in
from ...core.errors import InputError
from ...core.notation import BLANK, Amount
from ...formsets.common.crt_items import GASES, N2O_PARTS, CrtItem, is_under
from ..checks import CrtChecks
from ..figures import ALL_GASES, Crt, ReportedTables
from ..locate.vocabulary import CO2_EQ
from ..reported_totals import country_key
from ..tables import PRECURSORS, RECOVERY
from ..totals import YearTotals


class Figure(NamedTuple):
    amount: Amount = BLANK
    place: str = ""


class Part(NamedTuple):
    name: str
    unit: str
    old: Figure
    new: Figure
    kt: float
    """Its part in the change of its total."""


class TotalChange(NamedTuple):
    category: str
    gas: str
    old: Figure
    new: Figure
    parts: list[Part]


class YearChange(NamedTuple):
    country: str
    year: int | None
    is_shared: bool
    """Whether both submissions have this year."""
    totals: list[TotalChange]
    idle: list[Part]
    """The other figures that changed, such as a parameter."""


def differences(
    old: Sequence[ReportedTables], new: Sequence[ReportedTables], gwp: str
) -> Iterator[YearChange]:
    countries = {country_key(one.located.country) for one in (*old, *new)} - {""}
    before, after = (_by_year(side, gwp, is_one_country=len(countries) < 2) for side in (old, new))
    if len(before) == len(after) == 1 and len(countries) < 2:  # Two years may be compared too.
        before = dict(zip(after, before.values(), strict=True))
    for key in sorted(before.keys() | after.keys(), key=str):
        yield _Year(before.get(key), after.get(key)).change()


def _by_year(
    files: Sequence[ReportedTables], gwp: str, is_one_country: bool
) -> dict[tuple[str, int | None], YearTotals]:
    """Each country's years, from a year's own file if there is one."""
    found: dict[tuple[str, int | None], Crt] = {}
    owners: dict[tuple[str, int | None], str] = {}
    for tables in sorted(files, key=lambda one: one.own.year or 0):
        country = "" if is_one_country else country_key(tables.located.country)
        key = country, tables.own.year
        if (first := owners.setdefault(key, tables.located.name)) != tables.located.name:
            raise InputError(
                f"{first} and {tables.located.name} are both for {key[1] or 'no stated year'}. "
                "Put each submission in a separate folder."
            )
        found = {(country, crt.year): crt for crt in tables.dated} | found | {key: tables.own}
    return {key: YearTotals(CrtChecks(crt, gwp)) for key, crt in found.items()}


class _Year:
    def __init__(self, old: YearTotals | None, new: YearTotals | None) -> None:
        self.both = old, new
        self.sides = [side for side in self.both if side]
        self.crt, self.used = self.sides[-1].crt, set[CrtItem]()

    def change(self) -> YearChange:
        crt, is_shared = self.crt, len(self.sides) == 2
        totals = [
            TotalChange(
                crt.result_code(item.code),
                item.gas or ALL_GASES,
                *self._figures(item),
                list(self._parts(item)) if is_shared else [],
            )
            for item in self._totals()
        ]
        return YearChange(crt.country, crt.year, is_shared, totals, list(self._idle()))

    def _totals(self) -> list[CrtItem]:
        """The totals of both sides, as finely split as the coarser side has them."""
        each = [set(side.items()) for side in self.sides]
        items = set().union(*each)
        lumped = {item.code[:3] for item in items if item.quantity == CO2_EQ}
        items = {CrtItem(i.code[:3], CO2_EQ) if i.code[:3] in lumped else i for i in items}
        whole = (
            i for i in items if i.code == i.code[:3] or i._replace(code=i.code[:3]) not in items
        )
        return sorted(whole, key=lambda i: (i.code, (*GASES, CO2_EQ).index(i.quantity)))

    def _figures(self, item: CrtItem) -> tuple[Figure, Figure]:
        old, new = (_figure(side, item) if side else Figure() for side in self.both)
        return old, new

    def _part(self, item: CrtItem, kt: float) -> Part:
        self.used.add(item)
        named = next(side.crt for side in reversed(self.sides) if item in side.crt.shown)
        return Part(named.name_of(item), item.unit, *self._figures(item), kt)

    def _is_changed(self, item: CrtItem) -> bool:
        """Whether a figure differs by more than the coarser side's rounding."""
        old, new = (figure.amount for figure in self._figures(item))
        if isinstance(old, float) and isinstance(new, float):
            crts = (side.crt for side in self.sides if item in side.crt.shown)
            slacks = [crt.precision.get(crt.shown[item], 0.0) for crt in crts]
            return not close(old, new, max(slacks, default=0.0) - min(slacks, default=0.0))
        return old != new

    def _change(self, item: CrtItem) -> float:
        old, new = (number_in(figure.amount) for figure in self._figures(item))
        return new - old

    def _parts(self, item: CrtItem) -> Iterator[Part]:
        """The lowest rows that changed, where both sides split the figure into rows."""
        rows = [side.crt.parts.get(item, []) for side in self.sides]
        under = sorted({part for own in rows for part in own}) if all(rows) else []
        parts = [part for row in under for part in self._parts(row)]
        if not (under or self._is_changed(item)):
            return
        parts = parts if under else list(self._causes(item))
        rest = self._change(item) - sum(part.kt for part in parts)
        yield from parts
        is_left = not close(rest + self._change(item), self._change(item))
        if is_left and (parts or self._is_changed(item)):
            own = self._part(item, rest) if any(item in s.crt.shown for s in self.sides) else None
            why = ", which did not change as its rows did" if under else ", apart from the above"
            name = self.crt.name_of(item) + why * bool(parts)
            yield (own or Part(name, item.unit, *self._figures(item), rest))._replace(name=name)

    def _causes(self, item: CrtItem) -> Iterator[Part]:
        """Split a row's change between its activity, its implied factor and its recovery."""
        name = f"{item.quantity}_factor"
        table = next((s.checks.forms.get(f"Table{item.code[:3]}") for s in self.sides), None)
        if not (table and name in table.factors and all(s.checks.forms for s in self.sides)):
            return
        factor = table.factors[name]
        recovery = [CrtItem(item.code, one) for one in RECOVERY if one in factor.of]
        yield from (self._part(one, self._change(one)) for one in recovery if self._change(one))
        activity = CrtItem(item.code, factor.per)
        old, new = (side.crt.number(*activity) for side in self.sides)
        # A landfill's CH4 comes from the waste of earlier years.
        if old and new and not is_under(item.code, "5.A"):
            gross = [
                side.crt.number(*item) - sum(side.crt.number(*one) for one in recovery)
                for side in self.sides
            ]
            of_activity = (new - old) * (gross[0] / old + gross[1] / new) / 2
            of_factor = gross[1] - gross[0] - of_activity
            yield from [self._part(activity, of_activity)] * (not close(old, new))
            is_changed = not close(gross[0] / old, gross[1] / new)
            yield from [self._part(CrtItem(item.code, name), of_factor)] * is_changed

    def _idle(self) -> Iterator[Part]:
        derived = (*GASES, *N2O_PARTS, CO2_EQ, *(f"{gas}_factor" for gas in GASES))
        for item in self.crt.shown if len(self.sides) == 2 else ():
            is_own = item.quantity not in derived or (item.is_memo and item.quantity in GASES)
            is_lowest = not any(side.crt.parts.get(item) for side in self.sides)
            is_in_both = all(item in side.crt.shown for side in self.sides)
            is_number = item.quantity not in PRECURSORS or self._change(item)
            if is_own and is_lowest and is_in_both and is_number and item not in self.used:
                yield from [self._part(item, 0.0)] if self._is_changed(item) else []


def _figure(side: YearTotals, item: CrtItem) -> Figure:
    crt = side.crt
    if crt.amount(item) != BLANK:
        return Figure(crt.amount(item), f"{crt.name}, {crt.address(crt.shown[item])}")
    if item.quantity == CO2_EQ:
        gases = (side.amount(CrtItem(item.code, gas)) * crt.potentials[gas] for gas in GASES)
        return Figure(sum(gases, BLANK), crt.name)
    return Figure(side.amount(item), crt.name)
