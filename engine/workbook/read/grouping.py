"""Fill in a label that a typed-up form gives only once for a group of rows."""

from itertools import pairwise

from ..grid import Grid
from .slots import FormRow

_DITTO = {'"', "''", "”", "“", "„", "〃", "»", "ditto", "idem", "do.", "same"}


def spread_group_labels(grid: Grid, rows: list[FormRow]) -> None:
    """Give each row its group's label, which may stand above the group or on any of its rows."""
    frame = rows[0].frame if rows else None
    if frame is None or frame.ours or len(rows[0].printed) < 2:
        return
    outer, inner = sorted(rows[0].printed, key=frame.columns.__getitem__)[:2]
    previous = frame.top
    for row in rows:
        if row.printed[outer].lower() in _DITTO:
            row.printed[outer] = ""
        between = (grid.text(frame.cell(outer, at)) for at in range(row.at - 1, previous, -1))
        between = (text for text in between if "total" not in text.lower())
        row.printed[outer] = row.printed[outer] or next(filter(None, between), "")
        previous = row.at
    if not rows[0].printed[outer]:
        for block in _blocks(rows, inner):
            names = {row.printed[outer] for row in block[: _likely_size(rows, inner)]} - {""}
            if len(names) == 1 and not block[0].printed[outer]:
                block[0].printed[outer] = names.pop()
    for above, row in pairwise(rows):
        row.printed[outer] = row.printed[outer] or above.printed[outer]


def _blocks(rows: list[FormRow], inner: str) -> list[list[FormRow]]:
    """Split the rows into groups, starting one wherever the first row's inner label recurs."""
    blocks: list[list[FormRow]] = []
    for row in rows:
        if row.printed[inner] == rows[0].printed[inner]:
            blocks.append([])
        blocks[-1].append(row)
    return blocks


def _likely_size(rows: list[FormRow], inner: str) -> int:
    """The size of the first group. The last may look longer, as other rows can follow it."""
    return len(_blocks(rows, inner)[0])
