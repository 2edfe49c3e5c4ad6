"""The names of the waste categories, for showing beside their codes."""

from collections.abc import Iterable

from .formatting import format_all

_NAMES = {
    "4": "Waste",
    "4A": "Solid waste disposal",
    "4B": "Biological treatment",
    "4C": "Incineration and open burning",
    "4C1": "Incineration",
    "4C2": "Open burning",
    "4D": "Wastewater",
    "4D1": "Domestic wastewater",
    "4D2": "Industrial wastewater",
    "4D3": "Other wastewater",
    "4E": "Other waste",
    "6": "Waste",
    "6A": "Solid waste disposal",
    "6B": "Wastewater",
    "6B1": "Industrial wastewater",
    "6B2": "Domestic and commercial wastewater",
    "6B3": "Other wastewater",
    "6C": "Incineration",
    "6D": "Other waste",
}


def category_name(code: str) -> str:
    """The name for a code of 2006 (`4D1`), of 1996 (`6B2`) or of the reporting tables (`5.D.1`).

    A subcategory such as `5.A.1` takes its parent's name. An unknown code gives no text.
    """
    bare = code.replace(".", "")
    bare = f"4{bare[1:]}" if bare.startswith("5") else bare
    parents = (bare[:length] for length in range(len(bare), 1, -1))
    return next((_NAMES[known] for known in (bare, *parents) if known in _NAMES), "")


def with_name(total: str) -> str:
    """Add the category's name to a code, or to a code and gas: `4D1 CH4 (Domestic wastewater)`."""
    name = category_name(total.partition(" ")[0])
    return f"{total} ({name})" if name else total


def by_category(totals: Iterable[tuple[str, str]]) -> list[str]:
    """One text for each category and its gases: `4D1 CH4 and N2O (Domestic wastewater)`."""
    gases: dict[str, list[str]] = {}
    for code, gas in totals:
        gases.setdefault(code, []).append(gas)
    return [with_name(f"{code} {format_all(own)}".strip()) for code, own in gases.items()]


def with_names(totals: Iterable[str]) -> str:
    """List totals such as `4D1 CH4`, with each category named once."""
    parts = (total.partition(" ") for total in totals)
    return ", ".join(by_category((code, gas) for code, _, gas in parts))
