"""One country's waste sector year by year, from a sector workbook, an inventory or a folder."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral
from pathlib import Path
from typing import NamedTuple

from ..audit.findings import FileAudit
from ..audit.sector import audit_of
from ..audit.trends.build_snapshot import snapshot_of
from ..audit.trends.checks import with_trends
from ..audit.trends.snapshot import packed
from ..audit.trends.timeline import country_name
from ..core.amounts import number_in
from ..core.categories import with_name
from ..core.errors import InputError, warn
from ..core.files import read_bytes
from ..core.formatting import format_list, format_years
from ..core.gwp import potential
from ..core.notation import BLANK, NOT_ESTIMATED, Amount, Key
from ..forms.sets import Total
from ..formsets.registry import FORM_SETS
from ..workbook.read.extraction import year_of
from .opening import Source, choose_forms
from .sector import SectorSource, open_file

_USUAL_FIRST_YEAR = 1990


class YearTotal(NamedTuple):
    """One category's emissions of one gas in one year, by the engine."""

    source: Source
    total: Total
    """For a landfill, that of this year."""
    year: int | None
    amount: Amount
    """In Gg. It is NE where an input cannot be read."""

    @property
    def name(self) -> str:
        """In the codes of 2006, such as `4D1 CH4`."""
        return " ".join(self.total.sector_key)

    @property
    def is_lacking(self) -> bool:
        """Whether it is not estimated."""
        key = self.amount
        return isinstance(key, Key) and (key == BLANK or "NE" in key.codes)

    def co2_eq(self, gwp: str) -> float:
        return number_in(self.amount) * potential(gwp, self.total.gas)


def totals_of(sources: Iterable[Source], year: int | None) -> dict[str, YearTotal]:
    """Each total by its name. Where form sets share one, that with a figure gives it."""
    found: dict[str, YearTotal] = {}
    for source in sources:
        for total, engine in source.auditor.engine.items():
            if total.year in (None, year):
                one = YearTotal(source, total, year, NOT_ESTIMATED if engine is None else engine)
                other = found.setdefault(one.name, one)
                if other is not one and _fullness(one) == _fullness(other) == 3:
                    readings = (t.source.reading for t in (other, one))
                    files = ((reading.name, reading.forms.name) for reading in readings)
                    raise InputError(counted_twice(with_name(one.name), year, *files))
                found[one.name] = max(other, one, key=_fullness)
    return found


def _fullness(one: YearTotal) -> int:
    return 3 if isinstance(one.amount, float) else {BLANK: 0, NOT_ESTIMATED: 1}.get(one.amount, 2)


def counted_twice(total: str, year: int | None, *files: tuple[str, str]) -> str:
    """The message for a total that two files give. Each file has its name and its form set's."""
    first, second = (f"{name} ({FORM_SETS[forms].title})" for name, forms in files)
    return (
        f"{total}{f' in {year}' if year else ''} is in both {first} and {second}, and would be "
        "counted twice. Leave one file out, or clear that category in one of them."
    )


