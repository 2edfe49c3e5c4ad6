"""A form with several years, or versions, side by side under one letter."""

from collections import Counter
from dataclasses import replace

from ....core.wording import year_in
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.frames import Frame

_FIRST_ROWS = 30


def by_year(grid: Grid, frame: Frame) -> list[Frame]:
    """Split a frame into one for each year with results, each with the columns that it uses."""
    groups = {column.id: _columns_under(grid, frame, column.id) for column in frame.sheet.lettered}
    groups = {name: group for name, group in groups.items() if len(group) > 1}
    if not groups:
        return [frame]
    main = frame.sheet.main.id
    every = {column for group in groups.values() for column in group}
    frames = []
    for result, year in groups.get(main, {frame.columns[main]: None}).items():
        chosen = {main: result}
        for name, group in reversed(groups.items()):
            read = _columns_read(grid, frame, frame.columns | chosen, set(groups) - set(chosen))
            chosen.setdefault(name, max(group, key=lambda c: (read[c], group[c] == year, c)))
        years = [groups[name][column] for name, column in chosen.items() if name in groups]
        others = tuple(sorted(every - set(chosen.values())))
        columns = frame.columns | chosen
        frames.append(replace(frame, columns=columns, year=year or years[0], other_years=others))
    return frames


def years_beside(grid: Grid, frame: Frame) -> dict[int, int]:
    """For each year whose columns the frame does not use, the first of those columns."""
    years = ((_year_of(grid, frame, column), column) for column in reversed(frame.other_years))
    return {year: column for year, column in years if year}


def _year_of(grid: Grid, frame: Frame, column: int) -> int | None:
    cells = (Cell(frame.tab, row, column) for row in range(frame.letter_row, frame.top + 1))
    return next(filter(None, (year_in(grid.text(cell)) for cell in cells)), None)


def _columns_under(grid: Grid, frame: Frame, name: str) -> dict[int, int | None]:
    """The columns that a letter is merged over, or that follow it with years of their own."""
    first, taken = frame.columns[name], set(frame.columns.values())
    letter = Cell(frame.tab, frame.letter_row, first)
    group = {first: _year_of(grid, frame, first)}
    for step in (1, -1):
        column = first + step
        while column not in taken and column > 0:
            year = _year_of(grid, frame, column)
            is_merged = grid.anchor(letter._replace(column=column)) == letter
            is_dated = year and group[first] and year not in group.values()
            is_own = step == 1 or not any(_year_of(grid, frame, c) for c in taken if c < column)
            has_figures = isinstance(grid.values.get(Cell(frame.tab, frame.top + 1, column)), float)
            if not ((is_dated and is_own) or (is_merged and has_figures)):
                break
            group[column] = year
            column += step
    return dict(sorted(group.items()))


def _columns_read(
    grid: Grid, frame: Frame, columns: dict[str, int], unsettled: set[str]
) -> Counter[int]:
    """How often the formulas of the settled columns read each column of their own row."""
    users = [columns[c.id] for c in frame.sheet.lettered if c.id not in unsettled]
    rows = range(frame.top + 1, min(frame.bottom, frame.top + _FIRST_ROWS))
    return Counter(
        area.left
        for row in rows
        for user in users
        for area in grid.formulas.areas(Cell(frame.tab, row, user))
        if (area.tab, area.top, area.size) == (frame.tab, row, 1)
    )
