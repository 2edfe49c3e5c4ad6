"""A conversion as text: the recalculation table, and then what needs a look."""

from collections.abc import Iterator, Sequence

from ..analysis.conversion.figures import Kind
from ..analysis.conversion.results import ConversionRemark, ConversionResults, RecalculationRow
from ..core.categories import with_names
from ..core.formatting import format_number
from ..formsets.registry import titles_of
from .change_summary import ChangeSummary, TotalsTable
from .terminal import figure, table_of_totals, wrapped
from .verdict import counted

_HEADINGS: dict[Kind, str] = {
    "not carried": "Inputs that were not carried over",
    "lacking": "Missing inputs to enter",
    "assumption": "Assumptions to confirm",
    "kept": "Old defaults that were kept",
    "replaced": "Old defaults that were replaced",
    "default": "Defaults taken for new inputs",
}
_MOST_NAMES = 4


def view_of(results: ConversionResults) -> ChangeSummary:
    carried, replaced, left = results.inputs.values()
    opening = (
        f"Converted {results.file} from {titles_of(*results.old_forms)} to "
        f"{titles_of(*results.new_forms)}. The old file has "
        f"{counted(carried + replaced + left, 'input')}: {carried} carried over, {replaced} "
        f"replaced by new defaults, {left} not carried over."
    )
    sections = [
        (heading, list(_remarks(remarks)))
        for kind, heading in _HEADINGS.items()
        if (remarks := [remark for remark in results.remarks if remark.kind == kind])
    ]
    return ChangeSummary(opening, [_table(results)], _caution(results.steps), sections)


def summary(results: ConversionResults) -> str:
    opening, [(headings, rows)], notes, sections = view_of(results)
    lines = [*wrapped(opening), "", table_of_totals(headings, rows, range(1, len(headings)))]
    lines += (line for note in notes for line in ("", *wrapped(note)))
    for heading, entries in sections:
        lines += ["", heading]
        for subject, text in entries:
            lines += [*wrapped(subject, "  ", "  "), *wrapped(text, "      ")]
    return "\n".join(lines)


def _table(results: ConversionResults) -> TotalsTable:
    rows = [
        [
            _name(step, results.gwp),
            figure(step.old, step.old_key or "-"),
            *map(_change, (step.method, step.defaults, step.new_sources, step.not_carried)),
            figure(step.new, step.new_key or "-"),
        ]
        for step in results.steps
    ]
    corner = f"Gg in {results.year}" if results.year else "Gg"
    headings = [corner, "old", "method", "defaults", "new sources", "not carried", "new"]
    return headings, rows


def _name(step: RecalculationRow, gwp: str) -> str:
    if step.unit != "Gg":
        return f"Sum, CO2 eq ({gwp})"
    was = f" (was {step.old_category})" if step.old_category not in (None, step.category) else ""
    return f"{step.category} {step.gas}{was}"


def _change(value: float) -> str:
    return f"+{format_number(value)}" if value > 0 else format_number(value)


def _caution(steps: Sequence[RecalculationRow]) -> list[str]:
    gone = [f"{s.category} {s.gas}" for s in steps[:-1] if s.old and s.new is None]
    text = f"The new file does not estimate {with_names(gone)}, so the two sums cannot be compared."
    return [text] if gone else []


def _remarks(remarks: Sequence[ConversionRemark]) -> Iterator[tuple[str, str]]:
    """Yield each subject and text, with one entry for all figures that share a text."""
    groups: dict[tuple[str, ...], list[ConversionRemark]] = {}
    for remark in remarks:
        place = () if remark.kind == "not carried" else (remark.sheet, remark.column)
        groups.setdefault((remark.text, *place), []).append(remark)
    for group in groups.values():
        yield _subject(group), group[0].text


def _subject(group: list[ConversionRemark]) -> str:
    sheets = list(dict.fromkeys(remark.sheet for remark in group))
    if len(sheets) > 1:
        return f"{counted(len(group), 'input')} on {_some(sheets)}"
    columns = list(dict.fromkeys(remark.column for remark in group))
    rows = _some(list(dict.fromkeys(remark.row for remark in group if remark.row)))
    values = set(map(_values, group))
    value = values.pop() if len(values) == 1 else ""
    subject = f"{sheets[0]}, {_some(columns)}" + (f" [{rows}]" if rows else "")
    return f"{subject}: {value}" if value else subject


def _values(remark: ConversionRemark) -> str:
    numbers = [format_number(value) for value in (remark.old, remark.new) if value is not None]
    return " to ".join([*filter(None, [remark.key]), *numbers])


def _some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMES
    return "; ".join(names) if more < 2 else f"{'; '.join(names[:_MOST_NAMES])}; and {more} more"
