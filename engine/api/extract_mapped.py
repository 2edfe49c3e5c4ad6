"""`extract` for a workbook in a layout of its own."""

from pathlib import Path

from ..core.error_lists import capped
from ..core.errors import AUDIT_COMMAND, InputError, Message, warn
from ..core.files import read_bytes
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET
from ..own_layout.extraction import inventory_of
from ..own_layout.map_file import read_map
from ..own_layout.mapped_audit import trial_of
from ..own_layout.mapped_cells import MappedCells
from ..sources.opening import write_inventory
from ..sources.sector import write_sector
from ..spreadsheet.load import load_book
from ..workbook.read.reading import grid_of


def extract_mapped(workbook: Path, map_file: Path, target: Path) -> Path:
    name, mapping = str(workbook), read_map(map_file)
    if guesses := mapping.guesses:
        raise InputError(
            f"{mapping.name} has guesses, at line {format_list(str(g.line) for g in guesses)}. "
            "Check them, and put your name after `checked_by`."
        )
    grid = grid_of(load_book(read_bytes(workbook), name), name)
    trial = trial_of(MappedCells(grid, name, mapping), DEFAULT_SET)
    if bad := [cell for cell in trial.method.inputs if grid.amount(cell) is None]:
        cure = "is not a number or a notation key. Enter one, or correct the map."
        raise InputError(capped(f'{name}, {cell}: "{grid.values[cell]}" {cure}' for cell in bad))
    inventory = inventory_of(trial.method)
    (write_sector if inventory.span else write_inventory)(target, inventory)
    if differing := [key.name for key in trial.wrong]:
        text = f"{name}: its own formulas give a different figure for {format_list(differing)}. "
        warn(Message(text, "For the reason, use the same map with ", AUDIT_COMMAND, "."))
    return target
