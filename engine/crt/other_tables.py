"""The waste rows of the tables of recalculations (8), of notation keys (9) and of trends (10)."""

from collections.abc import Mapping, Sequence
from textwrap import wrap
from typing import Any

from ..core.amounts import number_in
from ..core.gwp import potential
from ..core.notation import BLANK, NOT_APPLICABLE, NOT_ESTIMATED, Amount, total
from ..formsets.common.crt_items import GASES, CrtItem, is_under
from ..spreadsheet.xml_text import writable
from .explanations import KeyExplanation
from .locate.explained_keys import PROMPT
from .one_year import YearTables
from .page import LABELS, LINE_HEIGHT, WHITE, CrtPage
from .tables import SUMMARY, tables

Previous = Mapping[CrtItem, Amount]
"""One year's totals in the previous submission, in kt of each gas."""

_CORNER = "GREENHOUSE GAS SOURCE AND SINK CATEGORIES"
_CODES = ("5", "5.A", "5.B", "5.C", "5.D", "5.E")
_STORED = "5.F.1"
_TOP = 7
_TRENDS = {"co2_eq": "GHG CO2 eq emissions", "CO2": "CO2", "CH4": "CH4", "N2O": "N2O"}
_RECALCULATED = {
    "Previous submission": "CO2 equivalents (kt)",
    "Latest submission": "CO2 equivalents (kt)",
    "Difference": "CO2 equivalents (kt)",
    "Difference (1)": "(%)",
}
_KEY_WIDTHS = (34, 58, 80)


def _label(code: str) -> str:
    lines = tables()[SUMMARY].lines
    return "5. Waste" if code == "5" else next(line.label for line in lines if line.code == code)


def _page(book: Any, tab: str, headings: Sequence[Sequence[str]], codes: Sequence[str]) -> CrtPage:
    """A tab with its labels, and a heading and a unit over each column."""
    page = CrtPage(book, tab, tables()[SUMMARY].colour, len(headings))
    page.sheet.merge_range(_TOP, LABELS, _TOP + 1, LABELS, _CORNER, page.boxed(bold=True))
    for column, texts in enumerate(headings, LABELS + 1):
        for row, text in enumerate(texts, _TOP):
            page.sheet.write_string(
                row, column, text, page.boxed(bold=True, align="center", text_wrap=True)
            )
    for row in (_TOP, _TOP + 1):
        page.sheet.set_row(row, 3 * LINE_HEIGHT)
    for row, code in enumerate(codes, _TOP + 2):
        style = page.boxed(bold=code == "5", indent=int(code.count(".") == 1))
        page.sheet.write_string(row, LABELS, _label(code), style)
    return page


def add_trends(book: Any, years: Sequence[YearTables], particulars: Sequence[str]) -> None:
    for n, (quantity, title) in enumerate(_TRENDS.items(), 1):
        unit = "CO2 equivalents (kt)" if quantity == "co2_eq" else "(kt)"
        headings = [(str(one.year), unit) for one in years]
        headings.append((f"Change from {years[0].year} to latest reported year", "%"))
        codes = (*_CODES, _STORED) if quantity in ("co2_eq", "CO2") else _CODES
        page = _page(book, f"Table10s{n}", headings, codes)
        page.title(
            ("TABLE 10 EMISSION TRENDS", title, f"(Sheet {n} of 6), waste only"), particulars
        )
        page.sheet.set_column(LABELS + 1, page.right - 1, 11)
        page.sheet.freeze_panes(_TOP + 2, LABELS + 1)
        page.sheet.fit_to_pages(0, 1)
        page.sheet.repeat_columns(0, LABELS)
        for row, code in enumerate(codes, _TOP + 2):
            amounts = [one.summary(code, quantity) for one in years]
            change = None if amounts[0] is None else _percent(amounts[0], amounts[-1])
            for column, amount in enumerate([*amounts, change], LABELS + 1):
                page.figure(row, column, amount)
        note = (
            f"{_STORED} is a memo item, and is not included in any total."
            if _STORED in codes
            else ""
        )
        page.sheet.write_string(_TOP + 2 + len(codes), LABELS, note)


