"""How the tables' figures follow from one another: sums, repeats, implied factors and CO2 eq."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from ..core.gwp import potential
from ..core.notation import BLANK, NOT_APPLICABLE, NOT_ESTIMATED, Amount, Key, total
from ..formsets.common.crt_items import GASES, N2O_PARTS, CrtItem, is_under
from .tables import RECOVERY, SUMMARY, CrtCell, CrtTable, parent_of, standard_quantities, tables

_LACKS_ROWS = (
    "Some of the usual rows are missing from the table, and they may explain the difference."
)
_NOT_SUMMED = ("mcf", "docf")
# A list need not have these rows: they are "Other", or the IPCC's own codes lack them.
_OPTIONAL = ("5.E", "5.D.3")


class Relation(NamedTuple):
    """A figure that is a weighted sum of others, or that sum divided by one more."""

    rule: str
    target: CrtCell
    terms: Mapping[CrtCell, float]
    per: CrtCell | None = None
    doubt: str = ""
    """Why it may fail although no figure is wrong."""

    @property
    def operands(self) -> list[CrtCell]:
        return [*self.terms, *([self.per] if self.per else [])]

    @property
    def places(self) -> list[CrtCell]:
        return [self.target, *self.operands]

    def result(self, amounts: Mapping[CrtCell, Amount]) -> Amount:
        whole: Amount = total(amounts[ref] * weight for ref, weight in self.terms.items())
        if self.per is None:
            return whole
        emitted = total(amounts[p] for p in self.terms if p.item.quantity not in RECOVERY)
        if isinstance(emitted, Key):
            return emitted
        return NOT_APPLICABLE if amounts[self.per] == 0 else whole / amounts[self.per]


class Arithmetic:
    """The relations among the cells of some forms, and of the lists beside them."""

    def __init__(
        self,
        forms: Mapping[str, CrtTable],
        potentials: Mapping[str, float],
        others: Iterable[CrtCell] = (),
        loose: Collection[tuple[str, str]] = (),
        copies: Collection[str] = (),
    ) -> None:
        """`others` are the cells of added rows and of lists. The rest are as in `Located`."""
        self.forms, self.potentials, self.loose, self.copies = forms, potentials, loose, copies
        ordered = sorted(forms.values(), key=lambda table: table.tab == SUMMARY)
        self.items = {table.tab: dict.fromkeys(table.items) for table in ordered}
        self.first: dict[CrtItem, CrtCell] = {}
        """Each figure's cell in Table5, or else in the first list that has it."""
        for ref in others:
            self.items.setdefault(ref.tab, {})[ref.item] = None
            if ref.tab == SUMMARY or ref.tab not in forms:
                self.first.setdefault(ref.item, ref)

    def relations(self) -> Iterator[Relation]:
        """Each after those that give its operands."""
        for tab, items in self.items.items():
            parts: dict[CrtItem, list[CrtItem]] = {}
            rows: dict[str, list[CrtItem]] = {}
            for item in items:
                whole = _whole_of(item, () if tab in self.forms else items)
                parts.setdefault(whole, []).extend([item] * (whole.is_memo == item.is_memo))
                rows.setdefault(item.code, []).append(item)
            for code in sorted(rows, reverse=True):
                for item in rows[code]:
                    yield from self._sum(CrtCell(tab, item), parts.get(item, []))
                    yield from self._repeat(CrtCell(tab, item))
                yield from self._factors(tab, code)
                yield from self._co2_eq(tab, code)

    def _sum(self, ref: CrtCell, parts: list[CrtItem]) -> Iterator[Relation]:
        form, quantity = self.forms.get(ref.tab), ref.item.quantity
        if not parts or quantity in _NOT_SUMMED or (form and quantity in (*form.factors, "co2_eq")):
            return
        doubt = ""
        if (ref.tab, ref.item.code) in self.loose:
            doubt = "The rows under it have no code, and may be only a part of it."
        elif not form and _lacks_parts(ref.item, parts):
            doubt = _LACKS_ROWS
        terms = {CrtCell(ref.tab, part): 1.0 for part in parts}
        yield Relation("crt-sum", ref, terms, doubt=doubt)

    def _repeat(self, ref: CrtCell) -> Iterator[Relation]:
        """Table5 repeats the background tables, and each list repeats the first."""
        item = ref.item
        if ref.tab == SUMMARY and ref.tab in self.forms:
            tab = f"Table{item.code[:3]}"
            names = (item.quantity, *(N2O_PARTS if item.quantity == "N2O" else ()))
            wanted = (CrtItem(item.code, name) for name in names if tab != SUMMARY)
            if behind := [CrtCell(tab, one) for one in wanted if one in self.items.get(tab, ())]:
                yield Relation("crt-tables-differ", ref, dict.fromkeys(behind, 1.0))
        elif ref.tab not in self.forms and (first := self.first[item]) != ref:
            doubt = "The tab gives this figure twice." if ref.tab in self.copies else ""
            yield Relation("crt-tables-differ", ref, {first: 1.0}, doubt=doubt)

    def _factors(self, tab: str, code: str) -> Iterator[Relation]:
        def at(quantity: str) -> CrtCell:
            return CrtCell(tab, CrtItem(code, quantity))

        own = self.items[tab]
        for name, factor in self.forms[tab].factors.items() if tab in self.forms else ():
            # The factor is of gross emissions, and recovery has a minus sign.
            terms = {
                at(part): -factor.by if part in RECOVERY else factor.by
                for part in factor.of
                if at(part).item in own
            }
            if terms and at(name).item in own and at(factor.per).item in own:
                yield Relation("crt-implied-factor", at(name), terms, at(factor.per))

    def _co2_eq(self, tab: str, code: str) -> Iterator[Relation]:
        own = self.items[tab]
        if CrtItem(code, "co2_eq") not in own:
            return
        items = [CrtItem(code, gas) for gas in GASES]
        refs = {i.quantity: CrtCell(tab, i) if i in own else self.first.get(i) for i in items}
        is_whole = all(refs[gas] for gas in GASES if gas in standard_quantities(code))
        has_own = any(item in own for item in items)
        is_repeat = self.first.get(CrtItem(code, "co2_eq"), (tab,))[0] != tab
        terms = {ref: self.potentials[gas] for gas, ref in refs.items() if ref}
        if not terms and not any(i.quantity == "co2_eq" and parent_of(i.code) == code for i in own):
            yield from self._co2_eq_of_parts(CrtCell(tab, CrtItem(code, "co2_eq")))
        if terms and (is_whole or tab in self.forms) and (has_own or not is_repeat):
            yield Relation("crt-co2-eq", CrtCell(tab, CrtItem(code, "co2_eq")), terms)

    def _co2_eq_of_parts(self, ref: CrtCell) -> Iterator[Relation]:
        """A total that stands under a row for each category and gas."""
        own, code = self.items[ref.tab], ref.item.code
        under = [
            i for i in own if i.gas and is_under(i.code, code) and _whole_of(i, own) not in own
        ]
        lacking = any(_lacks_parts(CrtItem(code, gas), under) for gas in ("CH4", "CO2"))
        terms = {CrtCell(ref.tab, item): self.potentials[item.quantity] for item in under}
        if terms:
            yield Relation("crt-sum", ref, terms, doubt=_LACKS_ROWS * lacking)


