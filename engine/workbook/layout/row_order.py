"""Which tables must keep their rows in place, and the words of the alarm that says they did not."""

from functools import cache

from ...forms.declaration import Sheet
from ...forms.expression import column_refs
from ...forms.sets import FormSet
from ...spreadsheet.cells import Cell
from .frames import CHECK, Frame

SORTED = "Rows were sorted or moved."
DELETED = "A row was deleted."
ALARM_ROW = 4


def alarm_cell(frame: Frame) -> Cell:
    """The cell above the Check column that tells of a sort or a deleted row, with the cure."""
    return Cell(frame.tab, ALARM_ROW, frame.columns[CHECK])


@cache
def keeps_its_order(forms: FormSet, sheet: Sheet) -> bool:
    """Whether sorting a table could change a total, or put a figure beside another name."""
    if sheet.has_fixed_rows:
        return sheet.is_yearly or len(sheet.rows[0].fixed) > 1
    if not sheet.rows or sheet.under:
        return False
    # A sort of the printed frame alone would leave these behind.
    beside = [c for c in sheet.columns.values() if c.beside and c.input]
    has_parts_beside = bool(beside) or any(label.beside for label in sheet.labels.values())
    return has_parts_beside or _gives_names(forms, sheet) or _is_read_by_place(forms, sheet)


@cache
def keeps_its_rows(forms: FormSet, sheet: Sheet) -> bool:
    """Whether deleting a row could do more than take that row's own figures out."""
    is_follower = any(section.follow for section in sheet.rows)
    needs_every_row = bool(sheet.rows) and (sheet.always or not sheet.labels) and not sheet.under
    return keeps_its_order(forms, sheet) or is_follower or needs_every_row


def _gives_names(forms: FormSet, sheet: Sheet) -> bool:
    """Whether cells, here or on a later sheet, copy the names in this table's rows."""
    for other in forms.sheets.values():
        if any(section.follow == sheet.table for section in other.rows):
            return True
        taken = (label for label in other.keys if label.sources and label.id != other.repeat)
        if any(forms.origin(other, label.id) is sheet for label in taken):
            return True
    return any(len(section.new) > 1 for section in sheet.rows)


def _is_read_by_place(forms: FormSet, sheet: Sheet) -> bool:
    """Whether a formula takes this table's first row, or the first of the rows with one name."""
    return any(
        ref.function in ("above", "once") or (ref.function == "lookup" and not ref.by)
        for _, column in forms.columns()
        for ref in column_refs(column.expression)
        if ref.table == sheet.table
    )
