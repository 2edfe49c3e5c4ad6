"""Compare the worksheets' figures with those that a country reported."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..audit.auditor import Auditor
from ..audit.findings import Finding, Impact, ranked
from ..audit.rules.table import finding
from ..core.amounts import close, number_in
from ..core.errors import InputError
from ..core.formatting import format_apart, format_list, format_rounded, format_years
from ..core.gwp import DEFAULT_SET, potential
from ..core.notation import BLANK, Amount, Key
from ..formsets.common.crt_items import CrtItem
from ..spreadsheet.cells import Cell
from ..workbook.read.extraction import year_of
from .arithmetic import completed
from .checks import CrtChecks, has_key, size
from .figures import Crt, ReportedTables, category_of
from .matching import FigurePair, is_whole_of, pairs_of, pairs_of_totals
from .reported_totals import ReportedTotal, country_key, figures_of, merged, parts_of
from .tables import CrtCell

_ADVICE = {
    "crt-differs": "Find out which is right, and correct the other.",
    "crt-basis-differs": "The two may only divide or define this figure differently.",
}


class _Year(NamedTuple):
    tables: ReportedTables
    crt: Crt


def against(
    auditors: Sequence[Auditor], files: Sequence[ReportedTables], gwp: str = DEFAULT_SET
) -> list[Finding]:
    """Reconcile the form sets of one file with reporting tables, in each year that both have.

    A finding's cells are those of the worksheets, and then those of the tables. Its impact is
    by how much the worksheets exceed the tables.
    """
    stated = next(filter(None, (year_of(auditor.reading) for auditor in auditors)), None)
    series = [auditor for auditor in auditors if auditor.reading.years]
    years = {stated, *(year for auditor in series for year in auditor.reading.years)}
    is_one_year = sum(len(tables.dated) for tables in files) == 1

    def in_year(year: int | None) -> Sequence[Auditor]:
        return series if year in years - {stated} and not is_one_year else auditors

    return against_years(years, in_year, files, gwp)


def against_years(
    years: Iterable[int | None],
    in_year: Callable[[int | None], Sequence[Auditor]],
    files: Sequence[ReportedTables],
    gwp: str,
) -> list[Finding]:
    """The same, for worksheets that have `years`, and whose form sets `in_year` gives."""
    reported = _years_of(files, in_year(None)[0].reading.field("country"))
    shared = [reported[year] for year in sorted(reported.keys() & set(years), key=str)]
    found, comparisons = list[Finding](), []
    for year in shared or [reported[max(reported, key=lambda year: year or 0)]]:
        outcome = _compared(in_year(year.crt.year), year, list(reported), gwp)
        if isinstance(outcome, _Comparison):
            comparisons.append(outcome)
            found += outcome.findings(is_dated=bool(shared[1:]))
        else:
            found += outcome
    return ranked(dict.fromkeys([*found, *([_coverage(comparisons)] if comparisons else [])]))


def _years_of(files: Sequence[ReportedTables], country: str) -> dict[int | None, _Year]:
    """Each year of a country's tables, from that year's own file if there is one."""
    own = [one for one in files if country_key(one.located.country) == country_key(country)]
    years = [_Year(tables, crt) for tables in own or files for crt in tables.dated]
    return {one.crt.year: one for one in sorted(years, key=lambda y: y.crt is y.tables.own)}


def _compared(
    auditors: Sequence[Auditor], year: _Year, every: Sequence[int | None], gwp: str
) -> _Comparison | list[Finding]:
    """The comparison of one year, or the findings that say why there is none."""
    crt = year.crt

    def in_full(part: ReportedTotal) -> bool:
        return part.year in (None, crt.year or part.inventory_year)

    parts = [part for auditor in auditors for part in parts_of(auditor, in_full)]
    if mismatches := list(_other_inventory(crt, every, parts, auditors[0].reading.front.fields)):
        return mismatches
    unnamed = [
        what
        for what in ("country", "year")
        if not (getattr(crt, what) and any(getattr(part, what) for part in parts))
    ]
    try:
        parts = merged(replace(part, country="", year=None) for part in parts if in_full(part))
    except InputError as twice:
        found = finding("crt-not-compared", crt.name, f"No figure was compared. {twice}")
        return [replace(found, severity="warning")]
    return _Comparison(year, parts, gwp, unnamed)


def _coverage(comparisons: Sequence[_Comparison]) -> Finding:
    compared = [pair for one in comparisons for pair in one.compared]
    years = [str(one.crt.year) for one in comparisons]
    when, last = f" in {format_years(years)}" if years[1:] else "", comparisons[-1]
    text = (
        f"Of {len(compared)} figures compared{when}, {sum(not p.differs for p in compared)} agree."
    )
    if lacking := last.not_covered():
        text += f" The worksheets do not cover {', '.join(lacking)}."
    if last.unnamed:
        text += (
            f" The {format_list(last.unnamed)} could not be checked, because this information is "
            "missing from a file."
        )
    found = finding("crt-not-compared", last.crt.name, text)
    return found if compared else replace(found, severity="warning")


def _other_inventory(
    crt: Crt, years: Sequence[int | None], parts: list[ReportedTotal], front: Mapping[str, Cell]
) -> Iterator[Finding]:
    countries = [name for name in dict.fromkeys(part.country for part in parts) if name]
    differing = {}
    if crt.country and any(country_key(name) != country_key(crt.country) for name in countries):
        differing["country"] = crt.country, format_list(countries)
    reaching = {part.forms for part in parts if part.year in (None, crt.year)}
    if crt.year and (others := [str(p.year) for p in parts if p.forms not in reaching]):
        differing["year"] = format_years(str(year) for year in years if year), format_years(others)
    if not crt.year and all(part.total.year and not part.inventory_year for part in parts):
        differing["year"] = "no stated year", format_years(str(part.year) for part in parts)
    for what, (theirs, ours) in differing.items():
        text = (
            f"These tables are for {theirs}, but the worksheets are for {ours}, so no figure was "
            f"compared. Choose the right tables, or correct the {what}."
        )
        cells = [front.get(what), crt.located.particulars.get(what)]
        yield finding("crt-other-inventory", crt.name, text, filter(None, cells))


class _Comparison:
    def __init__(
        self, year: _Year, parts: list[ReportedTotal], gwp: str, unnamed: list[str]
    ) -> None:
        (self.tables, self.crt), self.gwp, self.unnamed = year, gwp, unnamed
        self.checks, by_part = CrtChecks(self.crt, gwp), figures_of(parts)
        self.given = {item: figure for own in by_part.values() for item, figure in own.items()}
        ours = completed({item: f.amount for item, f in self.given.items()}, self.tables.gwp or gwp)
        self.ours = {ref.item: amount for ref, amount in ours.items()}
        self.pairs = list(
            (pairs_of if self.checks.forms else pairs_of_totals)(by_part, self.checks)
        )
        self.compared = [pair for pair in self.pairs if pair.is_comparable and pair.ours.is_number]

    def findings(self, is_dated: bool) -> Iterator[Finding]:
        """With `is_dated`, those on the worksheets name their year."""
        self.year = self.crt.year if is_dated else None
        differing = [pair for pair in self.pairs if pair.differs]
        slips = list(self.checks.slips())
        ours = {c for p, c in self.crt.cells.items() if isinstance(self.ours.get(p.item), float)}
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
        for found in (*self.crt.findings, *self.tables.findings):
            if found.rule != "crt-entry" or found.cells[0] in ours:
                yield self._theirs(found)
        yield from self._keys()

    def _theirs(self, found: Finding) -> Finding:
        """Mark a finding as being on the tables alone, with no impact on the worksheets."""
        return replace(found, where=f"{self.crt.name}, {found.where}", impacts=())

    def _finding(self, rule: str, pair: FigurePair) -> Finding:
        item, of, impacts = pair.item, pair.part.total, []
        excess = number_in(pair.ours.amount) - number_in(pair.theirs)
        sentences = [self._both_sides(pair)]
        if item.gas or item.quantity == "co2_eq":
            co2_eq = excess * potential(self.gwp, item.gas or "CO2")
            sentences.append(f"The worksheets are {size(excess, co2_eq, 'higher', 'lower')}.")
            impacts = [Impact(of.category, of.gas, excess, co2_eq, of.year or self.year)]
        else:
            sentences.append(
                f"They differ by {_with_unit(format_rounded(abs(excess)), excess, item)}."
            )
        if following := self._following(pair):
            sentences.append(
                f"The difference also affects {format_list(map(self.crt.address, following))}."
            )
        cells = [*pair.ours.cells, *(self.crt.cells[ref] for ref in (*pair.places, *following))]
        text = " ".join([*sentences, _ADVICE[rule]])
        return finding(
            rule, self._where(item), text, cells, impacts if rule == "crt-differs" else ()
        )

    def _where(self, item: CrtItem) -> str:
        return self.crt.name_of(item) + (f" in {self.year}" if self.year else "")

    def _both_sides(self, pair: FigurePair) -> str:
        first = pair.places[0]
        # A figure is quoted with the sign that it has in the file.
        written = self.crt.amounts[first] if first.item == pair.item else pair.theirs
        written *= -1.0 if self.crt.scales[first] < 0 and first.item == pair.item else 1.0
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
        amounts, slack = self.checks.amounts, self.crt.slack
        rest = dict.fromkeys(reached[len(pair.places) :])
        return [p for p in rest if not close(self.ours.get(p.item, BLANK), amounts[p], slack[p])]

    def _keys(self) -> Iterator[Finding]:
        for pair in self.pairs:
            ours, theirs = pair.ours.amount, pair.theirs
            if not (isinstance(ours, Key) and isinstance(theirs, Key) and pair.ours.is_firm):
                continue
            if pair.is_comparable and theirs.codes and not has_key(theirs, *ours.codes):
                cells = [*pair.ours.cells, self.crt.cells[pair.places[0]]]
                text = self._both_sides(pair)
                yield finding("crt-key-differs", self._where(pair.item), text, cells)

    def not_covered(self) -> list[str]:
        derived = {relation.target for relation in self.checks.relations}
        covered = [pair for pair in self.pairs if pair.is_comparable]
        lacking = dict.fromkeys(
            self.crt.name_of(ref.item._replace(code=category_of(ref.item)))
            for ref, amount in self.crt.amounts.items()
            if ref.item.gas and number_in(amount) and ref not in derived
            if not any(ref in p.places or is_whole_of(p.item, ref.item) for p in covered)
        )
        rows = {pair.item.code for pair in self.compared}
        lacking |= dict.fromkeys(
            str(p.item)
            for p in self.pairs
            if p.item.code in rows and not (p.item.gas or p.is_comparable) and number_in(p.theirs)
        )
        return list(lacking)


def _with_unit(text: str, amount: Amount, item: CrtItem) -> str:
    return text if isinstance(amount, Key) else f"{text} {item.unit}".strip()


def _joins(pair: FigurePair, others: list[FigurePair]) -> bool:
    """Attach a pair to the pair in `others` that it is part of. Return whether there is one."""
    wholes = [o for o in others if o.item != pair.item and is_whole_of(o.item, pair.item)]
    if wholes:
        min(wholes, key=lambda whole: len(whole.item.code)).following += pair.places
    return bool(wholes)