def _whole_of(item: CrtItem, present: Collection[CrtItem]) -> CrtItem:
    """The nearest figure above one that is present, as a list may leave subtotals out."""
    whole = above = CrtItem(parent_of(item.code), item.quantity)
    while above.code and above not in present:
        above = CrtItem(parent_of(above.code), item.quantity)
    return above if above.code else whole


def _lacks_parts(whole: CrtItem, parts: Collection[CrtItem]) -> bool:
    def is_lacking(part: CrtItem) -> bool:
        return part not in parts and (not _standard_parts(part) or _lacks_parts(part, parts))

    return any(map(is_lacking, _standard_parts(whole)))


@cache
def _standard_parts(whole: CrtItem) -> frozenset[CrtItem]:
    return frozenset(
        item
        for item in tables()[SUMMARY].items
        if (parent_of(item.code), item.quantity) == whole and item.code not in _OPTIONAL
    )


def potentials_of(gwp: str) -> dict[str, float]:
    return {gas: potential(gwp, gas) for gas in GASES}


@cache
def standard_relations(gwp: str) -> tuple[Relation, ...]:
    return tuple(Arithmetic(tables(), potentials_of(gwp)).relations())


def completed(
    given: Mapping[CrtItem, Amount], gwp: str, lacking: Key = NOT_ESTIMATED
) -> dict[CrtCell, Amount]:
    """Every cell of the tables: as it is given, as it follows from others, or else `lacking`."""
    known = {item: amount for item, amount in given.items() if amount != BLANK}
    amounts = {
        CrtCell(table.tab, item): known.get(item, lacking)
        for table in tables().values()
        for item in table.items
    }
    for relation in standard_relations(gwp):
        if relation.target.item not in known:
            amounts[relation.target] = relation.result(amounts)
    return amounts
