"""The library `formulas` as anyone would call it, with no code of ours between it and the file."""

import openpyxl

from tests.support.workbooks import same


def unlike_in_formulas(path):
    """Each formula whose stored result the library does not give, with both results."""
    import formulas

    solution = formulas.ExcelModel().loads(str(path)).finish().calculate()
    stored = openpyxl.load_workbook(path, data_only=True)
    results = [
        (
            f"{tab.title}!{cell.coordinate}",
            stored[tab.title][cell.coordinate].value,
            solution[f"'[{path.name}]{tab.title.upper()}'!{cell.coordinate}"].value[0, 0],
        )
        for tab in openpyxl.load_workbook(path)
        for row in tab.iter_rows()
        for cell in row
        if cell.data_type == "f"
    ]
    assert any(isinstance(result, float) for _, result, _ in results)
    return [one for one in results if not same(*one[1:])]
