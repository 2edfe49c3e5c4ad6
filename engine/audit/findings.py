"""The results of an audit, as plain records that keep no reference to the workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, get_args

from ..core.categories import by_category, with_name
from ..core.formatting import format_all, format_rounded
from ..forms.checks import Severity
from ..inventory.by_year import Acceptance
from ..spreadsheet.cells import Cell


@dataclass(frozen=True)
class Result:
    """One total in Gg: as reported, as recomputed and by the equations. None is unknown, not 0."""

    category: str
    gas: str
    year: int | None
    edition: str
    reported: float | None
    recomputed: float | None
    engine: float | None
    key: str | None
    """The notation keys of a total that has no number."""
    potential: float
    tier: int | None
    details: Mapping[str, float | None] = field(default_factory=dict)
    """The engine's related figures, such as the subcategories."""
    is_recomputed: bool = True
    """False where the file's formulas could not be read."""
    sector_category: str = ""
    """Its category in the codes of 2006."""

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}"

    @property
    def co2_eq(self) -> float | None:
        return None if self.engine is None else self.engine * self.potential


@dataclass(frozen=True)
class Sector:
    """The totals of one year, by the engine. Memo items are no part of them."""

    results: tuple[Result, ...] = ()
    stated: float | None = None
    """The total that reporting tables give, where their rounded parts agree with it."""

    @property
    def known(self) -> list[Result]:
        return [result for result in self.results if result.engine is not None]

    @property
    def lacking(self) -> list[str]:
        """The totals with no figure, except those whose key says that none is due."""
        open_totals = (result for result in self.results if result.engine is None)
        return [r.name for r in open_totals if not r.key or {"NE", "C"} & set(r.key.split(", "))]

    @property
    def co2_eq(self) -> float | None:
        """The sector's total, or None if nothing is estimated or a category is there twice."""
        is_once = len({(r.sector_category, r.gas) for r in self.known}) == len(self.known)
        if not (self.known and is_once):
            return None
        return self.stated or sum(r.co2_eq or 0.0 for r in self.known)

    def by(self, name: str) -> dict[str, float]:
        """The sums in Gg CO2 eq, grouped by the attribute `name`: `category` or `gas`."""
        sums: dict[str, float] = {}
        for result in self.known if self.co2_eq is not None else ():
            key = getattr(result, name)
            sums[key] = sums.get(key, 0.0) + (result.co2_eq or 0.0)
        return sums


@dataclass(frozen=True)
class Impact:
    """By how much a cause raises a total. None where that cannot be known."""

    category: str
    gas: str
    gg: float | None
    co2_eq: float | None
    year: int | None = None
    """Set only for a series."""

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}" + (f" in {self.year}" if self.year else "")


def leading(impacts: tuple[Impact, ...], year: int | None) -> tuple[Impact, ...]:
    """Keep one impact for each category and gas: the one in `year`, or else the largest."""
    best: dict[tuple[str, str], Impact] = {}
    for impact in sorted(impacts, key=lambda i: (i.year == year, abs(i.gg or 0), i.year or 0)):
        best[impact.category, impact.gas] = impact
    return tuple(impact for impact in impacts if impact is best[impact.category, impact.gas])


def totals_in_words(totals: Iterable[tuple[str, str]]) -> str:
    """List categories and gases, such as `4C2 CO2, CH4 and N2O (Open burning)`."""
    return format_all(by_category(totals))


def effect_of(impacts: tuple[Impact, ...], year: int | None = None) -> str:
    """Such as `4D1 CH4 (Domestic wastewater) is 1.39 Gg (39 kt CO2 eq) too low`, or ""."""
    parts = [
        f"{with_name(f'{i.category} {i.gas}')}{f' in {i.year}' if i.year else ''} is "
        f"{format_rounded(abs(i.gg))} Gg ({format_rounded(abs(i.co2_eq))} kt CO2 eq) "
        f"too {'high' if i.gg > 0 else 'low'}"
        for i in leading(impacts, year)
        if i.gg and i.co2_eq
    ]
    years = len({impact.year for impact in impacts})
    return ", and ".join([*parts, f"{years} years are affected"] if parts and years > 1 else parts)


