"""Check the tables' own arithmetic, and trace what fails to the fewest cells."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..audit.findings import Finding, Impact
from ..audit.rules.table import finding
from ..core import gwp
from ..core.amounts import close, number_in
from ..core.formatting import format_apart, format_list, format_number, format_rounded
from ..core.notation import Amount, Key
from ..formsets.common.crt_items import CrtItem, is_under
from .arithmetic import Relation, relations
from .reading import Crt
from .tables import RECOVERY, CrtCell

CATEGORIES = ("5.A", "5.B", "5.C.1", "5.C.2", "5.D.1", "5.D.2", "5.D.3", "5.E")
"""The categories for which an audit gives results."""


class CrtFault(NamedTuple):
    finding: Finding
    relations: list[Relation]


def has_key(amount: object, *codes: str) -> bool:
    return isinstance(amount, Key) and any(code in amount.codes for code in codes)


class CrtChecks:
    def __init__(self, crt: Crt, gwp_set: str) -> None:
        self.crt, self.asked = crt, gwp_set
        # A wrong sign is a finding of its own, and the footnotes take the absolute amount.
        self.amounts = {
            ref: -abs(number_in(amount)) if _is_recovery(ref, amount) else amount
            for ref, amount in crt.amounts.items()
        }
        self.gwp = min(dict.fromkeys((gwp_set, *gwp.SETS)), key=self._misfits)
        self.relations = [r for r in relations(self.gwp) if self._is_checkable(r)]
        self.broken = [r for r in self.relations if not self._holds(r, self.amounts)]

    def _misfits(self, gwp_set: str) -> int:
        own = (r for r in relations(gwp_set) if r.rule == "crt-co2-eq" and self._is_checkable(r))
        return sum(not self._holds(relation, self.amounts) for relation in own)

    def _is_checkable(self, relation: Relation) -> bool:
        amounts = [self.amounts.get(ref) for ref in relation.places]
        if any(amount is None or has_key(amount, "C") for amount in amounts):
            return False
        # A whole may be known where all its parts are "included elsewhere".
        return not has_key(relation.result(self.amounts), "IE")

    def slack(self, relation: Relation) -> float:
        """How far the rounding of its operands can move a relation's result."""
        slack = self.crt.slack
        spread = sum(abs(weight) * slack[ref] for ref, weight in relation.terms.items())
        if relation.per is None:
            return spread
        per, result = abs(number_in(self.amounts[relation.per])), relation.result(self.amounts)
        if per <= slack[relation.per]:
            return float("inf") if slack[relation.per] else 0.0
        return (spread + abs(number_in(result)) * slack[relation.per]) / (per - slack[relation.per])

    def _holds(self, relation: Relation, amounts: Mapping[CrtCell, Amount]) -> bool:
        slack = self.slack(relation) + self.crt.slack[relation.target]
        return close(amounts[relation.target], relation.result(amounts), slack)

    def signs(self) -> Iterator[tuple[CrtCell, Finding]]:
        for ref, amount in self.crt.amounts.items():
            if _is_recovery(ref, amount) and number_in(amount) > 0:
                text = f"Recovery is entered as {format_number(amount)}. Give it a minus sign."
            elif number_in(amount) < 0 and ref.item.quantity not in RECOVERY:
                if ref.item.code.startswith("5.F") or self._inherits(ref):
                    continue
                text = (
                    f"{format_number(amount)} is negative, which only recovery may be. Correct it."
                )
            else:
                continue
            yield ref, finding("crt-sign", self.crt.where(ref), text, [self.crt.cells[ref]])

    def _inherits(self, ref: CrtCell) -> bool:
        return any(r.target == ref and r not in self.broken for r in self.relations)

    def potentials(self) -> Iterator[Finding]:
        if self.gwp != self.asked:
            text = f"Its CO2 eq follows {self.gwp}, and not {self.asked}, and was checked by that."
            found = finding("crt-gwp", "Table5", text)
            yield replace(found, severity="note") if self.gwp == gwp.DEFAULT_SET else found

    def slips(self) -> Iterator[CrtFault]:
        """Trace the broken relations to cells. One cell that breaks several gives one finding."""
        left = list(self.broken)
        while left:
            mends = {p: figure for r in left for p, figure in self._mends(r)}
            explained = {ref: [r for r in left if ref in r.places] for ref in mends}
            most = max(map(len, explained.values()), default=0)
            if most < 2:
                yield from (CrtFault(self._plain(relation), [relation]) for relation in left)
                return
            first = next(ref for ref in mends if len(explained[ref]) == most)
            suspects = [ref for ref in mends if explained[ref] == explained[first]]
            yield CrtFault(self._traced(suspects, mends[first], explained[first]), explained[first])
            left = [relation for relation in left if relation not in explained[first]]

    def _mends(self, relation: Relation) -> Iterator[tuple[CrtCell, float]]:
        """Each cell of a relation, with a figure that satisfies all its relations, if one does."""
        stated = number_in(self.amounts[relation.target])
        result = number_in(relation.result(self.amounts))
        per = number_in(self.amounts[relation.per]) if relation.per else 1.0
        mended = {relation.target: result} | {
            ref: number_in(self.amounts[ref]) + (stated - result) * per / weight
            for ref, weight in relation.terms.items()
        }
        if relation.per and stated:
            mended[relation.per] = per * result / stated
        for ref, figure in mended.items():
            amounts = ChainMap[CrtCell, Amount]({ref: figure}, self.amounts)
            if all(self._holds(r, amounts) for r in self.relations if ref in r.places):
                yield ref, figure

    def _plain(self, relation: Relation) -> Finding:
        stated, result = self.amounts[relation.target], relation.result(self.amounts)
        operands = format_list(map(self.crt.address, relation.operands))
        verb = "give" if relation.operands[1:] else "gives"
        has, given = format_apart(stated, result)
        text = f"It has {has}, but {operands} {verb} {given}."
        return self._finding(relation.rule, relation.places, text, result, "Correct one of them.")

    def _traced(self, suspects: list[CrtCell], mended: float, broken: list[Relation]) -> Finding:
        first, *others = suspects
        witnesses = [r.target if r.target != first else r.operands[0] for r in broken]
        stated, fitting = format_apart(self.amounts[first], mended)
        text = (
            f"It has {stated}, but only {fitting} fits "
            f"{format_list(map(self.crt.address, witnesses))}."
        )
        cure = f"Correct it{''.join(f', or {self.crt.address(other)}' for other in others)}."
        rule = next((r.rule for r in broken if r.target == first), broken[-1].rule)
        return self._finding(rule, [*suspects, *witnesses], text, mended, cure)

    def _finding(
        self, rule: str, places: list[CrtCell], text: str, expected: Amount, cure: str
    ) -> Finding:
        item, impacts = places[0].item, []
        excess = number_in(self.amounts[places[0]]) - number_in(expected)
        if item.gas:
            co2_eq = excess * gwp.potential(self.asked, item.gas)
            impacts = [Impact(category_of(item), item.gas, excess, co2_eq)]
            text += f" That is {size(excess, co2_eq, 'too high', 'too low')}."
        cells = (self.crt.cells[ref] for ref in places)
        return finding(rule, self.crt.where(places[0]), f"{text} {cure}", cells, impacts)


def category_of(item: CrtItem) -> str:
    return next((code for code in CATEGORIES if is_under(item.code, code)), item.code)


def size(excess: float, co2_eq: float, above: str, below: str) -> str:
    side = above if excess > 0 else below
    return f"{format_rounded(abs(excess))} kt ({format_rounded(abs(co2_eq))} kt CO2 eq) {side}"


def _is_recovery(ref: CrtCell, amount: Amount) -> bool:
    return ref.item.quantity in RECOVERY and isinstance(amount, float)
