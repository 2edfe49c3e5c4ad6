"""Read a cell's value as a quantity, and compare quantities."""

from decimal import Decimal

from .notation import BLANK, LARGEST, Amount, parse_key
from .numerals import decimal_mark as decimal_mark
from .numerals import is_ambiguous as is_ambiguous
from .numerals import is_nothing
from .numerals import parse_number as parse_number

_LONGEST = 200
_LEAST_DIGITS = 3
# 0.0164 rounds to 0.02, but a national report cannot pass off 22% as rounding.
_MOST_ROUNDING = 0.05
_NOISE = 1e-9


def read_amount(value: object, mark: str = "") -> Amount | None:
    """A cell's value as a number, a key or a blank. None for an error value or any other text.

    `mark` is the file's decimal mark, from `decimal_mark`. Without it `1,234` is not read.
    """
    if isinstance(value, float):
        return value if abs(value) < LARGEST else None
    if value is None:
        return BLANK
    if not isinstance(value, str) or len(text := value.strip()) > _LONGEST:
        return None
    if is_nothing(text):
        return BLANK
    return parse_key(text) or parse_number(text, mark)


def close(first: object, second: object, slack: float = 0.0) -> bool:
    """Whether two results are the same. A key or a blank adds nothing, as a 0 does."""
    one, other = number_in(first), number_in(second)
    return abs(one - other) <= _NOISE * max(abs(one), abs(other)) + slack


def agrees(found: object, expected: object, slack: float = 0.0) -> bool:
    """Whether two values are the same: texts exactly, and anything else as `close` has it."""
    if isinstance(found, str) or isinstance(expected, str):
        return found == expected
    return close(found, expected, slack)


def is_rounded(
    typed: object, figure: object, most: float = _MOST_ROUNDING, drift: float = 0.0
) -> bool:
    """Whether `typed` is `figure` rounded, and differs from it by at most the fraction `most`."""
    return agrees(typed, figure, min(rounding(typed) + drift, most * abs(number_in(figure))))


def number_in(amount: object) -> float:
    return amount if isinstance(amount, float) else 0.0


def rounding(typed: object) -> float:
    """How far a typed number may lie from the figure that it was rounded from.

    Trailing zeros count as rounding only beyond the third digit: 40,000,000 is not 37,000,000.
    """
    if not isinstance(typed, float) or not typed:
        return 0.0
    number = Decimal(f"{typed:.15g}").normalize()
    last = int(number.as_tuple().exponent)
    if last > 0:
        last = max(min(last, number.adjusted() + 1 - _LEAST_DIGITS), 0)
    return 0.5 * 10.0**last
