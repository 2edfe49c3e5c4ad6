"""What a total leaves out, with the compiler's reasons: typed notation keys, and warnings."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..audit.findings import Finding
from ..forms.markup import spoken
from ..forms.sets import Total
from ..workbook.read.input_sources import has_own_source, source_in
from ..workbook.read.reading import Reading
from .checks import has_key

_RULES = ("not-estimated", "effluent-omitted", "load-omitted")
_TOTAL = re.compile(r"\b[46][A-E]\d? (?:CO2|CH4|N2O)\b")


class Omission(NamedTuple):
    key: str
    """NE or IE."""
    what: str
    reason: str
    """Empty if the compiler gave none."""
    warning: str = ""


def omissions(reading: Reading, total: Total, findings: Iterable[Finding]) -> Iterator[Omission]:
    inputs = [slot for slot in reading.feeds[total] if slot.term is None and slot.sheet]
    typed = (s for s in inputs if has_key(s.actual, "NE", "IE"))
    for slot in sorted(typed, key=lambda slot: slot.place):
        if not slot.is_yearly or slot.subject == str(total.year):
            row = slot.sheet.name if slot.is_yearly and slot.sheet else slot.subject
            what = ": ".join(filter(None, (row, spoken(slot.column.heading))))
            reason = source_in(slot) if has_own_source(slot) else ""
            yield Omission("IE" if has_key(slot.actual, "IE") else "NE", what, reason)
    tabs = {slot.cell.tab for slot in inputs if slot.cell}
    for finding in (finding for finding in findings if finding.rule in _RULES):
        names = {
            *_TOTAL.findall("" if finding.missing else finding.message),
            *(f"{i.category} {i.gas}" for i in finding.impacts),
        }
        if total.name in names if names else any(cell.tab in tabs for cell in finding.cells):
            reason = finding.accepted.reason if finding.accepted else ""
            yield Omission("NE", "a part", reason, finding.message)
