"""Compare the worksheets' figures with those that a country reported."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ..audit.auditor import Auditor
from ..audit.findings import Finding, Impact, ranked
from ..audit.rules.table import finding
from ..core.amounts import close, number_in
from ..core.errors import InputError
from ..core.formatting import format_apart, format_list, format_rounded, format_years
from ..core.gwp import DEFAULT_SET, potential
from ..core.notation import Amount, Key
from ..formsets.common.crt_items import CrtItem
from ..spreadsheet.cells import Book, Cell
from .arithmetic import completed
from .checks import CrtChecks, category_of, has_key, size
from .matching import FigurePair, is_whole_of, pairs_of
from .reading import Crt, read_crt
from .reported_totals import ReportedTotal, country_key, figures_of, merged, parts_of
from .tables import CrtCell

_ADVICE = {
    "crt-differs": "Find out which is right, and correct the other.",
    "crt-basis-differs": "The two may only share out or define this figure differently.",
}


def against(
    auditors: Iterable[Auditor], book: Book, name: str, gwp: str = DEFAULT_SET
) -> list[Finding]:
    """Reconcile the form sets of one file with the reporting tables in `book`.

    A finding's cells are those of the worksheets, and then those of the tables. Its impact is
    by how much the worksheets exceed the tables.
    """
    crt = read_crt(book, name)
    auditors = list(auditors)

    def in_full(part: ReportedTotal) -> bool:
        return part.year in (None, crt.year or part.inventory_year)

    parts = [part for auditor in auditors for part in parts_of(auditor, in_full)]
    if mismatches := list(_other_inventory(crt, parts, auditors[0].reading.front.fields)):
        return mismatches
    unnamed = [
        what
        for what in ("country", "year")
        if not (getattr(crt, what) and any(getattr(part, what) for part in parts))
    ]
    try:
        parts = merged(replace(part, country="", year=None) for part in parts if in_full(part))
    except InputError as twice:
        found = finding("crt-not-compared", name, f"No figure was compared. {twice}")
        return [replace(found, severity="warning")]
    return ranked(_Comparison(crt, parts, gwp).findings(unnamed))


def _other_inventory(
    crt: Crt, parts: list[ReportedTotal], front: Mapping[str, Cell]
) -> Iterator[Finding]:
    countries = [name for name in dict.fromkeys(part.country for part in parts) if name]
    differing = {}
    if crt.country and any(country_key(name) != country_key(crt.country) for name in countries):
        differing["country"] = crt.country, format_list(countries)
    reaching = {part.forms for part in parts if part.year in (None, crt.year)}
    if crt.year and (others := [str(p.year) for p in parts if p.forms not in reaching]):
        differing["year"] = str(crt.year), format_years(others)
    if not crt.year and all(part.total.year and not part.inventory_year for part in parts):
        differing["year"] = "no stated year", format_years(str(part.year) for part in parts)
    for what, (theirs, ours) in differing.items():
        text = (
            f"These tables are for {theirs}, and the worksheets for {ours}, so no figure was "
            f"compared. Name the right tables, or correct the {what}."
        )
        cells = [front.get(what), crt.particulars.get(what)]
        yield finding("crt-other-inventory", crt.name, text, filter(None, cells))


class _Comparison:
    def __init__(self, crt: Crt, parts: list[ReportedTotal], gwp: str) -> None:
        self.crt, self.gwp, self.checks = crt, gwp, CrtChecks(crt, gwp)
        by_part = figures_of(parts)
        self.given = {item: figure for own in by_part.values() for item, figure in own.items()}
        self.ours = completed({item: f.amount for item, f in self.given.items()}, self.checks.gwp)
        self.pairs = list(pairs_of(by_part, self.checks))

    def findings(self, unnamed: list[str]) -> Iterator[Finding]:
        differing = [pair for pair in self.pairs if pair.differs]
        slips = list(self.checks.slips())
        ours = {c for p, c in self.crt.cells.items() if isinstance(self.ours[p], float)}
        blamed = {cell for slip in slips for cell in slip.finding.cells[:1]}
        firm = [
            pair
            for pair in differing
            if (pair.ours.is_firm and not has_key(pair.theirs, "IE"))
            or self.crt.cells[pair.places[0]] in blamed
        ]
        loose = [pair for pair in differing if pair not in firm and not _joins(pair, firm)]
        yield from (self._finding("crt-differs", pair) for pair in firm)
        yield from (self._finding("crt-basis-differs", p) for p in loose if not _joins(p, loose))
        named = {ref for pair in firm for ref in pair.places}
        for slip in slips:
            places = [ref for relation in slip.relations for ref in relation.places]
            if slip.finding.cells[0] in ours and named.isdisjoint(places):
                yield self._theirs(slip.finding)
        yield from (self._theirs(f) for p, f in self.checks.signs() if p.item in self.given)
        for found in (*self.crt.findings, *self.checks.potentials()):
            if found.rule != "crt-entry" or found.cells[0] in ours:
                yield self._theirs(found)
        yield from self._keys()
        yield self._coverage(unnamed)

    def _theirs(self, found: Finding) -> Finding:
        """Mark a finding as being on the tables alone, with no impact on the worksheets."""
        return replace(found, where=f"{self.crt.name}, {found.where}", impacts=())

    def _finding(self, rule: str, pair: FigurePair) -> Finding:
        item, of, impacts = pair.item, pair.part.total, []
        excess = number_in(pair.ours.amount) - number_in(pair.theirs)
        sentences = [self._both_sides(pair)]
        if item.gas:
            co2_eq = excess * potential(self.gwp, item.gas)
            sentences.append(f"The worksheets are {size(excess, co2_eq, 'higher', 'lower')}.")
            impacts = [Impact(of.category, of.gas, excess, co2_eq, of.year)]
        else:
            sentences.append(
                f"They differ by {_with_unit(format_rounded(abs(excess)), excess, item)}."
            )
        if following := self._following(pair):
            sentences.append(f"With it differ {format_list(map(self.crt.address, following))}.")
        cells = [*pair.ours.cells, *(self.crt.cells[ref] for ref in (*pair.places, *following))]
        text = " ".join([*sentences, _ADVICE[rule]])
        return finding(rule, str(item), text, cells, impacts if rule == "crt-differs" else ())

    def _both_sides(self, pair: FigurePair) -> str:
        first = pair.places[0]
        # A figure is quoted with the sign that it has in the file.
        written = self.crt.amounts[first] if first.item == pair.item else pair.theirs
        ours, theirs = format_apart(pair.ours.amount, written)
        at = format_list(f"{cell.tab}!{cell.address}" for cell in pair.ours.cells)
        there = format_list(map(self.crt.address, pair.places))
        return (
            f"The worksheets give {_with_unit(ours, pair.ours.amount, pair.item)}"
            f"{f' ({at})' if at else ''}, but {self.crt.name} reports "
            f"{_with_unit(theirs, written, pair.item)} ({there})."
        )

    def _following(self, pair: FigurePair) -> list[CrtCell]:
        """The parts that differ with a figure, and the cells that the tables work out from it."""
        reached = [*pair.places, *pair.following]
        for relation in self.checks.relations:
            is_sound = relation not in self.checks.broken and relation.target not in reached
            if is_sound and any(ref in reached for ref in relation.operands):
                reached.append(relation.target)
        amounts = self.checks.amounts
        rest = dict.fromkeys(reached[len(pair.places) :])
        return [p for p in rest if not close(self.ours[p], amounts[p], self.crt.slack[p])]

    def _keys(self) -> Iterator[Finding]:
        for pair in self.pairs:
            ours, theirs = pair.ours.amount, pair.theirs
            if not (isinstance(ours, Key) and isinstance(theirs, Key) and pair.ours.is_firm):
                continue
            if pair.is_comparable and theirs.codes and not has_key(theirs, *ours.codes):
                cells = [*pair.ours.cells, self.crt.cells[pair.places[0]]]
                yield finding("crt-key-differs", str(pair.item), self._both_sides(pair), cells)

    def _coverage(self, unnamed: list[str]) -> Finding:
        compared = [p for p in self.pairs if p.is_comparable and p.ours.is_number]
        agreeing = sum(not pair.differs for pair in compared)
        text = f"Of {len(compared)} figures compared, {agreeing} agree."
        derived = {relation.target for relation in self.checks.relations}
        covered = [pair for pair in self.pairs if pair.is_comparable]
        lacking = dict.fromkeys(
            str(ref.item._replace(code=category_of(ref.item)))
            for ref, amount in self.crt.amounts.items()
            if ref.item.gas and number_in(amount) and ref not in derived
            if not any(ref in p.places or is_whole_of(p.item, ref.item) for p in covered)
        )
        rows = {pair.item.code for pair in compared}
        lacking |= dict.fromkeys(
            str(p.item)
            for p in self.pairs
            if p.item.code in rows and not (p.item.gas or p.is_comparable) and number_in(p.theirs)
        )
        if lacking:
            text += f" The worksheets do not cover {', '.join(lacking)}."
        if unnamed:
            text += f" Not both sides name their {format_list(unnamed)}, so that was not checked."
        found = finding("crt-not-compared", self.crt.name, text)
        return found if compared else replace(found, severity="warning")


def _with_unit(text: str, amount: Amount, item: CrtItem) -> str:
    return text if isinstance(amount, Key) else f"{text} {item.unit}".strip()


def _joins(pair: FigurePair, others: list[FigurePair]) -> bool:
    """Attach a pair to the pair in `others` that it is part of. Return whether there is one."""
    wholes = [o for o in others if o.item != pair.item and is_whole_of(o.item, pair.item)]
    if wholes:
        min(wholes, key=lambda whole: len(whole.item.code)).following += pair.places
    return bool(wholes)
