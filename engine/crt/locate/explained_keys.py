"""Read the waste rows of the table that explains each NE and IE."""

import re
from collections.abc import Mapping

from ...core.wording import folded
from ...spreadsheet.cells import Book, Cell, Value
from ..dialects import tab_key
from ..tables import tables
from .codes import code_in, name_in
from .page import pages_of
from .vocabulary import WASTE, Words

PROMPT = "[To complete: "
"""Starts the text that our own tables have in place of an explanation."""

_SECTIONS = {"NE": Words("sources and sinks not estimated"), "IE": Words("sources and sinks rep.*")}
_PATH = re.compile(r"\s*[>/]\s*")
_GAS = re.compile(r"CO2|CH4|N2O")


def explained_keys(
    book: Book, values: Mapping[Cell, Value], table: str
) -> frozenset[tuple[str, str, str]] | None:
    """Each key, gas and category that has an explanation. None if the table is missing."""
    pages = pages_of(book, values, [tab for tab in book.tabs if tab_key(tab) == tab_key(table)])
    if not (table and pages):
        return None
    page, key, category, reasons = pages[0], "", 0, list[int]()
    found = set()
    for row in page.rows:
        texts = page.words(row)
        first = next(iter(texts.values()), "")
        key = next((name for name, words in _SECTIONS.items() if words.start(first)), key)
        if headed := [c for c, text in texts.items() if folded(text).startswith("source sink")]:
            category = headed[0]
            reasons = [c for c, t in texts.items() if re.search("xplanation|used by", t)]
        elif any(page.text(row, c) and not page.text(row, c).startswith(PROMPT) for c in reasons):
            code = _category(page.text(row, category))
            found |= {(key, gas, code) for gas in _GAS.findall(first) if code}
    return frozenset(found)


def _category(path: str) -> str:
    """The lowest waste category of a path such as `Waste > Solid waste disposal`."""
    lines = [line for table in tables().values() for line in table.lines if line.code]
    found = ""
    for step in _PATH.split(path):
        if (code := code_in(step)) and code.code[0] == "5" and "." in code.code:
            found = code.code
        elif not found and WASTE.are_all_of(code.name if code else step):
            found = "5"
        elif found:
            under = (line for line in lines if line.code.rpartition(".")[0] == found)
            found = next(
                (line.code for line in under if name_in(line.label) == name_in(step)), found
            )
    return found
