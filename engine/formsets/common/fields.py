"""The field types of an inventory, and the base classes of its tables."""

import unicodedata
from typing import Annotated, Any, ClassVar, Literal

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    WithJsonSchema,
)

from ...core.notation import CODES, LARGEST, Key, parse_key

ALL = "All"
"""Stands for every income group or sector, in the tables whose descriptions say so."""

MAX_LABEL = 120
"""Two labels joined must stay within the 255 characters that a spreadsheet can look up."""

FIRST_YEAR, LAST_YEAR = 1800, 2200

_CODE = "|".join(CODES)


def identity(label: str) -> str:
    """A label in the form used for matching. Like a spreadsheet's look-up, it ignores case."""
    return label.lower()


def _quantity(value: Any) -> float | Key | None:
    if value is None or isinstance(value, Key):
        return value
    if isinstance(value, int | float) and not isinstance(value, bool):
        if not abs(value) < LARGEST:
            raise ValueError(f"{value} is too large for any quantity. Check its unit")
        return float(value)
    if isinstance(value, str) and (key := parse_key(value)):
        return key
    raise ValueError(
        f"{value!r} is neither a number nor a notation key. Write a plain number with a "
        f"decimal point, such as 1234.5, or one of {', '.join(CODES)}"
    )


def _plain(value: float | Key | None) -> float | str | None:
    if isinstance(value, Key):
        return str(value)
    return int(value) if value is not None and value.is_integer() and abs(value) < 1e15 else value


def _text(value: Any) -> Any:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return str(value)
    if isinstance(value, str):
        return " ".join(unicodedata.normalize("NFC", value).split())
    return "" if value is None else value


Quantity = Annotated[
    float | Key | None,
    PlainValidator(_quantity),
    PlainSerializer(_plain, return_type=Any),
    WithJsonSchema(
        {
            "anyOf": [
                {"type": "number"},
                {"type": "string", "pattern": f"^({_CODE})(, ?({_CODE}))*$"},
                {"type": "null"},
            ]
        }
    ),
]
Text = Annotated[str, BeforeValidator(_text), Field(max_length=2000)]
Label = Annotated[str, BeforeValidator(_text), Field(min_length=1, max_length=MAX_LABEL)]
OptionalLabel = Annotated[str, BeforeValidator(_text), Field(max_length=MAX_LABEL)]
Year = Annotated[int, Field(ge=FIRST_YEAR, le=LAST_YEAR)]


class Model(BaseModel):
    """Refuses unknown keys, so that a misspelt input is never silently left out."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        populate_by_name=True,
        arbitrary_types_allowed=True,
        defer_build=True,
    )


class Row(Model):
    """One row of a table."""

    KEY: ClassVar[str] = ""
    """In a table whose rows are set by the method, the field that tells which row this is."""

    source: Text = ""
    """Where this row's figures come from."""
    mark: Literal["assumption", "measured"] | None = None
    """`assumption`: still to be confirmed. `measured`: from plant-level measurement (Tier 3)."""

    @property
    def has_entries(self) -> bool:
        """Whether it says anything besides which row it is."""
        return any(value not in (None, "") for name, value in self if name != self.KEY)


class Range(Row):
    """The compiler's own 95% range for an input."""

    input: Label
    """A table and one of its keys, such as `regions.population`."""
    row: Text = ""
    """A label, to set the range of those rows only."""
    minus_percent: Quantity = None
    plus_percent: Quantity = None
    between_years: Literal["correlated", "independent"] | None = None
    """Whether its error is the same in every year. With this, both ends may be left out."""
