"""The public function `defaults`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..defaults.listing import DEFAULT_COLUMNS, listing
from ..render.records import to_frame

if TYPE_CHECKING:
    import pandas as pd


def defaults(table: str | None = None) -> pd.DataFrame:
    """The IPCC's default values: all, or those of a table such as `6.3` or `2006 6.9`.

    Columns: `edition`, `table`, `title`, `parameter`, `key`, `label`, `value`, `unit`, `low`,
    `high`, `page` and `note`.
    """
    return to_frame(listing(table), DEFAULT_COLUMNS)
