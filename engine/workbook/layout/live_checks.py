"""The checks that a workbook makes by itself, as formulas beside each frame."""

from __future__ import annotations

from collections.abc import Iterator

from ...forms.checks import CarryCheck, LimitCheck
from ...forms.declaration import YEAR, Sheet
from ...forms.expression import ColumnRef, Expression, Number, Operation, OwnColumn, factors
from ...forms.sets import FormSet
from ...formsets.common.fields import ALL
from ...spreadsheet.cells import column_name
from .formulas import FormulaWriter
from .frames import Frame

NEEDS_INPUT = "Needs input."
NOT_A_NUMBER = "Number stored as text."
ABOVE_ONE = "Fraction above 1."
UNKNOWN_LABEL = "Unknown name."
NAME_TWICE = "Name used twice."
NO_LABEL = "Name this row."
INCOMPLETE = "Rows without a result."
KEY_FOR_ONE = "A multiplier needs 1, not a key."
TOO_FEW_ROWS = "No rows for the last years."
BROKEN = "Error value."


def gaps(sheet: Sheet) -> list[str]:
    """The flags by which a sheet shows that something is missing."""
    if sheet.has_fixed_rows:
        return [INCOMPLETE, TOO_FEW_ROWS]
    return [KEY_FOR_ONE, NEEDS_INPUT, INCOMPLETE, NO_LABEL]


def misfits(sheet: Sheet) -> list[str]:
    """Those by which it shows that something cannot be used."""
    if sheet.has_fixed_rows:
        return [NOT_A_NUMBER, BROKEN]
    return [NOT_A_NUMBER, ABOVE_ONE, UNKNOWN_LABEL, NAME_TWICE]


def row_check(forms: FormSet, place: FormulaWriter) -> str:
    """The words beside a row that say what is wrong with it."""
    sheet = place.frame.sheet
    flags = [*_entry_flags(forms, place), *_carry_flags(forms, place)]
    flags += [_flag(forms, place, check) for check in _limits(place) if check.each]
    if sheet.has_fixed_rows:
        return place.in_use(f'IFERROR({"&".join(flags)},"{BROKEN}")')
    formula = f'IFERROR({"&".join(flags)},"{UNKNOWN_LABEL}")'
    typed = [place.own(c.id) for c in sheet.lettered if c.role == "input" and not c.default]
    cells = ",".join(typed or [place.own(sheet.main.id)])
    if forms.has_preprinted_rows(sheet):
        entered = "&".join(dict.fromkeys([*(place.own(c.id) for c in sheet.starters), *typed]))
        formula = f'IF({entered}="","",{formula})' if entered else '""'
        if not sheet.primary:
            return formula
    if not sheet.primary or sheet.primary.optional:
        entered = "&".join(filter(None, [place.label, *typed]))
        return f'IF({entered}="","",{formula})'
    return f'IF({place.own(sheet.primary.id)}="",IF(COUNT({cells})>0,"{NO_LABEL}",""),{formula})'


def sheet_check(forms: FormSet, place: FormulaWriter) -> str:
    """The same for a whole sheet. It also sees inserted rows, which have no formulas."""
    sheet = place.frame.sheet
    flags = [_flag(forms, place, check) for check in _limits(place) if not check.each]
    if sheet.has_fixed_rows:
        flags += _set_flags(place)
        return f'IFERROR({"&".join(flags)},"{BROKEN}")' if flags else '""'
    if sheet.result and not sheet.excused and (sheet.keys or sheet.lettered[0].role != "offer"):
        first = (
            sheet.primary.id
            if sheet.primary and not forms.has_preprinted_rows(sheet)
            else sheet.lettered[0].id
        )
        named, results = (place.span(sheet.table, column) for column in (first, sheet.result.id))
        closing = int(bool(sheet.closing) and not (sheet.primary and sheet.primary.beside))
        count = f'SUMPRODUCT(({named}<>"")*({results}=""))'
        flags.append(_when(f"AND({has_results(place, place.frame)},{count}>{closing})", INCOMPLETE))
    return f'IFERROR({"&".join(flags)},"{UNKNOWN_LABEL}")' if flags else '""'


