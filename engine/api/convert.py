"""The public function `convert`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..analysis.conversion.results import ConversionResults
from ..core.errors import AUDIT_COMMAND, InputError, Message, warn
from ..core.files import StrPath, output_path
from ..core.gwp import DEFAULT_SET, gwp_set
from ..inventory.yaml_file import SUFFIXES
from ..sources.in_memory import FileSource, as_path
from ..sources.opening import Source, warn_of_errors, write_inventory
from ..sources.sector import SectorSource, open_file, write_sector
from ..workbook.read.provenance import default_in
from .conversion_outcome import Conversion

if TYPE_CHECKING:
    from ..analysis.conversion.converted import Converted
    from ..analysis.conversion.traced_rows import Defaults


_UNCHANGED = "Biological treatment (4B) and burning (4C) stay on the sheets of 2006."


def convert(
    file: FileSource, output: StrPath, *, to: str, gwp: str = DEFAULT_SET, force: bool = False
) -> Conversion:
    """Move a workbook or an input file to a later edition, and explain each change in its totals.

    `to` is an edition, `2006` or `2019`, for one file with all the worksheets that are needed,
    or one set of worksheets, such as `wastewater-2019`. `output` ends in `.xlsx` or `.yaml`.
    Errors in the old file are a `WastesheetsWarning`.
    """
    from ..analysis.conversion.converted import Converted
    from ..analysis.conversion.moves import check_direction, target
    from ..analysis.conversion.steps import recalculation

    file, chosen, to = as_path(file), gwp_set(gwp), target(to)
    path = output_path(output, (".xlsx", *SUFFIXES), force=force, inputs=[file])
    opened = open_file(file)
    sources = (
        opened.in_year(opened.reading.years[-1]) if isinstance(opened, SectorSource) else opened
    )
    held = [source.inventory.forms for source in sources]
    check_direction(str(file), held, to)
    converted = Converted([(source.inventory, defaults_of(source)) for source in sources], to)
    remarks = converted.ledger.remarks()
    if not converted.form_sets:
        why = dict.fromkeys(converted.ledger.reasons.values()) or ["Enter its inputs first."]
        raise InputError(f"{file} has nothing that can be converted to {to}. {' '.join(why)}")
    if converted.changes_nothing:
        raise InputError(f"{file} is {to} already. {_UNCHANGED}")
    if isinstance(opened, SectorSource):
        written = _write_every_year(path, opened, converted, to)
    else:
        warn_of_errors(sources)
        written = write_inventory(path, converted.inventory())
    _warn_of_new_errors(path, written)
    chain = converted.chain(source.inventory for source in written)
    results = ConversionResults(
        file=str(file),
        output=str(path),
        old_forms=held,
        new_forms=[source.inventory.forms for source in written],
        year=written[0].reading.front.year,
        gwp=chosen,
        inputs=converted.ledger.counts(),
        steps=recalculation(chain, held, chosen),
        remarks=remarks,
    )
    return Conversion(results)


def _write_every_year(path: Path, old: SectorSource, last: Converted, to: str) -> list[Source]:
    """Convert each year of a sector, and return the last year as it was written."""
    from ..analysis.conversion.converted import Converted
    from ..analysis.series.gathering import gathered, relinked, warn_of_changes

    old.warn_of_errors()
    inventories = [last.inventory()]
    for year in old.reading.years[:-1]:
        sources = (source for source in old.in_year(year) if not source.reading.years)
        inventories.append(
            Converted([(s.inventory, defaults_of(s)) for s in sources], to).inventory()
        )
    parts = [whole.only(forms) for whole in inventories for forms in whole.form_sets]
    whole = relinked(gathered(parts), old.extraction.inventory)
    new = write_sector(path, whole) or SectorSource.of_inventory(whole, str(path))
    warn_of_changes(parts, new)
    return new.in_year(new.reading.years[-1])


def defaults_of(source: Source) -> Defaults:
    forms = source.reading.forms
    return {
        (table, at, slot.column.field): found
        for table, rows in source.reading.tables.items()
        for at, row in enumerate(rows)
        for slot in row.slots.values()
        if slot.term is None and (found := default_in(forms, slot))
    }


def _warn_of_new_errors(path: Path, written: list[Source]) -> None:
    auditors = (source.auditor for source in written)
    findings = (finding for a in auditors for finding in a.findings(a.input_faults))
    if any(finding.severity == "error" for finding in findings):
        warn(Message(f"{path} has errors in its inputs. For the list, see ", AUDIT_COMMAND, "."))
