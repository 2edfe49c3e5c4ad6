"""Write a formula for formualizer, calling back to Python wherever it differs from Excel."""

import re
from collections.abc import Sequence
from itertools import count

from ..cells import Area, ErrorValue
from ..formula.arrays import may_be_array
from ..formula.functions import AGGREGATES, GIVES_REFERENCE, ArgumentKind, arguments
from ..formula.syntax import (
    COMPARISONS,
    OMITTED,
    PRECEDENCE,
    AreaPlaceholder,
    Call,
    Literal,
    Matrix,
    Node,
    Unsupported,
    call,
    number,
    transform,
    walk,
)
from .corrections import CORRECTIONS, with_last_sum_rounded

CALLBACK = "WASTESHEETS"
ERROR_KINDS = {
    "#DIV/0!": "Div",
    "#N/A": "Na",
    "#NAME?": "Name",
    "#NULL!": "Null",
    "#NUM!": "Num",
    "#REF!": "Ref",
    "#VALUE!": "Value",
    "#SPILL!": "Spill",
    "#CALC!": "Calc",
}

_RIGHT_FOR_ONE_VALUE = frozenset(
    {"ISNUMBER", "ISTEXT", "ISBLANK", "ISNA", "ISERROR", "IFERROR", "IFNA", "N"}
    | {"COUNT", "COUNTA", "COUNTBLANK", "ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC"}
)
_RIGHT_FOR_ARRAYS = ("+", "-", "*", "/", "^", "u-", "u+", "%", "IF")
_RAISES = ("PRODUCT", "MEDIAN", "SUMSQ", "STDEV", "VAR", "SLOPE", "INTERCEPT", "FORECAST")
_MAX_GUARDED_NODES = 200
_MAX_NESTED_INDIRECTS = 8
_PLAIN_PATTERN = re.compile(r"[?*][A-Za-z*]*")


def template(tree: Node, areas: Sequence[Area]) -> str:
    """A `str.format` template that takes the formula's number, then each address in the tree."""
    fields = count(1)

    def prepared(node: Node) -> Node:
        if isinstance(node, AreaPlaceholder):  # Its tab's name becomes a field, such as `{1}`.
            return Area(f"{{{next(fields)}}}", *areas[node.number][1:])
        return _guarded(node)

    return "=" + _text(transform(with_last_sum_rounded(tree), prepared))


def _guarded(node: Node) -> Node:
    """Test the arguments with SUM first, where a function would raise their error past ISERROR."""
    if not isinstance(node, Call) or not node.name.startswith(_RAISES):
        return node
    if sum(1 for _ in walk(node)) > _MAX_GUARDED_NODES:
        return node
    total = Call("SUM", node.args)
    return call("IF", call("ISERROR", total), total, node)


def _text(node: Node) -> str:
    match node:
        case Area():
            return node.tab
        case Literal(value=ErrorValue(code=code)) if code not in ERROR_KINDS:
            return "#VALUE!"
        case Literal():
            return node.text.replace("{", "{{").replace("}", "}}")
        case Matrix():
            return "{{" + ";".join(",".join(map(_text, row)) for row in node.rows) + "}}"
        case Call():
            return _call(node)
    raise Unsupported("it has a slot without an area")


def _call(node: Call) -> str:
    match node:
        case Call("INDIRECT", args):
            return _safe_indirect(_callback("INDIRECT", *args))
        case Call("OFFSET", (Area(tab=field), *moves)):
            area_number = number(int(field.strip("{}")) - 1)
            return _safe_indirect(_callback("OFFSET", area_number, *moves))
        case Call("&", (Call("&"), _)):
            return _callback("CONCATENATE", *_joined(node))
        case Call("COUNT", args) if not all(isinstance(arg, Area) for arg in args):
            return _callback("COUNT", *map(_as_number, args))
        case Call("COUNTA" | "COUNTBLANK", args) if not all(isinstance(a, Area) for a in args):
            return _callback(node.name, *args)
        case Call(name, args) if name in AGGREGATES - {"AND", "OR", "COUNTA"}:
            node = Call(name, tuple(map(_as_number, args)))
        case Call("CHOOSE", (Call() | Area() as place, *options)):
            node = call("CHOOSE", call("+", place, number(0)), *options)
    return _callback(node.name, *node.args) if _needs_callback(node) else _native(node)