@dataclass(frozen=True)
class MissingInput:
    """An input that a total needs, and where to enter it."""

    name: str
    rows: str
    """The names of the rows that lack it."""
    sheet: str
    """The printed sheet, which is named where there is no cell."""
    cells: tuple[Cell, ...]
    takes_a_key: bool
    choice: tuple[str, Cell] | None = None
    """The name and cell of an empty drop-down list that would bring in a default."""
    remark: str = ""
    is_part: bool = False
    """Whether the total has a figure without it."""
    is_started: bool = True
    """False if its sheet has no rows at all."""
    years: str = ""
    """The years that lack it, where others have it."""


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: Severity
    where: str
    """The sheet, column and row, as the printed form names them."""
    text: str
    """What is wrong, by how much, and how to correct it."""
    cells: tuple[Cell, ...]
    """The cell to look at, and then the others of the same cause."""
    impacts: tuple[Impact, ...]
    kind: str
    """`formula` if its impacts are part of `recomputed - engine`, `stale` if they are
    `reported - recomputed`, and `input` if they lie within `engine`."""
    is_guess: bool = False
    """It rests on a guess about a unit, a copy or a row."""
    accepted: Acceptance | None = None
    """For a warning that the compiler accepted: who did, when and why."""
    reference: str = ""
    """Where the IPCC says so, if that is more exact than the rule's reference."""
    year: int | None = None
    """The year that it is about, in a file of many years, if no impact says so."""
    missing: MissingInput | None = None

    @property
    def message(self) -> str:
        return f"{self.where}. {self.text}"

    @property
    def is_unestimated(self) -> bool:
        """Whether its impacts only name totals that have no figure, as an input is missing."""
        if self.missing:
            return not self.missing.is_part
        return self.rule == "not-estimated" and not self.cells

    @property
    def doubted(self) -> tuple[Impact, ...]:
        """The impacts that put a figure in doubt.

        A missing input does that only if a total has a figure, and leaves out a whole sheet.
        """
        is_listed_only = self.is_unestimated or (self.missing and self.missing.is_started)
        return () if is_listed_only else self.impacts

    @property
    def size(self) -> float:
        """The sum of the absolute impacts, in Gg CO2 eq."""
        return sum(abs(impact.co2_eq or 0.0) for impact in self.impacts)


def ranked(findings: Iterable[Finding]) -> list[Finding]:
    """Errors, then warnings, then notes: each by falling impact, and with assumptions last."""
    rank = get_args(Severity).index
    return sorted(findings, key=lambda f: (rank(f.severity), -f.size, f.rule == "assumption"))


@dataclass(frozen=True)
class OwnParameter:
    where: str
    value: float
    default: float | None
    source: str
    """The default's table, or what was done because there is none."""
    is_replaced: bool


@dataclass(frozen=True)
class CrossCheck:
    """A total with the country's own parameters, and with the IPCC's defaults, in Gg."""

    category: str
    gas: str
    year: int | None
    national: float
    default: float | None
    """None if no default could be put in."""
    parameters: tuple[OwnParameter, ...]

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}" + (f" in {self.year}" if self.year else "")

    @property
    def difference(self) -> float | None:
        """By what fraction the national figure lies above that of the defaults."""
        return self.national / self.default - 1 if self.default else None

    @property
    def replaced(self) -> int:
        return sum(one.is_replaced for one in self.parameters)


class Indicator(NamedTuple):
    """An implied factor or an emission per person, by which countries are compared."""

    name: str
    unit: str
    figure: float


