"""A comparison as plain records, and the lines of its recalculation table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from math import fsum
from typing import TYPE_CHECKING, NamedTuple

from ..analysis.diff.parts import PRINTED
from ..core.formatting import format_years
from ..core.gwp import potential
from ..formsets.registry import titles_of
from .records import Record, to_csv, to_frame

if TYPE_CHECKING:
    import pandas as pd

    from ..analysis.diff.parts import ChangePart, Comparison, FileState, Recalculation
    from ..core.notation import Amount
    from ..crt.review.differences import Figure, Part, YearChange

COLUMNS = (
    *("country", "year", "category", "gas", "kind", "change", "name"),
    *("old", "new", "old_text", "new_text", "unit", "gg", "percent", "gwp", "co2_eq"),
    *("old_place", "new_place", "note"),
)
WORKED_OUT = "worked out"
"""In `old_text` or `new_text`, it marks a figure that the sheets calculate."""
ONE_SIDE = "Only one submission has this year, so it is not a recalculation."


class TableBlock(NamedTuple):
    total: Record
    parts: list[Record]


class YearTotals(NamedTuple):
    """One country's totals in one year."""

    country: str
    year: int | None
    blocks: list[TableBlock]

    @property
    def compared(self) -> YearTotals:
        """Without the totals of a year that only one side covers."""
        return self._replace(blocks=[b for b in self.blocks if b.total["note"] != ONE_SIDE])

    @property
    def is_changed(self) -> bool:
        return any(block.total["change"] != "kept" for block in self.compared.blocks)

    @property
    def whole(self) -> Record | None:
        """The sum of the totals in CO2 eq, or None unless there are several and all are known."""
        totals = [block.total for block in self.blocks]
        if len(totals) < 2 or any(total["gg"] is None for total in totals):
            return None
        old, new = (fsum(co2_eq(total, side) or 0.0 for total in totals) for side in ("old", "new"))
        change = fsum(total["co2_eq"] for total in totals)
        return {"old": old, "new": new, "co2_eq": change, "percent": _percent(change, old)}


def text_for_reader(row: Record, side: str) -> str:
    """The `old_text` or `new_text` of a record, in a user's words."""
    text: str = row[f"{side}_text"] or ""
    if row["kind"] == "method":
        return titles_of(text)
    if row["kind"] == "formula" and text == PRINTED:
        return "the worksheet's own formula"
    return text.replace(WORKED_OUT, "calculated") if row["kind"] == "input" else text


def co2_eq(total: Record, side: str) -> float | None:
    return None if total[side] is None else total[side] * potential(total["gwp"], total["gas"])


def records(comparison: Comparison, gwp: str) -> list[Record]:
    rows = []
    for total in comparison.totals:
        subject, weight = total.match.subject._asdict(), potential(gwp, total.match.subject.gas)
        for row in (_total(total), *map(_part, total.parts)):
            weighted = None if row["gg"] is None else row["gg"] * weight
            rows.append(
                subject | row | {"co2_eq": weighted, "percent": _percent(row["gg"], total.old)}
            )
    for (country, year, _, _), part in comparison.idle:
        rows.append({"country": country, "year": year, "co2_eq": 0.0} | _part(part))
    return _filled(rows, gwp)


def table_records(changes: Iterable[YearChange], gwp: str) -> list[Record]:
    """The same records, for two submissions' reporting tables."""
    rows, idle = [], []
    for year in changes:
        when = {"country": year.country, "year": year.year}
        for total in year.totals:
            weight = potential(gwp, total.gas)
            subject = when | {"category": total.category, "gas": total.gas}
            gg = fsum(part.kt for part in total.parts) if year.is_shared else None
            name, note = f"{total.category} {total.gas}", "" if year.is_shared else ONE_SIDE
            whole = _figures(total.old, total.new, bool(total.parts))
            whole |= {"kind": "total", "name": name, "unit": "Gg", "gg": gg, "note": note}
            for row in (whole, *map(_table_part, total.parts)):
                weighted = None if row["gg"] is None else row["gg"] * weight
                percent = _percent(row["gg"], total.old.amount)
                rows.append(subject | row | {"co2_eq": weighted, "percent": percent})
        idle += [when | {"co2_eq": 0.0} | _table_part(part) for part in year.idle]
    return _filled([*rows, *idle], gwp)