def _joined(node: Node) -> list[Node]:
    """The parts of `a&b&c`, which one callback can join."""
    if isinstance(node, Call) and node.name == "&":
        return [*_joined(node.args[0]), node.args[1]]
    return [node]


def _safe_indirect(address: str) -> str:
    """Call INDIRECT only on text, because the library's turns every error into #VALUE!."""
    if address.count("INDIRECT(") > _MAX_NESTED_INDIRECTS:
        return f"INDIRECT({address})"
    return f"IF(ISTEXT({address}),INDIRECT({address}),{address})"


def _needs_callback(node: Call) -> bool:
    singles = (arg for arg, takes in arguments(node) if takes is ArgumentKind.VALUE)
    if any(map(may_be_array, singles)):  # The library would read one cell at most.
        return node.name not in _RIGHT_FOR_ARRAYS
    if node.name in COMPARISONS:
        return not any(map(_compares_exactly, node.args))
    if node.name == "^" and isinstance(base := node.args[0], Literal) and base.text == "10":
        return False
    is_right = node.name in _RIGHT_FOR_ONE_VALUE or _is_plain_search(node)
    return node.name in CORRECTIONS and not is_right


def _is_plain_search(node: Call) -> bool:
    """Whether this is a common search that the library gets right, and so needs no callback."""
    match node:
        case Call("COUNTIF", (Area(), Literal(value=str(text)))):
            return text == "<0" or bool(_PLAIN_PATTERN.fullmatch(text))
        case Call("HLOOKUP", (Literal(value=str(text)), Area(), Literal("1"), Literal("FALSE"))):
            return bool(_PLAIN_PATTERN.fullmatch(text))
    return False


def _compares_exactly(node: Node) -> bool:
    """Whether comparing with this node cannot depend on a 16th digit or on letter case."""
    if isinstance(node, Literal):
        return node.text in ('""', "0")
    return isinstance(node, Call) and node.name in ("COUNT", "COUNTA", "COUNTIF", "LEN")


def _as_number(node: Node) -> Node:
    """Convert a direct argument to a number, as Excel does with TRUE and "5" outside ranges."""
    match node:
        case Call("IF" | "CHOOSE", (test, *branches)) if not may_be_array(test):
            return call(node.name, test, *map(_as_number, branches))
        case Call(name) if name in GIVES_REFERENCE or name == "SINGLE":
            return node
        case Area() | Literal(value=float()):
            return node
    if may_be_array(node):
        return node
    return number(0) if node == OMITTED else call("+", node, number(0))


def _callback(name: str, *args: Node) -> str:
    return f'{CALLBACK}({{0}},"{name}",{",".join(map(_text, args))})'


def _native(node: Call) -> str:
    args = [_text(arg) for arg in node.args]
    if node.name in PRECEDENCE and _continues(node, args[0]):
        return f"{args[0][:-1]}{node.name}{args[1]})"
    if node.name in PRECEDENCE or node.name == ":":
        return f"({node.name.join(args)})"
    if node.name in ("u-", "u+", "SINGLE"):
        return f"({'@' if node.name == 'SINGLE' else node.name[1]}{args[0]})"
    return f"({args[0]}%)" if node.name == "%" else f"{node.name}({','.join(args)})"


def _continues(node: Call, first_text: str) -> bool:
    """Whether inner brackets can be left out, as in `a+b+c`. The library limits their depth."""
    first = node.args[0]
    same_level = isinstance(first, Call) and PRECEDENCE.get(first.name) == PRECEDENCE[node.name]
    return same_level and node.name != "^" and first_text.startswith("(")
