"""The chapter's tables of activity data and of factors."""

import re
from collections.abc import Iterator, Sequence

from ..core.amounts import number_in
from ..core.formatting import format_number, format_rounded, runs_of
from ..core.notation import BLANK, Amount
from ..forms.declaration import Column
from ..forms.markup import spoken, without_footnote
from ..render.word import Marked, TableColumn, WordDocument
from ..workbook.read.slots import SlotValue
from .category_inputs import InputHistory
from .wording import figures

_MOST_COLUMNS, _MOST_NAMES, _HISTORY_STEP = 5, 4, 10
_WORKBOOK_WORDS = re.compile(r"^(Default|As entered|Follows from the earlier sheets)(: )?")


def add_inputs(
    document: WordDocument, inputs: Sequence[InputHistory], subject: str, years: Sequence[int]
) -> None:
    """A table of the inputs and their sources, and then those that vary, by year."""
    varying = [one for one in inputs if one.varies]
    count = -(-len(varying) // _MOST_COLUMNS)
    parts = [
        varying[n * len(varying) // count : (n + 1) * len(varying) // count] for n in range(count)
    ]
    columns = [TableColumn("Input", 3.9), TableColumn("For", 3.4), TableColumn("Value", 1.8, True)]
    columns += [TableColumn("Unit", 2.4), TableColumn("Source", 5.6)]
    document.table(f"{subject}, with their sources", columns, list(_listing(inputs)))
    for n, part in enumerate(parts, 1):
        every = sorted({year for one in part for year in one.values})
        shown = [y for y in every if y >= years[0] or y == every[0] or not y % _HISTORY_STEP]
        cells = [figures([_amount(one, year) for year in shown]) for one in part]
        document.table(
            f"{subject} by year"
            + (f", with every tenth year before {years[0]}" if shown != every else "")
            + (f" ({n} of {count})" if count > 1 else ""),
            [TableColumn("Year", 0.5), *(TableColumn(_heading(one), 1, True) for one in part)],
            [[str(year), *texts] for year, *texts in zip(shown, *cells, strict=True)],
        )


def _amount(history: InputHistory, year: int) -> Amount:
    value = history.values.get(year, BLANK)
    is_none = value == BLANK and history.column.optional
    return 0.0 if is_none else BLANK if isinstance(value, str) else value


def _value(value: SlotValue) -> str:
    is_small = isinstance(value, float) and abs(value) < 1
    return format_rounded(number_in(value), 4) if is_small else format_number(value)


def _name(column: Column) -> str:
    symbol = spoken(column.symbol).strip("()")
    heading = without_footnote(column.heading)
    is_new = symbol[:1].isalpha() and symbol not in spoken(heading).split()
    return f"{heading} ({without_footnote(column.symbol).strip('()')})" if is_new else heading


def _unit(column: Column) -> str:
    unit = without_footnote(column.unit).strip("()-")
    unit = unit.replace("/", "/\u200b")  # So that a long unit may break at a slash.
    return unit or ("fraction" if column.input == "fraction" else "")


def _heading(history: InputHistory) -> str:
    """Plain text, as it has the user's name of the row in it."""
    unit = history.column.plain_unit.strip("-")
    names = ": ".join(filter(None, (spoken(history.column.heading), history.row)))
    return f"{names} ({unit})" if unit else names


def _listing(inputs: Sequence[InputHistory]) -> Iterator[list[str]]:
    """The rows of one input that have the same value and source share a line."""
    groups: dict[Column, dict[tuple[str, str], list[str]]] = {}
    for one in inputs:
        value = "by year" if one.varies else _value(next(iter(one.values.values())))
        groups.setdefault(one.column, {}).setdefault((value, _sources(one)), []).append(one.row)
    for column, lines in groups.items():
        for n, ((value, source), rows) in enumerate(lines.items()):
            is_for_all = len(lines) == 1 and len(rows) > _MOST_NAMES
            names = "All" if is_for_all else "; ".join(filter(None, rows))
            yield [Marked("" if n else _name(column)), names, value, Marked(_unit(column)), source]


def _sources(history: InputHistory) -> str:
    by_source: dict[str, list[int]] = {}
    for year, source in sorted(history.sources.items()):
        if history.values[year] != BLANK:
            by_source.setdefault(_WORKBOOK_WORDS.sub("", source), []).append(year)
    if len(by_source) == 1:
        return next(iter(by_source))
    return "\n".join(f"{', '.join(runs_of(years))}: {s}" for s, years in by_source.items() if s)
