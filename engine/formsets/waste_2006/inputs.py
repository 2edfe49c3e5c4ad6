"""The inputs of the 2006 methods for biological treatment, burning and wastewater.

Rows are matched by label. An input that is left out is a blank, unless its description says
what is used instead. A choice only picks a workbook's defaults, and changes no result.
"""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator

from ..common.fields import ALL, Label, Model, Quantity, Range, Row, Text
from ..common.other_sources import OtherSource
from ..wastewater_2019.inputs import (
    Ch4Factor,
    IndustrialCh4Emission,
    IndustrialCh4Factor,
    Industry,
    Recovering,
)

MSW = "Municipal Solid Waste"
"""The name of the waste whose amount `open_burning_amount` computes."""

Edition = Annotated[Literal["2006", "2019"], BeforeValidator(str)]
Technology = Literal[
    "continuous stoker",
    "continuous fluidised bed",
    "semi-continuous stoker",
    "semi-continuous fluidised bed",
    "batch stoker",
    "batch fluidised bed",
    "melting shaft",
    "melting fluidised bed",
    "melting rotary kiln",
]


class _Treated(Row):
    system: Label
    """Composting, or anaerobic digestion."""
    waste: Text = ""
    basis: Literal["wet", "dry"] | None = None
    """The weight that the amount and the factor are for."""


class BiologicalCh4(_Treated):
    """CH4 from one waste in one kind of biological treatment (Equation 4.1)."""

    waste_gg: Quantity = None
    ef_g_ch4_per_kg: Quantity = None
    recovered_gg_ch4: Quantity = None
    """Only with a factor that is not already net of recovery."""
    moisture_fraction: Quantity = None
    """Of a wet amount, which the reporting tables then give as dry matter."""


class BiologicalN2o(_Treated):
    """N2O from the same (Equation 4.2)."""

    waste_gg: Quantity = None
    """If left out, that of the first row of `biological_ch4` with this system and waste."""
    ef_g_n2o_per_kg: Quantity = None


class _ForEnergy(Row):
    energy_fraction: Quantity = None
    """The part that is burnt with energy recovery. Its emissions are a memo item."""


class _Carbon(Row):
    """A waste as a whole (Equation 5.1), or one of its components (Equation 5.2).

    The amount of a waste is the sum of its rows with no component or, where that is not a number
    or 0, the sum of all its rows. So a whole row may give the amount, and no factors.
    """

    waste: Label
    component: Text = ""
    defaults: Edition | None = None
    """The edition whose defaults a workbook offers."""
    composition_fraction: Quantity = None
    """A component's part of the whole waste's wet weight."""
    dry_matter_fraction: Quantity = None
    carbon_fraction: Quantity = None
    """Of the dry matter."""
    fossil_fraction: Quantity = None
    """Of the carbon."""
    oxidation_fraction: Quantity = None


class IncinerationCo2(_ForEnergy, _Carbon):
    """CO2 from incinerating a waste or a component (Equations 5.1 and 5.2).

    An `energy_fraction` that is left out is that of the whole waste, on its first row.
    """

    waste_gg: Quantity = None
    """Wet. If a component leaves it out: `composition_fraction` x the amount of this waste's first
    row, provided that row has no component."""


class OpenBurningAmount(Row):
    """The municipal waste that one region burns in the open (Equation 5.7)."""

    region: Text = ""
    population: Quantity = None
    burning_fraction: Quantity = None
    """P_frac: the part of the people who burn waste."""
    waste_kg_per_person_day: Quantity = None
    burned_fraction: Quantity = None
    """B_frac: the part of their waste that does burn."""
    waste_gg: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class OpenBurningCo2(_Carbon):
    """CO2 from burning a waste or a component in the open (Equations 5.1 and 5.2)."""

    waste_gg: Quantity = None
    """Wet. If Municipal Solid Waste leaves it out, the total of `open_burning_amount`. If a
    component does: `composition_fraction` x the amount of this waste's first row, provided that
    row has no component, or else, for Municipal Solid Waste, x that total."""


class FossilLiquidCo2(_ForEnergy):
    """CO2 from incinerating a fossil liquid (Equation 5.3)."""

    waste: Label
    waste_gg: Quantity = None
    carbon_fraction: Quantity = None
    """Of the wet weight."""
    oxidation_fraction: Quantity = None


class _Incinerated(_ForEnergy):
    waste: Label
    technology: Technology | None = None
    waste_gg: Quantity = None
    """If left out, the amount of this waste in `incineration_co2`."""


class IncinerationCh4(_Incinerated):
    """CH4 from incineration (Equation 5.4). A waste may have a row for each technology.

    An `energy_fraction` that is left out is this waste's in `incineration_co2`, by weight.
    """

    ef_kg_ch4_per_gg: Quantity = None


class IncinerationN2o(_Incinerated):
    """N2O from incineration (Equation 5.5). A waste may have a row for each technology.

    An `energy_fraction` that is left out is this waste's in `incineration_co2`, by weight.
    """

    ef_kg_n2o_per_gg: Quantity = None
    """If left out, that which the flue gas gives."""
    flue_gas_mg_n2o_per_m3: Quantity = None
    """EC, for Tier 3 (Equation 5.6)."""
    flue_gas_m3_per_tonne: Quantity = None
    """FGV, per tonne of waste."""


