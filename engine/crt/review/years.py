"""Compare a country's reporting tables across its years, in one file or in many."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from ...audit.findings import FileAudit, Finding, Impact
from ...audit.rules.table import finding
from ...audit.trends.checks import with_comparisons
from ...audit.trends.country import Raised
from ...audit.trends.jumps import MOST, Jump, jumps
from ...audit.trends.snapshot import past_run_up
from ...audit.trends.timeline import whose
from ...core.amounts import close, number_in
from ...core.formatting import format_apart, format_list, format_number, format_years
from ...core.notation import BLANK, ELSEWHERE, NOT_ESTIMATED, Amount
from ...formsets.common.crt_items import GASES, CrtItem
from ...spreadsheet.cells import Cell
from ..arithmetic import potentials_of
from ..figures import Crt, ReportedTables
from ..locate.vocabulary import CO2_EQ
from ..tables import CrtCell, parent_of

_ACTIVITY = ("activity", "organics", "nitrogen", "population")
_FACTORS = tuple(f"{gas}_factor" for gas in GASES)
_MATERIAL = 0.005
"""A jump of less than twofold is a note if it is under this part of the sector."""
_TELLING = 0.0005
"""A figure that is rounded by more than this part of itself may repeat by chance."""


class Point(NamedTuple):
    """One figure in one year, and the file that gives it."""

    file: int
    crt: Crt
    ref: CrtCell

    @property
    def amount(self) -> Amount:
        return self.crt.amounts[self.ref]

    @property
    def number(self) -> float:
        return number_in(self.amount)

    @property
    def cell(self) -> Cell:
        return self.crt.cells[self.ref]

    @property
    def shown(self) -> str:
        figure = format_number(self.crt.written(self.ref, self.amount))
        return f"{figure} {self.crt.unit(self.ref)}".strip() if self.number else figure


Series = dict[int, Point]


def with_years_compared(
    audits: Sequence[FileAudit], tables: Mapping[int, ReportedTables], ignore: Collection[str]
) -> list[FileAudit]:
    """Add the findings across years to the audits. `tables` are by the index of their audit."""
    countries: dict[str, dict[int, ReportedTables]] = {}
    for index, own in tables.items():
        countries.setdefault(whose(audits[index]).casefold(), {})[index] = own

    def compared(files: Mapping[int, ReportedTables]) -> Iterator[Raised]:
        return CountryYears(files, audits[0].gwp).findings()

    checks = {(whose(audits[max(f)]), max(f)): partial(compared, f) for f in countries.values()}
    return with_comparisons(audits, checks, ignore)


class CountryYears:
    def __init__(self, files: Mapping[int, ReportedTables], gwp: str) -> None:
        """`files` are those of one country, by their index among all that are audited."""
        self.files, self.potentials = files, potentials_of(gwp)
        self.series: dict[CrtItem, Series] = {}
        self.repeats: list[tuple[Point, Point]] = []
        """Each figure that a second file gives again, with the one that is taken."""
        years = [(n, crt) for n, tables in files.items() for crt in tables.dated if crt.year]
        # A year's own file has the most detail.
        for index, crt in sorted(years, key=lambda pair: pair[1] is not files[pair[0]].own):
            for item, ref in crt.shown.items():
                if crt.amount(item) != BLANK:
                    point = Point(index, crt, ref)
                    first = self.series.setdefault(item, {}).setdefault(crt.year or 0, point)
                    self.repeats += [(point, first)] * (first is not point)
        self.years = sorted({crt.year or 0 for _, crt in years})

    def findings(self) -> Iterator[Raised]:
        yield from self._years_twice()
        yield from self._differing()
        yield from self._missing()
        yield from self._jumps()
        yield from self._sources()
        yield from self._repeated()

    def _is_split(self, item: CrtItem, *years: int) -> bool:
        """Whether rows under a figure, or its gases, give it in all these years."""
        finer = [other for other in self.series if CrtItem(parent_of(other[0]), other[1]) == item]
        finer += [CrtItem(item.code, gas) for gas in GASES if item.quantity == CO2_EQ]
        return any(all(y in self.series.get(other, ()) for y in years) for other in finer)

    def _of(self, *quantities: str) -> Iterator[tuple[CrtItem, Series]]:
        for item, series in sorted(self.series.items()):
            if item.quantity in quantities and not item.is_memo and item.code != "5":
                yield item, dict(sorted(series.items()))

    def _impacts(self, point: Point, kt: float) -> list[Impact]:
        return point.crt.impacts(point.ref.item, kt, self.potentials)

    def _raised(
        self, rule: str, points: Sequence[Point], text: str, impacts: Sequence[Impact] = ()
    ) -> Raised:
        """A finding on the first point's file. Another file's cells are named in the text."""
        first = points[0]
        cells = (point.cell for point in points if point.file == first.file)
        found = finding(rule, first.crt.where(first.ref), text, cells, impacts)
        return first.file, replace(found, year=first.crt.year)

    def _years_twice(self) -> Iterator[Raised]:
        first: dict[int, ReportedTables] = {}
        for index, tables in self.files.items():
            if (year := tables.own.year) and (
                other := first.setdefault(year, tables)
            ) is not tables:
                text = f"{other.located.name} is also for this year, and the trend uses that file."
                cells = filter(None, [tables.located.particulars.get("year")])
                where = f"{tables.located.country}, {year}".lstrip(", ")
                yield index, finding("year-repeated", where, text, cells)

    def _differing(self) -> Iterator[Raised]:
        """Report a trend table that does not repeat what a year's own file has."""
        found = [
            (point, first)
            for point, first in self.repeats
            if point.ref.item.gas and point.crt is not self.files[point.file].own
            if not close(point.amount, first.amount, _slack(point) + _slack(first))
        ]
        found.sort(key=lambda pair: (pair[0].file, pair[1].file, -len(pair[0].ref.item.code)))
        for _, group in groupby(found, lambda pair: (pair[0].file, pair[1].file)):
            pairs = list(group)
            lowest = [pair for pair in pairs if pair[0].ref.item.code != "5"] or pairs
            (point, first), others = lowest[0], lowest[1:]
            has, theirs = format_apart(point.amount, first.amount)
            text = f"It has {has} kt, but {first.crt.name} has {theirs} kt ({first.cell})."
            if others:
                text += (
                    " There is also a difference in "
                    f"{format_list(str(one.cell) for one, _ in others)}."
                )
            impacts = [i for a, b in lowest for i in self._impacts(a, a.number - b.number)]
            yield self._raised("files-differ", [one for one, _ in lowest], text, impacts)

    def _missing(self) -> Iterator[Raised]:
        if gaps := [y for a, b in pairwise(self.years) for y in range(a + 1, b)]:
            index, tables = max(self.files.items(), key=lambda pair: pair[1].own.year or 0)
            text = f"No readable table gives {format_years(gaps)}."
            found = finding("year-missing", tables.located.country or "Years", text)
            # One table may well show only some years.
            yield index, found if len(self.files) > 1 else replace(found, severity="note")

    def _jumps(self) -> Iterator[Raised]:
        found: dict[tuple[str, str, int, int], list[tuple[Series, Jump]]] = {}
        for item, series in self._of(*GASES, CO2_EQ, *_FACTORS):
            is_factor = item.quantity in _FACTORS
            if is_factor and item.code.startswith("5.A"):
                continue  # A landfill's CH4 comes from the waste of earlier years.
            numbers = {year: point.number for year, point in series.items()}
            is_new_landfill = item.code.startswith("5.A") and _starts_from_nothing(numbers)
            for jump in jumps(past_run_up(numbers) if is_new_landfill else numbers):
                if self._is_telling(item, series, jump):
                    rule = "implied-factor-jump" if is_factor else "emission-jump"
                    key = rule, item.code, jump.year, jump.against
                    found.setdefault(key, []).append((series, jump))
        for (rule, *_), alike in found.items():
            yield self._jump(rule, alike)

    def _is_telling(self, item: CrtItem, series: Series, jump: Jump) -> bool:
        now, then = series[jump.year], series[jump.against]
        low, high = sorted((jump.year, jump.against))
        is_gap = any(low < year < high and year not in series for year in self.years)
        is_rounding = abs(now.number - then.number) <= 2 * (_slack(now) + _slack(then))
        return not (is_gap or is_rounding or self._is_split(item, low, high))

    def _jump(self, rule: str, alike: list[tuple[Series, Jump]]) -> Raised:
        pairs = [(series[jump.year], series[jump.against]) for series, jump in alike]
        text = " ".join(
            f"{now.crt.name_of(now.ref.item)} is {now.shown} in {now.crt.year}, compared with "
            f"{then.shown} in {then.crt.year} ({now.number / then.number - 1:+,.0%})."
            for now, then in pairs
        )
        impacts = [i for now, then in pairs for i in self._impacts(now, now.number - then.number)]
        index, found = self._raised(
            rule, [point for pair in pairs for point in pair], text, impacts
        )
        ratios = (now.number / then.number for now, then in pairs)
        is_large = any(max(ratio, 1 / ratio) > MOST for ratio in ratios)
        is_slight = impacts and not is_large and not self._is_material(found, pairs[0][0].crt)
        return index, replace(found, severity="note") if is_slight else found

    def _is_material(self, found: Finding, crt: Crt) -> bool:
        gases = sum(crt.number("5", gas) * self.potentials[gas] for gas in GASES)
        return found.size >= _MATERIAL * (gases or crt.number("5", CO2_EQ))

    def _sources(self) -> Iterator[Raised]:
        found: dict[tuple[str, int, bool], list[tuple[Point, Point]]] = {}
        for item, series in self._of(*GASES, CO2_EQ):
            for (before, then), (year, now) in pairwise(series.items()):
                figure = now if now.number else then
                is_switch = bool(now.number) != bool(then.number) and year == before + 1
                is_tiny = abs(figure.number) <= 4 * _slack(figure)
                if is_switch and not is_tiny and not self._is_split(item, before, year):
                    found.setdefault((item.code, year, bool(now.number)), []).append((now, then))
        for (*_, is_new), pairs in found.items():
            text = " ".join(
                f"{now.crt.name_of(now.ref.item)} is {now.shown} in {now.crt.year}, and "
                f"{then.shown} in {then.crt.year}."
                for now, then in pairs
            )
            impacts = [i for a, b in pairs for i in self._impacts(a, a.number - b.number)]
            rule = "source-appears" if is_new else "source-vanishes"
            index, raised = self._raised(rule, [p for pair in pairs for p in pair], text, impacts)
            # A source may well start or cease. NE says that it exists, and was left out.
            is_left_out = any(
                p.amount in (NOT_ESTIMATED, ELSEWHERE) for pair in pairs for p in pair
            )
            is_slight = not is_left_out and not self._is_material(raised, pairs[0][0].crt)
            yield index, replace(raised, severity="note") if is_slight else raised

    def _repeated(self) -> Iterator[Raised]:
        found: dict[tuple[str, int, int], list[list[Point]]] = {}
        for item, series in self._of(*GASES, CO2_EQ, *_ACTIVITY):
            for run in _equal_runs(series):
                years = [point.crt.year or 0 for point in run]
                is_telling = run[0].crt.precision[run[0].ref] <= _TELLING * abs(run[0].number)
                if is_telling and not self._is_split(item, *years):
                    found.setdefault((item.code, years[0], years[-1]), []).append(run)
        for (_, first, last), runs in found.items():
            figures = format_list(
                f"{r[0].crt.name_of(r[0].ref.item)} is {r[0].shown}" for r in runs
            )
            text = f"{figures} in {'both' if last == first + 1 else 'each year from'} {first} "
            text += f"{'and' if last == first + 1 else 'to'} {last}."
            points = [point for run in runs for point in (*run[1:], run[0])]
            yield self._raised("figure-repeated", points, text, self._drift(runs))

    def _drift(self, runs: list[list[Point]]) -> list[Impact]:
        """What each repeated figure lacks, if it had moved on a line to the next that differs."""
        impacts = []
        for run in runs:
            year = run[-1].crt.year or 0
            if after := self.series[run[0].ref.item].get(year + 1):
                part = (len(run) - 1) / len(run)
                impacts += self._impacts(run[-1], (run[-1].number - after.number) * part)
        return impacts


def _slack(point: Point) -> float:
    return point.crt.slack[point.ref]


def _starts_from_nothing(numbers: Mapping[int, float]) -> bool:
    """Whether a series doubles in its first years, as that of a site with no history does."""
    start = list(numbers.values())[:2]
    return not start[0] or start[-1] > MOST * start[0]


def _equal_runs(series: Series) -> Iterator[list[Point]]:
    """Each run of successive years that have the same number, other than 0."""
    numbered = enumerate(series.items())
    for _, group in groupby(numbered, lambda one: (one[1][0] - one[0], one[1][1].number)):
        run = [point for _, (_, point) in group]
        if run[1:] and run[0].number:
            yield run
