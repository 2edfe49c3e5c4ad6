"""Short ways to write what people add to a workbook."""

import openpyxl
from openpyxl.formula.translate import Translator
from openpyxl.utils import get_column_letter

import wastesheets


def typed(tab, **contents):
    return {f"{tab}!{cell}": content for cell, content in contents.items()}


def with_tab(name, *rows, first=False):
    """An edit that adds a tab with these rows."""

    def edit(workbook):
        tab = workbook.create_sheet(name, 0 if first else None)
        for row in rows:
            tab.append(list(row))

    return edit


def both(*edits):
    return lambda workbook: [edit(workbook) for edit in edits]


def clear_rows(*rows, tabs=None):
    def edit(workbook):
        for tab in (tab for tab in workbook if tabs is None or tab.title in tabs):
            for cell in (cell for row in rows for cell in tab[row]):
                if not isinstance(cell, openpyxl.cell.cell.MergedCell):
                    cell.value = None

    return edit


def repeat_forms(tabs, down=0, across=0, first_row=5):
    """An edit that repeats the forms of some tabs, with the copies' formulas reading each other."""

    def edit(workbook):
        for tab in (workbook[name] for name in tabs):
            for cell in [
                c for row in tab.iter_rows(min_row=first_row) for c in row if c.value is not None
            ]:
                target = f"{get_column_letter(cell.column + across)}{cell.row + down}"
                is_formula = str(cell.value).startswith("=")
                tab[target] = (
                    Translator(cell.value, cell.coordinate).translate_formula(target)
                    if is_formula
                    else cell.value
                )

    return edit


def repaired_cells(path):
    changes = wastesheets.repair(path, path.with_name(f"repaired-{path.name}"))
    return [f"{row.sheet}!{row.cell}" for row in changes.itertuples()]
