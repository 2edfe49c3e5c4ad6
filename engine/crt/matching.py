"""Pair each figure of the worksheets with the cells of the tables that report it.

A figure agrees to its last written digit, but is taken to have at least two decimals or three
digits. A list of categories has no activity data, and so is compared only on its totals.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ..core.amounts import close, number_in
from ..core.notation import BLANK, NOT_ESTIMATED, Amount, total
from ..formsets.common.crt_figures import Figure, Figures, summed
from ..formsets.common.crt_items import GASES, N2O_PARTS, CrtItem, crt_code, is_under
from .checks import CrtChecks, has_key
from .reported_totals import ReportedTotal
from .tables import RECOVERY, SUMMARY, CrtCell, standard_quantities
from .totals import YearTotals

# Inputs that were copied with six digits move a result by about this fraction.
_TRIFLE = 1e-5
_ALWAYS_DUE = ("5.A", "5.B", "5.C.1", "5.C.2", "5.D.1", "5.D.2")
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
    in_forms = (ref for ref in amounts if ref.tab in checks.forms)
    for ref in sorted(in_forms, key=lambda ref: ref.tab == SUMMARY):
        shown_in.setdefault(ref.item, []).append(ref)
    for part, own in by_part.items():
        figures = dict(own)
        for whole, items in _halves(own):
            places = [shown_in[item][0] for item in items if item in shown_in]
            if not places:  # The older format has one column for both.
                figures.setdefault(whole, summed(map(figures.pop, items)))
                continue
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


def pairs_of_totals(
    by_part: Mapping[ReportedTotal, Figures], checks: CrtChecks
) -> Iterator[FigurePair]:
    """The same for a list of categories, which may give only their sums, or only CO2 eq."""
    crt, totals = checks.crt, YearTotals(checks)
    for item in totals.items():
        gases = [item.gas] if item.gas else GASES
        own = {CrtItem(crt_code(part.category), part.gas): part for part in by_part}
        own = {i: part for i, part in own.items() if is_under(i.code, item.code) and i.gas in gases}
        places = [crt.shown[one] for one in ([item] if item in crt.shown else crt.parts[item])]
        if not own:
            continue
        weights = dict.fromkeys(gases, 1.0) if item.gas else crt.potentials
        amount = total(part.amount * weights[part.gas] for part in own.values())
        emitted = (f for part in own.values() for i, f in by_part[part].items() if i.gas)
        ours = Figure(amount, tuple(dict.fromkeys(cell for f in emitted for cell in f.cells)))
        slack = sum(crt.slack.get(place, 0.0) for place in places)
        theirs = total(crt.amounts.get(place, BLANK) for place in places)
        pair = FigurePair(next(iter(own.values())), item, ours, theirs, places, slack)
        estimated = {i for i, part in own.items() if part.amount not in (BLANK, NOT_ESTIMATED)}
        due = {
            CrtItem(code, gas)
            for code in _ALWAYS_DUE
            for gas in gases
            if is_under(code, item.code) and gas in standard_quantities(code)
        }
        # Worksheets that cover only a part of a sum may be lower, but never higher.
        if due <= estimated or not pair.differs or number_in(amount) > number_in(theirs):
            yield pair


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