def has_results(place: FormulaWriter, frame: Frame) -> str:
    """Whether any row has a figure or a notation key. The range starts at the printed formula."""
    main = frame.sheet.main
    return f'SUMPRODUCT(1*({place.span_of(frame, main.id)}<>""))>{int(bool(main.printed))}'


def rows_without_result(forms: FormSet, place: FormulaWriter, frame: Frame) -> str:
    """How many rows are in use and have no result. It reads no check, as those read totals."""
    sheet = frame.sheet
    typed = [c.id for c in sheet.lettered if c.role == "input" and not c.default]
    if forms.has_preprinted_rows(sheet):
        names = [*(column.id for column in sheet.starters), *typed]
    elif sheet.primary and not sheet.primary.optional:
        names = [sheet.primary.id]
    else:
        names = [*(label.id for label in sheet.keys), *typed]
    used = "+".join(f'({place.span_of(frame, name)}<>"")' for name in dict.fromkeys(names))
    # One test alone gives TRUE or FALSE, and Excel takes both for more than 0.
    used = f"({used}>0)" if len(set(names)) > 1 else used
    results = place.span_of(frame, sheet.main.id)
    is_closed = bool(sheet.closing) and any(frame.columns.get(name) == 1 for name in names)
    return f'SUMPRODUCT({used}*({results}=""))' + "-1" * is_closed if used else "0"


def _set_flags(place: FormulaWriter) -> Iterator[str]:
    frame, sheet = place.frame, place.frame.sheet

    def cells(column: str, first: int = 0, last: int = -1) -> str:
        return ":".join(frame.cell(column, frame.rows[end]).address for end in (first, last))

    gaps = []
    for need in (need for need in sheet.needs if len(frame.rows) > need.earlier):
        skip = int(need.earlier)
        tests = [f'({cells(column, skip)}="")' for column in need.any]
        tests += [f'({cells(label, skip)}<>"")' for label in sheet.labels]
        if need.given:
            given = cells(need.given, 0, -1 - skip)
            tests.append(f"ISNUMBER({given})*({given}>0)")
        tests += [f'({place.setting("option")}="{need.only}")'] if need.only else []
        gaps.append(f"SUMPRODUCT(1*{'*'.join(tests)})")
    if gaps:
        yield _when(f"{'+'.join(gaps)}>0", INCOMPLETE)
    if sheet.is_yearly and sheet.takes_input:
        yield _when(f"MAX({cells(YEAR)})<{place.setting('last')}", TOO_FEW_ROWS)


def _when(condition: str, flag: str) -> str:
    return f'IF({condition},"{flag} ","")'


def _limits(place: FormulaWriter) -> list[LimitCheck]:
    return [
        check for check in place.frame.sheet.checks if isinstance(check, LimitCheck) and check.live
    ]


