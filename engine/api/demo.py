"""The public function `demo`."""

from __future__ import annotations

from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING

from ..core import gwp as potentials
from ..core.files import StrPath, output_path, write_whole
from ..inventory.yaml_file import parse_inventory
from ..workbook.write.build import Draft
from .audit import audit
from .audit_outcome import Audit

if TYPE_CHECKING:
    pass


def demo(directory: StrPath, *, gwp: str = potentials.DEFAULT_SET, force: bool = False) -> Audit:
    """Write `demo.xlsx`, with illustrative figures on all 20 sheets, and audit it."""
    potentials.gwp_set(gwp)
    target = output_path(Path(directory) / "demo.xlsx", (".xlsx",), force=force)
    example = resources.files("wastesheets.examples") / "demo.yaml"
    inventory = parse_inventory(example.read_bytes(), example.name).inventory
    write_whole(target, Draft(inventory.sheets(), inventory).to_bytes())
    return audit(target, gwp=gwp)
