"""The order in which to evaluate formulas, and the circular references among them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator

from ..cells import Area, Cell, CellIndex
from ..references import Formulas

# An area is a node of its own, or n formulas that read the same n cells would need n² edges.
Vertex = Cell | Area


def dependency_order(formulas: Formulas) -> tuple[list[Cell], set[Cell]]:
    """The plain formulas in evaluation order, and separately those in a circular reference."""
    order: list[Cell] = []
    cyclic: set[Cell] = set()
    for component in _Components(formulas):
        cells = [vertex for vertex in component if isinstance(vertex, Cell)]
        if len(component) > 1:
            cyclic.update(cells)
        else:
            order += cells
    return order, cyclic


def affected(
    order: list[Cell],
    formulas: Formulas,
    changed: Collection[Cell],
    in_force: Callable[[Cell, set[tuple[str, int, int]]], Iterable[Area]] | None = None,
) -> list[Cell]:
    """The formulas of `order` that may depend on a changed cell, in the same order.

    `in_force` narrows a formula's areas, given the cells that are affected so far.
    """
    found: list[Cell] = []
    touched: set[tuple[str, int, int]] = set(changed)
    index = CellIndex(changed)
    # A range's formulas all come before any that reads it, so its answer can be cached.
    ranges: dict[Area, bool] = {}

    def is_touched(area: Area) -> bool:
        if area[1:3] == area[3:]:
            return area[:3] in touched
        if area not in ranges:
            ranges[area] = any(index.within(area))
        return ranges[area]

    for cell in order:
        areas = in_force(cell, touched) if in_force else formulas.areas(cell)
        if cell not in changed and (cell in formulas.indirect or any(map(is_touched, areas))):
            found.append(cell)
            touched.add(cell)
            index.add(cell)
    return found


def needed(order: list[Cell], formulas: Formulas, wanted: Collection[Cell]) -> list[Cell]:
    """The formulas of `order` that are wanted or that a wanted cell depends on, in order."""
    index, found, seen = CellIndex(order), set(wanted), set[Area]()
    waiting = list(found)
    while waiting:
        if (cell := waiting.pop()) in formulas.indirect:
            return order
        for area in formulas.areas(cell):
            if area not in seen:
                seen.add(area)
                more = [other for other in index.within(area) if other not in found]
                found.update(more)
                waiting += more
    return [cell for cell in order if cell in found]


class _Components:
    """Tarjan's strongly connected components, with a stack in place of recursion."""

    def __init__(self, formulas: Formulas) -> None:
        self._formulas = formulas
        self._index = CellIndex(formulas.plain)
        self._cells: dict[tuple[str, int, int], Cell] = {cell: cell for cell in formulas.plain}
        self._seen: set[Vertex] = set()
        self._open: list[Vertex] = []
        self._lowest: dict[Vertex, int] = {}
        self._path: list[tuple[Vertex, int, Iterator[Vertex]]] = []

    def __iter__(self) -> Iterator[list[Vertex]]:
        for root in self._formulas.plain:
            if root not in self._seen:
                self._enter(root)
            while self._path:
                if component := self._step():
                    yield component

    def _enter(self, vertex: Vertex) -> None:
        edges: Iterator[Vertex] = (
            self._index.within(vertex) if isinstance(vertex, Area) else self._read_by(vertex)
        )
        self._seen.add(vertex)
        self._lowest[vertex] = len(self._open)
        self._path.append((vertex, len(self._open), edges))
        self._open.append(vertex)

    def _read_by(self, cell: Cell) -> Iterator[Vertex]:
        """What a formula reads. A single cell is no node of its own, unless it is the formula."""
        for area in self._formulas.areas(cell):
            tab, top, left, bottom, right = area
            if top != bottom or left != right or (place := (tab, top, left)) == cell:
                yield area
            elif place in self._lowest or (place in self._cells and place not in self._seen):
                yield self._cells[place]

    def _step(self) -> list[Vertex]:
        vertex, place, edges = self._path[-1]
        lowest = self._lowest
        for target in edges:
            if target not in self._seen:
                self._enter(target)
                return []
            if target in lowest:
                lowest[vertex] = min(lowest[vertex], lowest[target])
        self._path.pop()
        if lowest[vertex] < place:
            parent = self._path[-1][0]
            lowest[parent] = min(lowest[parent], lowest[vertex])
            return []
        component = self._open[place:]
        del self._open[place:]
        for member in component:
            del lowest[member]
        return component
