"""Turn a formula's names, tables and addresses into areas."""

import re
from dataclasses import dataclass, field

from ..cells import Area, Book, Cell, ListObject
from .let import VARIABLE
from .syntax import PLACEHOLDER, REF_ERROR, Literal
from .tables import table_area
from .tokens import MAX_LENGTH, TOKEN, Anchors, anchors_of, area_at, outline, shifted

_MAX_NAMES = 100
_BROKEN_NAME = "#NAME?"
_VARIABLE = "_xlpm."
_DECLARED = re.compile(r"[(,]\s*([^\W\d][\w.]*)\s*(?=,)")
_OTHER_WORKBOOK = re.compile(r"[\[\\/]|\.(?:xl\w{1,2}|ods|csv)$", re.IGNORECASE)

Span = tuple[int, int]
NO_SPAN = (0, 0)


@dataclass
class Resolved:
    """A formula's text with a placeholder for each area."""

    cell: Cell
    template: str = ""
    areas: list[Area] = field(default_factory=list)
    external: bool = False
    problem: str | None = None
    names: list[str] = field(default_factory=list)
    """The names that it uses, known or not."""
    spans: list[Span] = field(default_factory=list)
    """Where each area's address stands in the text. One from a name or a table has `NO_SPAN`."""
    anchors: tuple[Anchors, ...] = ()
    """Which edges of each area stay as they are in a copy."""
    is_placed: bool = False
    """Whether the same text may mean something else in another cell of the tab."""

    def add(self, area: Area | Literal, span: Span = NO_SPAN) -> str:
        if isinstance(area, Literal):
            return area.text
        self.areas.append(area)
        self.spans.append(span)
        return PLACEHOLDER


class ReferenceResolver:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._tabs = {name.lower(): name for name in book.tabs}
        self._known: dict[tuple[str, str], Area] = {}

    def resolve(self, formula: str, cell: Cell) -> Resolved:
        found = Resolved(cell)
        found.template = self._replace(formula, found)
        form = outline(formula)
        found.anchors = tuple([anchors_of(form[start:end]) for start, end in found.spans])
        if found.external:
            found.problem = "it reads another workbook"
        return found

    def _replace(self, formula: str, found: Resolved) -> str:
        if len(formula) > MAX_LENGTH:
            found.problem = "it is longer than a formula can be"
            return ""
        if PLACEHOLDER in formula:
            found.problem = "it contains a hidden control character"
        return TOKEN.sub(lambda token: self._token(token, found), formula)

    def _token(self, token: re.Match[str], found: Resolved) -> str:
        if known := self._known.get((found.cell.tab, token[0])):
            return found.add(known, token.span("address"))
        if token.lastgroup is None or token[0].upper() in ("TRUE", "FALSE"):
            return token[0]
        tabs = self._tabs_of(token["prefix"], found)
        if not tabs:
            return REF_ERROR.text
        if token["address"]:
            return self._address(token, tabs, found)
        if token["columns"]:
            found.is_placed = True
            table = self._table(token["table"], found.cell)
            area = table_area(table, token["columns"], found.cell) if table else REF_ERROR
            return found.add(area)
        return token["error"] or self._name(token["name"].lower(), tabs[0], found)

    def _tabs_of(self, prefix: str | None, found: Resolved) -> list[str]:
        if prefix and prefix.startswith("'"):
            prefix = prefix[1:-1].replace("''", "'")
        prefix = (prefix or "").removeprefix("[0]").lower()
        if not prefix:
            return [found.cell.tab]
        if prefix in self._tabs:
            return [self._tabs[prefix]]
        found.external |= bool(_OTHER_WORKBOOK.search(prefix))
        first, _, last = prefix.partition(":")
        if first not in self._tabs or last not in self._tabs:
            return []
        start, stop = sorted(map(list(self._tabs).index, (first, last)))
        return list(self._tabs.values())[start : stop + 1]

    def _address(self, token: re.Match[str], tabs: list[str], found: Resolved) -> str:
        area = area_at(tabs[0], token["address"])
        if not area:  # Such as YR2000000 or ZZZ1, which are free to be names.
            return self._name(token["address"].lower(), tabs[0], found)
        span = token.span("address")
        if len(tabs) > 1:
            return "(" + ",".join(found.add(area._replace(tab=tab), span) for tab in tabs) + ")"
        self._known[found.cell.tab, token[0]] = area
        return found.add(area, span)

    def _table(self, name: str | None, cell: Cell) -> ListObject | None:
        if name:
            return self._book.lists.get(name.lower())
        return next((table for table in self._book.lists.values() if table.area.holds(cell)), None)

    def _variables(self, cell: Cell) -> list[str]:
        """The names that may be LET variables, for programs that omit the `_xlpm.` prefix."""
        formula = self._book.formulas.get(cell, "").lower()
        return _DECLARED.findall(formula) if "let(" in formula else []

    def _name(self, name: str, tab: str, found: Resolved) -> str:
        found.names.append(f"{tab}!{name}")
        meaning = self._book.names.get((tab, name)) or self._book.names.get(("", name))
        found.is_placed |= not meaning or shifted(meaning, 1, 1) != meaning
        if name.startswith(_VARIABLE) or (not meaning and name in self._variables(found.cell)):
            return f'{VARIABLE}("{name.removeprefix(_VARIABLE)}")'
        if not meaning:
            table = self._table(name, found.cell)
            return found.add(table_area(table, "[]", found.cell)) if table else _BROKEN_NAME
        if len(found.names) > _MAX_NAMES:
            found.problem = "it uses names that refer to each other in a circle"
            return _BROKEN_NAME
        # A name's relative references are stored as they would read in A1.
        meaning = shifted(meaning, found.cell.row - 1, found.cell.column - 1)
        before = len(found.spans)
        template = self._replace(meaning, found)
        found.spans[before:] = [NO_SPAN for _ in found.spans[before:]]
        return f"_NAMED(({template}))"