@dataclass(frozen=True)
class InventoryYears:
    name: str
    country: str
    gwp: str
    sources: dict[int, list[Source]]
    """The form sets of each year, in order. The landfill's is the same in all."""
    sector: SectorSource | None = None
    files: Sequence[Sequence[Source]] = ()
    """Each file's form sets, if it is no sector workbook."""
    digests: Mapping[str, str] = field(default_factory=dict)
    """The SHA-256 of each file, by its name."""

    @property
    def years(self) -> list[int]:
        return list(self.sources)

    @property
    def every_source(self) -> list[Source]:
        return list({s.auditor: s for own in self.sources.values() for s in own}.values())

    @property
    def edition(self) -> str:
        """2019 if any method of the latest year is of the Refinement, and otherwise 2006."""
        return max("2006", *(s.reading.forms.edition for s in self.sources[self.years[-1]]))

    @cached_property
    def totals(self) -> dict[int, dict[str, YearTotal]]:
        return {y: dict(sorted(totals_of(own, y).items())) for y, own in self.sources.items()}

    @cached_property
    def audits(self) -> list[FileAudit]:
        """Each file's audit, with the checks across years."""
        if self.sector:
            return [self.sector.auditor.audit()]
        audits = [audit_of([source.auditor for source in file]) for file in self.files]
        snapshots = [
            packed([snapshot_of(source.reading, audit.year, audit.findings) for source in file])
            for file, audit in zip(self.files, audits, strict=True)
        ]
        return with_trends(audits, snapshots, ()) if audits[1:] else audits

    def year(self, asked: object, otherwise: int) -> int:
        if asked is not None and not (isinstance(asked, Integral) and asked in self.sources):
            have = format_years(self.years)
            raise InputError(f"{self.name} has no year {asked!r}. Give one of {have}.")
        return otherwise if asked is None else int(asked)

    def only(self, forms: str) -> "InventoryYears":
        held = dict.fromkeys(source.reading.forms.name for source in self.every_source)
        if forms not in held:
            raise InputError(choose_forms(self.name, held))
        own = self.sources.items()
        kept = {y: [s for s in sources if s.reading.forms.name == forms] for y, sources in own}
        return replace(self, sources={year: found for year, found in kept.items() if found})

    def warn_of_errors(self) -> None:
        for source in [self.sector] if self.sector else self.every_source:
            source.warn_of_errors()


def open_years(name: str, paths: Sequence[Path], gwp: str, lenient: bool = False) -> InventoryYears:
    """With `lenient`, an input that cannot be read is left for the audit to report."""
    years = years_of(name, [open_file(path, None, gwp, lenient) for path in paths], gwp)
    return replace(
        years, digests={str(p): hashlib.sha256(read_bytes(p)).hexdigest() for p in paths}
    )


def years_of(name: str, opened: Sequence[list[Source] | SectorSource], gwp: str) -> InventoryYears:
    for sector in (one for one in opened if isinstance(one, SectorSource)):
        if opened[1:]:
            raise InputError(
                f"{sector.reading.name} has all the years. Use that file alone, instead of {name}."
            )
        sources = {year: sector.in_year(year) for year in sector.reading.years}
        return InventoryYears(name, sector.reading.field("country"), gwp, sources, sector)
    files = [one for one in opened if not isinstance(one, SectorSource)]
    every = [source for file in files for source in file]
    named = dict.fromkeys(country_name(s.inventory.country) for s in every if s.inventory.country)
    if len(named) > 1:
        raise InputError(
            f"{name} has files of {format_list(named)}. Use the files of one country only."
        )
    return InventoryYears(name, next(iter(named), ""), gwp, _by_year(every), None, files)


def _by_year(sources: Sequence[Source]) -> dict[int, list[Source]]:
    found: dict[int, list[Source]] = {}
    for source in (source for source in sources if not source.reading.years):
        if (year := year_of(source.reading)) is None:
            where = "under `year`" if source.file else "on its front sheet"
            raise InputError(f"{source.reading.name} gives no year. Enter it {where}.")
        found.setdefault(year, []).append(source)
    if landfill := _landfill([source for source in sources if source.reading.years]):
        history, last = landfill.reading.years, landfill.reading.front.year or 0
        alone = range(min(max(history[0], _USUAL_FIRST_YEAR), last), last + 1)
        for year in (year for year in list(found) or alone if year in history):
            found[year] = [landfill, *found.get(year, [])]
    return dict(sorted(found.items()))


def _landfill(sources: Sequence[Source]) -> Source | None:
    """The landfill of the latest year, which holds the earlier years too."""
    latest = max(sources, key=lambda source: source.reading.front.year or 0, default=None)
    if latest and sources[1:]:
        names = format_list(other.reading.name for other in sources if other is not latest)
        warn(
            f"The landfill figures of {latest.reading.name} are used for all years. Those of "
            f"{names} are not used."
        )
    return latest
