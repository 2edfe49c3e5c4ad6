"""Faults in formulas, links, constants and stored results, and latent ones.

Two rulings make a change to an amount an input, and so plausible: a figure typed over it, and a
formula that reads other years of its own column.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.formula.tokens import shifted

from ..country import significant
from ..faults.fault import NoRoom
from .layout import Column
from .sheets import Edits
from .site import Fault, Maker, Site
from .terms import Term, joined, number, parsed, reference

_WRONG_SIGNS = {"*": "+/", "/": "*", "-": "+", "+": "-"}


class _Target(NamedTuple):
    site: Site
    cell: Cell
    formula: Term

    def sources(self, term: Term | None = None) -> list[tuple[Term, Cell]]:
        """The references to single cells of the layout's columns."""
        layout = self.site.layout
        found = ((r, layout.cells_of(r, self.cell)) for r in (term or self.formula).references())
        return [
            (r, cells[0]) for r, cells in found if len(cells) == 1 and cells[0] in layout.column_of
        ]

    def carried(self, term: Term | None = None) -> list[tuple[Term, Cell]]:
        """The references to last year's row."""
        above = self.cell.tab, self.cell.row - 1
        column_of = self.site.layout.column_of
        return [(r, c) for r, c in self.sources(term) if c[:2] == above and column_of[c].cells[1:]]

    def operations(self, *signs: str) -> list[Term]:
        return [term for term in self.formula.arithmetic() if term.text in signs]

    def redirected(self, old: Term, to: Cell) -> Term:
        """Half the time, the guards that test the old cell are changed too."""
        new = self.site.layout.pointed(old, self.cell, to)
        if self.site.rng.random() < 0.5:
            return self.formula.swapped(old, new)
        return self.formula.changed(lambda term: new if term == old else None)


Change = Callable[[_Target], Term]


def _target(site: Site) -> _Target:
    cell = site.cell(site.layout.having("formula", "amount"))
    if not (text := site.layout.sheets.book.formulas.get(cell)):
        raise NoRoom
    return _Target(site, cell, parsed(text))


def _copies(site: Site, cell: Cell) -> list[Cell]:
    """The cell, or the cells down its column that have its formula."""
    formulas = site.layout.sheets.book.formulas
    return [
        other
        for other in site.filled_down(cell)
        if formulas.get(other) == shifted(formulas[cell], other.row - cell.row, 0)
    ]


def _shown(site: Site, edits: Edits, *, plausible: bool = False) -> Fault:
    if not site.changed(edits, site.after(edits), 1e-4):
        raise NoRoom
    return Fault(edits, plausible=plausible)


def _planter(change: Change) -> Maker:
    """Make one change to a formula, which may be typed afresh without guards and copied down."""

    def plant(site: Site) -> Fault:
        _, cell, formula = _target(site)
        new = change(_Target(site, cell, formula.bare() if site.rng.random() < 0.3 else formula))
        edits = {c: shifted(str(new), c.row - cell.row, 0) for c in _copies(site, cell)}
        own = site.layout.column_of[cell]
        reads_own = any(source in own.cells for _, source in _Target(site, cell, new).sources())
        return _shown(site, edits, plausible=own.role == "amount" and reads_own)

    return plant


def _typed_value(site: Site) -> Fault:
    cell, factor, digits = _target(site).cell, site.off(), site.pick([3, 4, 7])
    edits = {c: significant(site.number(c) * factor, digits) for c in _copies(site, cell)}
    return _shown(site, edits, plausible=site.layout.column_of[cell].role == "amount")


def _cleared(site: Site) -> Fault:
    return _shown(site, dict.fromkeys(_copies(site, _target(site).cell)))


def _wrong_operator(at: _Target) -> Term:
    old = at.site.pick(at.operations(*_WRONG_SIGNS))
    return at.formula.swapped(old, Term(at.site.pick(_WRONG_SIGNS[old.text]), old.parts))


def _wrong_constant(at: _Target) -> Term:
    wrong = at.site.layout.wrong_constants
    old = at.site.pick(term for term in at.formula.arithmetic() if str(term) in wrong)
    return at.formula.swapped(old, parsed(at.site.pick(wrong[str(old)])))


def _another_year(at: _Target, sources: list[tuple[Term, Cell]]) -> Term:
    old, cell = at.site.pick(sources)
    years = at.site.layout.column_of[cell].cells
    return at.redirected(old, at.site.pick(c for c in years if abs(c.row - cell.row) == 1))


def _wrong_year(at: _Target) -> Term:
    return _another_year(at, [source for source in at.sources() if source not in at.carried()])


def _stock_from_wrong_row(at: _Target) -> Term:
    return _another_year(at, at.carried())


def _another_column(suits: Callable[[Column, Column], bool]) -> Change:
    """A reference to the same year of a column that `suits` in place of the right one."""

    def change(at: _Target) -> Term:
        old, cell = at.site.pick(at.sources())
        right = at.site.layout.column_of[cell]
        others = (c for c in at.site.layout.columns if len(c.cells) == len(right.cells))
        wrong = at.site.pick(c for c in others if c != right and suits(right, c))
        return at.redirected(old, wrong.cells[right.cells.index(cell)])

    return change


def _is_beside(right: Column, other: Column) -> bool:
    (tab, row, column), there = right.cells[0], other.cells[0]
    return len(right.cells) > 1 and there[:2] == (tab, row) and abs(there.column - column) <= 2


