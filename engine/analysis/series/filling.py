"""The workbooks of a series, made and checked in memory."""

from __future__ import annotations

import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...audit.faults import listed, runs_of
from ...audit.sources import Source, from_inventory, warn
from ...errors import InputError, WastesheetsWarning
from ...forms.loading import form_set
from ...inventory.landfill_history import with_history
from ...inventory.model import Inventory, combined
from ...inventory.yaml_file import InventoryFile
from ...notation import BLANK, Amount
from .plan import Plan
from .years import with_values


@dataclass
class Trend:
    """What the summary shows."""

    country: str
    gwp: str
    plan: Plan
    totals: dict[tuple[str, str], dict[int, Amount]] = field(default_factory=dict)
    """In Gg, by category and gas."""


class Filling:
    def __init__(self, file: InventoryFile, path: Path, plan: Plan, gwp: str) -> None:
        self._file, self._name, self._plan = file, str(path), plan
        self.trend = Trend(file.inventory.country, gwp, plan)
        inventory = file.inventory.model_copy(update={"gwp": gwp})
        parts = [inventory.only(forms) for forms in inventory.form_sets]
        # The year in a name such as kenya-2022.yaml would stand beside each workbook's own.
        stem = re.sub(r"[-_ ]\d{4}$", "", path.stem)
        self.summary_name = f"{stem}-summary.xlsx"
        self.names: dict[str, tuple[Inventory, int]] = {}
        """Each workbook's inventory and year, by its file's name."""
        if annual := [part for part in parts if not part.years]:
            self.names = {f"{stem}-{y}.xlsx": (combined(annual), y) for y in plan.years}
        for part in (part for part in parts if part.years):
            self.names[f"{stem}-{part.forms}.xlsx"] = part, min(plan.years[-1], part.years[-1])
        self._said: dict[str, list[int]] = {}

    def workbooks(self, rows: Mapping[str, int] | None, backfill: bool) -> dict[str, bytes]:
        """What many years have in common, an error or a warning, is said once."""
        made, errors = {}, dict[str, list[int]]()
        if backfill and not any(
            base.only(base.form_sets[0]).years for base, _ in self.names.values()
        ):
            raise InputError(f"{self._name} holds no landfill, so leave out --backfill.")
        for name, (base, year) in self.names.items():
            try:
                made[name] = self._workbook(base, year, rows, backfill)
            except InputError as error:
                for line in str(error).splitlines():
                    errors.setdefault(line, []).append(year)
        if errors:
            raise InputError("\n".join(_with_years(errors)))
        for message in (*_with_years(self._said), *self._cautions()):
            warn(message)
        return made

    def _workbook(
        self, base: Inventory, year: int, rows: Mapping[str, int] | None, backfill: bool
    ) -> bytes:
        inventory = with_values(base, self._plan.courses, year)
        if backfill and inventory.only(inventory.form_sets[0]).years:
            inventory, filled = with_history(inventory)
            self._said |= {f"{self._name}: {sentence}": [] for sentence in filled}
        source = from_inventory(InventoryFile(inventory, self._file.lines), self._name, rows)
        self._note(source, year)
        assert source.draft
        return source.draft.to_bytes()

    def _note(self, source: Source, year: int) -> None:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", WastesheetsWarning)
            source.warn_of_errors()
        for warning in (w for w in caught if w.category is WastesheetsWarning):
            years = self._said.setdefault(str(warning.message), [])
            years += [] if source.inventory.years else [year]
        for total, amount in source.auditor.engine.items():
            years_of = self.trend.totals.setdefault(total.key, {})
            if (at := total.year or year) in self._plan.years and amount not in (None, BLANK):
                assert amount is not None
                if at in years_of:
                    raise InputError(
                        f"{self._name}: two form sets give {total.name}. Keep it in one."
                    )
                years_of[at] = amount

    def _cautions(self) -> list[str]:
        varied = {course.input.forms for course in self._plan.courses}
        cautions = []
        for forms in self._file.inventory.form_sets:
            own = self._file.inventory.only(forms).years
            if not form_set(forms).series and forms not in varied:
                cautions.append(f"The table has no input of {forms}, so its years are all alike.")
            elif own and (outside := [year for year in self._plan.years if year not in own]):
                cautions.append(f"The landfill does not cover {listed(runs_of(outside))}.")
        if count := sum(len(course.interpolated) for course in self._plan.courses):
            cautions.append(
                f"Interpolated figures: {count}. Their rows are marked as assumptions, and the "
                "summary lists them."
            )
        return cautions


def _with_years(messages: dict[str, list[int]]) -> list[str]:
    return [
        f"In {', '.join(runs_of(years))}: {message}" if years else message
        for message, years in messages.items()
    ]
