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
from .row_order import alarm_cell, keeps_its_rows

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
OUT_OF_PLACE = "Rows sorted or deleted: see the top."
FOLDED = "Rows in use are folded: press 2 at the top left."
ANY_FLAG = "*.*"
"""A pattern for COUNTIF. Every flag ends in a full stop, and `formulas` lets "?*" match nothing."""


def gaps(sheet: Sheet) -> list[str]:
    """The flags by which a sheet shows that something is missing."""
    if sheet.has_fixed_rows:
        return [INCOMPLETE, TOO_FEW_ROWS]
    return [KEY_FOR_ONE, NEEDS_INPUT, INCOMPLETE, NO_LABEL]


def misfits(sheet: Sheet) -> list[str]:
    """The flags by which a sheet shows that an entry cannot be used."""
    if sheet.has_fixed_rows:
        return [NOT_A_NUMBER, BROKEN]
    return [NOT_A_NUMBER, ABOVE_ONE, UNKNOWN_LABEL, NAME_TWICE]


def row_check(forms: FormSet, writer: FormulaWriter) -> str:
    """The formula of a row's Check cell, which says what is wrong with the row."""
    sheet = writer.frame.sheet
    flags = [*_entry_flags(forms, writer), *_carry_flags(forms, writer)]
    flags += [_flag(forms, writer, check) for check in _limits(writer) if check.each]
    if sheet.has_fixed_rows:
        return writer.in_use(f'IFERROR({"&".join(flags)},"{BROKEN}")')
    formula = f'IFERROR({"&".join(flags)},"{UNKNOWN_LABEL}")'
    typed = [writer.own(c.id) for c in sheet.lettered if c.role == "input" and not c.default]
    cells = ",".join(typed or [writer.own(sheet.main.id)])
    if forms.has_preprinted_rows(sheet):
        entered = "&".join(dict.fromkeys([*(writer.own(c.id) for c in sheet.starters), *typed]))
        formula = f'IF({entered}="","",{formula})' if entered else '""'
        if not sheet.primary:
            return formula
    if not sheet.primary or sheet.primary.optional:
        entered = "&".join(filter(None, [writer.label, *typed]))
        return f'IF({entered}="","",{formula})'
    return f'IF({writer.own(sheet.primary.id)}="",IF(COUNT({cells})>0,"{NO_LABEL}",""),{formula})'


def folded_results(frame: Frame) -> str:
    """A formula that counts the results in hidden rows. SUBTOTAL 102 counts those on show.

    It stands in a defined name, where IFERROR can catch the failure of a program that lacks
    SUBTOTAL. In a cell it would spoil that cell's other checks in the library `formulas`.
    """
    results = FormulaWriter({}, "").span_of(frame, frame.sheet.main.id)
    return f"COUNT({results})-SUBTOTAL(102,{results})"


def sheet_check(forms: FormSet, writer: FormulaWriter, folded: str) -> str:
    """The formula of the whole sheet's check. `folded` is the name that has `folded_results`."""
    frame, flags = writer.frame, [_figures_check(forms, writer)]
    if keeps_its_rows(forms, frame.sheet):
        flags.append(_when(f'{writer.fixed(alarm_cell(frame))}<>""', OUT_OF_PLACE))
    if not frame.sheet.has_fixed_rows:
        flags.append(_when(f"IFERROR({folded},0)>0", FOLDED))
    return "&".join(flag for flag in flags if flag != '""') or '""'


def _figures_check(forms: FormSet, writer: FormulaWriter) -> str:
    """The check of a sheet's figures as a whole. It also covers inserted rows without formulas."""
    sheet = writer.frame.sheet
    flags = [_flag(forms, writer, check) for check in _limits(writer) if not check.each]
    if sheet.has_fixed_rows:
        flags += _fixed_row_flags(writer)
        return f'IFERROR({"&".join(flags)},"{BROKEN}")' if flags else '""'
    if sheet.result and not sheet.excused and (sheet.keys or sheet.lettered[0].role != "offer"):
        primary = None if forms.has_preprinted_rows(sheet) else sheet.primary
        first = (primary or sheet.lettered[0]).id
        named, results = (writer.span(sheet.table, column) for column in (first, sheet.result.id))
        closing = int(bool(sheet.closing) and not (sheet.primary and sheet.primary.beside))
        count = f'SUMPRODUCT(({named}<>"")*({results}=""))'
        flags.append(
            _when(f"AND({has_results(writer, writer.frame)},{count}>{closing})", INCOMPLETE)
        )
    return f'IFERROR({"&".join(flags)},"{UNKNOWN_LABEL}")' if flags else '""'


