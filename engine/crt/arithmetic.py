"""How the tables' figures follow from one another: sums, implied factors and CO2 eq."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from ..core.gwp import potential
from ..core.notation import BLANK, NOT_APPLICABLE, NOT_ESTIMATED, Amount, Key, total
from ..formsets.common.crt_items import GASES, N2O_PARTS, CrtItem
from .tables import RECOVERY, SUMMARY, CrtCell, CrtRow, CrtTable, tables


class Relation(NamedTuple):
    """A figure that is a weighted sum of others, or that sum divided by one more."""

    rule: str
    target: CrtCell
    terms: Mapping[CrtCell, float]
    per: CrtCell | None = None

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


@cache
def relations(gwp: str) -> tuple[Relation, ...]:
    """All relations between the tables' cells, each after those that give its operands."""
    ordered = sorted(tables().values(), key=lambda table: table.tab == SUMMARY)
    return tuple(
        relation
        for table in ordered
        for line in reversed(table.lines)
        for relation in (*_sums(table, line), *_derived(table, line, gwp))
    )


def _sums(table: CrtTable, line: CrtRow) -> Iterator[Relation]:
    for quantity in line.quantities:
        if quantity in (*table.factors, "mcf", "co2_eq"):
            continue
        item = CrtItem(line.code, quantity)
        parts = [
            CrtCell(table.tab, other)
            for other in table.items
            if (other.code.rpartition(".")[0], other.quantity) == item
            and other.is_memo == item.is_memo
        ]
        if parts:
            yield Relation("crt-sum", CrtCell(table.tab, item), dict.fromkeys(parts, 1.0))
        elif table.tab == SUMMARY and (behind := _behind(item)):
            yield Relation("crt-tables-differ", CrtCell(SUMMARY, item), dict.fromkeys(behind, 1.0))


def _behind(item: CrtItem) -> list[CrtCell]:
    """The cells of a background table that a figure of Table5 repeats."""
    table = tables().get(f"Table{item.code[:3]}")
    names = (item.quantity, *(N2O_PARTS if item.quantity == "N2O" else ()))
    wanted = [CrtItem(item.code, name) for name in names]
    return [CrtCell(table.tab, other) for other in wanted if other in table.items] if table else []


def _derived(table: CrtTable, line: CrtRow, gwp: str) -> Iterator[Relation]:
    def at(quantity: str) -> CrtCell:
        return CrtCell(table.tab, CrtItem(line.code, quantity))

    for name, factor in table.factors.items():
        # The factor is of gross emissions, and recovery has a minus sign.
        terms = {
            at(part): -factor.by if part in RECOVERY else factor.by
            for part in factor.of
            if part in line.quantities
        }
        yield Relation("crt-implied-factor", at(name), terms, at(factor.per))
    if "co2_eq" in line.quantities:
        gases = {at(gas): potential(gwp, gas) for gas in GASES if gas in line.quantities}
        yield Relation("crt-co2-eq", at("co2_eq"), gases)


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
    for relation in relations(gwp):
        if relation.target.item not in known:
            amounts[relation.target] = relation.result(amounts)
    return amounts
