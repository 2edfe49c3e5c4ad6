"""The public function `blank`."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.files import StrPath, output_path, write_whole
from ..formsets.registry import DEFAULT_FORMS, form_set
from ..inventory.model import empty_inventory
from ..workbook.write.build import Draft

if TYPE_CHECKING:
    pass


def blank(
    output: StrPath,
    forms: str = DEFAULT_FORMS,
    *,
    rows: Mapping[str, int] | None = None,
    force: bool = False,
) -> Path:
    """Write an empty workbook. `rows` asks for more room, as in `{"pathways": 20}`."""
    declared = form_set(forms)
    target = output_path(output, (".xlsx",), force=force)
    return write_whole(target, Draft(declared, empty_inventory(forms), rows).to_bytes())
