"""Turn many faults into one short message: a line for each kind, and few lines in all."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

MOST_LINES = 20
_FEW = 3
_LONGEST_EXAMPLE = 100


class ErrorLine(NamedTuple):
    kind: Hashable
    """The same for faults that have one cause or one cure."""
    message: str
    example: str
    """Enough to find the fault by, such as its place, where another of its kind is spelt out."""


def grouped(errors: Iterable[ErrorLine]) -> str:
    """The faults in their order. More than a few of one kind become one line, with their count."""
    kinds: dict[Hashable, list[ErrorLine]] = {}
    for error in (unique := list(dict.fromkeys(errors))):
        kinds.setdefault(error.kind, []).append(error)
    lines = _lines(unique, kinds, _FEW)
    return capped(lines if len(lines) <= MOST_LINES else _lines(unique, kinds, 1))


def capped(lines: Iterable[str]) -> str:
    """The first lines as one message, and how many more there are."""
    listed = [line for text in lines for line in text.splitlines()]
    if len(listed) > MOST_LINES:
        more = len(listed) - MOST_LINES + 1
        listed[MOST_LINES - 1 :] = [f"And {more:,} more. Correct these first."]
    return "\n".join(listed)


def _lines(errors: list[ErrorLine], kinds: dict[Hashable, list[ErrorLine]], most: int) -> list[str]:
    lines = []
    for error in errors:
        if len(alike := kinds[error.kind]) <= most:
            lines.append(_one_line(error.message))
        elif error is alike[0]:
            lines.append(_one_line(f"{error.message} {_others(alike[1:])}"))
    return lines


def _others(errors: Sequence[ErrorLine]) -> str:
    examples = "; ".join(_cut(error.example) for error in errors[:_FEW])
    count = "is 1" if len(errors) == 1 else f"are {len(errors):,}"
    return f"There {count} more of this kind{', such as' if errors[_FEW:] else ':'} {examples}."


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_EXAMPLE else f"{text[:_LONGEST_EXAMPLE]}..."


def _one_line(text: str) -> str:
    return " ".join(text.splitlines())
