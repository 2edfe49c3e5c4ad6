"""The small edits to a formula that would undo a compiler's usual slips."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from ..spreadsheet.cells import Cell
from ..spreadsheet.formula.tokens import shifted
from .formula_text import Piece, names, numbers, operators, references, spelt

_POWERS = (10, 100, 1000, 10**6, 10**9)
_CONSTANTS = ("365", "44/28", "44/12", "16/12", "28", "265")
_SWAPPED = {
    "44": ("28", "12", "16"),
    "28": ("44", "14", "12"),
    "12": ("44", "16", "28"),
    "16": ("12", "44"),
}
_RATIOS = ("44/28", "44/12", "16/12", "28/44", "12/44", "12/16")
_NEAR = ((-1, 0), (1, 0), (0, -1), (0, 1), (-2, 0), (2, 0), (0, -2), (0, 2))


class Edit(NamedTuple):
    formula: str
    what: str
    """The slip that it undoes."""
    cost: int
    """Low for a likely slip. Of edits that all mend a total, the cheapest is reported."""
    cells: tuple[Cell, ...] = ()
    """The cells that the formula should have read."""


class Candidate(NamedTuple):
    """A cell that a formula might have been meant to read."""

    cell: Cell
    is_fixed: bool
    """Whether it serves every year."""
    is_unused: bool
    """Whether the total does not rest on it now."""


def edits(formula: str, tab: str, candidates: Sequence[Candidate]) -> Iterator[Edit]:
    yield from _of_operators(formula)
    yield from _of_numbers(formula, tab, candidates)
    yield from _of_references(formula, tab, candidates)
    yield from _of_terms(formula, tab, [one for one in candidates if one.is_unused])
    yield from conversions(formula)


def _of_operators(formula: str) -> Iterator[Edit]:
    for piece, other in product(operators(formula), "+-*/"):
        if other != piece.text:
            yield Edit(piece.replaced(formula, other), f"{piece.text} should be {other}", 1)
    for piece in (*references(formula, ""), *names(formula)):
        bare = piece.replaced(formula, f"(1-{piece.text})")
        yield Edit(bare, f"{piece.text} should be 1 - {piece.text}", 3)
        if f"(1-{piece.text})" in formula:
            plain = formula.replace(f"(1-{piece.text})", piece.text)
            yield Edit(plain, f"1 - {piece.text} should be {piece.text}", 2)
    for first, last in pairwise(list(_outer(formula))):
        if first.text in "*/" and last.text in "+-":
            whole, by, term = (
                formula[: first.start],
                formula[first.start : last.start],
                formula[last.start :],
            )
            yield Edit(f"({whole}{term}){by}", "the steps are in the wrong order", 2)
    for first, last in product(operators(formula), repeat=2):
        if first.text in "+-" and last.text in "*/" and first.start < last.start:
            yield Edit(
                f"({formula[: last.start]}){formula[last.start :]}", "brackets are missing", 2
            )
        elif first.text == "*" and last.text in "+-" and first.start < last.start:
            yield Edit(f"{formula[: first.end]}({formula[first.end :]})", "brackets are missing", 2)


def _outer(formula: str) -> Iterator[Piece]:
    """The operators that stand in no brackets."""
    before = ((piece, formula[: piece.start]) for piece in operators(formula))
    return (piece for piece, text in before if text.count("(") == text.count(")"))


def _of_numbers(formula: str, tab: str, candidates: Sequence[Candidate]) -> Iterator[Edit]:
    for ratio, other in product(_RATIOS, repeat=2):
        if ratio in formula and ratio != other:
            yield Edit(formula.replace(ratio, other), f"{ratio} should be {other}", 1)
    for piece in numbers(formula):
        number = float(piece.text)
        powers = _POWERS if f"{number:e}".startswith("1.000000") else ()
        scaled = (f"{number * power**sign:.12g}" for power in powers for sign in (1, -1))
        stepped = (f"{number + step:g}" for step in (-6, -3, -1, 1, 3, 6) if 0 < number + step < 13)
        for other in (*scaled, *stepped, *_SWAPPED.get(piece.text, ()), "365", "1", "0"):
            yield Edit(piece.replaced(formula, other), f"{piece.text} should be {other}", 2)
        for one in (one for one in candidates if one.is_unused):
            text = spelt(one.cell, tab, one.is_fixed)
            what = f"the number {piece.text} should be {text.replace('$', '')}, which is not used"
            for new in (text, f"({text}/100)", f"(1-{text})"):
                yield Edit(piece.replaced(formula, new), what, 1 + (new != text), (one.cell,))


def _of_references(formula: str, tab: str, candidates: Sequence[Candidate]) -> Iterator[Edit]:
    for piece in (*references(formula, tab), *names(formula)):
        own = piece.text.replace("$", "")
        if ":" in piece.text:
            yield from _of_range(formula, piece)
            continue
        for one in candidates:
            text = spelt(one.cell, tab, one.is_fixed)
            what = f"it uses {own} instead of {text.replace('$', '')}"
            if text.replace("$", "") != own:
                yield Edit(piece.replaced(formula, text), what, 2 - one.is_unused, (one.cell,))
        for rows, columns in _NEAR if piece.area.tab else ():
            near = shifted(own, rows, columns)
            what = f"it uses {own} instead of {near}"
            yield Edit(piece.replaced(formula, _anchored_like(piece.text, near)), what, 2)
        for neutral in ("0", "1"):
            yield Edit(piece.replaced(formula, neutral), f"{own} should not be used", 3)


def _anchored_like(old: str, new: str) -> str:
    """A reference with the $ signs of another."""
    prefix, _, address = new.rpartition("!")
    own, letters = old.rpartition("!")[2], address.rstrip("0123456789")
    fixed = "$" * own.startswith("$") + letters + "$" * ("$" in own[1:]) + address[len(letters) :]
    return f"{prefix}!{fixed}" if prefix else fixed


def _of_range(formula: str, piece: Piece) -> Iterator[Edit]:
    first, _, last = piece.text.rpartition(":")
    is_down = piece.area.left == piece.area.right
    for steps in [(0, 1), (0, 2), (-1, 0), (0, -1), (1, 0), (1, 1), (-1, -1)] if first else ():
        moves = [(step, 0) if is_down else (0, step) for step in steps]
        ends = [
            _anchored_like(end, shifted(end.replace("$", ""), *move))
            for end, move in zip((first, last), moves, strict=True)
        ]
        what = f"it uses {piece.text} instead of {':'.join(ends)}".replace("$", "")
        yield Edit(piece.replaced(formula, ":".join(ends)), what, 1)


def _of_terms(formula: str, tab: str, unused: Sequence[Candidate]) -> Iterator[Edit]:
    """Put in a cell that was left out: on the whole formula, or on one of its references."""
    for one in unused:
        text = spelt(one.cell, tab, one.is_fixed)
        what = f"{text.replace('$', '')} is left out"
        terms = [f"+{text}", f"-{text}", f"*{text}", f"*{text}/100", f"*(1-{text})", f"/{text}"]
        terms += [f"*(1-{text}/100)", f"-{text}/1000", f"-{text}*1000", f"-{text}/10^6"]
        is_sum = any(piece.text in "+-" for piece in operators(formula))
        for term in terms:
            is_alike = is_sum == (term[0] in "+-")
            yield Edit(_appended(formula, term), what, 3 - is_alike, (one.cell,))
        for piece in references(formula, tab) if is_sum else ():
            for term in terms[2:5] if piece.area.size == 1 else ():
                yield Edit(piece.replaced(formula, piece.text + term), what, 3, (one.cell,))
        for piece in (p for p in references(formula, tab) if ":" not in p.text):
            for term in terms[:2]:
                yield Edit(
                    piece.replaced(formula, f"({piece.text}{term})"), what, 3 - is_sum, (one.cell,)
                )


def _appended(formula: str, term: str) -> str:
    is_sum = any(piece.text in "+-" for piece in operators(formula))
    return f"({formula}){term}" if is_sum and term[0] in "*/" else formula + term


def conversions(formula: str) -> Iterator[Edit]:
    for factor in (*map(str, _POWERS), *_CONSTANTS):
        number = f"({factor})" if "/" in factor else factor
        yield Edit(_appended(formula, f"*{factor}"), f"a factor of {factor} is missing", 3)
        yield Edit(_appended(formula, f"/{number}"), f"a division by {factor} is missing", 3)
