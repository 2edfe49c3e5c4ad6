"""The questions to a country as a workbook or a CSV file, with room for its answers."""

from collections.abc import Sequence

from ..audit.findings import FileAudit
from ..core.categories import with_names
from .peers import left_out, peer_rows
from .plain_workbook import HEADING_ROW, WRAPPED, Heading, PlainWorkbook, Styled, right
from .questions import COLUMNS, questions
from .records import Record, to_csv

_SHOWN = {
    "number": ("No.", 5),
    "country": ("Country", 12),
    "years": ("Years", 11),
    "category": ("Category and gas", 20),
    "finding": ("What was found", 58),
    "question": ("Question", 34),
    "co2_eq": ("Size, Gg CO2 eq", 10),
    "severity": ("Severity", 10),
    "file": ("File", 30),
    "cells": ("Cells", 26),
    "reference": ("Reference", 20),
}
_TO_FILL = {"The country's answer": 34, "Status": 11}
_STATUSES = ["open", "answered", "closed"]
_SIZE = {"num_format": "#,##0.0"}
_FIGURE = {"num_format": "#,##0.0###"}


def questions_csv(audits: Sequence[FileAudit]) -> bytes:
    text = to_csv(questions(audits), (*COLUMNS, "answer", "status"))
    return f"{text}\n".encode("utf-8-sig", "replace")


def _with_category_names(row: Record) -> Record:
    return row | {"category": row["category"] and with_names(row["category"].split(", "))}


def questions_workbook(audits: Sequence[FileAudit]) -> bytes:
    book, asked = PlainWorkbook("Questions on the waste sector"), questions(audits)
    note = (
        "The largest come first. The size is the effect on one year's emissions "
        f"({audits[0].gwp}), and is empty if unknown. You can change, add and delete rows."
    )
    columns: list[Heading] = [*_SHOWN.values(), *_TO_FILL.items()]
    rows = [
        [Styled(row[name], _SIZE if name == "co2_eq" else WRAPPED) for name in _SHOWN]
        + [Styled(None, WRAPPED), Styled(_STATUSES[0], {})]
        for row in map(_with_category_names, asked)
    ]
    sheet = book.table(
        "Questions", note, columns, rows, [] if rows else ["There are no questions."]
    )
    last, status = HEADING_ROW - 1 + len(rows), len(columns) - 1
    if rows:
        sheet.set_column(status - 1, status - 1, columns[-2][1], book.book.add_format(WRAPPED))
        sheet.autofilter(HEADING_ROW - 1, 0, last, status)
        choice = {"validate": "list", "source": _STATUSES, "error_type": "information"}
        sheet.data_validation(HEADING_ROW, status, last, status, choice)
    if peers := peer_rows(audits):
        headings = [("Indicator", 34), ("Unit", 15), ("Country", 20)]
        figures = right(["Year", "Value", "Rank", "Countries compared", "Median"])
        lines = [
            [Styled(value, _FIGURE if name in ("value", "median") else {}) for name, value in row]
            for row in (peer.items() for peer in peers)
        ]
        note = "Implied factors are before recovery. The highest value has rank 1."
        book.table("Countries", note, [*headings, *figures], lines, [left_out(audits)])
    return book.to_bytes()
