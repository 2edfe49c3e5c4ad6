"""The recalculation table, as a workbook."""

from collections.abc import Iterator

from ..core.categories import with_name
from .diff_records import (
    TableBlock,
    YearTotals,
    by_country,
    co2_eq,
    recalculated,
    text_for_reader,
    years_passed_over,
)
from .diff_text import sentence
from .plain_workbook import BOLD, FIGURE, WRAPPED, Heading, Plain, PlainWorkbook, Styled, right
from .records import Record

_CHANGE = {"num_format": "+#,##0.000;-#,##0.000;0", "align": "right"}
_PERCENT = {"num_format": "+0.00;-0.00;0", "align": "right"}
_RIGHT, _LEFT = {"align": "right"}, {"align": "left"}
_MOST_REASONS = 3

Row = list[Plain | Styled]


def diff_workbook(rows: list[Record], origin: str, warning: str = "") -> bytes:
    workbook = PlainWorkbook("Recalculations", warning)
    weighted = f"Gg CO2 eq ({rows[0]['gwp']})" if rows else "Gg CO2 eq"
    subject: list[Heading] = [("Country", 14), ("Year", 7), ("Total", 34)]
    figures = ["Old, Gg", "New, Gg", "Change, Gg", "Change, %"]
    figures += [f"{what}, {weighted}" for what in ("Old", "New", "Change")]
    columns = [*subject, *right(figures), ("Largest causes", 70)]
    lines = [
        line for own in by_country(rows) for year in recalculated(own) for line in _totals(year)
    ]
    passed_over = [text for own in by_country(rows) for text in years_passed_over(own)]
    workbook.table("Totals", origin, columns, lines, passed_over)
    columns = [*subject, ("Kind", 11), ("Change", 11), ("What", 50), *right(["Old", "New"])]
    columns += [("Unit", 20), *right(["Part, Gg", "Part, % of old", f"Part, {weighted}"])]
    columns += [("Note", 50), ("Old place", 40), ("New place", 40)]
    note = "The parts of each total add up to its change. A row that names no total affects none."
    workbook.table("Parts", note, columns, [_part(row) for row in rows if row["kind"] != "total"])
    return workbook.to_bytes()


def _totals(year: YearTotals) -> Iterator[Row]:
    start: Row = [year.country, Styled(year.year, _LEFT)]
    for block in year.blocks:
        total, sides = block.total, ("old", "new")
        yield [
            *start,
            with_name(total["name"]),
            *(Styled(_end(total, side), FIGURE) for side in sides),
            Styled(total["gg"], _CHANGE),
            Styled(total["percent"], _PERCENT),
            *(Styled(co2_eq(total, side), FIGURE) for side in sides),
            Styled(total["co2_eq"], _CHANGE),
            Styled(_reasons(block), WRAPPED),
        ]
    if whole := year.whole:
        looks = {"percent": _PERCENT, "old": FIGURE, "new": FIGURE, "co2_eq": _CHANGE}
        figures = (Styled(whole[key], look | BOLD) for key, look in looks.items())
        yield [*start, Styled("All", BOLD), None, None, None, *figures]


def _reasons(block: TableBlock) -> str:
    reasons = [sentence(part | {"note": ""}) for part in block.parts[:_MOST_REASONS]]
    more = len(block.parts) - len(reasons)
    return "\n".join([*reasons, *([f"And {more} more."] if more else [])])


def _end(row: Record, side: str) -> Plain:
    value: Plain = text_for_reader(row, side) if row[side] is None else row[side]
    return value


def _part(row: Record) -> Row:
    return [
        row["country"],
        Styled(row["year"], _LEFT),
        row["category"] and with_name(f"{row['category']} {row['gas']}"),
        row["kind"],
        row["change"],
        Styled(row["name"], WRAPPED),
        *(Styled(_end(row, side), _RIGHT | WRAPPED) for side in ("old", "new")),
        row["unit"],
        Styled(row["gg"], _CHANGE),
        Styled(row["percent"], _PERCENT),
        Styled(row["co2_eq"], _CHANGE),
        *(Styled(row[key], WRAPPED) for key in ("note", "old_place", "new_place")),
    ]
