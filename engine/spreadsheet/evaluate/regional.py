"""Results that depend on the regional settings of the computer that computed them."""

from collections.abc import Mapping

from ...core.numerals import is_ambiguous, parse_number
from ..cells import Book, Cell, Value
from ..references import Formulas
from .values import VALUE, nearly_equal


def regional_results(
    book: Book, formulas: Formulas, values: Mapping[Cell, Value]
) -> dict[Cell, str]:
    """The formulas whose results depend on regional settings, each with the reason.

    A French Excel reads the text `6,3` as a number. The stored result shows if that happened.
    """
    found = {}
    for cell in formulas.plain:
        stored, ours = book.values.get(cell), values.get(cell)
        if type(stored) is not float or not stored:
            continue
        if isinstance(ours, float) and nearly_equal(ours, stored):
            continue
        read = (values.get(Cell(*area[:3])) for area in formulas.areas(cell) if area.size == 1)
        for text in (value for value in read if isinstance(value, str)):
            if is_ambiguous(text) or (ours == VALUE and parse_number(text) is not None):
                found[cell] = (
                    f'it calculates with the text "{text}", whose value depends on the computer\'s '
                    "regional settings"
                )
    return found
