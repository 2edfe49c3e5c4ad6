"""The functions that can be evaluated, and the kinds of argument that each takes.

The list is closed on purpose. Both libraries know hundreds more, but each departs from Excel in
small ways, so a function joins only with a test that compares it with a spreadsheet program.
"""

from collections.abc import Iterator
from enum import Enum
from functools import cache
from typing import NamedTuple

from .syntax import PRECEDENCE, Call, Node, Unsupported, walk


class ArgumentKind(Enum):
    VALUE = "v"
    """One value. A range gives the cell in the formula's own row or column."""
    RANGE = "r"
    ARRAY = "a"
    """A range, or an expression that is evaluated for each cell of its ranges."""
    RESULT = "p"
    """Anything, which is passed on as the function's result."""


CELL_BY_CELL = (ArgumentKind.VALUE, ArgumentKind.RESULT)
"""Given an array for such an argument, a function runs once for each of its cells."""


class Signature(NamedTuple):
    required: str
    optional: str = ""
    repeated: str = ""


AGGREGATES = frozenset(
    {"SUM", "PRODUCT", "AVERAGE", "MIN", "MAX", "MEDIAN", "COUNT", "COUNTA", "SUMSQ", "AND", "OR"}
    | {"STDEV", "STDEV.S", "STDEVP", "STDEV.P", "VAR", "VAR.S", "VARP", "VAR.P"}
)
GIVES_REFERENCE = frozenset({"INDEX", "OFFSET", "INDIRECT", ":"})

_BY_SIGNATURE = {
    Signature(""): "PI NA TRUE FALSE",
    Signature("v"): (
        "u- u+ % ABS EXP LN LOG10 SQRT INT SIGN NOT LEN TRIM UPPER LOWER VALUE "
        "ISNUMBER ISTEXT ISNONTEXT ISBLANK ISLOGICAL ISNA ISERR ISERROR"
    ),
    Signature("v", "v"): "LOG TRUNC LEFT RIGHT INDIRECT",
    Signature("vv"): (
        " ".join(PRECEDENCE)
        + " _ADD _SUBTRACT POWER MOD ROUND ROUNDUP ROUNDDOWN EXACT IFERROR IFNA"
    ),
    Signature("vv", "v"): "FIND SEARCH",
    Signature("vvv"): "MID",
    Signature("vvv", "v"): "SUBSTITUTE",
    Signature("v", repeated="v"): "CONCATENATE",
    Signature("vp", "p"): "IF",
    Signature("vp", repeated="p"): "CHOOSE",
    Signature("vv", repeated="vv"): "IFS",
    Signature("r", repeated="r"): " ".join(AGGREGATES),
    Signature("rr"): ":",
    Signature("rv"): "COUNTIF",
    Signature("rv", "r"): "SUMIF AVERAGEIF",
    Signature("rv", repeated="rv"): "COUNTIFS",
    Signature("rrv", repeated="rv"): "SUMIFS AVERAGEIFS MINIFS MAXIFS",
    Signature("rvvvv"): "OFFSET",
    Signature("vr", "v"): "MATCH",
    Signature("vav", "v"): "VLOOKUP HLOOKUP",
    Signature("va", "a"): "LOOKUP",
    Signature("va", "vv"): "XMATCH",
    Signature("av", "v"): "INDEX",
    Signature("avv"): "_PICK",
    Signature("av"): "LARGE SMALL",
    Signature("a"): "_NAMED",
    Signature("aa"): "SLOPE INTERCEPT",
    Signature("vaa"): "FORECAST FORECAST.LINEAR",
    Signature("a", repeated="a"): "SUMPRODUCT",
    Signature("", "r"): "ROW COLUMN",
    Signature("r"): "N T COUNTBLANK SINGLE ROWS COLUMNS",
}
SIGNATURES = {name: key for key, names in _BY_SIGNATURE.items() for name in names.split()}


def arguments(node: Call) -> Iterator[tuple[Node, ArgumentKind]]:
    return zip(node.args, _kinds(node.name, len(node.args)), strict=False)


@cache
def _kinds(name: str, count: int) -> tuple[ArgumentKind, ...]:
    required, optional, repeated = SIGNATURES[name]
    return tuple(map(ArgumentKind, (required + optional + repeated * count)[:count]))


def check_calls(tree: Node) -> None:
    for node in walk(tree):
        if isinstance(node, Call):
            _check_call(node.name, len(node.args))


def _check_call(name: str, count: int) -> None:
    if name in (",", " "):
        raise Unsupported("it joins or intersects ranges in a way that is not supported")
    if name not in SIGNATURES:
        raise Unsupported(f"the function {name} is unknown or not supported")
    required, optional, repeated = SIGNATURES[name]
    extra = count - len(required)
    if extra < 0 or (extra % len(repeated) if repeated else extra > len(optional)):
        raise Unsupported(f"its {name} has a wrong or unsupported number of arguments")