def _table_part(part: Part) -> Record:
    named = {"kind": "input", "name": part.name, "unit": part.unit, "gg": part.kt}
    return named | _figures(part.old, part.new, True)


def _figures(old: Figure, new: Figure, is_changed: bool) -> Record:
    change = "changed" if is_changed else "kept"
    change = "added" if not old.place else "removed" if not new.place else change
    places = {"change": change, "old_place": old.place, "new_place": new.place}
    return places | _amount("old", old.amount) | _amount("new", new.amount)


def _filled(rows: list[Record], gwp: str) -> list[Record]:
    # Empty text is missing, as it is once a CSV file has been read.
    rows = [{key: value for key, value in row.items() if value != ""} for row in rows]
    return [dict.fromkeys(COLUMNS) | row | {"gwp": gwp} for row in rows]


def _percent(change: float | None, old: object) -> float | None:
    return (
        100 * change / abs(old) if change is not None and isinstance(old, float) and old else None
    )


def _total(total: Recalculation) -> Record:
    subject, old, new, is_year_shared = total.match
    are_numbers = isinstance(total.old, float) and isinstance(total.new, float)
    is_same = not total.parts and (are_numbers or total.old == total.new)
    change = "added" if not old else "removed" if not new else "kept" if is_same else "changed"
    row = {"kind": "total", "change": change, "name": f"{subject.category} {subject.gas}"}
    places = {"old_place": old and old.submission.name, "new_place": new and new.submission.name}
    note = "" if is_year_shared else ONE_SIDE
    figures = _amount("old", total.old) | _amount("new", total.new)
    return row | places | figures | {"unit": "Gg", "gg": total.gg, "note": note}


def _amount(side: str, amount: Amount | None) -> Record:
    if isinstance(amount, float):
        return {side: amount}
    return {f"{side}_text": "error" if amount is None else str(amount)}


def _part(part: ChangePart) -> Record:
    row = {name: getattr(part, name) for name in ("kind", "change", "name", "unit", "gg", "note")}
    return row | _state("old", part.old) | _state("new", part.new)


def _state(side: str, state: FileState) -> Record:
    is_number = isinstance(state.value, float)
    text = "" if is_number or state.value is None else str(state.value)
    if state.is_worked_out:
        text = f"{text} ({WORKED_OUT})" if text else WORKED_OUT
    return {
        side: state.value if is_number else None,
        f"{side}_text": text,
        f"{side}_place": state.place,
    }


def years(rows: list[Record]) -> Iterator[YearTotals]:
    counted = (row for row in rows if row["category"])
    for (country, year), group in groupby(counted, lambda row: (row["country"], row["year"])):
        blocks: list[TableBlock] = []
        for row in group:
            if row["kind"] == "total":
                blocks.append(TableBlock(row, []))
            else:
                blocks[-1].parts.append(row)
        yield YearTotals(country or "", year, blocks)


def recalculated(listed: list[YearTotals]) -> list[YearTotals]:
    """One country's years to tabulate: its only year, or else those in which a total changed."""
    compared = [year.compared for year in listed if year.compared.blocks]
    return [year for year in compared if year.is_changed or len(compared) == 1]


def years_passed_over(listed: list[YearTotals]) -> Iterator[str]:
    """Say which of one country's years are not `recalculated`, and why."""
    shown, whose = {year.year for year in recalculated(listed)}, listed[0].country
    if same := [str(y.year) for y in listed if y.compared.blocks and y.year not in shown]:
        yield f"{whose}{': ' * bool(whose)}No total changed in {format_years(same)}."
    for change, side in (("added", "new"), ("removed", "old")):
        totals = (block.total for year in listed for block in year.blocks)
        if own := [t["year"] for t in totals if t["note"] == ONE_SIDE and t["change"] == change]:
            when = format_years(str(year) for year in own if year) or "a file with no year"
            yield (
                f"{whose}{': ' * bool(whose)}Not compared: {when}, which only the {side} "
                "submission has."
            )


def by_country(rows: list[Record]) -> Iterator[list[YearTotals]]:
    yield from (list(own) for _, own in groupby(years(rows), lambda year: year.country))


def as_frame(rows: list[Record]) -> pd.DataFrame:
    return to_frame(rows, COLUMNS).astype(dict.fromkeys(("old", "new", "percent"), "float64"))


def as_csv(rows: list[Record]) -> bytes:
    return f"{to_csv(rows, COLUMNS)}\n".encode("utf-8-sig", "replace")
