"""The chapter's account of what changed since the previous submission, by year and by cause."""

from collections.abc import Iterator
from math import fsum

from ..core.amounts import number_in
from ..core.formatting import format_years, runs_of
from ..core.notation import NOT_ESTIMATED, Amount, parse_key, total
from ..forms.markup import spoken
from ..forms.sets import FormSet
from ..inventory.input_names import JOINT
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
    shared = format_years(contents.shared_years)
    said = f"This section compares {shared} with the previous submission."
    if new := [str(year) for year in contents.years.years if year not in contents.shared_years]:
        said += f" That submission did not include {format_years(new)}."
    if not (changed := [year for year in diff_records.years(rows) if year.is_changed]):
        document.paragraph(f"{said} No estimate of {subject} has changed in those years.")
        return
    document.paragraph(said, " ", document.next("Table"), " shows each year that changed.")
    totals = [[block.total for block in year.blocks] for year in changed]
    old, new_figures = ([_co2_eq(own, side) for own in totals] for side in ("old", "new"))
    differences = [number_in(b) - number_in(a) for a, b in zip(old, new_figures, strict=True)]
    percents = [
        f"{100 * d / abs(o):+,.2f}" if o else "NA"
        for d, o in zip(differences, map(number_in, old), strict=True)
    ]
    headings = ("Previous", "This submission", "Difference", "Difference, %")
    cells = figures(old), figures(new_figures), figures(differences, "+"), percents
    document.table(
        f"Recalculations of {subject}, in Gg CO2 eq",
        [TableColumn("Year", 0.5), *(TableColumn(heading, 1, True) for heading in headings)],
        [[str(year.year), *texts] for year, *texts in zip(changed, *cells, strict=True)],
    )
    if code:
        forms = [source.reading.forms for source in contents.years.sources[contents.last]]
        _add_causes(document, list(_causes(changed)), subject, forms)
        document.prompt("say why each of these changed.")


def _co2_eq(totals: list[Record], side: str) -> Amount:
    known = (diff_records.co2_eq(one, side) for one in totals)
    keys = (parse_key(one[f"{side}_text"] or "") or NOT_ESTIMATED for one in totals)
    whole: Amount = total(key if gg is None else gg for gg, key in zip(known, keys, strict=True))
    return whole


def _causes(years: list[diff_records.YearTotals]) -> Iterator[Record]:
    """The parts of each change. A total that only one side estimates has that one cause."""
    for whole, parts in (block for year in years for block in year.blocks):
        if whole["co2_eq"] and None in (whole["old"], whole["new"]):
            how = "estimated for the first time" if whole["old"] is None else "no longer estimated"
            yield whole | {"name": f"{whole['gas']} is {how}."}
        else:
            yield from parts


def _add_causes(
    document: WordDocument, parts: list[Record], subject: str, forms: list[FormSet]
) -> None:
    causes: dict[str, dict[int, list[Record]]] = {}
    for part in parts:
        causes.setdefault(part["name"], {}).setdefault(part["year"], []).append(part)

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
        [*columns, TableColumn("Largest effect, Gg CO2 eq", 1.4, True), TableColumn("Year", 0.7)],
        [
            [_cause(peak[0], forms), ", ".join(runs_of(years)), size, str(peak[0]["year"])]
            for (peak, years), size in zip(shown, sizes, strict=True)
        ],
    )
    if more := len(peaks) - len(shown):
        document.paragraph(
            f"The workbook of recalculations lists {more} more, with smaller effects."
        )


def _cause(part: Record, forms: list[FormSet]) -> str:
    if part["kind"] == "total":
        return str(part["name"])
    is_of_keys = part["kind"] == "formula" or part["change"] != "changed"
    return sentence(
        part | {"name": _in_words(part["name"], forms)} | ({"note": ""} if is_of_keys else {})
    )


def _in_words(name: str, forms: list[FormSet]) -> str:
    """`Population (Nairobi)` for `regions / Nairobi / population`."""
    table, *labels = name.split(JOINT)
    field, _, years = labels[-1].partition(", ") if labels else ("", "", "")
    sheets = (one.sheets.get(table) for one in reversed(forms))
    columns = [column for sheet in sheets if sheet for column in sheet.columns.values()]
    if heading := next((spoken(c.heading) for c in columns if field and c.field == field), ""):
        which = ", ".join(filter(None, (*labels[:-1], years)))
        return f"{heading} ({which})" if which else heading
    return ", ".join(labels) if columns and labels else name
