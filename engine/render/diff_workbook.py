"""The recalculation table, as a workbook."""

from collections.abc import Iterator

from .diff_records import TableBlock, YearTotals, co2_eq, years
from .diff_text import sentence
from .plain_workbook import BOLD, FIGURE, Heading, Plain, PlainWorkbook, Styled
from .records import Record

_CHANGE = {"num_format": "+#,##0.000;-#,##0.000;0", "align": "right"}
_PERCENT = {"num_format": "+0.00;-0.00;0", "align": "right"}
_RIGHT, _LEFT, _WRAPPED = {"align": "right"}, {"align": "left"}, {"text_wrap": True}
_MOST_REASONS = 3

Row = list[Plain | Styled]


def diff_workbook(rows: list[Record], origin: str) -> bytes:
    workbook = PlainWorkbook("Recalculations")
    weighted = f"Gg CO2 eq ({rows[0]['gwp']})" if rows else "Gg CO2 eq"
    subject: list[Heading] = [("Country", 14), ("Year", 7), ("Total", 11)]
    figures = ["Old, Gg", "New, Gg", "Change, Gg", "Change, %"]
    figures += [f"{what}, {weighted}" for what in ("Old", "New", "Change")]
    columns = [*subject, *_right(figures), ("Largest parts", 70)]
    workbook.table("Totals", origin, columns, [r for year in years(rows) for r in _totals(year)])
    columns = [*subject, ("Kind", 11), ("Change", 11), ("What", 50), *_right(["Old", "New"])]
    columns += [("Unit", 20), *_right(["Part, Gg", "Part, % of old", f"Part, {weighted}"])]
    columns += [("Note", 50), ("Old place", 40), ("New place", 40)]
    note = "The parts of each total add up to its change. A line with no total moves none."
    workbook.table("Parts", note, columns, [_part(row) for row in rows if row["kind"] != "total"])
    return workbook.to_bytes()


def _right(headings: list[str]) -> list[Heading]:
    return [(Styled(heading, _RIGHT), 13) for heading in headings]


def _totals(year: YearTotals) -> Iterator[Row]:
    start: Row = [year.country, Styled(year.year, _LEFT)]
    for block in year.blocks:
        total, sides = block.total, ("old", "new")
        yield [
            *start,
            total["name"],
            *(Styled(_end(total, side), FIGURE) for side in sides),
            Styled(total["gg"], _CHANGE),
            Styled(total["percent"], _PERCENT),
            *(Styled(co2_eq(total, side), FIGURE) for side in sides),
            Styled(total["co2_eq"], _CHANGE),
            Styled(_reasons(block), _WRAPPED),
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
    value: Plain = row[f"{side}_text"] if row[side] is None else row[side]
    return value


def _part(row: Record) -> Row:
    return [
        row["country"],
        Styled(row["year"], _LEFT),
        row["category"] and f"{row['category']} {row['gas']}",
        row["kind"],
        row["change"],
        Styled(row["name"], _WRAPPED),
        *(Styled(_end(row, side), _RIGHT | _WRAPPED) for side in ("old", "new")),
        row["unit"],
        Styled(row["gg"], _CHANGE),
        Styled(row["percent"], _PERCENT),
        Styled(row["co2_eq"], _CHANGE),
        *(Styled(row[key], _WRAPPED) for key in ("note", "old_place", "new_place")),
    ]
