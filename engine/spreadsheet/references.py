"""A workbook's formulas in plain A1 form, and the cells that each one reads."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from ..core import limits
from .cells import Area, Book, Cell, CellIndex
from .formula.arrays import with_one_result
from .formula.clipping import Clipper, is_oversized
from .formula.copies import CopyResolver
from .formula.cost import cost
from .formula.functions import check_calls
from .formula.let import without_let
from .formula.positions import Positions
from .formula.resolve import ReferenceResolver, Resolved
from .formula.syntax import AreaPlaceholder, Call, Node, Unsupported, parse, transform, walk

MAX_BLANKS_LISTED = 100_000

_TOO_COSTLY = "it and formulas like it would read too many cells"
_FINDS_ITS_CELLS = {"OFFSET", "INDIRECT", ":"}
_READS_A_PLACE = {"ROW", "COLUMN", "LET", *_FINDS_ITS_CELLS}


@dataclass(frozen=True, eq=False)
class Shape:
    """A formula with placeholders for its areas. Copies of one formula share a shape."""

    tree: Node
    functions: frozenset[str]


class PlainFormula(NamedTuple):
    shape: Shape
    areas: tuple[Area, ...]
    """The area for each placeholder."""


class Formulas:
    """Every formula of a book, without names, tables, oversized ranges or spilling."""

    def __init__(self, book: Book) -> None:
        self.plain: dict[Cell, PlainFormula] = {}
        self.problems: dict[Cell, str] = {}
        """Why each of the other formulas has no plain form."""
        self.external: set[Cell] = set()
        """The formulas that read another workbook."""
        self.indirect: set[Cell] = set()
        """The formulas that find cells as they run, and so may read more than their `areas`."""
        self._book = book
        self._resolver, self._clipper = ReferenceResolver(book), Clipper(book)
        self._positions = Positions(book, self._resolver)
        self._areas: dict[Cell, tuple[Area, ...]] = {}
        self._reads: dict[Cell, frozenset[Cell]] = {}
        self._cells: dict[Area, frozenset[Cell]] = {}
        self._trees: dict[str, Node] = {}
        self._shapes: dict[Node, Shape] = {}
        self._already_plain: dict[tuple[object, ...], Shape] = {}
        self._known_costs: dict[tuple[object, ...], int] = {}
        self._costs: dict[Cell, int] = {}
        self._found: dict[Cell, int] = {}
        copies = CopyResolver(self._resolver)
        for cell, formula in book.formulas.items():
            self._add(copies.resolve(formula, cell))
        self._budget = limits.cells_to_visit(len(self.plain), book.format_version is not None)
        self._drop_formulas_over_budget()

    def areas(self, cell: Cell) -> tuple[Area, ...]:
        """The distinct areas that a formula reads directly. Empty for a cell without one."""
        return self._areas.get(cell, ())

    def reads(self, cell: Cell) -> frozenset[Cell]:
        """The cells of `areas`, with the blank ones unless an area is enormous."""
        if cell not in self._reads:
            parts = [self._cells_of(area) for area in self.areas(cell)]
            self._reads[cell] = parts[0] if len(parts) == 1 else frozenset().union(*parts)
        return self._reads[cell]

    def named_by(self, text: str, cell: Cell) -> Area | None:
        """The area that INDIRECT finds for a text. Raises Unsupported for another workbook's."""
        return self._positions.named_by(text, cell)

    def allow(self, cell: Cell, found: Area) -> None:
        """Charge a range found at run time to the cell budget, or raise Unsupported."""
        if (more := found.size - self._found.get(cell, 1)) > self._budget:
            raise Unsupported(_TOO_COSTLY)
        if more > 0:
            self._budget, self._found[cell] = self._budget - more, found.size

    def _drop_formulas_over_budget(self) -> None:
        for cell in sorted(self._costs, key=self._costs.__getitem__):
            if self._costs[cell] <= self._budget:
                self._budget -= self._costs[cell]
            else:
                del self.plain[cell]
                self.indirect.discard(cell)
                self.problems[cell] = _TOO_COSTLY

    def leaves_out(self, cell: Cell) -> bool:
        """Whether a range was cut on the assumption that this cell is blank."""
        return any(whole.holds(cell) and not used.holds(cell) for whole, used in self._clipper.cut)

    def _cells_of(self, area: Area) -> frozenset[Cell]:
        if area not in self._cells:
            cells: Iterable[Cell] = area.cells()
            if area.size > MAX_BLANKS_LISTED:
                cells = self._filled.within(area)
            self._cells[area] = frozenset(cells)
        return self._cells[area]

    @cached_property
    def _filled(self) -> CellIndex:
        return CellIndex(self._book.values.keys() | self._book.formulas.keys())

    def _add(self, found: Resolved) -> None:
        cell = found.cell
        if found.external:
            self.external.add(cell)
        try:
            plain = self.plain[cell] = self._plain(found)
        except Unsupported as problem:
            self.problems[cell] = str(problem)
            kept = self._clipper.kept(found.areas)
            self._areas[cell] = tuple(dict.fromkeys(kept.get(a, a) for a in found.areas))
            return
        self._areas[cell] = tuple(dict.fromkeys(plain.areas))
        if plain.shape.functions & _FINDS_ITS_CELLS:
            self.indirect.add(cell)
        key = (plain.shape, *[(a.bottom - a.top, a.right - a.left) for a in plain.areas])
        if (visits := self._known_costs.get(key)) is None:
            visits = self._known_costs[key] = cost(plain.shape.tree, plain.areas)
        if visits:
            self._costs[cell] = visits

    def _plain(self, found: Resolved) -> PlainFormula:
        if found.problem:
            raise Unsupported(found.problem)
        areas = tuple(found.areas)
        sizes = [(area.bottom - area.top, area.right - area.left) for area in areas]
        key = (found.template, found.cell in self._book.arrays, *sizes)
        if shape := self._already_plain.get(key):
            return PlainFormula(shape, areas)
        written = transform(self._parsed(found.template), lambda n: _filled(n, areas))
        tree = self._rewritten(written, found.cell)
        plain = self._with_placeholders(tree)
        # A copy has the same shape, unless the rewriting depended on where the cells are.
        calls = {node.name for node in walk(written) if isinstance(node, Call)}
        is_placed = found.cell in self._book.arrays or not calls.isdisjoint(_READS_A_PLACE)
        is_alike = tree == written or (plain.areas == areas and not is_placed)
        if is_alike and not any(map(is_oversized, areas)):
            self._already_plain[key] = plain.shape
        return plain

    def _parsed(self, template: str) -> Node:
        if template not in self._trees:
            self._trees[template] = parse(template)
        return self._trees[template]

    def _rewritten(self, tree: Node, cell: Cell) -> Node:
        tree = self._positions.settle(without_let(tree), cell)
        check_calls(tree)
        return self._clipper.clip(with_one_result(tree, cell, self._book.arrays.get(cell)))

    def _with_placeholders(self, tree: Node) -> PlainFormula:
        areas: list[Area] = []

        def placeholder(node: Node) -> Node:
            if not isinstance(node, Area):
                return node
            areas.append(node)
            return AreaPlaceholder(len(areas) - 1)

        tree = transform(tree, placeholder)
        if tree not in self._shapes:
            functions = frozenset(node.name for node in walk(tree) if isinstance(node, Call))
            self._shapes[tree] = Shape(tree, functions)
        return PlainFormula(self._shapes[tree], tuple(areas))


def _filled(node: Node, areas: tuple[Area, ...]) -> Node:
    return areas[node.number] if isinstance(node, AreaPlaceholder) else node


class ReadCells:
    """The cells that some formula reads, without listing those of each range."""

    def __init__(self, areas: Iterable[Area]) -> None:
        self._cells: set[tuple[str, int, int]] = set()
        self._ranges: dict[str, list[Area]] = {}
        self._columns: dict[tuple[str, int], tuple[list[int], list[int]]] = {}
        for area in set(areas):
            if area.size == 1:
                self._cells.add(area[:3])
            else:
                self._ranges.setdefault(area.tab, []).append(area)

    def __contains__(self, cell: Cell) -> bool:
        if cell in self._cells:
            return True
        if (key := (cell.tab, cell.column)) not in self._columns:
            over = sorted(a for a in self._ranges.get(cell.tab, ()) if a.left <= key[1] <= a.right)
            self._columns[key] = [a.top for a in over], [*accumulate((a.bottom for a in over), max)]
        tops, furthest = self._columns[key]
        above = bisect_right(tops, cell.row)
        return above > 0 and furthest[above - 1] >= cell.row
