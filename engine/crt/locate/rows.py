"""Tell which category each row of a table is: by its code, its mark, or its name."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.wording import folded
from ...formsets.common.crt_items import is_under
from ..tables import CrtRow, parent_of
from .codes import Numbering, code_in, mark_in, name_in
from .page import Line
from .vocabulary import MEMO_ITEMS, OF_WHICH, OTHER, ROW_NAMES, TOTAL, WASTE

ADDED = "~"
"""Starts the last part of the code that we give to a row which a country added with none."""

_MOST_STANDARD_PARTS = 3


class CategoryRow(NamedTuple):
    line: Line
    code: str
    """In the UNFCCC's numbering."""
    is_assumed: bool = False
    """It may be only a part of the row above it, such as "of which"."""


def category_rows(
    lines: Iterable[Line], numbering: Numbering, standard: Sequence[CrtRow], root: str = ""
) -> list[CategoryRow]:
    """The rows of the waste sector. `root` is the category of a table that holds no other."""
    reader = _RowReader(numbering, standard, root)
    for line in lines:
        reader.read(line)
    reader.leave()
    return sorted(reader.found)


class _RowReader:
    def __init__(self, numbering: Numbering, standard: Sequence[CrtRow], root: str) -> None:
        self.numbering, self.root = numbering, root
        self.names = {line.code: name_in(line.label) for line in standard if line.code}
        self.found: list[CategoryRow] = []
        self.current = ""
        """The category of the last row with a code or a standard name. Empty outside waste."""
        self.holder, self.is_open = "", False
        """The row that added rows are parts of, and whether it asks for them, as "Other" does."""
        self.added: list[CategoryRow] = []
        self.has_other_sectors = False

    def read(self, line: Line) -> None:
        if not line.label:
            if self.current and line.has_figures:  # A further gas of the category above.
                above = self.found[-1].line
                self.found.append(CategoryRow(line._replace(column=above.column), self.current))
        elif OF_WHICH.start(line.label) and not self.root:
            return  # It is a part of the row above, and enters no sum.
        elif code := self._memo_item(line):
            self.leave()
            self.found.append(CategoryRow(line, code))
        elif code := self._coded(line.label):
            self._enter(line, code, holder=code)
        elif code_in(line.label) or mark_in(line.label):
            self.has_other_sectors = True
            self.leave()
        elif code := self._named(line.label):
            self._enter(line, code, holder=code if self._asks_for_rows(line) else parent_of(code))
        elif TOTAL.start(line.label) or not (line.has_figures and self.current):
            self.leave()
            if self._is_waste_total(line):
                self._enter(line, "5", holder="5")
        else:
            self._add(line)

    def leave(self) -> None:
        """End the waste rows. In a list of all sectors, what follows them is no part of waste."""
        self.found += self.added if self.root else []
        self.current, self.added = "", []

    def _enter(self, line: Line, code: str, holder: str) -> None:
        self.found += [*self.added, CategoryRow(line, code)]
        self.current, self.added = code, []
        self.holder, self.is_open = holder, self._asks_for_rows(line) or holder != code

    def _add(self, line: Line) -> None:
        code = f"{self.holder}.{ADDED}{folded(line.label)}"
        self.added.append(CategoryRow(line, code, not self.is_open))
        if self.root and self._asks_for_rows(line):
            self.holder, self.is_open = code, True

    @staticmethod
    def _asks_for_rows(line: Line) -> bool:
        return OTHER.start(name_in(line.label))

    @staticmethod
    def _memo_item(line: Line) -> str:
        return next((code for code, words in MEMO_ITEMS.items() if words.are_in(line.label)), "")

    def _is_waste_total(self, line: Line) -> bool:
        is_alone = bool(self.found) and not self.has_other_sectors and TOTAL.start(line.label)
        is_named = WASTE.are_in(line.label) and len(line.label.split()) <= 4
        is_total = is_alone or (is_named and (TOTAL.are_in(line.label) or " " not in line.label))
        return line.has_figures and "5" in self.names and is_total

    def _coded(self, label: str) -> str:
        found, sector = code_in(label), self.numbering.sector
        if found and "." in found.code:
            return self.numbering.standard(found.code) if found.code[0] == sector else ""
        if found and found.code == sector:
            is_waste = WASTE.are_in(found.name) or self.numbering.is_assumed or not found.name
            if is_waste and not self._marked(mark_in(label)):
                return "5"
        return self._marked(mark_in(label))

    def _marked(self, mark: str) -> str:
        """The older format prints `A.` for 5.A, and under it `1.` for 5.A.1."""
        above = self.current or self.root
        if not (mark and above):
            return ""
        path = self.numbering.own(above).split(".")
        depth = 2 if mark.isdigit() else 1 if mark.isupper() else 3
        if len(path) < depth:
            return ""
        if (
            mark.isdigit()
            and int(mark) > _MOST_STANDARD_PARTS
            and path[2:3] != [str(int(mark) - 1)]
        ):
            return ""  # The next sector's number.
        return self.numbering.standard(".".join([*path[:depth], mark]))

    def _named(self, label: str) -> str:
        """A standard row that may come next, by its name."""
        above, name = self.current or self.root, name_in(label)
        for code, printed in self.names.items() if above else ():
            is_next = is_under(above, parent_of(code)) and code > above
            is_alike = name == printed or (code in ROW_NAMES and ROW_NAMES[code].start(label))
            is_any_other = OTHER.are_all_of(name) and parent_of(code) == "5"
            if is_next and is_alike and not is_any_other:
                return code
        return ""
