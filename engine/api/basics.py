"""The public functions that write, compute, repair or explain one file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING

from .. import gwp as potentials
from ..analysis import tree
from ..audit.repair import repaired
from ..audit.rules import DOUBTS_A_READING
from ..audit.sector import audit_of, auditors_of, results_of, sector_of
from ..audit.sources import (
    backfilled,
    inventory_text,
    only,
    open_sources,
    read_workbooks,
    warn,
    warn_of_errors,
    write_inventory,
)
from ..defaults.listing import DEFAULT_COLUMNS, listing
from ..errors import InputError
from ..files import StrPath, output_path, read_bytes, write_whole
from ..forms.loading import DEFAULT_FORMS, form_set
from ..inventory.model import empty_inventory
from ..inventory.yaml_file import SUFFIXES, parse_inventory
from ..report.records import finding_record, result_record, sector_record, to_frame, totals_compared
from ..workbook.write.build import Draft
from .audit_outcome import Audit
from .auditing import COPIES, audit, write_copy
from .years import fill_series

if TYPE_CHECKING:
    import pandas as pd

_XLSX = (".xlsx",)
_HTML = (".html", ".htm")


def blank(
    output: StrPath,
    forms: str = DEFAULT_FORMS,
    *,
    rows: Mapping[str, int] | None = None,
    force: bool = False,
) -> Path:
    """Write an empty workbook. `rows` asks for more room, as in `{"pathways": 20}`."""
    declared = form_set(forms)
    target = output_path(output, _XLSX, force=force)
    return write_whole(target, Draft(declared, empty_inventory(forms), rows).to_bytes())


def fill(
    inventory: StrPath,
    output: StrPath,
    *,
    rows: Mapping[str, int] | None = None,
    backfill: bool = False,
    force: bool = False,
    series: StrPath | pd.DataFrame | None = None,
    interpolate: bool = False,
) -> Path:
    """Write the workbook of an inventory file.

    `backfill` estimates a landfill's missing early years from population, and marks them.
    With `series`, a table of the inputs that vary by year, `output` is a folder. It gets a workbook
    for each year, and a summary. `interpolate` fills the table's gaps, and marks them.
    """
    if series is not None:
        options = {"interpolate": interpolate, "backfill": backfill, "force": force}
        return fill_series(inventory, series, output, rows=rows, gwp=None, **options)
    if interpolate:
        raise InputError("Only a table of years has gaps to interpolate. Name one with --series.")
    target = output_path(output, _XLSX, force=force, inputs=[inventory])
    sources = open_sources(Path(inventory), rows)
    if sources[0].draft is None:
        raise InputError(f"{inventory} is a workbook. Make an inventory of it with `extract`.")
    sources = backfilled(sources, rows) if backfill else sources
    assert sources[0].draft
    warn_of_errors(sources)
    return write_whole(target, sources[0].draft.to_bytes())


def extract(workbook: StrPath, output: StrPath, *, force: bool = False) -> Path:
    """Write a workbook's inputs as an inventory file."""
    target = output_path(output, SUFFIXES, force=force, inputs=[workbook])
    sources = open_sources(Path(workbook))
    warn_of_errors(sources)
    return write_whole(target, inventory_text(sources).encode())


def compute(file: StrPath, *, gwp: str = potentials.DEFAULT_SET) -> pd.DataFrame:
    """The totals that the IPCC equations give for a workbook's or an inventory's inputs.

    A row for each category and gas: `category`, `gas`, `year`, `edition`, `unit`, `value`,
    `key`, `gwp`, `co2_eq` and `tier`. A total that is not estimated is NaN, never 0. A landfill
    has a row for each year. Further columns hold what is reported with a total: `4A1`, `4A2`,
    `4A3` and `stored_carbon`; the memo items `biogenic_co2` and `energy`; `plants` and `effluent`.
    The frame's `attrs["sector"]` has the inventory year's sum, in CO2 eq.
    """
    chosen = potentials.gwp_set(gwp)
    sources = open_sources(Path(file), None, chosen)
    warn_of_errors(sources)
    auditors = [source.auditor for source in sources]
    results = results_of(auditors)
    rows = [result_record(chosen, result) | {"value": result.engine} for result in results]
    names = ("category", "gas", "year", "edition", "unit", "value", "key", "gwp", "co2_eq", "tier")
    frame = to_frame(rows, names, list(dict.fromkeys(d for r in results for d in r.details)))
    frame.attrs["sector"] = sector_record(chosen, sector_of(auditors, results))
    return frame


def demo(directory: StrPath, *, gwp: str = potentials.DEFAULT_SET, force: bool = False) -> Audit:
    """Write `demo.xlsx`, with illustrative figures on all 20 sheets, and audit it."""
    potentials.gwp_set(gwp)
    target = output_path(Path(directory) / "demo.xlsx", _XLSX, force=force)
    example = resources.files("wastesheets.examples") / "demo.yaml"
    inventory = parse_inventory(example.read_bytes(), example.name).inventory
    write_whole(target, Draft(form_set(inventory.forms), inventory).to_bytes())
    return audit(target, gwp=gwp)


