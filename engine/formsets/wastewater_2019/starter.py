"""A first wastewater inventory for a country, from its population and the IPCC's defaults."""

from typing import Any

from ...defaults.countries import Country
from ...defaults.lookup import Default, choices, default
from ..common import field_names as F
from ..common.starter import NO_DEFAULT_HERE, Started, StarterRow
from .domestic_starter import PATHWAYS, DomesticStarter, in_use

_EFFLUENT = "Treated effluent"


class _Starter(DomesticStarter):
    EDITION, SUFFIX = "2019", ""
    SHARES_SHEET, CH4_SHEETS = 2, 8

    def start(self) -> Started:
        shares = self._shares()
        uses = [{key: row[key] for key in ("pathway", "income_group")} for row in shares]
        groups = list(dict.fromkeys(row["income_group"] for row in uses))
        tables = self._methane(shares, uses) | self._nitrous_oxide(uses, groups)
        self._remark_on_industry()
        return self._finish(tables)

    def _pathway_factors(self, pathway: str) -> StarterRow:
        return {F.INDUSTRIAL_BOD_FACTOR: _factor(pathway, F.INDUSTRIAL_BOD_FACTOR)}

    def _methane(self, shares: list[StarterRow], uses: list[dict[str, str]]) -> StarterRow:
        plant, septic = PATHWAYS["sewer"][0], PATHWAYS["septic"][0]
        latrine = PATHWAYS["latrine"][0]
        emissions: list[StarterRow] = [dict(use) for use in uses]
        text = "No sludge is removed from aerobic plants, and no methane is recovered."
        self._assume("Sludge and recovery", text, [r for r in emissions if r["pathway"] == plant])
        left = {
            pathway: {"pathway": pathway, F.REMOVED_FRACTION: _factor(pathway, "tow_rem")}
            for pathway in (plant, septic, latrine)
        }
        for pathway, name in ((septic, "septic tanks"), (latrine, "latrines")):
            if in_use(shares, pathway):
                text = "It reaches a water body, with the organics that remain (Table 6.6b)."
                self._assume(f"Effluent of {name}", text, [left[pathway]])
        bo = default("bo_bod").value
        effluent = choices("receiving_waters")[_EFFLUENT]["domestic_mcf"].value
        factors = {pathway: _factor(pathway, "domestic_mcf") for pathway, _ in PATHWAYS.values()}
        return {
            "regions": [self._region()],
            "pathways": shares,
            "septic_sludge": [
                {
                    "pathway": septic,
                    "desludged_fraction": default("septic_desludged").value,
                    F.REMOVED_FRACTION: default("septic_removed").value,
                }
            ],
            "effluent_organics": list(left.values()),
            "ch4_factors": [
                {"pathway": pathway, F.BO_KG_CH4_PER_KG_BOD: bo, F.MCF_FRACTION: mcf}
                for pathway, mcf in (factors | {_EFFLUENT: effluent}).items()
            ],
            "ch4_emissions": [*emissions, {"pathway": _EFFLUENT, "effluent_fraction": 1}],
        }

    def _protein(self) -> StarterRow:
        row: StarterRow = {"supply_kg_per_person_year": self.protein_kg_per_person_year}
        self._remark_on_protein("4D1 N2O sheet 2 of 5")
        if self.country.protein_region is None:
            lead = f"{NO_DEFAULT_HERE} Enter it"
            self._lacks("Protein consumed (FPC)", lead, "4D1 N2O sheet 2 of 5")
            return row | {"source": "To enter: FPC. Table 6.10a has no region for this country"}
        found = default("fpc", self.country.protein_region)
        row |= {
            "consumed_fraction": found.value,
            "source": self._cite("Protein consumed (FPC)", found, False),
        }
        if self.country.protein_region_is_assigned:
            text = f"The country is in {found.label}. Annex 6A.7 does not list it."
            self._assume("Region", text, [row], "FPC")
        return row

    def _nitrous_oxide(self, uses: list[dict[str, str]], groups: list[str]) -> StarterRow:
        pathways = [pathway for pathway, _ in PATHWAYS.values()]
        protein, household = self._protein(), default("n_hh", self.country.n_hh_key)
        is_sewered, why = self._food_waste()
        food = non_consumed(self.country, is_sewered)
        source = self._cite("Household nitrogen (N_HH)", household, self.country.n_hh_is_own)
        nitrogen = [{"pathway": p, F.INDUSTRIAL_FACTOR: _factor(p, "f_ind_com")} for p in pathways]
        nitrogen[0] |= {
            F.KG_N_PER_KG_PROTEIN: default("f_npr").value,
            F.HOUSEHOLD_FACTOR: household.value,
            F.NON_CONSUMED_FACTOR: food.value,
            "source": f"{source}; {food.citation}: F_NON-CON",
        }
        self._assume_food_waste(food, why, nitrogen[0])
        plants = [
            use
            | {
                F.EF_KG_N2O_N_PER_KG_N: _factor(use["pathway"], "n2o_ef")
                if group == groups[0]
                else None
            }
            for group in groups
            for use in uses
            if use["income_group"] == group
        ]
        return {
            "protein": [protein],
            "nitrogen": nitrogen,
            "effluent_nitrogen": [
                {"pathway": p, F.REMOVED_FRACTION: _factor(p, "n_rem")} for p in pathways
            ],
            "n2o_plants": plants,
            "n2o_effluent": [
                {"pathway": p, F.EF_KG_N2O_N_PER_KG_N: _factor(p, "n2o_effluent_ef")}
                for p in pathways
            ],
        }


def non_consumed(country: Country | None, is_sewered: bool) -> Default:
    """The default F_NON-CON, for food waste that does or does not go to the sewer."""
    if not is_sewered:
        return default("f_non_con", "food_to_solid_waste")
    return default("f_non_con", (country and country.protein_region) or "consumed_basis_grinders")


def _factor(pathway: str, parameter: str) -> Any:
    return choices("pathways")[pathway][parameter].value


def start(
    country: str, year: int, population: float, protein: float | None, like: str | None
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps."""
    return _Starter.of(country, year, population, protein, like).start()