def has_results(writer: FormulaWriter, frame: Frame) -> str:
    """A formula for whether any row has a result or a key. It discounts the printed heading."""
    main = frame.sheet.main
    return f'SUMPRODUCT(1*({writer.span_of(frame, main.id)}<>""))>{int(bool(main.printed))}'


def rows_without_result(forms: FormSet, writer: FormulaWriter, frame: Frame) -> str:
    """A formula counting used rows with no result. It avoids Check cells, which read totals."""
    sheet = frame.sheet
    typed = [c.id for c in sheet.lettered if c.role == "input" and not c.default]
    if forms.has_preprinted_rows(sheet):
        names = [*(column.id for column in sheet.starters), *typed]
    elif sheet.primary and not sheet.primary.optional:
        names = [sheet.primary.id]
    else:
        names = [*(label.id for label in sheet.keys), *typed]
    used = "+".join(f'({writer.span_of(frame, name)}<>"")' for name in dict.fromkeys(names))
    # One test alone gives TRUE or FALSE, and Excel takes both for more than 0.
    used = f"({used}>0)" if len(set(names)) > 1 else used
    results = writer.span_of(frame, sheet.main.id)
    is_closed = bool(sheet.closing) and any(frame.columns.get(name) == 1 for name in names)
    return f'SUMPRODUCT({used}*({results}=""))' + "-1" * is_closed if used else "0"


def _fixed_row_flags(writer: FormulaWriter) -> Iterator[str]:
    frame, sheet = writer.frame, writer.frame.sheet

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
        if only := need.only or (sheet.only if sheet.takes_input else ""):
            tests.append(f'({writer.setting("option")}="{only}")')
        if writer.offers(unless := need.unless or sheet.unless):
            tests.append(f'({writer.setting("option")}<>"{unless}")')
        gaps.append(f"SUMPRODUCT(1*{'*'.join(tests)})")
    if gaps:
        yield _when(f"{'+'.join(gaps)}>0", INCOMPLETE)
    if sheet.is_yearly and sheet.takes_input:
        yield _when(f"MAX({cells(YEAR)})<{writer.setting('last')}", TOO_FEW_ROWS)


def _when(condition: str, flag: str) -> str:
    return f'IF({condition},"{flag} ","")'


def _limits(writer: FormulaWriter) -> list[LimitCheck]:
    return [c for c in writer.frame.sheet.checks if isinstance(c, LimitCheck) and c.live]


