"""Regenerate what is made from the code: blank workbooks, the JSON Schema and the references.

Run `python -m scripts.generate`. With `--check` it changes nothing, and fails if a file is stale.
"""

from __future__ import annotations

import io
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

from scripts.pages import pages
from scripts.schema import json_schema
from wastesheets.api.sector import BLANK_YEARS, first_sector
from wastesheets.core.files import write_whole
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.inventory.model import empty_inventory
from wastesheets.sources.sector import SectorSource
from wastesheets.workbook.write.build import Draft

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "docs" / "reference"


def generated() -> Iterator[tuple[Path, bytes]]:
    for name in form_set_names():
        blank = Draft(form_set(name), empty_inventory(name)).to_bytes()
        yield ROOT / "templates" / f"{name}.xlsx", blank
    sector, _ = first_sector(None, BLANK_YEARS)
    blank = SectorSource.of_inventory(sector, "sector").workbook_bytes(sector)
    yield ROOT / "templates" / "sector.xlsx", blank
    yield REFERENCE / "inventory.schema.json", json_schema().encode()
    for name, text in pages():
        yield REFERENCE / name, text.encode()


def _content(data: bytes) -> object:
    """Two builds of zlib may pack the same workbook differently."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def main() -> int:
    stale = [
        (path, data)
        for path, data in generated()
        if not path.exists() or _content(path.read_bytes()) != _content(data)
    ]
    is_check = "--check" in sys.argv
    for path, data in stale:
        name = path.relative_to(ROOT)
        if is_check:
            print(f"{name} is stale. Run `python -m scripts.generate`.", file=sys.stderr)
        else:
            write_whole(path, data)
            print(f"Wrote {name}.")
    return int(is_check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