def _percent(old: Amount | None, new: Amount | None) -> Amount:
    is_known = isinstance(old, float) and isinstance(new, float) and old
    return 100 * (number_in(new) / number_in(old) - 1) if is_known else NOT_APPLICABLE


def add_recalculation(
    book: Any, latest: YearTables, previous: Previous, particulars: Sequence[str]
) -> None:
    headings = [(f"{gas}\n{name}", unit) for gas in GASES for name, unit in _RECALCULATED.items()]
    page = _page(book, "Table8s1", headings, _CODES)
    title = "TABLE 8 RECALCULATION - RECALCULATED DATA"
    page.title(
        (title, "(Sheet 1 of 2), waste only", f"Recalculated year: {latest.year}"), particulars
    )
    for row, code in enumerate(_CODES, _TOP + 2):
        cells = (a for gas in GASES for a in _recalculated(CrtItem(code, gas), latest, previous))
        for column, amount in enumerate(cells, LABELS + 1):
            page.figure(row, column, amount)
    notes = (
        "(1) As a percentage of the previous submission. Both submissions use the warming "
        f"potentials of {latest.gwp}.",
        "The impact on the national totals belongs in the tables for all sectors.",
    )
    for row, note in enumerate(notes, _TOP + 2 + len(_CODES)):
        page.sheet.write_string(row, LABELS, note)


def _recalculated(item: CrtItem, latest: YearTables, previous: Previous) -> list[Amount | None]:
    if (new := latest.summary(*item)) is None:
        return [None] * len(_RECALCULATED)
    own = (
        a
        for of, a in previous.items()
        if of.quantity == item.quantity and is_under(of.code, item.code)
    )
    weight = potential(latest.gwp, item.quantity)
    old, new = total(own) * weight, new * weight
    has_figure = isinstance(old, float) or isinstance(new, float)
    difference = number_in(new) - number_in(old) if has_figure else NOT_APPLICABLE
    return [NOT_ESTIMATED if old == BLANK else old, new, difference, _percent(old, new)]


def add_keys(book: Any, explained: Sequence[KeyExplanation], particulars: Sequence[str]) -> None:
    page = CrtPage(book, "Table9", tables()[SUMMARY].colour, len(_KEY_WIDTHS) - 1)
    page.title(
        ("TABLE 9 COMPLETENESS - INFORMATION ON NOTATION KEYS", "(Sheet 1 of 1), waste only"),
        particulars,
    )
    page.sheet.fit_to_pages(1, 0)
    for column, width in enumerate(_KEY_WIDTHS, LABELS):
        page.sheet.set_column(column, column, width)
    row = _TOP - 2
    for key, title, last in (
        ("NE", "not estimated", "Explanation"),
        ("IE", "reported elsewhere", "Allocation used by the Party, and explanation"),
    ):
        heading = f'Sources and sinks {title} ("{key}")'
        page.sheet.merge_range(row, LABELS, row, page.right, heading, page.boxed(bold=True))
        lines = [(one.what, one.category, one.text) for one in explained if one.key == key]
        for n, texts in enumerate([("GHG or data", "Source/sink category", last), *lines]):
            row += 1
            for column, text in enumerate(texts, LABELS):
                look = (
                    {"bg_color": "#FFF2A8" if text.startswith(PROMPT) else WHITE}
                    if n
                    else {"bold": True}
                )
                page.sheet.write_string(
                    row, column, writable(text), page.boxed(text_wrap=True, **look)
                )
            height = max(len(wrap(*pair)) for pair in zip(texts, _KEY_WIDTHS, strict=True))
            page.sheet.set_row(row, LINE_HEIGHT * height + 2)
        row += 2
