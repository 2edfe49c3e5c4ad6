"""The tables of the commands other than `audit`, as text."""

import re
from collections import Counter
from itertools import groupby
from textwrap import shorten

from ..defaults.lookup import PRINTING
from .records import Record
from .terminal import figure, table, table_of_totals, wrapped
from .verdict import counted

_MEMOS = {"biogenic_co2": "biogenic", "energy": "burnt for energy"}
_REMARKS = {
    "statistics": "Statistics read",
    "default": "Defaults taken",
    "assumption": "Assumptions to confirm",
    "missing": "Still to enter. A total that needs one of these is not estimated",
}


def totals_text(rows: list[Record], sector: Record) -> str:
    """Format any series year by year, and then the inventory year's totals with their sum."""
    counts = Counter((row["category"], row["gas"], row["edition"]) for row in rows)
    yearly = [row for row in rows if counts[row["category"], row["gas"], row["edition"]] > 1]
    blocks = [_years_text(yearly)] if yearly else []
    if len(yearly) < len(rows):
        shown = [row for row in rows if row not in yearly or row["year"] == sector["year"]]
        blocks += [_year_text(shown, sector), *filter(None, [_memo_text(shown)])]
    return "\n\n".join(blocks)


def _year_text(rows: list[Record], sector: Record) -> str:
    lines = [
        [
            f"{row['category']} {row['gas']}",
            figure(row["value"], row["key"] or "not estimated"),
            figure(row["co2_eq"]),
            str(row["tier"] or "-"),
        ]
        for row in rows
    ]
    if sector["co2_eq"] is not None:
        sums = sector["by_gas"].items() if sector["by_gas"].keys() - {rows[0]["gas"]} else ()
        lines += [[f"All {gas}", "", figure(co2_eq), ""] for gas, co2_eq in sums]
        name = "Total of these" if sector["not_estimated"] else "Total"
        lines.append([name, "", figure(sector["co2_eq"]), ""])
    headings = [str(sector["year"] or ""), "Gg", f"Gg CO2 eq ({sector['gwp']})", "tier"]
    return table_of_totals(headings, lines, (1, 2, 3))


def _memo_text(rows: list[Record]) -> str:
    lines = [
        [f"{row['category']} {row['gas']}, {words}", figure(row[name])]
        for row in rows
        for name, words in _MEMOS.items()
        if row.get(name)
    ]
    return table(["Memo items, not in the total", "Gg"], lines, [1]) if lines else ""


def _details(rows: list[Record]) -> list[str]:
    names = list(rows[0])[list(rows[0]).index("tier") + 1 :]
    return [name for name in names if any(row[name] is not None for row in rows)]


def _years_text(rows: list[Record]) -> str:
    details = _details(rows)
    headings = ["", "Gg", f"Gg CO2 eq ({rows[0]['gwp']})", *(d.replace("_", " ") for d in details)]
    lines = [
        [
            f"{row['category']} {row['gas']} {row['year']}",
            figure(row["value"], row["key"] or "not estimated"),
            *(figure(row[name]) for name in ("co2_eq", *details)),
        ]
        for row in rows
    ]
    return table_of_totals(headings, lines, range(1, len(headings)))


def changes_text(rows: list[Record], totals: list[Record]) -> str:
    compared = (
        [
            f"{t['category']} {t['gas']}",
            *(figure(t[n], t["key"] or "-") for n in ("before", "after", "engine")),
        ]
        for t in totals
    )
    lines = [f"{counted(len(rows), 'formula')} restored.", ""]
    lines += [
        table_of_totals(["Gg", "before", "after", "engine"], compared, range(1, 4)),
        *[""] * bool(rows),
    ]
    for _, run in groupby(rows, _column_and_shape):
        row, *more = run
        below = f", and {len(more)} like it down to {more[-1]['cell']}" if more else ""
        lines += [
            f'{row["where"]}, tab "{row["sheet"]}"{below}',
            f"  was  {row['old'] or '(empty)'}",
            f"  now  {row['new']}",
        ]
    return "\n".join(lines)


def _column_and_shape(row: Record) -> tuple[str, ...]:
    return (row["sheet"], *(re.sub(r"\d+", "", row[key]) for key in ("cell", "new")))


def remarks_text(rows: list[Record]) -> str:
    blocks = []
    for kind, group in groupby(rows, lambda row: row["kind"]):
        lines = [
            line for row in group for line in wrapped(f"{row['subject']}: {row['text']}", "  - ")
        ]
        blocks.append("\n".join([f"{_REMARKS[kind]}:", *lines]))
    return "\n\n".join(blocks)


def defaults_text(rows: list[Record]) -> str:
    """Format one table of defaults in full or, if the rows come from several, an index of them."""
    tables = [list(group) for _, group in groupby(rows, lambda row: (row["edition"], row["table"]))]
    if len(tables) > 1:
        index = [[t[0]["edition"], t[0]["table"], t[0]["title"], str(len(t))] for t in tables]
        body = [
            table(["edition", "table", "title", "values"], index, [3]),
            "",
            "To see the values of one table, give its number: wastesheets defaults 6.3",
        ]
    else:
        notes = list(dict.fromkeys(row["note"] for row in rows if row["note"]))
        lines = [_default_line(row, notes) for row in rows]
        body = [f"IPCC {rows[0]['edition']}, {rows[0]['table']}: {rows[0]['title']}", ""]
        body += [
            table(["parameter", "for", "value", "unit", "range", "page", "note"], lines, [2]),
            "",
        ]
        body += [line for n, note in enumerate(notes, 1) for line in wrapped(note, f"{n}. ")]
    return "\n".join([*body, *wrapped(PRINTING)])


def _default_line(row: Record, notes: list[str]) -> list[str]:
    span = "" if row["high"] is None else f"{figure(row['low'])} to {figure(row['high'])}"
    note = str(notes.index(row["note"]) + 1) if row["note"] else ""
    value = figure(row["value"])
    return [row["parameter"], row["label"], value, row["unit"], span, row["page"], note]


def steps_text(rows: list[Record]) -> str:
    """Format the steps of an explanation as a tree."""
    lines: list[str] = []
    has_sibling_below: list[bool] = []
    for row in reversed(rows):
        depth = row["depth"]
        has_sibling_below = [*has_sibling_below, *[False] * (depth + 1)][: depth + 1]
        stems = "".join("|  " if more else "   " for more in has_sibling_below[1:depth])
        branch = "" if not depth else "|- " if has_sibling_below[depth] else "`- "
        lines.append(stems + branch + _step_line(row))
        has_sibling_below[depth] = True
    return "\n".join(reversed(lines))


def _step_line(row: Record) -> str:
    amount = f"{figure(row['value'])} {row['unit']}".strip()
    if row["value"] is None:
        amount = row["key"] or "(empty)"
    name = ": ".join(filter(None, [shorten(row["name"], 48, placeholder="..."), row["row"]]))
    facts = [
        row["cell"] and f"{row['sheet']}!{row['cell']}",
        f"Equation {row['equation']}" if row["equation"] else row["source"],
        row["in_workbook"] is not None and f"THE WORKBOOK HAS {figure(row['in_workbook'])}",
        row["repeated"] and "see above",
    ]
    details = "; ".join(fact for fact in facts if fact)
    return f"{amount}  {name}" + (f"  [{details}]" if details else "")
