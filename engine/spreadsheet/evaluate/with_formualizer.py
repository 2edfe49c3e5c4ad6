"""Evaluate with formualizer, which is fast."""

from collections.abc import Callable, Mapping
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

import formualizer

from ..cells import Area, Cell, ErrorValue, Value, column_name
from ..formula.syntax import Unsupported
from ..formula.tokens import Anchors
from ..references import ReadCells
from . import dynamic
from .backend import CYCLE, LIBRARY_FAILED, Evaluation, FormulaModel
from .branches import Branch
from .corrections import CORRECTIONS, takes_single_values
from .formualizer_text import CALLBACK, ERROR_KINDS, template
from .stages import Stages
from .values import ErrorResult, Operand, apply, element, folded, to_number

_ERRORS = {kind: ErrorValue(code) for code, kind in ERROR_KINDS.items()}
_SCRATCH = "S"
_AS_THEY_ARE = frozenset({float, str, bool, type(None)})
_LOOSE: Anchors = ("", "", "", "")
_NOBODY = 0
"""In place of a formula's number, which counts from 1, in a callback that need not know it."""


class _AreaText(NamedTuple):
    tab: str
    form: tuple[bool, bool]
    """Whether the area is one row, and whether it is one column."""
    near: str
    """The address without a tab name, which the library parses faster."""
    far: str


class _AreaTexts(dict[tuple[Area, Anchors], _AreaText]):
    def __init__(self, sheets: dict[str, str]) -> None:
        self._sheets = sheets

    def __missing__(self, key: tuple[Area, Anchors]) -> _AreaText:
        (tab, top, left, bottom, right), signs = key
        form = top == bottom, left == right
        near = f"{signs[0]}{column_name(left)}{signs[1]}{top}"
        if not all(form):
            near += f":{signs[2]}{column_name(right)}{signs[3]}{bottom}"
        return self.setdefault(key, _AreaText(tab, form, near, f"{self._sheets[tab]}!{near}"))


class FormualizerBackend:
    def __init__(self, model: FormulaModel) -> None:
        self._model = model
        # Tabs are renamed, because the library treats case and quotes differently from Excel.
        self._sheets = {tab: f"Tab_{number}" for number, tab in enumerate(model.tabs)}
        self._callbacks = _Callbacks(model, self._sheets)
        self._numbers = {cell: number for number, cell in enumerate(model.order, 1)}
        self._area_texts = _AreaTexts(self._sheets)
        self._names_callers = False
        self._stages = Stages(model.formulas)

    def run(self, given: Mapping[Cell, Value], cells: list[Cell]) -> Evaluation:
        found = self._run(given, cells)
        if self._callbacks.has_unnamed_failure and not self._names_callers:
            # Only now is it worth making each formula differ from its copies, by its number.
            self._names_callers = True
            return self._run(given, cells)
        return found

    def _run(self, given: Mapping[Cell, Value], cells: list[Cell]) -> Evaluation:
        failures = self._callbacks.failures = {}
        sheets, results = self._sheets, dict[Cell, Value]()
        workbook = _new_workbook(*sheets.values())
        workbook.register_function(CALLBACK, self._callbacks.call, min_args=2)
        given = self._read_by(cells, given)
        self._set_values(workbook, given, cells)
        for settled, branches in self._stages.of(cells, given, results):
            for (tab, row, column), value in settled.items():
                workbook.set_value(sheets[tab], row, column, value)
            for cell, branch in branches.items():
                try:
                    workbook.set_formula(sheets[cell.tab], *cell[1:], self._text(cell, branch))
                except RuntimeError:  # It has limits of its own, as on nesting.
                    failures[cell] = LIBRARY_FAILED
            workbook.evaluate_all()
            results |= settled
            for cell in branches:
                results[cell] = _from_library(workbook.get_value(sheets[cell.tab], *cell[1:]))
        results = {cell: results[cell] for cell in cells}
        return Evaluation(results, failures or self._library_failures(results))

    def _read_by(self, cells: list[Cell], given: Mapping[Cell, Value]) -> Mapping[Cell, Value]:
        """The values that some formulas need, where that is likely to be few of them."""
        formulas = self._model.formulas
        if len(given) < len(cells) or not formulas.indirect.isdisjoint(cells):
            return given
        read = ReadCells(chain.from_iterable(map(formulas.areas, cells)))
        return {cell: value for cell, value in given.items() if cell in read}

    def _library_failures(self, results: dict[Cell, Value]) -> dict[Cell, str]:
        """The cells in which an error arises that only the library has, and Excel does not."""
        formulas = self._model.formulas
        odd = {
            cell: CYCLE if value.code == "Circ" else LIBRARY_FAILED
            for cell, value in results.items()
            if isinstance(value, ErrorValue) and value.code not in ERROR_KINDS
        }
        first = (c for c in odd if c in formulas.indirect or formulas.reads(c).isdisjoint(odd))
        return {cell: odd[cell] for cell in first}

    def _text(self, cell: Cell, branch: Branch) -> str:
        """The library reads the copies of a formula at half the cost, if they look like copies."""
        formulas, texts = self._model.formulas, self._area_texts
        areas = formulas.plain[cell].areas
        anchors = formulas.anchors.get(cell) or [_LOOSE] * len(areas)
        spelt = [texts[areas[number], anchors[number]] for number in branch.areas]
        key = tuple([area.form for area in spelt])
        if (text := branch.templates.get(key)) is None:
            text = branch.templates[key] = template(branch.tree, areas)
        if cell in formulas.indirect:  # The two ends of a range that it finds must be spelt alike.
            return text.format(self._numbers[cell], *[area.far for area in spelt])
        number, tab = self._numbers[cell] if self._names_callers else _NOBODY, cell.tab
        return text.format(number, *[area.near if area.tab == tab else area.far for area in spelt])

    def _set_values(
        self, workbook: formualizer.Workbook, given: Mapping[Cell, Value], cells: list[Cell]
    ) -> None:
        values = {c: v for c, v in given.items() if v is not None and c.tab in self._sheets}
        # The library copies a sheet each time that it gains a row, so its last cell goes first.
        last = {cell.tab: cell for cell in sorted([*values, *cells], key=itemgetter(1))}
        for (tab, row, column), value in (dict.fromkeys(last.values(), 0.0) | values).items():
            workbook.set_value(self._sheets[tab], row, column, _to_library(value))


