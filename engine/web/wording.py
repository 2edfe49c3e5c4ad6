"""The labels of the page's fields, and the parsing of the text and numbers typed into them."""

import re
from collections.abc import Mapping

from ..core.errors import InputError, worded
from ..core.numerals import WHOLE

LABELS = {
    "country": "Country",
    "year": "Year",
    "population": "Population",
    "protein": "Protein supply",
    "like": "Similar country",
    "climate": "Climate",
    "growth": "Population growth",
    "urban": "Urban share",
}

_MENTIONS = {name: f"“{label}”" for name, label in LABELS.items()} | {
    "wastesheets audit": "the audit",
    "run-audit": "See the audit.",
    "to-csv": "Choose the plain table.",
    "blank": "a blank workbook",
    "map": "a map, which this page does not take",
}
_DECIMAL = re.compile(r"[-+]?(\d{1,12}([.,]\d+)?|[.,]\d+)")


def for_the_page(message: str) -> str:
    """Reword a message so that it names the page's fields instead of the command's options."""
    return worded(message, _MENTIONS)


def text(fields: Mapping[str, str], name: str) -> str | None:
    return " ".join(fields.get(name, "").split()) or None


def whole(fields: Mapping[str, str], name: str) -> int | None:
    """Parse a whole number with any thousands separator. 54.5 is refused, never read as 545."""
    if (typed := text(fields, name)) and not WHOLE.fullmatch(typed):
        raise InputError(f"“{LABELS[name]}” needs a whole number in digits, and not “{typed}”.")
    return int(re.sub(r"\D", "", typed)) if typed else None


def decimal(fields: Mapping[str, str], name: str) -> float | None:
    if (typed := text(fields, name)) and not _DECIMAL.fullmatch(typed):
        raise InputError(f"“{LABELS[name]}” needs a number alone, and not “{typed}”.")
    return float(typed.replace(",", ".")) if typed else None
