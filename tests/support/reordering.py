"""Sort a table or delete a row in LibreOffice itself, many times over in one run."""

from collections.abc import Sequence
from pathlib import Path

from tests.support.libreoffice import work_in

_SHOWN = """
Sub Shown(cells, t)
For y = 0 To cells.Rows.Count - 1 : For x = 0 To cells.Columns.Count - 1
c = cells.getCellByPosition(x, y)
If c.Value <> 0 Then t = t & "|=" & Str(c.Value) Else t = t & "|" & c.String
Next : Next
End Sub
"""


def sort(tab: str, cells: str, by: int = 0, *, ascending: bool = True) -> list[str]:
    """Lines of Basic that sort a range by one of its columns, with formats as the menu does."""
    return [
        'f = CreateUnoStruct("com.sun.star.table.TableSortField")',
        f"f.Field = {by} : f.IsAscending = {ascending}",
        *(f'o{n} = CreateUnoStruct("com.sun.star.beans.PropertyValue")' for n in range(3)),
        'o0.Name = "SortFields" : o0.Value = CreateUnoValue("[]com.sun.star.table.TableSortField", '
        "Array(f))",
        'o1.Name = "ContainsHeader" : o1.Value = False',
        'o2.Name = "BindFormatsToContent" : o2.Value = True',
        f'd.Sheets.getByName("{tab}").getCellRangeByName("{cells}").sort(Array(o0, o1, o2))',
    ]


def delete(tab: str, row: int, count: int = 1) -> list[str]:
    return [f'd.Sheets.getByName("{tab}").Rows.removeByIndex({row - 1}, {count})']


def clear(tab: str, row: int) -> list[str]:
    return [f'd.Sheets.getByName("{tab}").getCellRangeByName("A{row}:AZ{row}").clearContents(23)']


def shown_after(
    source: Path, folder: Path, edits: Sequence[list[str]], cells: Sequence[str]
) -> list[list[str | float]]:
    """What some cells hold after each edit, which is then undone. A `Tab!A1:B2` is all of them."""
    log = folder / "shown.txt"
    steps = [f'Open "{log.as_uri()}" For Output As #1', "u = d.getUndoManager()"]
    for lines in edits:
        steps += [*lines, 't = ""']
        for tab, address in (place.split("!") for place in cells):
            steps += [
                f'Shown(d.Sheets.getByName("{tab}").getCellRangeByName("{address}"), t)',
            ]
        steps += ["Print #1, t", "Do While u.isUndoPossible() : u.undo() : Loop"]
    work_in(source, folder / "undone.xlsx", [*steps, "Close #1"], _SHOWN)
    lines = (line.split("|")[1:] for line in log.read_text().splitlines())
    return [[float(text[1:]) if text[:1] == "=" else text for text in line] for line in lines]
