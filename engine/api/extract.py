"""The public function `extract`."""

from __future__ import annotations

from pathlib import Path

from ..core.files import StrPath, output_path, write_whole
from ..inventory.yaml_file import SUFFIXES
from ..sources.in_memory import FileSource, as_path
from ..sources.opening import inventory_text, warn_of_errors
from ..sources.own_sheets import warn_of_links
from ..sources.sector import SectorSource, open_file, sector_text


def extract(
    workbook: FileSource, output: StrPath, *, map: StrPath | None = None, force: bool = False
) -> Path:
    """Write a workbook's inputs as an input file (.yaml).

    `map` names the map of a workbook in a layout of its own. `output` may then be a workbook too.
    """
    workbook = as_path(workbook)
    if map:
        from .extract_mapped import extract_mapped

        target = output_path(output, (*SUFFIXES, ".xlsx"), force=force, inputs=[workbook, map])
        return extract_mapped(workbook, Path(map), target)
    target = output_path(output, SUFFIXES, force=force, inputs=[workbook])
    sources = open_file(workbook)
    if isinstance(sources, SectorSource):
        sources.warn_of_errors()
        warn_of_links(sources)
        return write_whole(target, sector_text(sources.extraction.inventory).encode())
    warn_of_errors(sources)
    return write_whole(target, inventory_text(sources).encode())
