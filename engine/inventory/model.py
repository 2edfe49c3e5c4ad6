"""An inventory: one country's inputs for one year, or for the years that lead up to it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any, Final, Literal

from pydantic import (
    AfterValidator,
    Field,
    GetJsonSchemaHandler,
    GetPydanticSchema,
    TypeAdapter,
    create_model,
    model_validator,
)

from ..core.errors import InputError
from ..core.formatting import format_choices
from ..forms.declaration import Sheet
from ..forms.sets import FormSet
from ..formsets.common.calculation import Estimate
from ..formsets.common.fields import Model, Row, Text
from ..formsets.registry import FORM_SETS, form_set, form_set_names
from .by_year import Acceptance, ByYear, Confirmation

FORMAT: Final = 1
"""The version of the inventory files and workbooks of one year, or of a landfill."""
SECTOR_FORMAT: Final = 2
"""The version of those that hold every year, which an earlier release would misread."""


def refuse_newer_format(name: str, version: float | None) -> None:
    """Raise InputError for a file that a later release wrote in a format that we do not know."""
    if version and version > SECTOR_FORMAT:
        raise InputError(
            f"{name} has format {version:g}, and this release reads up to format "
            f"{SECTOR_FORMAT}. Install a newer Wastesheets."
        )


def attribute_of(forms: str) -> str:
    """The attribute of an inventory that holds a form set's tables."""
    return forms.replace("-", "_")


class InventoryHeader(Model):
    """What an inventory says besides its tables."""

    format: Literal[1, 2]
    """The version of this file's format."""
    country: Text = ""
    year: Annotated[int, Field(ge=1900, le=2200)] | None = None
    """The inventory year. If it is left out, the last year of a series is taken."""
    compiler: Text = ""
    notes: Text = ""
    """Shown on the front sheet."""
    gwp: Literal["SAR", "AR4", "AR5", "AR6"] = "AR5"
    """The warming potentials of the front sheet."""
    key_categories: tuple[Annotated[str, Field(pattern=r"^\d[A-Z]\d? (CO2|CH4|N2O)$")], ...] = ()
    """Such as `4D1 CH4`."""
    span: Annotated[str, Field(pattern=r"^(\d{4}-\d{4})?$", alias="years")] = ""
    """Such as `2000-2022`, for a file with all those years. Its `format` is then 2."""
    country_data: dict[Text, ByYear] = Field(default_factory=dict)
    """With `years`: what the categories share, such as `population`, and series of your own."""
    by_year: dict[Text, ByYear] = Field(default_factory=dict)
    """With `years`: the inputs that vary, by names such as `regions / North / population`."""
    confirmed: tuple[Confirmation, ...] = ()
    """With `years`: the assumptions that someone has confirmed."""
    accepted: tuple[Acceptance, ...] = ()
    """With `years`: the audit's warnings that someone has accepted."""

    @property
    def inventory_years(self) -> range:
        """The years of an inventory that holds them all. Empty for any other."""
        return range(int(self.span[:4]), int(self.span[5:]) + 1) if self.span else range(0)


def _tables_of(forms: str) -> Any:
    """The type of a form set's field. Its model is imported only for an inventory that fills it."""

    def validated(tables: Any) -> Model | None:
        return None if tables is None else FORM_SETS[forms].inputs.model_validate(tables)

    def described(_: object, describe: GetJsonSchemaHandler) -> dict[str, Any]:
        kind: Any = FORM_SETS[forms].inputs | None
        return describe(TypeAdapter(kind).core_schema)

    return Annotated[Any, AfterValidator(validated), GetPydanticSchema(None, described)]


if TYPE_CHECKING:
    _WithTables = InventoryHeader
else:  # A field for each form set, such as `waste_2006`, which a file spells `waste-2006`.
    _FIELDS = {
        attribute_of(name): (_tables_of(name), Field(None, alias=name)) for name in form_set_names()
    }
    _WithTables = create_model("_WithTables", __base__=InventoryHeader, **_FIELDS)


class Inventory(_WithTables):
    """One country's inputs, for one form set or for several that make up its waste sector."""

    @model_validator(mode="after")
    def _has_a_method(self) -> Inventory:
        if not self.form_sets:
            raise ValueError(f"It has no inputs. Add them under {format_choices(form_set_names())}")
        if (self.country_data or self.by_year or self.confirmed or self.accepted) and not self.span:
            raise ValueError("It has inputs by year. Add its years, as in `years: 2000-2022`")
        if self.span and not (self.inventory_years and self.format == SECTOR_FORMAT):
            raise ValueError("Give `years` from first to last, and `format: 2`")
        return self

    @property
    def form_sets(self) -> list[str]:
        """The names of the form sets that it fills."""
        return [name for name in form_set_names() if getattr(self, attribute_of(name))]

    def only(self, forms: str) -> Inventory:
        """A copy with one form set only. The members below need such an inventory."""
        others = (name for name in form_set_names() if name != forms)
        return self.model_copy(update=dict.fromkeys(map(attribute_of, others)))

    @property
    def forms(self) -> str:
        (name,) = self.form_sets
        return name

    @property
    def inputs(self) -> Model:
        inputs: Model = getattr(self, attribute_of(self.forms))
        return inputs

    @property
    def years(self) -> range:
        """The years that a year-by-year method covers. Empty for any other method."""
        return getattr(self.inputs, "years", range(0))

    def rows(self, table: str) -> tuple[Row, ...]:
        return getattr(self.inputs, table, ())

    def sheets(self, room: Collection[str] = ()) -> FormSet:
        """Its form set, with an optional category only if it has rows, or `room` asks for some."""

        def is_wanted(sheet: Sheet) -> bool:
            asked = (name in room for section in sheet.rows for name in section.new.values())
            return bool(self.rows(sheet.table)) or any(asked)

        return form_set(self.forms).fitted(is_wanted)

    def estimate(self, inputs: Model | None = None) -> Estimate:
        """The IPCC equations, applied to its inputs or to a changed copy of them."""
        found = FORM_SETS[self.forms].estimate(inputs or self.inputs)
        of_the_year = {
            key: years[self.year if self.year in years else max(years)]
            for key, years in found.series.items()
        }
        return replace(found, totals=found.totals | of_the_year)


def inventory_with(forms: str, tables: Mapping[str, Any], **particulars: Any) -> Inventory:
    """An inventory of one form set."""
    return Inventory.model_validate({"format": FORMAT, **particulars, forms: tables})


def empty_inventory(forms: str) -> Inventory:
    return inventory_with(forms, {})


def combined(parts: Sequence[Inventory]) -> Inventory:
    """One inventory with the tables and key categories of all parts, and the first's header."""
    names = ((part, attribute_of(name)) for part in parts for name in part.form_sets)
    keys = dict.fromkeys(name for part in parts for name in part.key_categories)
    tables = {name: getattr(part, name) for part, name in names}
    return parts[0].model_copy(update=tables | {"key_categories": tuple(keys)})
