"""Turn many faults into one short message: a line for each kind, and few lines in all."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from .errors import Mention, Message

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
    listed = [line for text in lines for line in lines_of(text)]
    if len(listed) > MOST_LINES:
        more = len(listed) - MOST_LINES + 1
        listed[MOST_LINES - 1 :] = [f"And {more:,} more. Correct those above first."]
    return _joined("\n", listed)


def lines_of(text: str) -> list[str]:
    """Like `splitlines`, but each line of a `Message` keeps its mentions."""
    if not isinstance(text, Message):
        return text.splitlines()
    lines: list[list[str | Mention]] = [[]]
    for part in _flattened(text):
        if isinstance(part, Mention):
            lines[-1].append(part)
            continue
        for piece in part.splitlines(keepends=True):
            lines[-1].append(bare := piece.splitlines()[0])
            lines += [[]] if bare != piece else []
    return [Message(*parts) for parts in lines if parts]


def _flattened(message: Message) -> Iterator[str | Mention]:
    for part in message.parts:
        yield from _flattened(part) if isinstance(part, Message) else [part]


def _joined(joint: str, texts: Iterable[str]) -> Message:
    return Message(*[part for text in texts for part in (joint, text)][1:])


def _lines(errors: list[ErrorLine], kinds: dict[Hashable, list[ErrorLine]], most: int) -> list[str]:
    lines = []
    for error in errors:
        if len(alike := kinds[error.kind]) <= most:
            lines.append(_one_line(error.message))
        elif error is alike[0]:
            lines.append(_one_line(Message(error.message, " ", _others(alike[1:]))))
    return lines


def _others(errors: Sequence[ErrorLine]) -> str:
    examples = "; ".join(_cut(error.example) for error in errors[:_FEW])
    count = "is 1" if len(errors) == 1 else f"are {len(errors):,}"
    return f"There {count} more of this kind{', such as' if errors[_FEW:] else ':'} {examples}."


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_EXAMPLE else f"{text[:_LONGEST_EXAMPLE]}..."


def _one_line(text: str) -> str:
    return _joined(" ", lines_of(text))
