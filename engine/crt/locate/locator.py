"""Recognise a workbook's dialect of reporting tables, and locate their figures."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from ...audit.rules.table import finding
from ...core.wording import folded
from ...defaults.countries import country_named
from ...spreadsheet.cells import Book, Cell, Value
from ..dialects import Dialect, dialects, tab_key
from ..tables import CrtCell, tables
from .codes import Numbering, code_in, numbering_of
from .forms import FormLocator, corner_of
from .lists import ListLocator
from .located import Located, Place
from .page import Page, pages_of
from .vocabulary import WASTE

_TITLE_ROWS = 3
_LONGEST_COUNTRY = 4
_NO_COUNTRIES = {"CRT", "CRF", "GHG", "NIR", "NID", "BTR", "BUR", "AND", "ARE", "CAN", "PER"}


def locate_tables(book: Book, values: Mapping[Cell, Value], name: str) -> Located | None:
    """None if the workbook has no figure of a waste category."""
    forms = _forms(book, values)
    pages = [] if forms else _lists(book, values)
    dialect = next(one for one in dialects().values() if _fits(one, forms, pages))
    if forms:
        listed = [tab for tab in book.tabs if dialect.quantity_of_list(tab) is not None]
        pages, numbering = pages_of(book, values, listed), Numbering()
    elif found := numbering_of(line.label for page in pages for line in page.lines.values()):
        numbering = found
    else:
        return None
    located = Located(name, dialect, numbering)
    _locate_forms(located, forms)
    lists = [ListLocator(located, p, dialect.quantity_of_list(p.tab) or "") for p in pages]
    for one in sorted(lists, key=lambda one: -len({row.code for row in one.rows})):
        one.locate()
    if numbering.is_assumed:
        text = (
            f"No row's name says which sector is waste, so sector {numbering.sector} was used. "
            "Waste is 4 in the IPCC's codes and 5 in the UNFCCC's. Add the categories' names."
        )
        located.findings.append(finding("crt-assumed", "Category codes", text))
    if None in located.places and not forms:
        text = "No title or heading gives the year of these figures. Add it to the title."
        cell = min(place.cell for place in located.places[None].values())
        located.findings.append(finding("crt-assumed", cell.tab, text, [cell]))
    if not (forms or located.country) and (country := _country_in(name)):
        text = (
            f"The tables do not give a country. {country} was taken from the file's or folder's "
            "name."
        )
        located.country = country
        located.findings.append(replace(finding("crt-assumed", "Country", text), severity="note"))
    return located if located.places else None


def lists_categories(book: Book) -> bool:
    """Whether some rows have the codes of waste, even if no figure can be read from them."""
    lines = (line for page in _lists(book, book.values) for line in page.lines.values())
    return numbering_of(line.label for line in lines if line.has_figures) is not None


def _lists(book: Book, values: Mapping[Cell, Value]) -> list[Page]:
    return [page.upright() for page in pages_of(book, values, list(book.tabs))]


def _forms(book: Book, values: Mapping[Cell, Value]) -> dict[str, Page]:
    """The tabs that hold one of the five waste tables. Before 2015, Table5 was land use."""
    known = {tab_key(tab): tab for tab in tables()}
    pages = pages_of(book, values, [tab for tab in book.tabs if tab_key(tab) in known])
    return {
        known[tab_key(page.tab)]: page
        for page in pages
        if corner_of(page) and any(WASTE.are_in(line.label) for line in page.lines.values())
    }


def _fits(dialect: Dialect, forms: Mapping[str, Page], pages: Sequence[Page]) -> bool:
    wanted = dialect.known_by
    codes = (code_in(line.label) for page in forms.values() for line in page.lines.values())
    titles = (t for p in pages for row in list(p.rows)[:_TITLE_ROWS] for t in p.words(row).values())
    return (
        bool(forms) == bool(wanted.get("forms"))
        and (not wanted.get("codes") or any(code and "." in code.code for code in codes))
        and (
            not wanted.get("text")
            or any(folded(title).startswith(wanted["text"]) for title in titles)
        )
    )


def _locate_forms(located: Located, forms: Mapping[str, Page]) -> None:
    places: dict[CrtCell, Place] = {}
    for table in located.dialect.forms.values():
        if table.tab in forms:
            places |= FormLocator(located, table, forms[table.tab]).places()
        else:
            text = "This table is missing, so nothing that depends on it was checked."
            located.findings.append(finding("crt-incomplete", table.tab, text))
    if places:
        located.places[located.year] = places


def _country_in(name: str) -> str:
    """The country that a file's name or its folder's has, in words or as an ISO code."""
    path = PurePath(name)
    for part in (path.stem, path.parent.name):
        words = re.findall(r"[^\W\d_]+", part)
        for length in range(_LONGEST_COUNTRY, 0, -1):
            for start in range(len(words) - length + 1):
                text = " ".join(words[start : start + length])
                is_code = len(text) == 3 and text.isupper() and text not in _NO_COUNTRIES
                if (len(text) > 3 or is_code) and (country := country_named(text)):
                    return country.name
    return ""
