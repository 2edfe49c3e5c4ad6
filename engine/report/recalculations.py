"""The chapter's account of what changed since the previous submission, by year and by cause."""

from math import fsum

from ..core.formatting import format_years, runs_of
from ..render import diff_records
from ..render.diff_text import sentence
from ..render.records import Record
from ..render.word import TableColumn, WordDocument
from .contents import Contents
from .wording import figures

_MOST_CAUSES = 12


def add_recalculations(document: WordDocument, contents: Contents, code: str, subject: str) -> None:
    """Of one category or, with no `code`, of the sector."""
    if not contents.previous:
        document.prompt(f"say whether {subject} was recalculated since the last submission.")
        return
    rows = [r for r in contents.recalculations if r["category"] and code in ("", r["category"])]
    shared = format_years(map(str, contents.shared_years))
    said = f"The previous submission also has {shared}."
    if new := [str(year) for year in contents.years.years if year not in contents.shared_years]:
        said += f" It lacks {format_years(new)}, which is therefore no recalculation."
    if not (changed := [year for year in diff_records.years(rows) if year.is_changed]):
        document.paragraph(f"{said} No estimate of {subject} has changed in those years.")
        return
    document.paragraph(said, " ", document.next("Table"), " has each year that changed.")
    totals = [[block.total for block in year.blocks] for year in changed]
    old, new_figures = (
        [fsum(diff_records.co2_eq(total, side) or 0.0 for total in own) for own in totals]
        for side in ("old", "new")
    )
    differences = [after - before for before, after in zip(old, new_figures, strict=True)]
    percents = [
        f"{100 * d / abs(o):+,.2f}" if o else "NA" for d, o in zip(differences, old, strict=True)
    ]
    headings = ("Previous", "This submission", "Difference", "Difference, %")
    cells = figures(old), figures(new_figures), figures(differences, "+"), percents
    document.table(
        f"Recalculations of {subject}, in Gg CO2 eq",
        [TableColumn("Year", 0.5), *(TableColumn(heading, 1, True) for heading in headings)],
        [[str(year.year), *texts] for year, *texts in zip(changed, *cells, strict=True)],
    )
    if code:
        _add_causes(document, [row for row in rows if row["kind"] != "total"], subject)
        document.prompt("say why each of these changed.")


def _add_causes(document: WordDocument, parts: list[Record], subject: str) -> None:
    causes: dict[tuple[str, str], dict[int, list[Record]]] = {}
    for part in parts:
        name = "" if part["kind"] == "coverage" else part["name"]
        causes.setdefault((part["kind"], name), {}).setdefault(part["year"], []).append(part)

    def effect(own: list[Record]) -> float:
        return fsum(part["co2_eq"] for part in own)

    peaks = [
        (max(years.values(), key=lambda own: abs(effect(own))), years) for years in causes.values()
    ]
    peaks.sort(key=lambda pair: -abs(effect(pair[0])))
    shown = peaks[:_MOST_CAUSES]
    sizes = figures([effect(peak) for peak, _ in shown], "+")
    columns = [
        TableColumn("What changed, in the year of its largest effect", 5),
        TableColumn("Years affected", 1.6),
    ]
    document.table(
        f"Causes of the recalculations of {subject}",
        [*columns, TableColumn("Largest effect, Gg CO2 eq", 1.4, True), TableColumn("In", 0.7)],
        [
            [_cause(peak[0]), ", ".join(runs_of(years)), size, str(peak[0]["year"])]
            for (peak, years), size in zip(shown, sizes, strict=True)
        ],
    )
    if more := len(peaks) - len(shown):
        document.paragraph(f"The workbook of recalculations has {more} smaller causes too.")


def _cause(part: Record) -> str:
    if part["kind"] == "coverage":
        return (
            "Estimated for the first time." if part["change"] == "added" else "No longer estimated."
        )
    return sentence(part | {"note": ""} if part["kind"] == "formula" else part)
