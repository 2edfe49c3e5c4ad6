"""Read the lines that someone signs: confirmed assumptions and accepted warnings."""

import datetime
from collections.abc import Iterable, Iterator

from ....formsets.common.source_text import MAX_SOURCE
from ....inventory.by_year import Acceptance, Confirmation
from ...grid import Grid
from ...layout.defined_names import marked, name_of
from ...layout.sector.positions import SECTOR

_DAY_ZERO = {False: datetime.date(1899, 12, 30), True: datetime.date(1904, 1, 1)}


def confirmations(grid: Grid) -> tuple[Confirmation, ...]:
    lines = _lines(grid, "confirmed", Confirmation.model_fields)
    started = (line for line in lines if line["assumption"] and sum(map(bool, line.values())) > 1)
    return tuple(map(Confirmation.model_validate, started))


def acceptances(grid: Grid) -> tuple[Acceptance, ...]:
    lines = _lines(grid, "accepted", Acceptance.model_fields)
    return tuple(Acceptance.model_validate(line) for line in lines if any(line.values()))


def _lines(grid: Grid, table: str, fields: Iterable[str]) -> Iterator[dict[str, str]]:
    areas = {name: marked(grid.book, name_of(SECTOR, table, name)) for name in fields}
    columns = [list(area.cells())[1:] for area in areas.values() if area]
    for row in zip(*columns, strict=False) if all(areas.values()) else ():
        cells = dict(zip(areas, row, strict=True))
        texts = {name: grid.text(cell)[:MAX_SOURCE] for name, cell in cells.items()}
        day = grid.values.get(cells["date"])
        if isinstance(day, float) and 1e4 < day < 1e5:
            texts["date"] = str(_DAY_ZERO[grid.book.dates_from_1904] + datetime.timedelta(day))
        yield texts
