"""The workbooks of a series, made and checked in memory."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...audit.rules.across_categories import unit_slips
from ...audit.rules.across_files import FileFacts, findings_across, year_facts
from ...core.categories import with_name
from ...core.error_lists import capped, lines_of
from ...core.errors import (
    InputError,
    Message,
    WastesheetsWarning,
    message_of,
    option,
    warn,
)
from ...core.formatting import format_years, runs_of
from ...core.notation import BLANK, Amount
from ...forms.sets import Total
from ...formsets.registry import form_set, titles_of
from ...inventory.landfill_history import with_history
from ...inventory.model import Inventory, combined
from ...inventory.yaml_file import InventoryFile
from ...sources.opening import sources_of, warn_of_errors, workbook_bytes
from .plan import SeriesPlan
from .years import with_values

_NUMBER = re.compile(r"(?<![\w.])-?\d[\d,.]*(?<![,.])\b")


@dataclass
class SeriesSummary:
    """The data for the summary workbook of a series."""

    country: str
    gwp: str
    plan: SeriesPlan
    totals: dict[tuple[str, str], dict[int, Amount]] = field(default_factory=dict)
    """Gg by category and gas, and then by year. With several form sets, the 2006 codes are used."""


class SeriesWorkbooks:
    def __init__(self, file: InventoryFile, path: Path, plan: SeriesPlan, gwp: str) -> None:
        self._file, self._name, self._plan = file, str(path), plan
        self.trend = SeriesSummary(file.inventory.country, gwp, plan)
        inventory = file.inventory.model_copy(update={"gwp": gwp})
        parts = [inventory.only(forms) for forms in inventory.form_sets]
        # Drop the year from a name such as kenya-2022.yaml, since each workbook adds its own.
        self.stem = stem = re.sub(r"[-_ ]\d{4}$", "", path.stem)
        self.summary_name = f"{stem}-summary.xlsx"
        self.names: dict[str, tuple[Inventory, int]] = {}
        """Each workbook's inventory and year, by its file's name."""
        if annual := [part for part in parts if not part.years]:
            base = _with_own_key_categories(combined(annual), inventory)
            self.names = {f"{stem}-{year}.xlsx": (base, year) for year in plan.years}
        for part in (part for part in parts if part.years):
            year = max(min(plan.years[-1], part.years[-1]), part.years[0])
            base = _with_own_key_categories(part, inventory)
            self.names[f"{stem}-{part.forms}.xlsx"] = base, year
        self._warnings = _YearlyMessages()
        self._facts: list[FileFacts] = []

    def workbooks(self, rows: Mapping[str, int], backfill: bool) -> dict[str, bytes]:
        """Return each workbook by file name. A message that many years share is reported once."""
        made, errors = {}, _YearlyMessages()
        if backfill and not _has_landfill(self._file.inventory):
            text = f"{self._name} has no landfill, so leave out "
            raise InputError(Message(text, option("backfill"), "."))
        for name, (base, year) in self.names.items():
            others = _capacity_kinds(self._file.inventory) - _capacity_kinds(base)
            capacity = {kind: count for kind, count in rows.items() if kind not in others}
            try:
                made[name] = self._workbook(name, capacity, backfill)
            except InputError as error:
                for line in lines_of(message_of(error)):
                    errors.add(line, [] if _has_landfill(base) else [year])
        if lines := list(errors.lines()):
            raise InputError(capped(lines))
        self._check_across_workbooks()
        for message in (*self._warnings.lines(), *self._cautions()):
            warn(message)
        return made

    def _check_across_workbooks(self) -> None:
        for shared in findings_across(self._facts):
            finding = shared.finding
            # The years stand before the message, and so are left out of its place.
            where = finding.where.rpartition(": ")[0]
            self._warnings.add(f"{self._name}: {where}. {finding.text}", shared.years)

    def _workbook(self, name: str, capacity: Mapping[str, int], backfill: bool) -> bytes:
        base, year = self.names[name]
        inventory, years = with_values(base, self._plan.input_series, year), [year]
        if _has_landfill(base):
            inventory, filled = with_history(inventory) if backfill else (inventory, [])
            for sentence in filled:
                self._warnings.add(Message(f"{self._name}: ", sentence), [])
            years = []
        sources = sources_of(InventoryFile(inventory, self._file.lines), self._name, capacity)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", WastesheetsWarning)
            warn_of_errors(sources)
        for warning in (w for w in caught if w.category is WastesheetsWarning):
            self._warnings.add(_text_of(warning.message), years)
        facts = [year_facts(one.reading, year, unit_slips(one.auditor)) for one in sources]
        self._facts.append(FileFacts(name, facts))
        for source in sources:
            for total, amount in source.auditor.engine.items():
                if (total.year or year) in self._plan.years:
                    self._count(total, total.year or year, BLANK if amount is None else amount)
        return workbook_bytes(sources)

    def _count(self, total: Total, year: int, amount: Amount) -> None:
        """Add a total to the summary. Among form sets, a number beats a key, and a key a blank."""
        code = total.sector_key if self._file.inventory.form_sets[1:] else total.key
        years = self.trend.totals.setdefault(code, {})
        if isinstance(amount, float) and isinstance(years.get(year), float):
            raise InputError(
                f"{self._name}: two sets of worksheets give {with_name(total.name)}. Keep it in "
                "only one."
            )
        if amount != BLANK:
            years[year] = years.get(year, BLANK) + amount

    def _cautions(self) -> list[str]:
        varied = {series.input.forms for series in self._plan.input_series}
        cautions = []
        for forms in self._file.inventory.form_sets:
            own = self._file.inventory.only(forms).years
            if not form_set(forms).series and forms not in varied:
                cautions.append(
                    f"The table has no input for {titles_of(forms)}, so those worksheets are the "
                    "same in every year."
                )
            elif own and (outside := [year for year in self._plan.years if year not in own]):
                cautions.append(f"The landfill does not cover {format_years(outside)}.")
        if count := sum(len(series.filled) for series in self._plan.input_series):
            cautions.append(
                f"Figures that fill gaps: {count}. Their rows are marked as assumptions, and the "
                "summary lists them."
            )
        return cautions


class _YearlyMessages:
    """Messages with their years. Those that differ only in their figures are given once."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str], dict[str, list[int]]] = {}

    def add(self, message: str, years: Sequence[int]) -> None:
        place, _, text = message.partition(". ")
        key = place, _NUMBER.sub("", text) if years else text
        self._found.setdefault(key, {}).setdefault(message, []).extend(years)

    def lines(self) -> Iterator[str]:
        for messages in self._found.values():
            *others, last = messages
            years = ", ".join(runs_of(year for each in messages.values() for year in each))
            shown = f", with the figures of {messages[last][-1]}" if others else ""
            yield Message(f"In {years}{shown}: ", last) if years else last


def _text_of(warning: Warning | str) -> str:
    return warning if isinstance(warning, str) else message_of(warning)


def _has_landfill(inventory: Inventory) -> bool:
    return any(form_set(forms).series for forms in inventory.form_sets)


def _capacity_kinds(inventory: Inventory) -> set[str]:
    return {kind for forms in inventory.form_sets for kind in form_set(forms).rooms}


def _totals(inventory: Inventory) -> set[str]:
    return {total.name for forms in inventory.form_sets for total in form_set(forms).totals}


def _with_own_key_categories(part: Inventory, whole: Inventory) -> Inventory:
    """Return `part` without the key categories that belong to another workbook."""
    others = _totals(whole) - _totals(part)
    own = tuple(name for name in part.key_categories if name not in others)
    return part.model_copy(update={"key_categories": own})