class OpenBurningCh4(Row):
    """CH4 from open burning (Equation 5.4)."""

    waste: Label
    waste_gg: Quantity = None
    """Wet. Only if no other table gives it. Otherwise, for Municipal Solid Waste, the total of
    `open_burning_amount`; without a number there, this waste's amount in `open_burning_co2`."""
    ef_kg_ch4_per_gg: Quantity = None


class OpenBurningN2o(Row):
    """N2O from open burning (Equation 5.5)."""

    waste: Label
    dry_waste_gg: Quantity = None
    """If left out, amount x dry matter in `open_burning_co2`: summed over this waste's rows with
    no component or, where that is not a number or 0, over all its rows."""
    ef_kg_n2o_per_gg: Quantity = None
    """Per Gg of dry waste."""


class Region2006(Row):
    """People and the organics that they produce (Equation 6.3)."""

    region: Text = ""
    population: Quantity = None
    bod_kg_per_person_year: Quantity = None
    """Table 6.4 is in g/person/day: multiply it by 0.365."""
    industrial_bod_factor: Quantity = None
    """I."""
    organics_kg_bod_per_year: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class Ch4Emission2006(Recovering):
    """One income group's use of one pathway (Equation 6.1). R is this row's own."""

    income_group: Annotated[Text, AfterValidator(lambda name: name or ALL)] = ALL
    """A workbook tells the groups by their names, so one without is called All."""
    pathway: Label
    group_fraction: Quantity = None
    """U. If left out, that of the first row of this income group."""
    utilisation_fraction: Quantity = None
    """T."""
    ef_kg_ch4_per_kg_bod: Quantity = None
    """Only if `ch4_factors` does not give it."""
    national_organics_kg_bod_per_year: Quantity = None
    """Only with no `regions`. Otherwise their total."""
    national_sludge_kg_bod_per_year: Quantity = None
    """S, for the whole country. If left out, that of the first row."""


class Nitrogen2006(Row):
    """The nitrogen in effluent (Equation 6.8). Rows add up."""

    population: Quantity = None
    """If left out, that of all `regions`."""
    protein_kg_per_person_year: Quantity = None
    kg_n_per_kg_protein: Quantity = None
    non_consumed_factor: Quantity = None
    industrial_factor: Quantity = None
    sludge_kg_n_per_year: Quantity = None
    effluent_kg_n_per_year: Quantity = None
    """Only if known directly. It is then taken to be net of the plants' nitrogen."""


class N2oPlants2006(Row):
    """N2O from advanced centralised plants (Equation 6.9). Rows add up."""

    population: Quantity = None
    """If left out, that of all rows of `nitrogen`."""
    plant_fraction: Quantity = None
    """T_PLANT."""
    industrial_factor: Quantity = None
    ef_g_n2o_per_person_year: Quantity = None


class N2oEmission2006(Row):
    """N2O from effluent (Equation 6.7), and from plants. Rows add up.

    Where the effluent comes from Equation 6.8, the nitrogen of the plants' N2O is taken out of it.
    """

    effluent_kg_n_per_year: Quantity = None
    """Only if known directly, and then already net. Otherwise the total of `nitrogen`."""
    ef_kg_n2o_n_per_kg_n: Quantity = None
    plants_kg_n2o_per_year: Quantity = None
    """Only with no `n2o_plants`. Otherwise their total."""


class Waste2006(Model):
    """Biological treatment (4B), burning (4C) and wastewater (4D) by the 2006 Guidelines."""

    biological_ch4: tuple[BiologicalCh4, ...] = ()
    biological_n2o: tuple[BiologicalN2o, ...] = ()
    incineration_co2: tuple[IncinerationCo2, ...] = ()
    open_burning_amount: tuple[OpenBurningAmount, ...] = ()
    open_burning_co2: tuple[OpenBurningCo2, ...] = ()
    fossil_liquid_co2: tuple[FossilLiquidCo2, ...] = ()
    incineration_ch4: tuple[IncinerationCh4, ...] = ()
    open_burning_ch4: tuple[OpenBurningCh4, ...] = ()
    incineration_n2o: tuple[IncinerationN2o, ...] = ()
    open_burning_n2o: tuple[OpenBurningN2o, ...] = ()
    regions: tuple[Region2006, ...] = ()
    ch4_factors: tuple[Ch4Factor, ...] = ()
    ch4_emissions: tuple[Ch4Emission2006, ...] = ()
    industries: tuple[Industry, ...] = ()
    industrial_ch4_factors: tuple[IndustrialCh4Factor, ...] = ()
    industrial_ch4_emissions: tuple[IndustrialCh4Emission, ...] = ()
    nitrogen: tuple[Nitrogen2006, ...] = ()
    n2o_plants: tuple[N2oPlants2006, ...] = ()
    n2o_emissions: tuple[N2oEmission2006, ...] = ()
    ranges: tuple[Range, ...] = ()
    other_wastewater_ch4: tuple[OtherSource, ...] = ()
    other_wastewater_n2o: tuple[OtherSource, ...] = ()
    other_waste_ch4: tuple[OtherSource, ...] = ()
    other_waste_n2o: tuple[OtherSource, ...] = ()
    other_waste_co2: tuple[OtherSource, ...] = ()
