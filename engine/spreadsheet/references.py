"""A workbook's formulas in plain A1 form, and the cells that each one reads."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import accumulate
from typing import NamedTuple

from ..core import limits
from .cells import Area, Book, Cell, CellIndex
from .formula.arrays import with_one_result
from .formula.clipping import Clipper, is_oversized
from .formula.copies import CopyResolver
from .formula.cost import cost, costly_part
from .formula.functions import check_calls
from .formula.let import VARIABLE, without_let
from .formula.positions import SETTLED, Positions
from .formula.resolve import ReferenceResolver, Resolved
from .formula.syntax import AreaPlaceholder, Call, Node, Unsupported, parse, transform, walk
from .formula.tokens import Anchors

MAX_BLANKS_LISTED = 100_000

_MOST_SHAPES_SHARED = 5_000
_TOO_COSTLY = "it and formulas like it would read too many cells"
_FINDS_ITS_CELLS = {"OFFSET", "INDIRECT", ":"}
_READS_A_PLACE = {"ROW", "COLUMN", "LET", "SUBTOTAL", "XLOOKUP", "ANCHORARRAY", " "}
_READS_A_PLACE |= _FINDS_ITS_CELLS
_READS_A_SIZE = {"ROWS", "COLUMNS", "SUMIF", "AVERAGEIF"}

_Kind = tuple[str, bool, tuple[tuple[int, int], ...]]
"""A formula's template, whether it is an array formula, and the sizes of its areas."""


@dataclass(frozen=True, eq=False)
class Shape:
    """A formula with placeholders for its areas. Copies of one formula share a shape."""

    tree: Node
    functions: frozenset[str]


class PlainFormula(NamedTuple):
    shape: Shape
    areas: tuple[Area, ...]
    """The area for each placeholder."""


class _Shapes:
    """What has been worked out from formulas' texts alone. It holds no cell's value."""

    def __init__(self) -> None:
        self.by_tree: dict[Node, Shape] = {}
        self.by_template: dict[str, Shape] = {}
        self.by_size: dict[_Kind, tuple[Shape, int]] = {}
        """With its cost."""
        self.by_form: dict[_Kind, tuple[Shape, Node]] = {}
        """With its `costly_part`, for all areas that are alike in being one row or column."""


@cache
def _shared_shapes() -> _Shapes:
    """The workbooks of a folder have mostly the same formulas, so a process parses them once."""
    return _Shapes()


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
        self.anchors: dict[Cell, tuple[Anchors, ...]] = {}
        """The `$` signs of each area of a plain formula, if it has as many as were typed."""
        self._book = book
        self._resolver, self._clipper = ReferenceResolver(book), Clipper(book)
        self._positions = Positions(book, self._resolver)
        self._areas: dict[Cell, tuple[Area, ...]] = {}
        self._reads: dict[Cell, frozenset[Cell]] = {}
        self._cells: dict[Area, frozenset[Cell]] = {}
        self._shapes = _shared_shapes()
        self._sizes = _AreaSizes()
        self._costs: dict[Cell, int] = {}
        self._found: dict[Cell, int] = {}
        copies = CopyResolver(self._resolver)
        for cell, formula in book.formulas.items():
            self._add(copies.resolve(formula, cell))
        self._sizes.clear()
        if max(map(len, vars(self._shapes).values())) > _MOST_SHAPES_SHARED:
            _shared_shapes.cache_clear()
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
            plain, visits = self._plain(found)
        except Unsupported as problem:
            self.problems[cell] = str(problem)
            kept = self._clipper.kept(found.areas)
            self._areas[cell] = tuple(dict.fromkeys(kept.get(a, a) for a in found.areas))
            return
        self.plain[cell], self._areas[cell] = plain, tuple(dict.fromkeys(plain.areas))
        if not _FINDS_ITS_CELLS.isdisjoint(plain.shape.functions):
            self.indirect.add(cell)
        if len(plain.areas) == len(found.anchors):
            self.anchors[cell] = found.anchors
        if visits:
            self._costs[cell] = visits

    def _plain(self, found: Resolved) -> tuple[PlainFormula, int]:
        """A formula's plain form and its cost. A copy takes both from the first of its sizes."""
        if found.problem:
            raise Unsupported(found.problem)
        areas, is_array = tuple(found.areas), found.cell in self._book.arrays
        sizes = tuple(map(self._sizes.__getitem__, areas))
        if known := self._shapes.by_size.get((found.template, is_array, sizes)):
            return PlainFormula(known[0], areas), known[1]
        written = self._parsed(found.template)
        is_placed = is_array or not written.functions.isdisjoint(_READS_A_PLACE)
        is_cut = any(map(is_oversized, areas))
        # A range that grows down a column has a new size in each row, and mostly the same shape.
        is_sized = is_placed or is_cut or not written.functions.isdisjoint(_READS_A_SIZE)
        forms = sizes if is_sized else tuple([(min(a, 1), min(b, 1)) for a, b in sizes])
        if (key := (found.template, is_array, forms)) not in self._shapes.by_form:
            plain = self._rewritten(found)
            # A copy has the same shape, unless the rewriting depended on where the cells are.
            if is_cut or plain.areas != areas or (is_placed and plain.shape is not written):
                return plain, cost(plain.shape.tree, plain.areas)
            self._shapes.by_form[key] = plain.shape, costly_part(plain.shape.tree, areas)
        shape, costly = self._shapes.by_form[key]
        _, visits = self._shapes.by_size[found.template, is_array, sizes] = (
            shape,
            cost(costly, areas),
        )
        return PlainFormula(shape, areas), visits

    def _parsed(self, template: str) -> Shape:
        if template not in self._shapes.by_template:
            self._shapes.by_template[template] = self._shape_of(parse(template))
        return self._shapes.by_template[template]

    def _shape_of(self, tree: Node) -> Shape:
        if (shape := self._shapes.by_tree.get(tree)) is None:
            functions = frozenset(node.name for node in walk(tree) if isinstance(node, Call))
            shape = self._shapes.by_tree.setdefault(tree, Shape(tree, functions))
        return shape

    def _rewritten(self, found: Resolved) -> PlainFormula:
        written, areas, cell = self._parsed(found.template), tuple(found.areas), found.cell
        tree = filled = transform(written.tree, lambda node: _filled(node, areas))
        if not written.functions.isdisjoint(("LET", VARIABLE)):
            tree = without_let(tree)
        if not written.functions.isdisjoint(SETTLED):
            tree = self._positions.settle(tree, cell)
        check_calls(tree)
        tree = self._clipper.clip(with_one_result(tree, cell, self._book.arrays.get(cell)))
        return PlainFormula(written, areas) if tree == filled else self._with_placeholders(tree)

    def _with_placeholders(self, tree: Node) -> PlainFormula:
        areas: list[Area] = []

        def placeholder(node: Node) -> Node:
            if not isinstance(node, Area):
                return node
            areas.append(node)
            return AreaPlaceholder(len(areas) - 1)

        shape = self._shape_of(transform(tree, placeholder))
        return PlainFormula(shape, tuple(areas))


class _AreaSizes(dict[Area, tuple[int, int]]):
    """The rows and columns that each area has besides its first."""

    def __missing__(self, area: Area) -> tuple[int, int]:
        return self.setdefault(area, (area.bottom - area.top, area.right - area.left))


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
