"""The public result of a conversion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields
from typing import TYPE_CHECKING

from ..analysis.conversion.results import ConversionRemark, ConversionResults, RecalculationRow
from ..render import records, terminal
from ..render.conversion_text import summary

if TYPE_CHECKING:
    import pandas as pd


class Conversion:
    """What `convert` returns. Only it makes one."""

    def __init__(self, results: ConversionResults) -> None:
        self._results = results

    @property
    def steps(self) -> pd.DataFrame:
        """The recalculation: a row for each `category` and `gas`, and for `Sum` in CO2 eq.

        `old`, `method`, `defaults`, `new_sources` and `not_carried` add up to `new`. A total that
        is not estimated is NaN, with its notation key in `old_key` or `new_key` if it has one.
        `old_category` is the code in the old file.
        """
        return _frame(RecalculationRow, self._results.steps)

    @property
    def remarks(self) -> pd.DataFrame:
        """A row for each figure that needs a look, with its `text`.

        `kind` is `not carried`, `lacking`, `assumption`, `kept`, `replaced` or `default`. `forms`,
        `input`, `sheet`, `column` and `row` give its place, in the old file or the new. `old` and
        `new` are its values, and `key` its notation key.
        """
        return _frame(ConversionRemark, self._results.remarks)

    def to_json(self) -> str:
        """As `convert --format json` prints it."""
        found = self._results
        tables = {name: list(map(vars, getattr(found, name))) for name in ("steps", "remarks")}
        return records.to_json(**vars(found) | tables)

    def to_csv(self) -> str:
        """As `convert --format csv` prints it: one table, told apart by `record`."""
        rows = [{"record": "step"} | vars(step) for step in self._results.steps]
        rows += [{"record": "remark"} | vars(remark) for remark in self._results.remarks]
        columns = dict.fromkeys(
            field.name for kind in (RecalculationRow, ConversionRemark) for field in fields(kind)
        )
        return records.to_csv(rows, ["record", *columns])

    def to_text(self) -> str:
        """The table and the remarks that `convert` prints."""
        return terminal.printable(summary(self._results))

    def __repr__(self) -> str:
        return self.to_text()


def _frame(kind: type, rows: Sequence[RecalculationRow | ConversionRemark]) -> pd.DataFrame:
    figures = [field.name for field in fields(kind) if "float" in str(field.type)]
    frame = records.to_frame(map(vars, rows), [field.name for field in fields(kind)])
    return frame.astype(dict.fromkeys(figures, "float64"))
