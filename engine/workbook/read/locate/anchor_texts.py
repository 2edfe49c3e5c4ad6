"""Find a known tab by its texts, and how far its rows and columns have moved."""

from collections.abc import Mapping

from ....core.wording import folded
from ....spreadsheet.cells import Cell, position
from ...grid import Grid

Spot = tuple[int, int]

_FARTHEST_MOVE = 30


class CellShifts:
    """Maps a known tab's addresses to today's, by how the nearest texts above and left moved."""

    def __init__(self, grid: Grid, tab: str, marks: Mapping[str, str]) -> None:
        self.tab, self._texts = tab, grid.top_texts(tab)
        self._marks = {position(address): folded(text) for address, text in marks.items()}
        self._down: dict[int, int] = {}
        self._across: dict[int, int] = {}
        self.found: dict[Spot, Spot] = {}
        for spot in self._marks:
            if now := self._find(spot):
                self.found[spot] = now
                self._down[spot[0]], self._across[spot[1]] = now[0] - spot[0], now[1] - spot[1]

    @property
    def is_likely(self) -> bool:
        return 2 * len(self.found) >= len(self._marks)

    @property
    def fit(self) -> int:
        """A score: the number of anchor texts that have not moved, less those that are missing."""
        in_place = sum(spot == now for spot, now in self.found.items())
        return in_place - (len(self._marks) - len(self.found))

    def row(self, row: int) -> int:
        return _moved(row, self._down)

    def column(self, column: int) -> int:
        return _moved(column, self._across)

    def cell(self, address: str) -> Cell:
        row, column = position(address)
        return Cell(self.tab, self.row(row), self.column(column))

    def _expected(self, spot: Spot) -> Spot:
        return self.row(spot[0]), self.column(spot[1])

    def _find(self, spot: Spot) -> Spot | None:
        text, (row, column) = self._marks[spot], self._expected(spot)
        candidates = [now for now in self._texts.get(text, ()) if now not in self.found.values()]
        if (row, column) in candidates:
            return row, column
        # Two tables on one tab may have the same heading.
        twins = {self._expected(s) for s, other in self._marks.items() if other == text}
        near = sorted(
            (distance, now)
            for now in candidates
            if now not in twins and (len(candidates) == 1 or now[0] == row or now[1] == column)
            if (distance := abs(now[0] - row) + abs(now[1] - column)) <= _FARTHEST_MOVE
        )
        return near[0][1] if near else None


def _moved(index: int, moves: dict[int, int]) -> int:
    nearest = max((known for known in moves if known <= index), default=0)
    return max(index + moves.get(nearest, 0), 1)


def find_tab(grid: Grid, name: str, marks: Mapping[str, str]) -> CellShifts | None:
    """Find the tab that has at least half the `marks`, by the first of them or else by `name`."""
    title = folded(next(iter(marks.values())))
    titled = [tab for tab in grid.lines if title in grid.top_texts(tab)]
    for tabs in (titled, [tab for tab in grid.lines if tab.lower() == name.lower()]):
        likely = [moves for tab in tabs if (moves := CellShifts(grid, tab, marks)).is_likely]
        if likely:
            return max(likely, key=lambda moves: (len(moves.found), moves.tab == name))
    return None
