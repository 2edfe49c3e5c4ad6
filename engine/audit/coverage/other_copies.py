"""Audit the further copies of a form, such as another year's block, each as a form of its own."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.formatting import format_list
from ...workbook.read.locate.choose_copy import first_figure, own_areas
from ..auditor import Auditor
from ..faults import Fault
from ..findings import Finding


def copy_findings(auditor: Auditor) -> Iterator[Finding]:
    """Yield the faults in the copies as warnings, because no total of the audit uses them."""
    reading = auditor.reading
    for copy, other in zip(reading.located.copies, reading.copies, strict=False):
        areas = [
            area for frame in copy for area in own_areas(frame, [*reading.located_rows, frame])
        ]
        year = next(filter(None, (frame.year for frame in copy)), None)
        which = f"the copy for {year}" if year else "a second copy"
        own = Auditor(other, auditor.gwp_set)
        for found in own.findings([*own.entries.values(), *own.input_faults, *own.causes.faults]):
            if found.severity == "error" and any(
                area.holds(c) for c in found.cells[:1] for area in areas
            ):
                text = f"This is in {which}, which the audit's totals do not include. {found.text}"
                yield replace(
                    found,
                    rule="copy-faulty",
                    severity="warning",
                    text=text,
                    impacts=(),
                    kind="input",
                )
        cells = list(filter(None, (first_figure(reading.grid, {f: copy[f]}) for f in copy)))
        if cells and not any(doubt.cell in cells for doubt in reading.located.assumptions):
            sheets = format_list(frame.sheet.name for frame in copy)
            text = (
                f"This is {which} of {sheets}. It was checked separately, and the totals do not "
                "include it."
            )
            where = f'"{cells[0].tab}" ({cells[0].address})'
            yield from auditor.findings(
                [Fault("form-twice", text, severity="note", cells=cells, where=where)]
            )
