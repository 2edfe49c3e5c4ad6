"""The public function `blank`."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ..core.errors import InputError, Message, option
from ..core.files import StrPath, output_path, write_whole
from ..formsets.registry import DEFAULT_FORMS, form_set
from ..inventory.model import empty_inventory
from ..workbook.layout.sector.positions import SECTOR
from ..workbook.write.build import Draft
from .sector import BLANK_YEARS, Years, new_sector


def blank(
    output: StrPath,
    forms: str = DEFAULT_FORMS,
    *,
    rows: Mapping[str, int] | None = None,
    years: Years | None = None,
    force: bool = False,
) -> Path:
    """Write an empty workbook. `rows` asks for more room, as in `{"pathways": 20}`.

    With `forms="sector"` it is that of every category in all of `years`, or in 1990 to 2025.
    """
    if forms == SECTOR:
        output_path(output, (".xlsx",), force=force)
        new_sector(output, None, years or BLANK_YEARS, rows=rows, force=force)
        return Path(output)
    if years is not None:
        raise InputError(Message("Only a sector workbook takes ", option("years"), "."))
    declared = form_set(forms)
    target = output_path(output, (".xlsx",), force=force)
    return write_whole(target, Draft(declared, empty_inventory(forms), rows).to_bytes())
