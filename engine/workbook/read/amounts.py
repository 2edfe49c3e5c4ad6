"""What a cell's value is worth as a quantity."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal

from ...notation import BLANK, LARGEST, Amount, parse_key
from ..cells import Value

_DASHES = {"-", "–", "—", "−"}
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}(?:([ ,.'])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_LEAST_DIGITS = 3
# 0.02 is 0.0164 to its own precision, but 22% is no rounding in a national report.
_MOST_ROUNDING = 0.05
_NOISE = 1e-9


def read_amount(value: Value) -> Amount | None:
    """A number, a key or a blank. None for an error, or for text that is none of these."""
    if isinstance(value, float):
        return value if abs(value) < LARGEST else None
    if value is None:
        return BLANK
    if not isinstance(value, str):
        return None
    text = unicodedata.normalize("NFKC", value).strip()
    if not text or text in _DASHES:
        return BLANK
    # Normalising has made 10² and 12¹ look like plain digits.
    has_raised = any(unicodedata.category(letter) == "No" for letter in value)
    return parse_key(text) or (None if has_raised else parse_number(text))


def parse_number(text: str) -> float | None:
    """A number typed as text. `1,234` could be two different numbers, and is not read."""
    digits = " ".join(text.replace("−", "-").removesuffix("%").split())
    if is_ambiguous(digits):
        return None
    if grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    digits = digits.replace(",", ".")
    if not _PLAIN.fullmatch(digits) or abs(number := float(digits)) >= LARGEST:
        return None
    return number / 100 if text.endswith("%") else number


def is_ambiguous(text: str) -> bool:
    return bool(_EITHER_WAY.fullmatch(text.strip()))


def close(first: object, second: object, slack: float = 0.0) -> bool:
    """Whether two results are the same. A key or a blank adds nothing, as a 0 does."""
    one, other = number_in(first), number_in(second)
    return abs(one - other) <= _NOISE * max(abs(one), abs(other)) + slack


def agrees(found: object, expected: object, slack: float = 0.0) -> bool:
    """`close`, for figures that may be words."""
    if isinstance(found, str) or isinstance(expected, str):
        return found == expected
    return close(found, expected, slack)


def is_rounded(
    typed: object, figure: object, most: float = _MOST_ROUNDING, drift: float = 0.0
) -> bool:
    """Whether a typed number is a figure to its own precision, and off by at most this part."""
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
