"""The one table of the operators that a declared expression may use."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from ..core.notation import BLANK, Key, part
from ..core.wording import folded, is_named

_MOST_GROWTH = 1.0
"""The cap on a decay's exponent. A negative rate is reported elsewhere, and must not overflow."""


class Operator(NamedTuple):
    apply: Callable[[Any, Any], Any]
    needs: Literal["both", "left", "neither"] = "both"
    """The operands without which there is no result."""
    level: int | None = None
    """Its precedence, if a spreadsheet writes it between its operands."""
    spell: Callable[[Speller, Speller], str] | None = None
    """Writes its formula if it has no `level`. None if it only picks one of its operands."""
    same_as: str = ""
    """The operator that is written in its place in a formula."""


Speller = Callable[..., str]
"""Returns an operand's formula, bracketed for a precedence. With `as_number`, a key counts as 0."""


def _number(figure: Any) -> Any:
    return 0.0 if isinstance(figure, Key) else figure


def _decay(rate: Any, years: Any) -> Any:
    exponent = rate * years
    return exponent if isinstance(exponent, Key) else math.exp(min(-exponent, _MOST_GROWTH))


def _spell_decay(rate: Speller, years: Speller) -> str:
    return f"EXP(-{rate(3)}{'' if years(3) == '1' else f'*{years(3)}'})"


def _bound(choose: Callable[[float, float], float]) -> Operator:
    return Operator(
        lambda left, right: left if isinstance(left, Key) else choose(left, _number(right)),
        "left",
        spell=lambda a, b: f"{choose.__name__.upper()}({a(1)},{b(1, as_number=True)})",
    )


def _is_same(left: Any, right: Any) -> bool:
    are_words = isinstance(left, str) and isinstance(right, str)
    return bool(left.lower() == right.lower() if are_words else left == right)


def _spell_named(label: Speller, phrases: Speller) -> str:
    def count(parts: list[str]) -> str:
        # COUNTIF with wildcards would do, but the library `formulas` then minds the case.
        array = ",".join(f'"{part}"' for part in parts)
        return f"SUMPRODUCT(1*ISNUMBER(SEARCH({{{array}}},{label(0)})))"

    listed = phrases(0).strip('"').split("|")
    inside = [phrase for phrase in listed if phrase[0] not in "=-"]
    whole = [f'COUNTIF({label(0)},"{phrase[1:]}")' for phrase in listed if phrase[0] == "="]
    bars = [phrase[1:] for phrase in listed if phrase[0] == "-"]
    fits = "+".join([count(inside), *whole] if inside else whole)
    return f"AND({fits}>0,{count(bars)}=0)" if bars else f"{fits}>0"


OPERATORS = {
    "+": Operator(operator.add, "neither", level=1),
    "-": Operator(operator.sub, "left", level=1),
    "*": Operator(operator.mul, level=2),
    "/": Operator(part, level=2),
    "=": Operator(_is_same, level=0),
    ">": Operator(lambda left, right: _number(left) > _number(right), level=0),
    "<": Operator(lambda left, right: _number(left) < _number(right), level=0),
    "and": Operator(lambda left, right: left and right, spell=lambda a, b: f"AND({a(0)},{b(0)})"),
    "part": Operator(part, spell=lambda a, b: f"IF({b(3)}=0,0,{a(2)}/{b(3)})"),
    "decay": Operator(_decay, spell=_spell_decay),
    "lost": Operator(
        lambda amount, kept: amount * (kept if isinstance(kept, Key) else 1 - kept),
        spell=lambda amount, kept: f"{amount(2)}*(1-{kept(2)})",
    ),
    "min": _bound(min),
    "max": _bound(max),
    "plus": Operator(
        lambda a, b: a if isinstance(a, Key) else a + b,
        "left",
        spell=lambda a, b: f"({a(1)}+{b(2, as_number=True)})",
    ),
    "onto": Operator(lambda a, b: b if a == 0.0 and b == BLANK else a + b, "neither", same_as="+"),
    "either": Operator(lambda left, right: right if isinstance(left, Key) else left, "neither"),
    "if_present": Operator(lambda a, _: a, "left"),  # `pruned` picks the operand beforehand.
    "first": Operator(lambda a, b: a + b if isinstance(a, Key) else a, "neither"),
    "when": Operator(lambda figure, holds: figure if holds else BLANK, "left"),
    "says": Operator(lambda label, pattern: bool(re.search(pattern, folded(label)))),
    "named": Operator(is_named, spell=_spell_named),
}
