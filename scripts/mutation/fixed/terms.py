"""A formula's text as a tree, and back."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce

from wastesheets.spreadsheet.formula import syntax
from wastesheets.spreadsheet.formula.tokens import TOKEN

_NEGATION, _TIGHTEST = 6, 9
_KEY_HANDLERS = ("T", "MID")


@dataclass(frozen=True)
class Term:
    """An operator or a function with its parts, or else a reference or a literal."""

    text: str
    parts: tuple[Term, ...] = ()
    is_reference: bool = False

    def __str__(self) -> str:
        if self.text in syntax.PRECEDENCE:
            left, right = self.parts
            return f"{left._within(self._binding)}{self.text}{right._within(self._binding + 1)}"
        if self.text in ("u-", "u+"):
            return self.text[1] + self.parts[0]._within(_TIGHTEST)
        return f"{self.text}({','.join(map(str, self.parts))})" if self.parts else self.text

    @property
    def _binding(self) -> int:
        is_sign = self.text in ("u-", "u+")
        return _NEGATION if is_sign else syntax.PRECEDENCE.get(self.text, _TIGHTEST)

    def _within(self, binding: int) -> str:
        return f"({self})" if self._binding < binding else str(self)

    def changed(self, change: Callable[[Term], Term | None]) -> Term:
        """With each outermost term replaced for which `change` gives another."""
        parts = (part.changed(change) for part in self.parts)
        return change(self) or Term(self.text, tuple(parts), self.is_reference)

    def swapped(self, old: Term, new: Term) -> Term:
        """With `old` replaced in its one place."""
        return self.changed(lambda term: new if term is old else None)

    def arithmetic(self) -> Iterator[Term]:
        """The terms that work out a figure: not conditions, nor what passes on notation keys."""
        if self.text not in _KEY_HANDLERS:
            yield self
            for part in self.parts[1:] if self.text == "IF" else self.parts:
                yield from part.arithmetic()

    def references(self) -> list[Term]:
        return [term for term in self.arithmetic() if term.is_reference]

    def operands(self, sign: str) -> list[Term]:
        """The factors of a product, or the terms of a sum."""
        if self.text != sign:
            return [self]
        return [operand for part in self.parts for operand in part.operands(sign)]

    def bare(self) -> Term:
        """As a person would type it: without the guards against blanks and notation keys."""

        def unguarded(term: Term) -> Term | None:
            if term.text == "N":
                return term.parts[0].bare()
            if term.text == "IF" and re.search(r'=""|COUNT\(|ISNUMBER\(', str(term.parts[0])):
                return term.parts[2 if '=""' in str(term.parts[0]) else 1].bare()
            return None

        return self.changed(unguarded)


def parsed(formula: str) -> Term:
    references: list[str] = []

    def hold(token: re.Match[str]) -> str:
        if not (token["address"] or token["name"]):
            return token[0]
        references.append(token[0])
        return syntax.PLACEHOLDER

    def term(node: syntax.Node) -> Term:
        if isinstance(node, syntax.Call):
            return Term(node.name, tuple(map(term, node.args)))
        if isinstance(node, syntax.AreaPlaceholder):
            return reference(references[node.number])
        assert isinstance(node, syntax.Literal), formula
        return Term(node.text)

    return term(syntax.parse(TOKEN.sub(hold, formula)))


def reference(text: str) -> Term:
    return Term(text, is_reference=True)


def number(value: float) -> Term:
    return Term(syntax.number(value).text)


def joined(sign: str, *parts: Term) -> Term:
    return reduce(lambda left, right: Term(sign, (left, right)), parts)
