"""Check the tables' own arithmetic, and trace what fails to the fewest cells."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..audit.findings import Finding
from ..audit.rules.table import finding
from ..core.amounts import close, number_in
from ..core.formatting import format_apart, format_list, format_number, format_rounded
from ..core.notation import BLANK, Amount, Key
from .arithmetic import Arithmetic, Relation, potentials_of
from .figures import ALL_GASES, Crt
from .tables import RECOVERY, CrtCell


class CrtFault(NamedTuple):
    finding: Finding
    relations: list[Relation]


def has_key(amount: object, *codes: str) -> bool:
    return isinstance(amount, Key) and any(code in amount.codes for code in codes)


class CrtChecks:
    def __init__(self, crt: Crt, gwp_set: str) -> None:
        """Impacts are in CO2 eq by `gwp_set`, whichever the file itself uses."""
        self.crt, self.asked, located = crt, potentials_of(gwp_set), crt.located
        # A wrong sign is a finding of its own, and the footnotes take the absolute amount.
        self.amounts = {
            ref: -abs(number_in(amount)) if _is_recovery(ref, amount) else amount
            for ref, amount in crt.amounts.items()
        }
        self.forms = located.dialect.forms if crt.year == located.year else {}
        arithmetic = Arithmetic(
            self.forms, crt.potentials, crt.cells, located.loose, located.copies
        )
        self.net: list[CrtCell] = []
        """The implied factors that leave recovery out, where the dialect lets them."""
        checkable = filter(self._is_checkable, arithmetic.relations())
        self.relations = [self._as_worked(relation) for relation in checkable]
        self.broken = [r for r in self.relations if not self._holds(r, self.amounts)]

    def _is_checkable(self, relation: Relation) -> bool:
        amounts = [self.amounts.get(ref) for ref in relation.places]
        if any(amount is None or has_key(amount, "C") for amount in amounts):
            return False
        result = relation.result(self.amounts)
        # Only a form must have every cell filled.
        if relation.target.tab not in self.forms and BLANK in (amounts[0], result):
            return False
        # A whole may be known where all its parts are "included elsewhere".
        return not has_key(result, "IE")

    def _as_worked(self, relation: Relation) -> Relation:
        """An implied factor without recovery, if it may be and that is nearer to its figure."""
        target = relation.target
        if not (relation.per and self.forms[target.tab].factors[target.item.quantity].may_be_net):
            return relation
        terms = {ref: by for ref, by in relation.terms.items() if ref.item.quantity not in RECOVERY}
        stated = number_in(self.amounts[target])
        both = relation, relation._replace(terms=terms)
        nearer = min(both, key=lambda one: abs(number_in(one.result(self.amounts)) - stated))
        self.net += [target] * (nearer is not relation)
        return nearer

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
        crt = self.crt
        for ref, amount in crt.amounts.items():
            written = format_number(crt.written(ref, amount))
            if _is_recovery(ref, amount) and number_in(amount) > 0:
                cure = "Give it a minus sign" if crt.scales[ref] > 0 else "Remove the minus sign"
                text = f"Recovery is entered as {written}. {cure}."
            elif number_in(amount) < 0 and ref.item.quantity not in RECOVERY:
                if ref.item.code.startswith("5.F") or self._inherits(ref):
                    continue
                text = f"{written} is negative, but only recovery may be negative. Correct it."
            else:
                continue
            yield ref, finding("crt-sign", crt.where(ref), text, [crt.cells[ref]])

    def _inherits(self, ref: CrtCell) -> bool:
        return any(r.target == ref and r not in self.broken for r in self.relations)

    def net_factors(self) -> Iterator[Finding]:
        if self.net:
            text = (
                "This implied factor includes only the CH4 emitted. The table's footnote asks for "
                "the CH4 emitted and recovered, which would give a higher factor."
            )
            cells = map(self.crt.cells.__getitem__, self.net)
            found = finding("crt-implied-factor", self.crt.where(self.net[0]), text, cells)
            yield replace(found, severity="note")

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

    def _apart(self, ref: CrtCell, other: Amount) -> tuple[str, str]:
        """A cell's figure and another, both in the cell's own unit."""
        return format_apart(*(self.crt.written(ref, one) for one in (self.amounts[ref], other)))

    def _plain(self, relation: Relation) -> Finding:
        result = relation.result(self.amounts)
        operands = format_list(map(self.crt.address, relation.operands))
        verb = "give" if relation.operands[1:] else "gives"
        has, given = self._apart(relation.target, result)
        text = f"It has {has}, but {operands} {verb} {given}."
        cure = "Correct one of these cells."
        return self._finding(relation.rule, relation.places, text, result, cure, [relation])

    def _traced(self, suspects: list[CrtCell], mended: float, broken: list[Relation]) -> Finding:
        first, *others = suspects
        evidence = [r.target if r.target != first else r.operands[0] for r in broken]
        stated, fitting = self._apart(first, mended)
        text = (
            f"It has {stated}, but only {fitting} agrees with "
            f"{format_list(map(self.crt.address, evidence))}."
        )
        cure = f"Correct it{''.join(f', or {self.crt.address(other)}' for other in others)}."
        rule = next((r.rule for r in broken if r.target == first), broken[-1].rule)
        return self._finding(rule, [*suspects, *evidence], text, mended, cure, broken)

    def _finding(
        self,
        rule: str,
        places: list[CrtCell],
        text: str,
        expected: Amount,
        cure: str,
        broken: list[Relation],
    ) -> Finding:
        excess = number_in(self.amounts[places[0]]) - number_in(expected)
        impacts = self.crt.impacts(places[0].item, excess, self.asked)
        for impact in (one for one in impacts if one.gas != ALL_GASES):
            text += f" That is {size(excess, impact.co2_eq or 0.0, 'too high', 'too low')}."
        cells, where = (self.crt.cells[ref] for ref in places), self.crt.where(places[0])
        if all(relation.doubt and self._may_hold(relation) for relation in broken):
            found = finding(rule, where, f"{text} {broken[0].doubt}", cells, impacts)
            return replace(found, severity="warning", is_guess=True)
        return finding(rule, where, f"{text} {cure}", cells, impacts)

    def _may_hold(self, relation: Relation) -> bool:
        """Parts may be missing from a sum, but cannot be more than their whole."""
        whole, parts = self.amounts[relation.target], relation.result(self.amounts)
        return relation.rule != "crt-sum" or number_in(parts) < number_in(whole)


def size(excess: float, co2_eq: float, above: str, below: str) -> str:
    side = above if excess > 0 else below
    return f"{format_rounded(abs(excess))} kt ({format_rounded(abs(co2_eq))} kt CO2 eq) {side}"


def _is_recovery(ref: CrtCell, amount: Amount) -> bool:
    return ref.item.quantity in RECOVERY and isinstance(amount, float)
