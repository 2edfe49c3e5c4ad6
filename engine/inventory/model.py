"""An inventory: one country's inputs for one year, or for the years that lead up to it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from . import landfill_calculation, wastewater_2019_calculation
from .calculation import Estimate
from .fields import Model, Row, Text
from .landfill import Landfill2006, Landfill2019
from .wastewater_2019 import Wastewater2019

FORMAT = 1
"""The version of the inventory files and workbooks that this release writes."""

METHODS: dict[str, tuple[str, Callable[[Any], Estimate]]] = {
    "wastewater-2019": ("wastewater_2019", wastewater_2019_calculation.estimate),
    "landfill-2006": ("landfill_2006", landfill_calculation.estimate),
    "landfill-2019": ("landfill_2019", landfill_calculation.estimate),
}
"""For each form set, its attribute of an inventory and its calculation."""


class Inventory(Model):
    """One country's inputs for one method."""

    format: Literal[1]
    """The version of this file's format."""
    country: Text = ""
    year: Annotated[int, Field(ge=1900, le=2200)] | None = None
    """The inventory year. Of a series of years, the last is taken if this is left out."""
    compiler: Text = ""
    notes: Text = ""
    """Shown on the front sheet."""
    gwp: Literal["SAR", "AR4", "AR5", "AR6"] = "AR5"
    """The warming potentials of the front sheet."""
    key_categories: tuple[Annotated[str, Field(pattern=r"^\d[A-Z]\d? (CO2|CH4|N2O)$")], ...] = ()
    """Such as `4D1 CH4`."""
    wastewater_2019: Wastewater2019 | None = Field(None, alias="wastewater-2019")
    landfill_2006: Landfill2006 | None = Field(None, alias="landfill-2006")
    landfill_2019: Landfill2019 | None = Field(None, alias="landfill-2019")

    @model_validator(mode="after")
    def _has_a_method(self) -> Inventory:
        held = [name for name, (attribute, _) in METHODS.items() if getattr(self, attribute)]
        if not held:
            raise ValueError(f"It holds no inputs. Add them under {' or '.join(METHODS)}")
        if held[1:]:
            raise ValueError(f"It holds {' and '.join(held)}. Give each a file of its own")
        return self

    @property
    def forms(self) -> str:
        """The name of the form set that it fills."""
        return next(name for name, (attribute, _) in METHODS.items() if getattr(self, attribute))

    @property
    def inputs(self) -> Model:
        inputs: Model = getattr(self, METHODS[self.forms][0])
        return inputs

    @property
    def years(self) -> range:
        """The years of a method that works year by year."""
        return getattr(self.inputs, "years", range(0))

    def rows(self, table: str) -> tuple[Row, ...]:
        return getattr(self.inputs, table, ())

    def estimate(self, inputs: Model | None = None) -> Estimate:
        """The IPCC equations, applied to its inputs or to a changed copy of them."""
        found = METHODS[self.forms][1](inputs or self.inputs)
        of_the_year = {
            key: years[self.year if self.year in years else max(years)]
            for key, years in found.series.items()
        }
        return replace(found, totals=found.totals | of_the_year)


def empty_inventory(forms: str) -> Inventory:
    return Inventory.model_validate({"format": FORMAT, forms: {}})
