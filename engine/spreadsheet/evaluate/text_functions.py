"""Excel's text functions. The libraries differ over case, spaces and how numbers are spelt."""

from collections.abc import Callable
from functools import partial

from ..cells import Value
from . import matching
from .values import VALUE, folded, to_number, to_text

_MAX_TEXT = 32_767


def _joined(*values: Value) -> Value:
    text = "".join(map(to_text, values))
    return text if len(text) <= _MAX_TEXT else VALUE


def _end(from_left: bool, text: Value, count: Value = 1.0) -> Value:
    whole, length = to_text(text), to_number(count)
    if length < 0:
        return VALUE
    return whole[: int(length)] if from_left else whole[max(len(whole) - int(length), 0) :]


def _mid(text: Value, start: Value, count: Value) -> Value:
    whole, first, length = to_text(text), int(to_number(start)), to_number(count)
    return whole[first - 1 : first - 1 + int(length)] if first >= 1 and length >= 0 else VALUE


def _substitute(text: Value, old: Value, new: Value, *which: Value) -> Value:
    whole, before, after = to_text(text), to_text(old), to_text(new)
    pieces = whole.split(before) if before else [whole]
    if not which:
        fits = len(whole) + (len(pieces) - 1) * (len(after) - len(before)) <= _MAX_TEXT
        return after.join(pieces) if fits else VALUE
    nth = int(to_number(which[0]))
    if not 1 <= nth < len(pieces):
        return whole if nth >= 1 else VALUE
    return _joined(before.join(pieces[:nth]), after, before.join(pieces[nth:]))


def _find(wanted: Value, text: Value, start: Value = 1.0) -> Value:
    part, whole, first = to_text(wanted), to_text(text), int(to_number(start))
    return float(whole.find(part, first - 1) + 1) or VALUE if first >= 1 else VALUE


def _search(pattern: Value, text: Value, start: Value = 1.0) -> Value:
    wanted, whole, first = to_text(pattern), to_text(text), int(to_number(start))
    letters = "".join(folded(letter)[0] for letter in whole)
    found = matching.wildcards(wanted).search(letters, first - 1)
    return float(found.start() + 1) if found and 1 <= first <= len(whole) + 1 else VALUE


TEXT_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "&": _joined,
    "CONCATENATE": _joined,
    "LEFT": partial(_end, True),
    "RIGHT": partial(_end, False),
    "UPPER": lambda text: "".join(c.upper() if len(c.upper()) == 1 else c for c in to_text(text)),
    "LOWER": lambda text: to_text(text).lower(),
    "TRIM": lambda text: " ".join(filter(None, to_text(text).split(" "))),
    "MID": _mid,
    "SUBSTITUTE": _substitute,
    "LEN": lambda text: float(len(to_text(text))),
    "EXACT": lambda first, second: to_text(first) == to_text(second),
    "FIND": _find,
    "SEARCH": _search,
}