class _Callbacks:
    def __init__(self, model: FormulaModel, sheets: dict[str, str]) -> None:
        self._model, self._sheets = model, sheets
        self.failures: dict[Cell, str] = {}
        self.has_unnamed_failure = False

    def call(self, number: float, name: str, *args: Any) -> object:
        match name == "=" and args:
            case ([*rows], str(text)) | (str(text), [*rows]) if text:
                return _equal_to(text, rows)
        try:
            operands = [arg if type(arg) in _AS_THEY_ARE else _operand(arg) for arg in args]
            return _to_library(self._apply(int(number), name, operands))
        except Unsupported as problem:
            why = str(problem)
        except Exception:  # The library would turn it into #VALUE!, which IFERROR hides.
            why = LIBRARY_FAILED
        if number == _NOBODY:
            self.has_unnamed_failure = True
        else:
            self.failures[self._model.order[int(number) - 1]] = why
        return None

    def _apply(self, number: int, name: str, args: list[Operand]) -> Operand:
        if name in ("OFFSET", "INDIRECT"):
            cell = self._model.order[number - 1]
            return self._found_address(cell, name, [element(arg, 0, 0) for arg in args])
        function: Callable[..., Value] = CORRECTIONS.get(name) or _Scratch(name)
        return apply(function, args, takes_single_values(name, len(args)))

    def _found_address(self, cell: Cell, name: str, args: list[Value]) -> Value:
        formulas = self._model.formulas
        try:
            if name == "INDIRECT":
                return _address(self._sheets, dynamic.indirect(cell, formulas, args[0]))
            base = formulas.plain[cell].areas[int(to_number(args[0]))]
            return _address(self._sheets, dynamic.offset(cell, formulas, base, *args[1:]))
        except ErrorResult as raised:
            return raised.error


def _equal_to(text: str, rows: list[Any]) -> list[list[object]]:
    """Compare a range with a text: a fast path for a test that our workbooks make in each row."""
    wanted = folded(text)
    return [
        [folded(v) == wanted if type(v) is str else type(v) is dict and v for v in row]
        for row in rows
    ]


class _Scratch:
    """Calls a library function on single values, in a scratch workbook."""

    def __init__(self, name: str) -> None:
        self._name, self._workbook = name, _new_workbook(_SCRATCH)

    def __call__(self, *args: Operand) -> Value:
        if any(isinstance(arg, list) for arg in args):
            raise Unsupported(f"it gives {self._name} an array in place of one value")
        for row, arg in enumerate(args, 1):
            self._workbook.set_value(_SCRATCH, row, 1, _to_library(arg))
        cells = ",".join(f"A{row}" for row in range(1, len(args) + 1))
        self._workbook.set_formula(_SCRATCH, 1, 2, f"={self._name}({cells})")
        return _from_library(self._workbook.evaluate_cell(_SCRATCH, 1, 2))


def _new_workbook(*sheets: str) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # As fast for these sizes, and safe after a fork.
    config = formualizer.WorkbookConfig(
        mode=formualizer.WorkbookMode.Interactive, eval_config=settings, enable_changelog=False
    )
    workbook = formualizer.Workbook(config=config)
    workbook.set_temporal_egress("serial")
    for sheet in sheets:
        workbook.add_sheet(sheet)
    return workbook


def _address(sheets: dict[str, str], area: Area) -> str:
    return f"{sheets[area.tab]}!{area.address}"


def _to_library(value: Operand) -> Any:
    if isinstance(value, list):
        if ErrorValue not in map(type, chain.from_iterable(value)):
            return value
        return [[_to_library(each) for each in row] for row in value]
    if isinstance(value, ErrorValue):
        return {"type": "Error", "kind": ERROR_KINDS.get(value.code, "Value")}
    return value


def _operand(arg: Any) -> Operand:
    if type(arg) is not list:
        return _from_library(arg)
    if {dict, int}.isdisjoint(map(type, chain.from_iterable(arg))):
        return arg
    return [[_from_library(v) if type(v) in (dict, int) else v for v in row] for row in arg]


def _from_library(value: Any) -> Value:
    if type(value) is dict:
        return _ERRORS.get(value["kind"]) or ErrorValue(value["kind"])
    result: Value = float(value) if type(value) is int else value
    return result
