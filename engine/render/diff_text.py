"""The recalculation table, as text."""

from textwrap import shorten

from ..core.categories import with_name
from ..core.formatting import format_apart, format_number, format_rounded
from .change_summary import ChangeSummary, Section, TotalsTable
from .diff_records import (
    TableBlock,
    YearTotals,
    by_country,
    recalculated,
    text_for_reader,
    years,
    years_passed_over,
)
from .records import Record
from .terminal import figure, table_of_totals, wrapped

_LONGEST_NOTE = 300
_INDENT = "  "


def view_of(rows: list[Record], with_unchanged: bool = True) -> ChangeSummary:
    if not rows:
        return ChangeSummary("Neither submission has a total to compare.", [], [], [])
    idle = [row for row in rows if not row["category"]]
    view = ChangeSummary(_verdict([year.compared for year in years(rows)], idle), [], [], [])
    countries = list(by_country(rows))
    for country in countries:
        own = recalculated(country)
        if any(with_unchanged or year.is_changed for year in own):
            view.tables_of_totals.append(_table(own, rows[0]["gwp"], with_unchanged))
        view.notes.extend(years_passed_over(country))
        whose = f"{country[0].country}, " if countries[1:] else ""
        view.sections.extend(_parts(whose, y, b) for y in own for b in y.blocks if b.parts)
    if idle:
        view.sections.append(("Changes that affect no total:", [("", _idle(row)) for row in idle]))
    return view


def diff_text(rows: list[Record]) -> str:
    view = view_of(rows)
    tables = (table_of_totals(*one, range(1, len(one[0]))) for one in view.tables_of_totals)
    return "\n\n".join([view.headline, *tables, *view.notes, *map(_section, view.sections)])


def _section(section: Section) -> str:
    title, entries = section
    width, lines = max(len(amount) for amount, _ in entries), [title]
    for amount, text in entries:
        indents = (f"{_INDENT}{amount:>{width}}  ", None) if width else (_INDENT, _INDENT * 2)
        lines += wrapped(text, *indents)
    return "\n".join(lines)


def _verdict(listed: list[YearTotals], idle: list[Record]) -> str:
    totals = [block.total for year in listed for block in year.blocks]
    changed = sum(total["change"] != "kept" for total in totals)
    if unknown := sum(total["gg"] is None for total in totals):
        return f"Totals that cannot be compared: {unknown} of {len(totals)}."
    if not totals:
        return "The two submissions have no year in common."
    if changed:
        return f"Totals that changed: {changed} of {len(totals)}."
    return "No total changed." if idle else "Nothing changed."


def _table(listed: list[YearTotals], gwp: str, with_unchanged: bool) -> TotalsTable:
    lines = []
    for year in listed:
        for total in (
            b.total for b in year.blocks if with_unchanged or b.total["change"] != "kept"
        ):
            ends = (figure(total[side], total[f"{side}_text"] or "-") for side in ("old", "new"))
            changes = _signed(total["gg"]), _percent(total["percent"]), _signed(total["co2_eq"])
            lines.append([f"{year.year or ''} {total['name']}".strip(), *ends, *changes])
        if whole := year.whole:
            changes = "", _percent(whole["percent"]), _signed(whole["co2_eq"])
            name = f"{year.year or ''} all, CO2 eq".strip()
            lines.append([name, format_number(whole["old"]), format_number(whole["new"]), *changes])
    headings = [listed[0].country, "old, Gg", "new, Gg", "change", "%", f"Gg CO2 eq ({gwp})"]
    return headings, lines


def _parts(whose: str, year: YearTotals, block: TableBlock) -> Section:
    total = block.total
    when = f" in {year.year}" if year.year else ""
    change = "unknown" if total["gg"] is None else f"{_signed(total['gg'])} Gg"
    entries = [(_signed(part["gg"]), sentence(part)) for part in block.parts]
    return f"{whose}{with_name(total['name'])}{when}: {change}", entries


def _idle(row: Record) -> str:
    whose = " ".join(str(row[key]) for key in ("country", "year") if row[key])
    return f"{whose}: {sentence(row)}" if whose else sentence(row)


def sentence(part: Record, longest_note: int = _LONGEST_NOTE) -> str:
    """Describe one part of a change: what changed, and its old and new values."""
    note = shorten(part["note"] or "", longest_note, placeholder=" ...")
    if part["kind"] in ("coverage", "other"):
        return f"{part['name'][0].upper()}{part['name'][1:]}. {note}".strip()
    if not any(part[key] is not None for key in ("old", "new", "old_text", "new_text")):
        return f"{part['name']}: {part['change']}. {note}".strip()
    if part["kind"] == "formula" and part["old_text"] != part["new_text"]:
        old, new = (text_for_reader(part, side) or "empty" for side in ("old", "new"))
        return f"{part['name']}: was {old}, and is now {new}. {note}".strip()
    numbers = format_apart(part["old"], part["new"])
    old, new = (_end(part, side, text) for side, text in zip(("old", "new"), numbers, strict=True))
    how = f"{new} in both" if old == new else f"from {old} to {new}"
    unit = f" {part['unit']}" if part["new"] is not None and _has_unit(part) else ""
    return f"{part['name']}: {how}{unit}. {note}".strip()


def _has_unit(part: Record) -> bool:
    return part["unit"] not in (None, "fraction") and not part["new_text"]


def _end(part: Record, side: str, number: str) -> str:
    text = text_for_reader(part, side)
    if part[side] is None:
        return text or "empty"
    return f"{number} ({text})" if text else number


def _signed(amount: float | None) -> str:
    return "-" if amount is None else f"{'+' if amount > 0 else ''}{format_rounded(amount, 5)}"


def _percent(percent: float | None) -> str:
    return "-" if percent is None else f"{percent:+,.2f}" if percent else "0"
