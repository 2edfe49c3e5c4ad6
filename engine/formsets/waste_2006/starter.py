"""A first inventory on the 2006 worksheets, from a country's population and the IPCC's defaults."""

from ...defaults.lookup import choices, default
from ..common import field_names as F
from ..common.starter import Started, StarterRow, tidy, value_of
from ..wastewater_2019.domestic_starter import PATHWAYS, DomesticStarter
from .solid_starter import SolidStarter


class _Starter(SolidStarter, DomesticStarter):
    EDITION, SUFFIX = "2006", "_2006"
    SHARES_SHEET, CH4_SHEETS = 3, 3

    def start(self) -> Started:
        tables = self._solid_waste() | self._methane() | self._nitrous_oxide()
        self._remark(
            "missing",
            "Industrial output",
            "The IPCC gives none. Enter it on 4D2 CH4 sheet 1 of 3, and each sector's treatment "
            "on sheets 2 and 3.",
        )
        return self._finish(tables)

    def _methane(self) -> dict[str, list[StarterRow]]:
        shares, bo = self._shares(), default("bo_bod_2006")
        mcfs = {p: choices("pathways_2006")[p]["domestic_mcf_2006"] for p, _ in PATHWAYS.values()}
        self._remark(
            "assumption",
            "Sludge and recovery",
            "No sludge is removed, and no methane is recovered. Enter any on 4D1 CH4 sheet 3 of 3.",
        )
        self._remark(
            "assumption",
            "Aerobic plants",
            "They are taken to be well managed, so their MCF is 0. For overloaded ones it is 0.3.",
        )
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
            self._remark(
                "missing",
                subject,
                "It is 1.25 for people with sewers, and 1 for others. Give each a row of 4D1 CH4 "
                "sheet 1 of 3.",
            )
            return [whole]
        self._remark(
            "assumption",
            subject,
            f"It is 1.25 for the {sewered:.0%} of people who have sewers by Table 6.5, and 1 for "
            "the rest. The sheets spread the sum of both over all pathways.",
        )
        return [
            whole
            | {
                "region": f"{whole['region']}, {key}",
                "population": tidy(self.population * share),
                F.INDUSTRIAL_BOD_FACTOR: factor.value,
                "source": f"{whole['source']}; {factor.citation}: I; people split by Table 6.5",
                "mark": "assumption",
            }
            for key, share in (("collected", sewered), ("uncollected", 1 - sewered))
            if tidy(share) > 0 and (factor := default("industrial_bod_factor_2006", key))
        ]

    def _nitrous_oxide(self) -> dict[str, list[StarterRow]]:
        food, factor = default("f_non_con_2006", "no_grinders"), default("n2o_effluent_ef_2006")
        self._remark_on_protein("4D1 N2O sheet 1 of 2")
        self._remark(
            "assumption",
            "Food waste",
            f"Homes are taken to have no garbage disposals, so F_NON-CON is {food.value:g} "
            f"({food.citation}). With them it is 1.4.",
        )
        self._remark(
            "assumption",
            "N2O from plants",
            "None is counted. Where plants that remove nitrogen prevail, enter their share.",
        )
        nitrogen = {
            F.PROTEIN_KG_PER_PERSON_YEAR: self.protein_kg_per_person_year,
            F.KG_N_PER_KG_PROTEIN: default("f_npr_2006").value,
            F.NON_CONSUMED_FACTOR: food.value,
            F.INDUSTRIAL_FACTOR: default("f_ind_com_2006").value,
            "source": f"{food.citation}; homes are taken to have no garbage disposals",
            "mark": "assumption",
        }
        return {
            "nitrogen": [nitrogen],
            "n2o_emissions": [
                {F.EF_KG_N2O_N_PER_KG_N: value_of(factor), "source": factor.citation}
            ],
        }


def _sewered(shares: list[StarterRow]) -> float | None:
    """The share of people with sewers. Only the sewer rows, which come first, hold U."""
    rows = [row for row in shares if row.get(F.GROUP_FRACTION)]
    share = sum(row[F.GROUP_FRACTION] * row[F.UTILISATION_FRACTION] for row in rows)
    return share if rows else None


def start(
    country: str, year: int, population: float, protein: float | None, like: str | None
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps."""
    return _Starter.of(country, year, population, protein, like).start()
