"""Write a fixed layout's correct formulas another way."""

from collections.abc import Iterator
from random import Random

from wastesheets.spreadsheet.cells import Cell

from .layout import Layout
from .sheets import Edits, alike
from .terms import Term, joined, number, parsed, reference


def rewrites(layout: Layout, rng: Random) -> Edits:
    """Equivalents for about half the columns. Most are filled down, and some vary by row."""
    edits = {}
    for column in layout.having("formula", "amount"):
        chance, seed = rng.random(), rng.random()
        for cell in column.cells if chance < 0.5 else ():
            if text := layout.sheets.book.formulas.get(cell):
                habit = rng if chance < 0.1 else Random(seed)
                edits[cell] = str(_equivalent(layout, cell, parsed(text), habit))
    return edits


def still_equivalent(layout: Layout, faults: Edits, edits: Edits) -> Edits:
    """Leave out what is not so in this workbook, such as a bare product of an empty text."""
    meant = layout.sheets.worked_out(faults, layout.in_use)
    while True:
        values = layout.sheets.worked_out({**edits, **faults}, layout.in_use)
        wrong = {cell for cell in edits if not alike(values.get(cell), meant.get(cell))}
        if not wrong:
            return edits
        edits = {cell: new for cell, new in edits.items() if cell not in wrong}


def _equivalent(layout: Layout, cell: Cell, formula: Term, rng: Random) -> Term:
    # Where the guards choose between two figures, they are part of the method.
    bare = formula.bare()
    if rng.random() < 0.5 and set(bare.references()) == set(formula.references()):
        formula = bare
    options = [
        (term, new) for term in formula.arithmetic() for new in _other_ways(layout, cell, term)
    ]
    return formula.swapped(*rng.choice(options)) if options else formula


def _other_ways(layout: Layout, cell: Cell, term: Term) -> Iterator[Term]:
    if term.is_reference and (spelled := layout.spelled(term)) != term.text:
        yield reference(spelled)
    elif term.is_reference and ":" not in term.text:
        yield reference(term.text.replace("$", "")) if "$" in term.text else Term("u+", (term,))
    match term:
        case Term("+" | "*" as sign):
            yield joined(sign, *reversed(term.operands(sign)))
            yield Term("SUM" if sign == "+" else "PRODUCT", tuple(term.operands(sign)))
        case Term("-", (left, right)):
            yield joined("+", Term("u-", (right,)), left)
        case Term("/", (left, right)):
            yield joined("*", joined("/", number(1), right), left)
        case Term("EXP", (power,)):
            yield joined("/", number(1), Term("EXP", (Term("u-", (power,)),)))
            yield joined("^", Term("EXP", (number(1),)), power)
        case Term("SUM", (span,)):
            cells = tuple(reference(one.address) for one in layout.cells_of(span, cell))
            yield Term("SUM", cells)
            yield joined("+", *(Term("N", (one,)) for one in cells))
    match term:
        case Term("*", (factor, Term("-", (left, right)))):
            yield joined("-", joined("*", factor, left), joined("*", factor, right))
