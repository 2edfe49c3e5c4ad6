"""Parse a formula whose references have been replaced by placeholders."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..cells import Area, ErrorValue, Value
from .tokens import ERROR, STRING

PLACEHOLDER = "\x01"
MAX_DEPTH = 120


class Unsupported(Exception):
    """A formula cannot be evaluated. The text completes "not evaluated, because ..."."""


class Literal(NamedTuple):
    text: str
    value: Value


class Matrix(NamedTuple):
    """An array constant, such as `{1,2;3,4}`."""

    rows: tuple[tuple[Literal, ...], ...]


class AreaPlaceholder(NamedTuple):
    """Stands for a formula's nth area."""

    number: int


class Call(NamedTuple):
    """A function or an operator. The signs are `u-` and `u+`."""

    name: str
    args: tuple[Node, ...]


Node = Literal | Matrix | AreaPlaceholder | Area | Call

OMITTED = Literal("", None)
REF_ERROR = Literal("#REF!", ErrorValue("#REF!"))
VALUE_ERROR = Literal("#VALUE!", ErrorValue("#VALUE!"))
COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")
PRECEDENCE = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}

_MAX_REPEATED_NODES = 500
_SIGN = 7
_BINDING = PRECEDENCE | {"%": 6, " ": 8, ":": 9}
_MALFORMED = "it is not a valid formula"
_TOO_DEEP = "it is too long or too deeply nested"
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[+-]?[0-9]+)?"
_TOKEN = re.compile(
    rf"{STRING}|{ERROR}|{_NUMBER}|[\w.]+\(?|<>|<=|>="
    rf"|(?<=[{PLACEHOLDER})])\s(?=\s*[{PLACEHOLDER}(\w])|\S",
    re.IGNORECASE,
)
_FUNCTION_PREFIX = re.compile(r"^(?:_XLFN\.|_XLWS\.)+")


def number(value: float) -> Literal:
    return Literal(repr(float(value)).removesuffix(".0").upper(), float(value))


def call(name: str, *args: Node) -> Call:
    return Call(name, args)


def walk(node: Node) -> Iterator[Node]:
    stack = [node]
    while stack:
        yield (node := stack.pop())
        if isinstance(node, Call):
            stack.extend(reversed(node.args))


def repeatable(node: Node) -> Node:
    """Return a node that is small enough to repeat in a rewrite, or raise Unsupported."""
    if next(islice(walk(node), _MAX_REPEATED_NODES, None), None) is not None:
        raise Unsupported(_TOO_DEEP)
    return node


def transform(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, arguments first."""
    if isinstance(node, Call):
        node = Call(node.name, tuple([transform(arg, change) for arg in node.args]))
    return change(node)


def parse(template: str) -> Node:
    parser = _Parser(template)
    tree = parser.expression()
    parser.expect("")
    if _depth(tree) > MAX_DEPTH:
        raise Unsupported(_TOO_DEEP)
    return tree


def _depth(tree: Node) -> int:
    depth, level = 0, [tree]
    while level := [arg for node in level if isinstance(node, Call) for arg in node.args]:
        depth += 1
    return depth


class _Parser:
    def __init__(self, template: str) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(template))]
        self._placeholders = 0
        self._nesting = 0

    def expression(self, floor: int = 0) -> Node:
        self._nesting += 1
        if self._nesting > MAX_DEPTH:
            raise Unsupported(_TOO_DEEP)
        left = self._operand()
        while (binding := _BINDING.get(self._tokens[-1], 0)) > floor:
            name = self._tokens.pop()
            left = call(name, left) if name == "%" else call(name, left, self.expression(binding))
        self._nesting -= 1
        return left

    def expect(self, token: str) -> None:
        if not self._take(token):
            raise Unsupported(_MALFORMED)

    def _take(self, token: str) -> bool:
        found = self._tokens[-1] == token
        if found and token:
            self._tokens.pop()
        return found

    def _operand(self) -> Node:
        token = self._tokens.pop()
        if token == PLACEHOLDER:
            self._placeholders += 1
            return AreaPlaceholder(self._placeholders - 1)
        if token in ("-", "+"):
            return call(f"u{token}", self.expression(_SIGN))
        if token == "@":
            return call("SINGLE", self.expression(_SIGN))
        if token == "{":
            return self._matrix()
        if token == "(":
            return self._group()
        if token.endswith("("):
            return Call(_FUNCTION_PREFIX.sub("", token[:-1].upper()), self._arguments())
        return _literal(token)

    def _group(self) -> Node:
        members = self._arguments()
        if not members or OMITTED in members:
            raise Unsupported(_MALFORMED)
        return members[0] if len(members) == 1 else Call(",", members)

    def _arguments(self) -> tuple[Node, ...]:
        if self._take(")"):
            return ()
        args: list[Node] = []
        while not args or self._take(","):
            args.append(OMITTED if self._tokens[-1] in (",", ")") else self.expression())
        self.expect(")")
        return tuple(args)

    def _matrix(self) -> Matrix:
        rows = [[self._element()]]
        while not self._take("}"):
            if self._take(";"):
                rows.append([])
            else:
                self.expect(",")
            rows[-1].append(self._element())
        if len(set(map(len, rows))) > 1:
            raise Unsupported(_MALFORMED)
        return Matrix(tuple(map(tuple, rows)))

    def _element(self) -> Literal:
        sign = "-" if self._take("-") else ""
        return _literal(sign + self._tokens.pop())


def _literal(token: str) -> Literal:
    if re.fullmatch(STRING, token):
        return Literal(token, token[1:-1].replace('""', '"'))
    token = token.upper()
    if token in ("TRUE", "FALSE"):
        return Literal(token, token == "TRUE")
    if re.fullmatch(ERROR, token):
        return Literal(token, ErrorValue(token))
    if re.fullmatch(f"-?{_NUMBER}", token) and math.isfinite(float(token)):
        return number(float(token))
    raise Unsupported(_MALFORMED)
