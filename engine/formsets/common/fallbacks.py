"""A choice between two routes to one figure, which holds for keys and arrays too."""

from typing import Any

from ...core.notation import Amount, Key


def number_or(first: Amount, second: Amount) -> Amount:
    """`first` or, if that is no number, `second`. If neither is, the keys of both survive."""
    return first + second if isinstance(first, Key) else first


def nonzero_or(first: Any, second: Any) -> Any:
    """As `number_or`, but a 0 gives way to a number too."""
    if isinstance(first, Key) or isinstance(second, Key):
        return number_or(first, second)
    if isinstance(first, int | float):
        return first or second
    import numpy as np

    # Not a product with a mask: a NaN on the route that is not taken must not reach the result.
    return np.where(first == 0, second, first)