def _entry_flags(forms: FormSet, place: FormulaWriter) -> Iterator[str]:
    sheet = place.frame.sheet
    cells = f"{place.own(sheet.lettered[0].id)}:{place.own(sheet.lettered[-1].id)}"
    # Digits sort before letters, and so before every notation key.
    yield _when(f'SUMPRODUCT(ISTEXT({cells})*({cells}<>"")*({cells}<"A"))>0', NOT_A_NUMBER)
    if sheet.has_fixed_rows:
        return
    if fractions := [place.own(c.id) for c in sheet.columns.values() if c.input == "fraction"]:
        yield _when(f"MAX({','.join(fractions)})>1.005", ABOVE_ONE)
    if sheet.result and sheet.result.expression:
        result, needed = place.own(sheet.result.id), factors(sheet.result.expression)
        steps = (c.expression for c in sheet.lettered if c.role == "formula" and c.expression)
        earlier = {p.column for step in steps for p in factors(step) if isinstance(p, OwnColumn)}
        others = [
            c.id
            for c in sheet.lettered
            if c.input and not c.optional and OwnColumn(c.id) not in needed and c.id not in earlier
        ]
        gaps = [f'AND(ISNUMBER({result}),{place.own(column)}="")' for column in others]
        lacks = f'OR({result}="",{",".join(gaps)})' if gaps else f'{result}=""'
        lacks = f"AND({lacks},NOT({place.bare(sheet.excused)}))" if sheet.excused else lacks
        yield _when(lacks, NEEDS_INPUT)
    if multipliers := [place.own(c.id) for c in sheet.lettered if c.input == "multiplier"]:
        keys = "&".join(f"T({cell})" for cell in multipliers)
        yield _when(f'AND(N({place.own(sheet.lettered[0].id)})>0,{keys}<>"")', KEY_FOR_ONE)
    for label in sheet.keys:
        if label.sources and not label.open:
            known = (
                f"SUMPRODUCT(--({place.span(label.sources[0], label.id)}={place.own(label.id)}))"
            )
            yield _when(f"{known}=0", UNKNOWN_LABEL)
    if forms.is_keyed(sheet) and not sheet.under:
        same = "*".join(f"({place.span(sheet.table, k.id)}={place.own(k.id)})" for k in sheet.keys)
        yield _when(f"SUMPRODUCT(1*{same})>1", NAME_TWICE)


def _carry_flags(forms: FormSet, place: FormulaWriter) -> Iterator[str]:
    for later in forms.sheets.values():
        for check in later.checks:
            if not isinstance(check, CarryCheck) or check.carries[0] != place.table or check.factor:
                continue
            if later.repeat:
                continue
            wide = {variant.all for variant in later.variants.values()}
            tests = []
            for label in (key for key in place.frame.sheet.keys if key.id in later.labels):
                cells = place.span(later.table, label.id)
                test = f"({cells}={place.own(label.id)})"
                tests.append(f'({test}+({cells}="{ALL}"))' if label.id in wide else test)
            started = f"COUNT({place.span(later.table, later.main.id)})>0"
            load, takers = place.own(check.carries[1]), "*".join(tests)
            lost = f"AND({started},N({load})>0,SUMPRODUCT(1*{takers})=0)"
            yield _when(lost, forms.rules[check.rule].flag)


def _flag(forms: FormSet, place: FormulaWriter, check: LimitCheck) -> str:
    value, limit = place.bare(check.value), place.bare(check.limit, 2)
    gap = value if limit == "0" else f"{value}-{limit}"
    gap = {"at_most": gap, "at_least": f"-({gap})", "equals": f"ABS({gap})"}[check.relation]
    slack = f"{check.within_part}*{limit}" if check.within_part else f"{check.within:g}"
    formula = _when(f"ROUND({gap},6)>{slack}", forms.rules[check.rule].flag)
    for condition in (_evaluable(place, check), check.when and place.bare(check.when)):
        formula = f'IF({condition},{formula},"")' if condition else formula
    return formula


def _evaluable(place: FormulaWriter, check: LimitCheck) -> str:
    if isinstance(check.value, Operation) and check.value.operator == "+":
        return f"COUNT({place.bare(check.value.left)},{place.bare(check.value.right)})>0"
    needed = [part for part in factors(check.value) + factors(check.limit) if _is_cell(part)]
    return place.are_numbers(list(dict.fromkeys(needed))) if needed else ""


def _is_cell(part: Expression) -> bool:
    return not isinstance(part, Number) and not (
        isinstance(part, ColumnRef) and part.function != "total"
    )


def flagged(place: FormulaWriter, table: str, flag: str) -> str:
    """How many checks of a sheet show a flag."""
    counts = []
    for frame in place.copies(table):
        cells = place.span_of(frame, "check").rpartition(":")[0]
        last = f"${column_name(frame.columns['check'])}${frame.verdict_row}"
        counts.append(f'COUNTIF({cells}:{last},"{flag}")')
    return "+".join(counts)
