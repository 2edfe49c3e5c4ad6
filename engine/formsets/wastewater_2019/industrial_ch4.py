"""CH4 from industrial wastewater (4D2), which the 2019 Refinement keeps from 2006."""

from collections.abc import Callable
from typing import Protocol

from ...core.notation import Amount
from ...methods import wastewater_2019 as equations
from ..common import field_names as F
from ..common.calculation import Table, given
from .inputs import IndustrialCh4Emission, IndustrialCh4Factor, Industry

Equation = Callable[[Amount, Amount, Amount, Amount], Amount]
UsualShare = Callable[[str], Amount]
"""The share of a row that gives none, by its treatment."""


class Inputs(Protocol):
    """The tables that the inputs of both editions have."""

    @property
    def industries(self) -> tuple[Industry, ...]: ...
    @property
    def industrial_ch4_factors(self) -> tuple[IndustrialCh4Factor, ...]: ...
    @property
    def industrial_ch4_emissions(self) -> tuple[IndustrialCh4Emission, ...]: ...


def tables(
    inputs: Inputs, result: str, equation: Equation, usual_share: UsualShare = lambda _: 1.0
) -> tuple[Table, Table, Table]:
    """Compute the tables of industries, emission factors and emissions.

    The editions state the emissions in different units, so each gives its own Equation 6.4 and
    the name of its result.
    """
    industries, factors = _industries(inputs), _factors(inputs)
    return (
        industries,
        factors,
        _emissions(inputs, industries, factors, result, equation, usual_share),
    )


def _industries(inputs: Inputs) -> Table:
    table = Table("industries")
    for row in inputs.industries:
        organics = equations.industrial_organics_kg_cod(
            given(row.product_tonnes_per_year),
            given(row.wastewater_m3_per_tonne),
            given(row.cod_kg_per_m3),
        )
        organics = given(row.organics_kg_cod_per_year, organics)
        table.add(row, row.sector, organics_kg_cod_per_year=organics)
    return table


def _factors(inputs: Inputs) -> Table:
    table = Table("industrial_ch4_factors")
    for row in inputs.industrial_ch4_factors:
        factor = equations.industrial_ef_kg_ch4_per_kg_cod(
            given(row.bo_kg_ch4_per_kg_cod), given(row.mcf_fraction)
        )
        table.add(row, row.treatment, ef_kg_ch4_per_kg_cod=given(row.ef_kg_ch4_per_kg_cod, factor))
    return table


def _emissions(
    inputs: Inputs,
    industries: Table,
    factors: Table,
    result: str,
    equation: Equation,
    usual_share: UsualShare,
) -> Table:
    table = Table("industrial_ch4_emissions")
    for row in inputs.industrial_ch4_emissions:
        fraction = given(row.load_fraction, usual_share(row.treatment))
        whole = industries.first(F.ORGANICS_KG_COD_PER_YEAR, row.sector)
        load = equations.industrial_pathway_kg_cod(whole, fraction)
        organics = given(row.organics_kg_cod_per_year, load)
        factor = factors.first(F.EF_KG_CH4_PER_KG_COD, row.treatment)
        factor = given(row.ef_kg_ch4_per_kg_cod, factor)
        emissions = equation(
            organics,
            given(row.sludge_kg_cod_per_year),
            factor,
            given(row.recovered_kg_ch4_per_year),
        )
        table.add(
            row,
            row.sector,
            row.treatment,
            load_fraction=fraction,
            organics_kg_cod_per_year=organics,
            ef_kg_ch4_per_kg_cod=factor,
            **{result: emissions},
        )
    return table