def _entry_flags(forms: FormSet, writer: FormulaWriter) -> Iterator[str]:
    sheet = writer.frame.sheet
    cells = f"{writer.own(sheet.lettered[0].id)}:{writer.own(sheet.lettered[-1].id)}"
    # Digits sort before letters, and so before every notation key.
    yield _when(f'SUMPRODUCT(ISTEXT({cells})*({cells}<>"")*({cells}<"A"))>0', NOT_A_NUMBER)
    if sheet.has_fixed_rows:
        return
    if fractions := [writer.own(c.id) for c in sheet.columns.values() if c.input == "fraction"]:
        yield _when(f"MAX({','.join(fractions)})>1.005", ABOVE_ONE)
    if sheet.result and sheet.result.expression:
        result, needed = writer.own(sheet.result.id), factors(sheet.result.expression)
        steps = (c.expression for c in sheet.lettered if c.role == "formula" and c.expression)
        earlier = {p.column for step in steps for p in factors(step) if isinstance(p, OwnColumn)}
        others = [
            c.id
            for c in sheet.lettered
            if c.input and not c.optional and OwnColumn(c.id) not in needed and c.id not in earlier
        ]
        gaps = [f'AND(ISNUMBER({result}),{writer.own(column)}="")' for column in others]
        lacks = f'OR({result}="",{",".join(gaps)})' if gaps else f'{result}=""'
        lacks = f"AND({lacks},NOT({writer.bare(sheet.excused)}))" if sheet.excused else lacks
        yield _when(lacks, NEEDS_INPUT)
    if multipliers := [writer.own(c.id) for c in sheet.lettered if c.input == "multiplier"]:
        keys = "&".join(f"T({cell})" for cell in multipliers)
        yield _when(f'AND(N({writer.own(sheet.lettered[0].id)})>0,{keys}<>"")', KEY_FOR_ONE)
    for label in sheet.keys:
        if label.sources and not label.open:
            known = writer.span(label.sources[0], label.id)
            yield _when(f"SUMPRODUCT(1*({known}={writer.own(label.id)}))=0", UNKNOWN_LABEL)
    if forms.is_keyed(sheet) and not sheet.under:
        same = "*".join(
            f"({writer.span(sheet.table, k.id)}={writer.own(k.id)})" for k in sheet.keys
        )
        yield _when(f"SUMPRODUCT(1*{same})>1", NAME_TWICE)


def _carry_flags(forms: FormSet, writer: FormulaWriter) -> Iterator[str]:
    for later in forms.sheets.values():
        for check in later.checks:
            if (
                not isinstance(check, CarryCheck)
                or check.carries[0] != writer.table
                or check.factor
            ):
                continue
            if later.repeat:
                continue
            wide = {variant.all for variant in later.variants.values()}
            tests = []
            for label in (key for key in writer.frame.sheet.keys if key.id in later.labels):
                cells = writer.span(later.table, label.id)
                test = f"({cells}={writer.own(label.id)})"
                tests.append(f'({test}+({cells}="{ALL}"))' if label.id in wide else test)
            started = f"COUNT({writer.span(later.table, later.main.id)})>0"
            load, takers = writer.own(check.carries[1]), "*".join(tests)
            lost = f"AND({started},N({load})>0,SUMPRODUCT(1*{takers})=0)"
            yield _when(lost, forms.rules[check.rule].flag)


def _flag(forms: FormSet, writer: FormulaWriter, check: LimitCheck) -> str:
    value, limit = writer.bare(check.value), writer.bare(check.limit, 2)
    gap = value if limit == "0" else f"{value}-{limit}"
    gap = {"at_most": gap, "at_least": f"-({gap})", "equals": f"ABS({gap})"}[check.relation]
    slack = f"{check.within_part}*{limit}" if check.within_part else f"{check.within:g}"
    formula = _when(f"ROUND({gap},6)>{slack}", forms.rules[check.rule].flag)
    for condition in (_evaluable(writer, check), check.when and writer.bare(check.when)):
        formula = f'IF({condition},{formula},"")' if condition else formula
    return formula


def _evaluable(writer: FormulaWriter, check: LimitCheck) -> str:
    if isinstance(check.value, Operation) and check.value.operator == "+":
        return f"COUNT({writer.bare(check.value.left)},{writer.bare(check.value.right)})>0"
    needed = [part for part in factors(check.value) + factors(check.limit) if _is_cell(part)]
    return writer.are_numbers(list(dict.fromkeys(needed))) if needed else ""


def _is_cell(part: Expression) -> bool:
    return part.function == "total" if isinstance(part, ColumnRef) else not isinstance(part, Number)


def flagged(writer: FormulaWriter, table: str, flag: str) -> str:
    """A formula that counts the Check cells of a sheet that show a flag."""
    counts = []
    for frame in writer.copies(table):
        cells = writer.span_of(frame, "check").rpartition(":")[0]
        last = f"${column_name(frame.columns['check'])}${frame.verdict_row}"
        counts.append(f'COUNTIF({cells}:{last},"{flag}")')
    return "+".join(counts)
