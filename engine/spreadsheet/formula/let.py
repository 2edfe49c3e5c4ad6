"""Write LET out in full, with each variable replaced by what it stands for."""

from functools import partial

from ..cells import ErrorValue
from .syntax import Call, Literal, Node, Unsupported, repeatable, transform

VARIABLE = "_VARIABLE"
"""A call of this, with a name as its argument, stands for a variable."""

_UNKNOWN = Literal("#NAME?", ErrorValue("#NAME?"))


def without_let(tree: Node) -> Node:
    """Expand every LET, innermost first, so that an inner variable hides an outer one."""
    tree = transform(tree, lambda node: _expanded(node) if _is_call(node, "LET") else node)
    return transform(tree, lambda node: _UNKNOWN if _is_call(node, VARIABLE) else node)


def _is_call(node: Node, name: str) -> bool:
    return isinstance(node, Call) and node.name == name


def _expanded(node: Node) -> Node:
    assert isinstance(node, Call)
    names, meanings = node.args[:-1:2], node.args[1::2]
    if not names or len(node.args) % 2 == 0 or not all(_is_call(n, VARIABLE) for n in names):
        raise Unsupported("its LET does not have pairs of a name and a value, and then a result")
    result = node.args[-1]
    for name, meaning in reversed(list(zip(names, meanings, strict=True))):
        result = repeatable(transform(result, partial(_replaced, name, meaning)))
    return result


def _replaced(name: Node, meaning: Node, node: Node) -> Node:
    return meaning if node == name else node
