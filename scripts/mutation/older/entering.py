"""Enter a row by its letters, and give it the formulas that the print shows."""

import ast
import re

from ..expressions import TOTAL, Expr, Key, Number, Ref, Spot, chain, references, summed
from ..filling import Entry, put
from ..forms import FORMS
from ..model import Model

_SIGNS = {ast.Mult: "*", ast.Div: "/", ast.Sub: "-", ast.Pow: "^"}
_SPELLING = str.maketrans({"x": "*", "–": "-", "[": "(", "]": ")", "^": "**"})


def enter(model: Model, form: str, row: Key, **entries: Entry) -> None:
    """A printed formula is left out where the row lacks one of its operands."""
    if row != TOTAL:
        model.rows.setdefault(form, []).append(row)
    for letter, column in FORMS[form].columns.items():
        spot = Spot(form, row, letter)
        if letter in entries:
            put(model, spot, entries[letter])
        elif "=" in column.printed:
            formula = printed(spot)
            if all(ref.spot in model.cells for ref in references(formula)):
                put(model, spot, ("computed", formula))


def add_up(model: Model, form: str, letters: str, **entries: Entry) -> None:
    sums: dict[str, Entry] = {c: ("total", summed(model.column(form, c))) for c in letters}
    enter(model, form, TOTAL, **sums, **entries)


def number(model: Model, spot: Spot) -> float:
    return float(model.values()[spot] or 0)


def printed(spot: Spot) -> Expr:
    text = FORMS[spot.form].columns[spot.letter].printed.partition("=")[2].strip()
    return _expr(
        ast.parse(re.sub("10-", "10^-", text).translate(_SPELLING), mode="eval").body, spot
    )


def _expr(node: ast.expr, home: Spot) -> Expr:
    if isinstance(node, ast.BinOp):
        return chain(_SIGNS[type(node.op)], _expr(node.left, home), _expr(node.right, home))
    if isinstance(node, ast.Name):
        return Ref(home._replace(letter=node.id))
    return Number(ast.literal_eval(node))
