"""What the benchmark knows of a printed sheet."""

from typing import NamedTuple

_CATEGORIES = {
    "4B": "Biological Treatment of Solid Waste",
    "4C1": "Waste Incineration",
    "4C2": "Open Burning of Waste",
    "4D1": "Domestic Wastewater Treatment and Discharge",
    "4D2": "Industrial Wastewater Treatment and Discharge",
}
SOURCE = "SOURCE"


class Column(NamedTuple):
    heading: str
    symbol: str
    unit: str
    printed: str


class Form(NamedTuple):
    id: str
    """Such as `4D1 CH4-2`. An older edition goes first, and a copy last: `1996/6-3 sheet 2#1`."""
    total: str
    """The total that this sheet works towards, such as `4D1 CH4`."""
    header: dict[str, str]
    step: str
    labels: tuple[str, ...]
    columns: dict[str, Column]
    bottom: str = "Total"
    """What its last row is called, if it has one."""
    label_letter: str = ""

    @property
    def kind(self) -> str:
        """What its copies share."""
        return self.id.partition("#")[0]

    @property
    def tab(self) -> str:
        """In the template."""
        name, _, copy = self.id.rpartition("/")[2].partition("#")
        return f"{name} ({copy})" if copy else name

    @property
    def category(self) -> str:
        return self.total.split()[0]

    @property
    def first(self) -> str:
        return next(iter(self.columns))

    @property
    def has_total(self) -> bool:
        return bool(self.bottom)


def lettered(letters: str, columns: tuple[str, ...]) -> dict[str, Column]:
    """A column is `heading|symbol|unit|printed formula`."""
    parts = [Column(*[*column.split("|"), "", "", ""][:4]) for column in columns]
    return dict(zip(letters, parts, strict=False))


def annex_form(
    id: str,
    title: str,
    step: str,
    labels: str,
    *columns: str,
    total: bool = True,
    letters: str = "ABCDEFG",
) -> Form:
    """A sheet of 2006 or 2019, whose id starts with its category and gas."""
    code, gas = id.rpartition("/")[2].split()[:2]
    return Form(
        id,
        f"{code} {gas[:3]}",
        {"Sector": "Waste", "Category": _CATEGORIES[code], "Category Code": code, "Sheet": title},
        step and f"STEP {step}",
        tuple(filter(None, labels.split("|"))),
        lettered(letters, columns),
        "Total" if total else "",
    )
