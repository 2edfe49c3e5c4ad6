"""Pair each figure of the worksheets with the cells of the tables that report it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ..core.amounts import close, number_in
from ..core.notation import BLANK, Amount, total
from ..formsets.common.crt_figures import Figure, Figures, summed
from ..formsets.common.crt_items import N2O_PARTS, CrtItem, is_under
from .checks import CrtChecks, has_key
from .reported_totals import ReportedTotal
from .tables import RECOVERY, SUMMARY, CrtCell

# Inputs that were copied with six digits move a result by about this fraction.
_TRIFLE = 1e-5
_HALVES = {"recovered": RECOVERY, "N2O": N2O_PARTS}


@dataclass(eq=False)
class FigurePair:
    """A figure of the worksheets, and the cells that report it: each of them, or their sum."""

    part: ReportedTotal
    item: CrtItem
    ours: Figure
    theirs: Amount
    places: list[CrtCell]
    slack: float
    following: list[CrtCell] = field(default_factory=list)
    """The cells of this figure's parts that also differ."""

    @property
    def is_comparable(self) -> bool:
        ours = self.ours.amount
        is_stated = ours != BLANK and not has_key(ours, "NE", "IE", "C", "FX")
        return is_stated and not has_key(self.theirs, "C")

    @property
    def differs(self) -> bool:
        slack = self.slack + _TRIFLE * abs(number_in(self.theirs))
        return self.is_comparable and not close(self.ours.amount, self.theirs, slack)


def pairs_of(by_part: Mapping[ReportedTotal, Figures], checks: CrtChecks) -> Iterator[FigurePair]:
    amounts, slack = checks.amounts, _inherited_slack(checks)
    shown_in: dict[CrtItem, list[CrtCell]] = {}
    for ref in sorted(amounts, key=lambda ref: ref.tab == SUMMARY):
        shown_in.setdefault(ref.item, []).append(ref)
    for part, own in by_part.items():
        figures = dict(own)
        for whole, items in _halves(own):
            places = [shown_in[item][0] for item in items if item in shown_in]
            ours = [has_key(figures[item].amount, "IE") for item in items]
            # Where one side has both figures in one cell, only their sums can agree.
            if places[1:] and ours != [has_key(amounts[ref], "IE") for ref in places]:
                both, theirs = summed(map(figures.pop, items)), total(amounts[p] for p in places)
                yield FigurePair(part, whole, both, theirs, places, sum(slack[p] for p in places))
        for item, figure in figures.items():
            alike: dict[Amount, list[CrtCell]] = {}
            for ref in shown_in.get(item, ()):
                alike.setdefault(amounts[ref], []).append(ref)
            for amount, places in alike.items():
                yield FigurePair(part, item, figure, amount, places, slack[places[0]])


def _halves(figures: Figures) -> Iterator[tuple[CrtItem, list[CrtItem]]]:
    for code in dict.fromkeys(item.code for item in figures):
        for whole, names in _HALVES.items():
            items = [CrtItem(code, name) for name in names]
            if all(item in figures for item in items):
                yield CrtItem(code, whole), items


def _inherited_slack(checks: CrtChecks) -> dict[CrtCell, float]:
    """Each cell's rounding slack. A sum of rounded entries looks exact, but inherits theirs."""
    slack = dict(checks.crt.slack)
    for relation in checks.relations:
        if relation not in checks.broken and not relation.per:
            inherited = sum(weight * slack[ref] for ref, weight in relation.terms.items())
            slack[relation.target] = max(slack[relation.target], inherited)
    return slack


def is_whole_of(whole: CrtItem, item: CrtItem) -> bool:
    names = (whole.quantity, *_HALVES.get(whole.quantity, ()))
    is_alike = item.quantity in names and item.is_memo == whole.is_memo
    return is_alike and is_under(item.code, whole.code)
