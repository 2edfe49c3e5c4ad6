"""YAML text as plain values, with the line of each.

We build them ourselves: YAML's own rules make NO a boolean, 010 octal and 1e-6 text.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

import yaml

from ..core import limits
from ..core.errors import InputError, Mention, Message

Place = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(\d+(_\d{3})*(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_TEXT_KEYS = {"country", "compiler", "notes", "source"}
_CODE_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_MAKE_ONE = Mention("make-input-file", "Make one with `wastesheets new` or `wastesheets extract`.")


class Document:
    def __init__(self, data: bytes, name: str) -> None:
        limits.YAML_SIZE.check(len(data), name)
        self._name, self._text = name, _decode(data, name)
        self.lines: dict[Place, int] = {(): 1}
        self.numbers: dict[Place, str] = {}
        """How each number was written."""
        self._values = limits.LimitCounter(limits.YAML_VALUES, name)
        self._aliases = limits.LimitCounter(limits.YAML_ALIASES, name)
        self._characters = limits.LimitCounter(limits.YAML_SIZE, name)
        try:
            self.content = self._root(self._expand_aliases(yaml.parse(self._text, _LOADER)))
        except yaml.YAMLError as error:
            raise InputError(self._syntax_message(error)) from None

    def _root(self, events: Iterator[Any]) -> dict[str, Any]:
        first = next((event for event in events if isinstance(event, yaml.NodeEvent)), None)
        if not isinstance(first, yaml.MappingStartEvent):
            raise InputError(Message(f"{self._name} is not a Wastesheets input file. ", _MAKE_ONE))
        content = self._mapping(events, ())
        for event in events:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", True):
                raise self._fault(event, "a second document starts here. Keep one in each file")
        return content

    def _expand_aliases(self, events: Iterable[Any]) -> Iterator[Any]:
        """The parser's events, with each alias replaced by the events of its anchor."""
        seen: list[Any] = []
        opened: list[tuple[str | None, int]] = []
        anchors: dict[str | None, slice] = {}
        for event in events:
            start = len(seen)
            if isinstance(event, yaml.AliasEvent):
                self._aliases.add(1)
                if event.anchor not in anchors:
                    what = f"*{event.anchor} refers to nothing above it"
                    raise self._fault(event, f"{what}. If it is text, put it in quotes")
                seen += seen[anchors[event.anchor]]
            else:
                seen.append(event)
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, start))
            elif isinstance(event, yaml.CollectionEndEvent):
                anchor, first = opened.pop()
                anchors[anchor] = slice(first, len(seen))
            elif isinstance(event, yaml.ScalarEvent):
                anchors[event.anchor] = slice(start, len(seen))
            yield from seen[start:]

    def _value(self, event: Any, events: Iterator[Any], place: Place) -> Any:
        self._values.add(1)
        line = self.lines.setdefault(place, _line_of(event))
        if isinstance(event, yaml.ScalarEvent):
            return self._scalar(event, place)
        limits.YAML_DEPTH.check(len(place) + 1, f"{self._name}, line {line}")
        if isinstance(event, yaml.MappingStartEvent):
            return self._mapping(events, place)
        return [self._value(item, events, (*place, n)) for n, item in enumerate(_inside(events))]

    def _mapping(self, events: Iterator[Any], place: Place) -> dict[str, Any]:
        content: dict[str, Any] = {}
        for event in _inside(events):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._fault(event, "a key must be one word. Check the brackets")
            key, value = event.value, next(events)
            if key[:1].isdigit() and getattr(value, "value", None) == "":
                what = f"within braces, the comma before {key} ends a value"
                raise self._fault(event, f"{what}. Write a plain number, such as 1234.5")
            if key in content:
                line = self.lines[*place, key]
                raise self._fault(event, f"{key} is also on line {line}. Keep one")
            self.lines[*place, key] = _line_of(event)
            content[key] = self._value(value, events, (*place, key))
        # A table with nothing under it is an empty table.
        return {k: v for k, v in content.items() if v is not None or len(place) > 1}

    def _scalar(self, event: Any, place: Place) -> str | float | None:
        text: str = event.value
        self._characters.add(len(text))
        if event.style:
            return text
        if text in ("", "~", "null"):
            return None
        if place[-1] in _TEXT_KEYS or not _NUMBER.fullmatch(text):
            return text
        self.numbers[place] = text
        return int(text) if text.isdigit() and len(text) < 16 else float(text)

    def _fault(self, event: Any, text: str) -> InputError:
        return InputError(f"{self._name}, line {_line_of(event)}: {text}.")

    def _syntax_message(self, error: Exception) -> str:
        if not isinstance(error, yaml.MarkedYAMLError) or not error.problem_mark:
            return Message(f"{self._name} is not an input file: it is not YAML text. ", _MAKE_ONE)
        number = error.problem_mark.line
        if "nesting depth" in str(error.problem):  # The parser looks ahead, and has its own limit.
            limits.YAML_DEPTH.check(limits.YAML_DEPTH.most + 1, f"{self._name}, line {number + 1}")
        line = "".join(self._text.split("\n")[number : number + 1]).rstrip()
        cure = "Line up the keys of each row, and put text with a colon in it in quotes."
        if re.match(r"[ -]*\t", line) or "\\t" in str(error.problem):
            cure = "Indent with spaces, not tabs."
        elif line.endswith(": -"):
            cure = "If there is no value, leave it out or write a notation key, such as NO."
        return f"{self._name}, line {number + 1}: {error.problem}. {cure}"


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _inside(events: Iterator[Any]) -> Iterator[Any]:
    while not isinstance(event := next(events), yaml.CollectionEndEvent):
        yield event


def _decode(data: bytes, name: str) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{name} is not YAML text. If it is a workbook, end its name in .xlsx.")
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{name}, line {line}: this is not UTF-8. Save the file as UTF-8."
        ) from None
    # Text copied from a page or a letter comes with no-break spaces, or between fences.
    return _CODE_FENCE.sub("", text.replace("\u00a0", " "))