def repair(workbook: StrPath, output: StrPath, *, force: bool = False) -> pd.DataFrame:
    """Write a copy with its formulas restored. No input is changed.

    A row for each change: `sheet`, `cell`, `where`, `rule`, `old` and `new`. The frame's
    `attrs["totals"]` has each total `before` and `after`, in Gg, and `attrs["left"]` the findings
    that were left alone because they rest on a guess about a unit, a copy or a row. Those, each
    other error that is left, and what the copy could not keep, are each a `WastesheetsWarning`.
    """
    target = output_path(output, COPIES, force=force, inputs=[workbook])
    data = read_bytes(Path(workbook))
    original = read_workbooks(data, str(workbook))
    before = audit_of(auditors_of(original))
    copy, changes, readings = repaired(data, original)
    write_copy(target, copy)
    after = audit_of(auditors_of(readings), {"stale-results"}) if changes else before
    left = [found for found in after.findings if found.is_guess or found.rule in DOUBTS_A_READING]
    left = [found for found in left if found.severity != "note"]
    for finding in (found for found in after.findings if found.rule != "stale-results"):
        if finding in left:
            warn(f"Left alone in {target}, as it needs your decision: {finding.message}")
        elif finding.severity == "error":
            warn(f"Left for you to mend in {target}: {finding.message}")
    rows = [vars(c) | {"sheet": c.cell.tab, "cell": c.cell.address} for c in changes]
    frame = to_frame(rows, ("sheet", "cell", "where", "rule", "old", "new"))
    frame.attrs |= {
        "totals": totals_compared(before, after),
        "left": list(map(finding_record, left)),
    }
    return frame


def explain(
    file: StrPath,
    *,
    category: str | None = None,
    gas: str | None = None,
    year: int | None = None,
    cell: str | None = None,
    forms: str | None = None,
    output: StrPath | None = None,
    gwp: str = potentials.DEFAULT_SET,
    force: bool = False,
) -> pd.DataFrame:
    """The steps from a total, or from a `cell` such as `4D1 CH4-2!G16`, down to the inputs.

    A row for each step, largest branch first: `depth`, `name`, `row`, `value`, `key`, `unit`,
    `sheet`, `cell`, `equation`, `source`, `in_workbook` and `repeated`. With no category, gas or
    cell, every total is explained. `year` picks one of a landfill's years.
    `output` names a methods annex to write, as HTML. That is of one form set, which `forms` names
    where the file has several.
    """
    if cell and (category or gas or year):
        raise InputError("Name either a cell, or a category, gas and year.")
    chosen = potentials.gwp_set(gwp)
    page = output_path(output, _HTML, force=force, inputs=[file]) if output else None
    sources = open_sources(Path(file), None, chosen)
    sources = tree.concerned([only(sources, forms)] if forms else sources, category, gas, cell)
    steps: list[dict[str, object]] = []
    for source in [only(sources, None)] if page else sources:
        reading = source.reading
        totals = tree.chosen_totals(reading, category, gas, year, source.auditor.elsewhere)
        roots = [tree.slot_at(reading, cell)] if cell else [reading.totals[t] for t in totals]
        source.warn_of_errors()
        steps += [vars(step) for root in roots for step in tree.steps(reading, root)]
        if page:
            from ..report.annex_page import annex_page

            fed = [total for total in totals if reading.feeds[total].intersection(roots)]
            write_whole(page, annex_page(source.auditor, fed or totals))
    return to_frame(steps, [field.name for field in fields(tree.Step)])


def defaults(table: str | None = None) -> pd.DataFrame:
    """The IPCC's default values: all, or those of a table such as `6.3` or `2006 6.9`.

    Columns: `edition`, `table`, `title`, `parameter`, `key`, `label`, `value`, `unit`, `low`,
    `high`, `page` and `note`.
    """
    return to_frame(listing(table), DEFAULT_COLUMNS)


def new(
    output: StrPath,
    forms: str = DEFAULT_FORMS,
    *,
    country: str,
    year: int,
    population: float,
    protein: float | None = None,
    like: str | None = None,
    climate: str | None = None,
    growth: float | None = None,
    force: bool = False,
) -> pd.DataFrame:
    """Write a workbook, or an inventory if `output` ends in `.yaml`, from the IPCC's defaults.

    `protein` is the supply in kg/person/year, and `like` a country whose shares to borrow.
    For a landfill, `climate` is the zone, and `growth` the yearly growth of the population in
    per cent, from which its earlier years are estimated.
    A row for each default taken, assumption made and input still missing: `kind`, `subject`
    and `text`.
    """
    from ..inventory import (
        landfill_starter,
        waste_1996_starter,
        waste_2006_starter,
        wastewater_starter,
    )

    is_series = form_set(forms).series
    target = output_path(output, (*_XLSX, *SUFFIXES), force=force)
    idle = (
        {"protein": protein, "like": like} if is_series else {"climate": climate, "growth": growth}
    )
    for name in (name for name, value in idle.items() if value is not None):
        raise InputError(f"{forms} has no use for --{name}. Leave it out, or name another set.")
    if is_series:
        inventory, remarks = landfill_starter.start(
            forms, country, year, population, climate, growth
        )
    else:
        starters = {"waste-1996": waste_1996_starter, "waste-2006": waste_2006_starter}
        start = starters.get(forms, wastewater_starter).start
        inventory, remarks = start(country, year, population, protein, like)
    write_inventory(target, inventory)
    return to_frame((remark._asdict() for remark in remarks), ("kind", "subject", "text"))
