"""Translate labels, as printed or typed, into the names that the declarations use."""

import re

from ...core.wording import folded
from ...forms.declaration import Label
from ...forms.sets import FormSet
from ..grid import Grid
from ..layout.display_names import INPUTS_LIST, input_names
from ..layout.frames import GROUP
from .slots import FormRow

NESTED_JOINT = ": "


def without_marks(text: str) -> str:
    """The folded text without footnote numbers at its end."""
    return re.sub(r"(?<=[^\W\d]{3})(\d|( \d){2})$", "", folded(text))


def meaning(label: Label, text: str) -> str:
    """The declared name that a text stands for, or else the text."""
    words = re.sub(r"( ?\d)+$", "", folded(text))
    found = (name for name, way in label.means.items() if re.fullmatch(way, words))
    return next(found, text)


def is_listed(row: FormRow) -> bool:
    texts = tuple(row.printed.get(label.id, "") for label in row.sheet.row_labels)
    return texts in row.sheet.listed


def reword(grid: Grid, rows: list[FormRow]) -> None:
    if not rows:
        return
    sheet = rows[0].sheet
    for row in rows:
        for label in (label for label in sheet.row_labels if label.under):
            _part_from_whole(row, label)
        for label in (label for label in sheet.row_labels if label.id in row.printed):
            text = _with_group(grid, row, label) if label.nested else row.printed[label.id]
            # Our own formulas go by the name as it is typed.
            is_exact = row.is_ours and not sheet.always
            row.printed[label.id] = text if is_exact else meaning(label, text)
    if sheet.always and len(rows) == len(sheet.listed):
        _name_by_order(rows)


def name_inputs_by_key(forms: FormSet, rows: list[FormRow]) -> None:
    """Turn an input that was chosen by its sheet and column into its `table.field`."""
    for row in rows:
        for label in (label for label in row.sheet.keys if label.choices == INPUTS_LIST):
            if text := row.printed.get(label.id):
                keys = (key for key, name in input_names(forms).items() if name == text)
                row.printed[label.id] = next(keys, text)


def _part_from_whole(row: FormRow, label: Label) -> None:
    """Put a part's name in its own label column, and drop a name that merged cells repeat."""
    assert label.under
    outer, (whole, parts) = row.sheet.row_labels[0].id, label.under
    text = row.printed.get(outer, "")
    if label.id not in row.printed and re.fullmatch(parts, folded(text)):
        row.printed |= {outer: whole, label.id: text}
    elif not row.is_ours and row.printed.get(label.id) == text:
        row.printed[label.id] = ""


def _with_group(grid: Grid, row: FormRow, label: Label) -> str:
    frame, name = row.frame, row.printed[label.id]
    if frame is None or GROUP not in frame.columns:
        return name
    above = range(row.at, frame.top if name else row.at - 1, -1)
    group = next(filter(None, (grid.text(frame.cell(GROUP, at)) for at in above)), "")
    has_words = any(letter.isalpha() for letter in group)
    return NESTED_JOINT.join(filter(None, dict.fromkeys([group if has_words else "", name])))


def _name_by_order(rows: list[FormRow]) -> None:
    """Give unrecognised rows the remaining listed names in order, as they may be translated."""
    sheet = rows[0].sheet
    taken = {tuple(row.printed.get(k.id, "") for k in sheet.row_labels) for row in rows}
    free = [texts for texts in sheet.listed if texts not in taken]
    for row, texts in zip([row for row in rows if not is_listed(row)], free, strict=False):
        row.printed |= dict(zip((label.id for label in sheet.row_labels), texts, strict=True))
