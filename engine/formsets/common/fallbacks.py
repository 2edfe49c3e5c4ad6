"""Choose between two ways to compute a figure. Either may give a key or an array."""

from typing import Any

from ...core.notation import Amount, Key


def number_or(first: Amount, second: Amount) -> Amount:
    """`first` if it is a number, else `second`. If both are keys, they are combined."""
    return first + second if isinstance(first, Key) else first


def nonzero_or(first: Any, second: Any) -> Any:
    """Like `number_or`, but a `first` of 0 is also replaced if `second` is a number."""
    if isinstance(first, Key) or isinstance(second, Key):
        return number_or(first, second)
    if isinstance(first, int | float):
        return first or second
    import numpy as np

    # Not a product with a mask: a NaN on the route that is not taken must not reach the result.
    return np.where(first == 0, second, first)
