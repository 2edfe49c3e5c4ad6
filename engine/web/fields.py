"""Read what was typed into the page's fields. A number is read as it is in a cell."""

from collections.abc import Mapping

from ..core.errors import InputError
from ..core.numerals import is_ambiguous, parse_count, parse_number, plain
from ..render.page_words import LABELS


def text(fields: Mapping[str, str], name: str) -> str | None:
    return " ".join(fields.get(name, "").split()) or None


def whole(fields: Mapping[str, str], name: str) -> int | None:
    """A count or a year. 54.5 is refused, and never read as 545."""
    if (typed := text(fields, name)) is None:
        return None
    number = None if "%" in plain(typed) else parse_count(typed)
    if number is None or number < 0 or not number.is_integer():
        raise InputError(f"“{LABELS[name]}” needs a whole number in digits, and not “{typed}”.")
    return int(number)


def decimal(fields: Mapping[str, str], name: str) -> float | None:
    if (typed := text(fields, name)) and "%" in plain(typed):
        raise InputError(f"“{LABELS[name]}” is not a percentage. Type the number without %.")
    return number_typed(typed, f"“{LABELS[name]}”") if typed else None


def percent(fields: Mapping[str, str], name: str) -> float | None:
    """Both `2.5` and `2.5%` give 2.5."""
    typed = text(fields, name)
    return number_typed(plain(typed).removesuffix("%"), f"“{LABELS[name]}”") if typed else None


def number_typed(typed: str, where: str) -> float:
    if is_ambiguous(typed):
        raise InputError(
            f"{where} has “{typed}”, which could be a decimal or a number of thousands. "
            "Type it with no separator, or add a 0 after the last decimal."
        )
    if (number := parse_number(typed)) is None:
        raise InputError(f"{where} needs a number alone, and not “{typed}”.")
    return number
