"""How a category's missing years were filled, and the assumptions that its estimate rests on."""

from ..core.formatting import runs_of
from ..core.wording import folded
from ..render.word import TableColumn, WordDocument
from ..workbook.read.assumptions import percent_of
from .category_inputs import InputHistory, assumptions, filled_gaps
from .contents import Contents
from .wording import cited


def add_gaps(
    document: WordDocument, contents: Contents, inputs: list[InputHistory], subject: str
) -> None:
    sector = contents.years.sector
    if not sector:
        document.prompt("say which years had no data, and how they were filled.")
        return
    rows = [
        [gap.series, *(", ".join(runs_of(y)) for y in (gap.known, gap.filled)), gap.technique]
        for gap in filled_gaps(sector.reading, inputs)
    ]
    if not rows:
        document.paragraph(
            "No series has a gap. An input with only one value has that value in every year."
        )
        return
    document.paragraph(
        document.next("Table"),
        " shows the years that have no data, and how each was filled (Volume 1, chapter 5).",
    )
    headings = ("Series", "Years with data", "Years filled", "Technique")
    document.table(f"Gaps in the data for {subject}", list(map(TableColumn, headings)), rows)


def add_assumptions(document: WordDocument, contents: Contents, code: str, subject: str) -> None:
    sector = contents.years.sector
    signed = {folded(c.assumption): c for c in (sector.reading.confirmed if sector else ())}
    rows = []
    for one in assumptions(contents.years, code):
        parts = (
            f"{percent_of(min(part, 1))} of {total.gas}"
            for total, (_, part) in one.shares.items()
            if total.sector_key[0] == code
        )
        found = signed.get(folded(one.what))
        state = f"Yes, {found.signature}" if found and found.is_complete else "No"
        rows.append([cited(f"{one.what[0].upper()}{one.what[1:]}."), ", ".join(parts), state])
    if not rows:
        return
    columns = [
        TableColumn("Assumption", 4),
        TableColumn("Emissions that depend on it", 1.8),
        TableColumn("Confirmed", 2),
    ]
    document.paragraph("The estimates depend on the assumptions in ", document.next("Table"), ".")
    document.table(f"Assumptions for {subject}", columns, rows)