Role = Literal["input", "checked", "feeds", "derives", "unread", "unrelated"]
ROLES: dict[Role, str] = {
    "input": "An input that a worksheet's result depends on.",
    "checked": "A calculated cell that was compared with its printed formula.",
    "feeds": "A cell outside the worksheets that a worksheet's formula uses.",
    "derives": "A cell outside the worksheets that uses or repeats their figures.",
    "unread": "A cell in or beside a worksheet, or in a similar table, that was not understood.",
    "unrelated": "A cell that no formula links to a worksheet.",
}


def all_unrelated(values: Mapping[Cell, object], formulas: Iterable[Cell]) -> dict[Cell, Role]:
    """Each number and formula, with the role that it has until another is found."""
    numbers = (cell for cell, value in values.items() if isinstance(value, float))
    return dict.fromkeys((*numbers, *formulas), "unrelated")


@dataclass(frozen=True)
class TabCoverage:
    """How many numbers and formulas of one tab have each role."""

    tab: str
    counts: Mapping[Role, int]

    @classmethod
    def of_all(cls, tabs: Iterable[str], roles: Mapping[Cell, Role]) -> tuple[TabCoverage, ...]:
        """The coverage of each tab that has a number or a formula."""
        counts = Counter((cell.tab, role) for cell, role in roles.items())
        every = (cls(tab, {role: counts[tab, role] for role in ROLES}) for tab in tabs)
        return tuple(tab for tab in every if any(tab.counts.values()))


@dataclass(frozen=True)
class FileAudit:
    file: str
    gwp: str
    error: str | None = None
    """Why the file could not be read."""
    unfinished: str = ""
    """Why a main check could not be made, although the file was read. It exits as `error` does."""
    sha256: str = ""
    forms: str = ""
    country: str = ""
    year: int | None = None
    evaluator: str = ""
    results: tuple[Result, ...] = ()
    sector: Sector = field(default_factory=Sector)
    findings: tuple[Finding, ...] = ()
    found: tuple[tuple[str, str], ...] = ()
    """Each sheet that was found, and its tab."""
    not_found: tuple[str, ...] = ()
    passed: tuple[str, ...] = ()
    ignored: tuple[tuple[str, int], ...] = ()
    """Each rule that was silenced, and how many findings that hid."""
    shown_year: int | None = None
    """For a series: the inventory year, or else the last year."""
    layout: str = ""
    """The name of the known workbook layout that the file has, if any."""
    standard: str = "the IPCC equations"
    """What the totals were compared with."""
    against: str = ""
    """The reporting tables that it was reconciled with."""
    own_gwp: str = ""
    """The warming potentials that the file itself uses."""
    coverage: tuple[TabCoverage, ...] = ()
    """Empty for an inventory, which has no cells."""
    cross_checks: tuple[CrossCheck, ...] = ()
    kind: Literal["worksheets", "tables", "mapped", "unmapped"] = "worksheets"
    """What it holds. The last two are workbooks in a layout of their own."""
    folder: str = ""
    """For tables that name no country: the folder with whose other files they are compared."""
    indicators: tuple[Indicator, ...] = ()
    is_sector: bool = False
    """Whether it is a sector workbook, or the input file of one."""

    @property
    def has_own_layout(self) -> bool:
        return self.kind in ("mapped", "unmapped")

    def with_findings(
        self, findings: Iterable[Finding], rules: Iterable[str], ignore: Collection[str]
    ) -> FileAudit:
        """With the findings that are not ignored, ranked. Of `rules`, those with none passed."""
        every = ranked(findings)
        raised = Counter(finding.rule for finding in every)
        return replace(
            self,
            findings=tuple(finding for finding in every if finding.rule not in ignore),
            passed=tuple(r for r in dict.fromkeys(rules) if r not in raised and r not in ignore),
            ignored=tuple((rule, raised[rule]) for rule in sorted(ignore)),
        )

    def cells_with(self, role: Role) -> int:
        return sum(tab.counts[role] for tab in self.coverage)

    def count(self, severity: Severity) -> int:
        return sum(finding.severity == severity for finding in self.findings)
