"""What a conversion found, as plain records."""

from dataclasses import dataclass

from .figures import Kind


@dataclass(frozen=True)
class RecalculationRow:
    """One row of the recalculation table. The old total and the four steps sum to the new."""

    category: str
    gas: str
    old_category: str | None
    unit: str
    old: float | None
    method: float
    defaults: float
    new_sources: float
    not_carried: float
    new: float | None
    old_key: str | None = None
    new_key: str | None = None


@dataclass(frozen=True)
class ConversionRemark:
    kind: Kind
    forms: str
    input: str
    """A table and one of its keys, such as `regions.population`."""
    sheet: str
    column: str
    row: str
    old: float | None
    new: float | None
    key: str | None
    text: str


@dataclass(frozen=True)
class ConversionResults:
    file: str
    output: str
    old_forms: list[str]
    new_forms: list[str]
    year: int | None
    gwp: str
    inputs: dict[str, int]
    """How many of the old file's were `carried`, `replaced` and `not_carried`."""
    steps: list[RecalculationRow]
    remarks: list[ConversionRemark]
