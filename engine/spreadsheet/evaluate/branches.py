"""Take the branch of a formula's outermost IFs beforehand, where they only ask if a cell is empty.

The library spends far longer on reading a formula than on working it out. Most of a template's
text lies behind a test such as `IF(A12="","",...)`, in spare rows and unused years.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..cells import Area, Value
from ..formula.syntax import OMITTED, AreaPlaceholder, Call, Literal, Node, walk
from ..references import Shape

Place = tuple[str, int, int]
"""A cell, or the first three members of an area."""


class _Fork(NamedTuple):
    area: int
    """The number of the cell that is tested."""
    against: Value
    """An empty text, or 0."""
    if_equal: Branch
    otherwise: Branch


class Branch:
    """A formula's tree, or a part of it that gives the whole formula's result."""

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        self.fork = _fork(tree)
        self.templates: dict[object, str] = {}
        """Its text for the library, by the forms of its areas."""

    @cached_property
    def areas(self) -> list[int]:
        """The numbers of the areas that it reads."""
        return [node.number for node in walk(self.tree) if isinstance(node, AreaPlaceholder)]

    def taken(
        self, areas: Sequence[Area], known: Mapping[Any, Value], unknown: set[Place]
    ) -> Branch:
        """The innermost branch that is sure to be taken. A cell in neither is blank."""
        branch = self
        while (fork := branch.fork) and (place := areas[fork.area][:3]) not in unknown:
            value = known.get(place)
            # An error is the formula's result, and a number's likeness to other kinds is subtle.
            if not (value is None or type(value) in (float, type(fork.against))):
                break
            branch = fork.if_equal if value in (None, fork.against) else fork.otherwise
        return branch

    def value(self, areas: Sequence[Area], known: Mapping[Any, Value]) -> float | str | None:
        """Its result if it is just a number or a text, or a cell that is known to hold one."""
        tree, value = self.tree, None
        if isinstance(tree, Literal):
            value = tree.value
        elif isinstance(tree, AreaPlaceholder):
            value = known.get(areas[tree.number][:3])
        return value if isinstance(value, float | str) else None


@lru_cache(maxsize=4096)
def whole_of(shape: Shape) -> Branch:
    return Branch(shape.tree)


def _fork(tree: Node) -> _Fork | None:
    match tree:
        case Call(
            "IF",
            (
                Call("=" | "<>" as sign, (AreaPlaceholder(area), Literal(text, value))),
                then,
                otherwise,
            ),
        ) if text in ('""', "0") and OMITTED not in (then, otherwise):
            branches = (then, otherwise) if sign == "=" else (otherwise, then)
            return _Fork(area, value, Branch(branches[0]), Branch(branches[1]))
    return None
