"""A first inventory on the 2006 worksheets, from a country's population and the IPCC's defaults."""

from dataclasses import dataclass

from ...defaults.lookup import choices, default
from ..common import field_names as F
from ..common.starter import Started, StarterRow, tidy, value_of
from ..wastewater_2019.domestic_starter import PATHWAYS, DomesticStarter
from .solid_starter import SolidStarter


@dataclass
class _Starter(SolidStarter, DomesticStarter):
    EDITION, SUFFIX = "2006", "_2006"
    SHARES_SHEET, CH4_SHEETS = 3, 3

    def start(self) -> Started:
        tables = self._solid_waste() | self._methane() | self._nitrous_oxide()
        self._remark_on_industry()
        return self._finish(tables)

    def _methane(self) -> dict[str, list[StarterRow]]:
        shares, bo = self._shares(), default("bo_bod_2006")
        mcfs = {p: choices("pathways_2006")[p]["domestic_mcf_2006"] for p, _ in PATHWAYS.values()}
        plant = PATHWAYS["sewer"][0]
        plants = [row for row in shares if row["pathway"] == plant]
        text = "All plants are well managed, so their MCF is 0. An overloaded plant has 0.3."
        self._assume("Aerobic plants", text, plants, "T")
        treated = [row for row in shares if row["pathway"] in (plant, PATHWAYS["septic"][0])]
        text = "No sludge is removed, and no methane is recovered."
        self._assume("Sludge and recovery", text, treated)
        groups = list(dict.fromkeys(row["income_group"] for row in shares))
        return {
            "regions": self._regions(_sewered(shares)),
            "ch4_factors": [
                {
                    "pathway": pathway,
                    F.BO_KG_CH4_PER_KG_BOD: bo.value,
                    F.MCF_FRACTION: mcf.value,
                    "source": f"{bo.citation}: Bo; {mcf.citation}: {mcf.label}",
                }
                for pathway, mcf in mcfs.items()
            ],
            "ch4_emissions": sorted(shares, key=lambda row: groups.index(row["income_group"])),
        }

    def _regions(self, sewered: float | None) -> list[StarterRow]:
        """One row for people with sewers and one for the rest, as each has its own factor I."""
        whole, subject = self._region(), "Industrial BOD (I)"
        if sewered is None:
            lead = "It is 1.25 for people with sewers, and 1 for others. Enter a row for each group"
            self._lacks(subject, lead, "4D1 CH4 sheet 1 of 3")
            return [whole]
        rows = [
            whole
            | {
                "region": f"{whole['region']}, {key}",
                "population": tidy(self.population * share),
                F.INDUSTRIAL_BOD_FACTOR: factor.value,
                "source": f"{whole['source']}; {factor.citation}: I; people split by Table 6.5",
            }
            for key, share in (("collected", sewered), ("uncollected", 1 - sewered))
            if tidy(share) > 0 and (factor := default("industrial_bod_factor_2006", key))
        ]
        text = (
            f"It is 1.25 for the {sewered:.0%} of people who have sewers in Table 6.5, and 1 for "
            "the rest. The sheets divide the total BOD among all pathways."
        )
        self._assume(subject, text, rows)
        return rows

    def _nitrous_oxide(self) -> dict[str, list[StarterRow]]:
        is_sewered, why = self._food_waste()
        food = default("f_non_con_2006", "grinders" if is_sewered else "no_grinders")
        factor = default("n2o_effluent_ef_2006")
        self._remark_on_protein("4D1 N2O sheet 1 of 2")
        nitrogen: StarterRow = {
            F.PROTEIN_KG_PER_PERSON_YEAR: self.protein_kg_per_person_year,
            F.KG_N_PER_KG_PROTEIN: default("f_npr_2006").value,
            F.NON_CONSUMED_FACTOR: food.value,
            F.INDUSTRIAL_FACTOR: default("f_ind_com_2006").value,
            "source": food.citation,
        }
        self._assume_food_waste(food, why, nitrogen)
        effluent = {F.EF_KG_N2O_N_PER_KG_N: value_of(factor), "source": factor.citation}
        text = "It is not counted, because most treatment plants do not remove nitrogen."
        self._assume("N2O from plants", text, [effluent])
        return {"nitrogen": [nitrogen], "n2o_emissions": [effluent]}


def _sewered(shares: list[StarterRow]) -> float | None:
    """The share of people with sewers. Only the sewer rows, which come first, hold U."""
    rows = [row for row in shares if row.get(F.GROUP_FRACTION)]
    share = sum(row[F.GROUP_FRACTION] * row[F.UTILISATION_FRACTION] for row in rows)
    return share if rows else None


def start(
    country: str,
    year: int,
    population: float,
    protein: float | None,
    like: str | None,
    urban: float | None,
    edition: str | None,
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps."""
    more = {"urban_percent": urban, "edition": edition}
    return _Starter.of(country, year, population, protein, like, **more).start()
