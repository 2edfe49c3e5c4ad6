"""Put the totals of several files together, each with the figures that are reported with it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ..audit.auditor import Auditor
from ..audit.findings import Finding
from ..core.amounts import close
from ..core.categories import with_name
from ..core.errors import InputError
from ..core.notation import BLANK, NOT_ESTIMATED, Amount
from ..core.wording import folded
from ..defaults.countries import country_named
from ..forms.sets import Total
from ..formsets.common.crt_figures import ComputedTables, Figure, Figures, TotalKey
from ..formsets.registry import FORM_SETS
from ..sources.all_years import counted_twice
from ..spreadsheet.cells import Cell
from ..workbook.read.extraction import year_of
from ..workbook.read.slots import Slot, visible_operands
from .omissions import Omission, omissions


@dataclass(frozen=True, eq=False)
class ReportedTotal:
    """One total of one file, in one year. It keeps nothing of the workbook, which is large."""

    file: str
    forms: str
    total: Total
    country: str
    year: int | None
    inventory_year: int | None
    amount: Amount
    """In Gg. NE where the worksheets are blank, unless the file has an unread form."""
    figures: Figures = field(default_factory=dict)
    has_unread_form: bool = False
    """The file has an unrecognised table that looks like a worksheet, and may hold any total."""
    omissions: tuple[Omission, ...] = ()

    @property
    def category(self) -> str:
        """The category in the codes of 2006."""
        return self.total.sector_key[0]

    @property
    def gas(self) -> str:
        return self.total.gas


def parts_of(
    auditor: Auditor, in_full: Callable[[ReportedTotal], bool], findings: Sequence[Finding] = ()
) -> Iterator[ReportedTotal]:
    """Each total of a form set. Those that `in_full` accepts come with their CRT figures.

    `findings` are those of its file's audit.
    """
    has_unread_form = any(finding.rule == "form-unread" for finding in findings)
    computed, reading = _computed(auditor), auditor.reading
    forms, country, year = reading.forms.name, reading.field("country"), year_of(reading)
    for total, engine in auditor.engine.items():
        if total in auditor.elsewhere:
            continue
        lacking = BLANK if has_unread_form else NOT_ESTIMATED
        amount = lacking if engine is None or engine == BLANK else engine
        part = ReportedTotal(
            reading.name,
            forms,
            total,
            country,
            total.year or year,
            year,
            amount,
            {},
            has_unread_form,
        )
        if engine is not None and in_full(part):
            figures = FORM_SETS[forms].crt_rows[total.name](computed, total)
            part = replace(part, figures=figures, omissions=(*omissions(reading, total, findings),))
        yield part


def _computed(auditor: Auditor) -> ComputedTables:
    reading, inventory = auditor.reading, auditor.inventory

    def cells_of(table: str, index: int, quantity: str) -> tuple[Cell, ...]:
        rows = reading.tables.get(table, [])[index : index + 1]
        return _cells(s for row in rows for s in row.slots.values() if s.column.field == quantity)

    emissions: dict[TotalKey, Figure] = {
        total: Figure(BLANK if gg is None else gg, _cells([reading.totals[total]]))
        for total, gg in auditor.engine.items()
    }
    return ComputedTables(inventory.inputs, inventory.estimate, reading.years, emissions, cells_of)


def _cells(slots: Iterable[Slot]) -> tuple[Cell, ...]:
    """The slots' filled cells. A slot with no cell gives the cells that it is worked out from."""
    seen = (s for slot in slots for s in ([slot] if slot.cell else visible_operands(slot.term)))
    return tuple(slot.cell for slot in seen if slot.cell and slot.actual != BLANK)


def country_key(name: str) -> str:
    """A key that is equal for all spellings of one country."""
    return country.alpha_3 if (country := country_named(name)) else folded(name)


def merged(parts: Iterable[ReportedTotal]) -> list[ReportedTotal]:
    """Keep one total for each country, year, category and gas, preferring an estimated one."""
    kept: dict[tuple[str, int, str, str], ReportedTotal] = {}
    for part in parts:
        key = part.country, part.year or 0, part.category, part.gas
        other = kept.setdefault(key, part)
        if (
            other is part
            or part.amount == NOT_ESTIMATED
            or (part.amount == BLANK and other.amount != NOT_ESTIMATED)
        ):
            continue
        if other.amount in (NOT_ESTIMATED, BLANK):
            kept[key] = part
        elif not _is_same_series(other, part):
            raise InputError(_twice(other, part))
    return [kept[key] for key in sorted(kept)]


def _is_same_series(one: ReportedTotal, other: ReportedTotal) -> bool:
    """Whether two totals are the same year of a landfill's history, from two years' workbooks."""
    is_history = one.total.year and other.total.year and one.inventory_year != other.inventory_year
    return bool(is_history) and close(one.amount, other.amount)


def _twice(one: ReportedTotal, other: ReportedTotal) -> str:
    country = f" of {one.country}" if one.country else ""
    files = [(part.file, part.forms) for part in (one, other)]
    return counted_twice(with_name(f"{one.category} {one.gas}") + country, one.year, *files)


def figures_of(parts: Iterable[ReportedTotal]) -> dict[ReportedTotal, Figures]:
    """Each figure once. Activity data that several gases share go with the first that has them."""
    found = {part: part.figures for part in parts}
    best: dict[object, Figure] = {}
    for figures in found.values():
        for item, figure in figures.items():
            best[item] = best.get(item, figure).otherwise(figure)
    return {
        part: {item: best.pop(item) for item, f in figures.items() if best.get(item) is f}
        for part, figures in found.items()
    }
