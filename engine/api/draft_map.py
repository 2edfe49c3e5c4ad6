"""The public function `draft_map`."""

from pathlib import Path

from ..core.errors import warn
from ..core.files import StrPath, output_path, read_bytes, write_whole
from ..inventory.yaml_file import SUFFIXES
from ..own_layout.draft import drafting
from ..sources.in_memory import FileSource, as_path
from ..spreadsheet.load import load_book
from ..workbook.read.reading import grid_of


def draft_map(workbook: FileSource, output: StrPath, *, force: bool = False) -> Path:
    """Draft the map of a workbook in a layout of its own, as the command `map` does.

    A warning says what the draft found and lacks. Its guesses count once someone confirms them.
    """
    workbook = as_path(workbook)
    target, name = output_path(output, SUFFIXES, force=force, inputs=[workbook]), str(workbook)
    grid = grid_of(load_book(read_bytes(workbook), name), name)
    drafted = drafting.draft_map(grid, name)
    write_whole(target, drafted.text.encode())
    warn(f"{target} is a draft. {' '.join(drafted.remarks)}")
    return target