def _is_other_parameter(right: Column, other: Column) -> bool:
    on_one_tab = right.cells[0].tab == other.cells[0].tab
    return len(right.cells) == 1 and on_one_tab and right.name != other.name


def _without(at: _Target, signs: str, suits: Callable[[Term], object]) -> Term:
    """The formula without one operand that `suits`."""
    options = [(old, 1) for old in at.operations(*signs)]
    options += [(old, 0) for old, _ in options if old.text in "+*"]
    old, side = at.site.pick((old, side) for old, side in options if suits(old.parts[side]))
    return at.formula.swapped(old, old.parts[1 - side])


def _summed(at: _Target) -> tuple[Term, list[Term]]:
    """A SUM or a long chain of additions, and its terms."""
    old = at.site.pick(at.operations("SUM", "+")[:1])
    terms = old.operands("+")
    if old.text == "SUM":
        cells = at.site.layout.cells_of(old.parts[0], at.cell)
        terms = [reference(cell.address) for cell in cells]
    if len(terms) < 3:
        raise NoRoom
    return old, terms


def _short_sum(at: _Target) -> Term:
    old, terms = _summed(at)
    del terms[skipped := at.site.rng.randrange(len(terms))]
    if old.text == "SUM" and skipped in (0, len(terms)):
        terms = [reference(f"{terms[0]}:{terms[-1]}")]
    new = Term("SUM", tuple(terms)) if old.text == "SUM" else joined("+", *terms)
    return at.formula.swapped(old, new)


def _repeating_sum(at: _Target) -> Term:
    old, terms = _summed(at)
    return at.formula.swapped(old, joined("+", old, at.site.pick(terms)))


def _adjustment(at: _Target) -> Term:
    site = at.site
    if site.rng.random() < 0.5:
        return joined("*", at.formula, number(site.pick([0.8, 0.9, 0.97, 0.99, 1.02, 1.1])))
    amount = significant(site.number(at.cell) * site.rng.uniform(0.01, 0.2), 2)
    return joined(site.pick("+-"), at.formula, number(amount))


def _error_value(at: _Target) -> Term:
    if at.site.rng.random() < 0.3:
        return joined("/", at.formula, number(0))
    old = at.site.pick(at.formula.references())
    return at.formula.changed(lambda term: Term("#REF!") if term == old else None)


def _stale_results(site: Site) -> Fault:
    """An input was changed with calculation switched off."""
    cell = site.cell(site.layout.having("input"))
    if cell in site.layout.sheets.book.formulas:
        raise NoRoom
    earlier = {cell: site.number(cell) * site.rng.uniform(0.7, 0.95)}
    if not (first := site.changed(_first_readers(site, cell), site.after(earlier), 1e-4)):
        raise NoRoom
    return Fault(shown_at=(*first, cell), stale=earlier)


def _first_readers(site: Site, cell: Cell) -> Iterator[Cell]:
    """The cells that read this one, as far as the first that are worked out on the forms."""
    layout = site.layout
    for reader in filter(layout.in_use.__contains__, layout.sheets.readers.get(cell, ())):
        yield reader
        if reader not in layout.column_of or layout.column_of[reader].role == "relay":
            yield from _first_readers(site, reader)


def _latent(change: Change) -> Maker:
    """Change a formula, but not its result. That is not 0, so that each operand matters."""

    def plant(site: Site) -> Fault:
        at = _target(site)
        edits = {at.cell: str(change(at))}
        if not site.number(at.cell) or site.changed(edits, site.after(edits), 1e-12):
            raise NoRoom
        return Fault(edits)

    return plant


def _input_written_in(at: _Target) -> Term:
    """Not in a mere link, where it would be a typed figure, nor a constant, which is right."""
    layout = at.site.layout

    def is_input(cell: Cell) -> bool:
        own = layout.column_of[cell]
        is_parameter = len(own.cells) == 1 and len(layout.sheets.behind([cell])) > 1
        return bool(at.site.number(cell)) and (own.role == "input" or is_parameter)

    if not at.operations(*_WRONG_SIGNS, "EXP"):
        raise NoRoom
    old, cell = at.site.pick((old, cell) for old, cell in at.sources() if is_input(cell))
    return at.formula.changed(lambda term: number(at.site.number(cell)) if term == old else None)


def _idle_term_dropped(at: _Target) -> Term:
    def is_idle(term: Term) -> bool:
        return [at.site.number(cell) for _, cell in at.sources(term)] in ([0], [1])

    return _without(at, "+-*", is_idle)


MAKERS: dict[str, Maker] = {
    "typed value": _typed_value,
    "cleared cell": _cleared,
    "wrong operator": _planter(_wrong_operator),
    "wrong constant": _planter(_wrong_constant),
    "wrong year": _planter(_wrong_year),
    "wrong column": _planter(_another_column(_is_beside)),
    "wrong type": _planter(_another_column(lambda right, other: right.name == other.name)),
    "wrong parameter": _planter(_another_column(_is_other_parameter)),
    "dropped term": _planter(lambda at: _without(at, "+-*/", at.sources)),
    "stock dropped": _planter(lambda at: _without(at, "+", at.carried)),
    "stock from wrong row": _planter(_stock_from_wrong_row),
    "sum misses a column": _planter(_short_sum),
    "sum repeats a column": _planter(_repeating_sum),
    "hidden adjustment": _planter(_adjustment),
    "error value": _planter(_error_value),
    "stale results": _stale_results,
}
LATENT: dict[str, Maker] = {
    "idle term dropped": _latent(_idle_term_dropped),
    "input written in": _latent(_input_written_in),
}
