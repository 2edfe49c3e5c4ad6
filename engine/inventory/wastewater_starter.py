"""A first wastewater inventory for a country, from its population and the IPCC's defaults."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, cast

from ..defaults.countries import Country, find_country
from ..defaults.lookup import choices, default
from ..errors import InputError
from ..methods.wastewater_2019 import yearly_bod_kg_per_person
from .model import Inventory
from .starter import Remark, Starter

_GROUPS = {"rural": "Rural", "urban_high": "Urban high income", "urban_low": "Urban low income"}

# Table 6.5's columns, each as a pathway of the drop-down list, with what that takes for granted.
_PATHWAYS = {
    "sewer": ("Centralised aerobic plant", '"sewer" is taken to lead to aerobic plants'),
    "septic": ("Septic tank", ""),
    "latrine": (
        "Latrine, dry climate, family",
        "latrines are taken to be dry, for one family each",
    ),
    "other": ("Other (taken as untreated)", '"other" is taken to be discharged untreated'),
    "none": ("Untreated discharge", ""),
}
_PROTEIN = (8, 55)
_EFFLUENT = "Treated effluent"


@dataclass
class _Starter(Starter):
    protein_kg_per_person_year: float | None = None
    like: Country | None = None

    def start(self) -> tuple[Inventory, list[Remark]]:
        shares = self._shares()
        uses = [{key: row[key] for key in ("pathway", "income_group")} for row in shares]
        groups = list(dict.fromkeys(row["income_group"] for row in uses))
        tables = self._methane(shares, uses) | self._nitrous_oxide(uses, groups)
        self._remark(
            "missing",
            "Industrial output",
            "The IPCC gives none. Enter it on 4D2 CH4 sheet 1 of 3 of the workbook, and each "
            "sector's treatment on sheets 2 and 3.",
        )
        return self._finish("wastewater-2019", tables)

    def _region(self) -> dict[str, Any]:
        row: dict[str, Any] = {"region": self.country.name[:100], "population": self.population}
        if self.country.bod_key is None:
            self._remark(
                "missing",
                "BOD",
                "No region of Table 6.4 holds this country. Take a nearby comparable country's "
                "value, on 4D1 CH4 sheet 1 of 8.",
            )
            return row | {"source": "To enter: BOD. Table 6.4 has no region for this country"}
        found = default("bod", self.country.bod_key)
        assert found.value is not None
        source = self._cite("BOD", found, self.country.bod_is_own)
        return row | {
            "bod_kg_per_person_year": round(cast(float, yearly_bod_kg_per_person(found.value)), 9),
            "source": source,
        }

    def _shares(self) -> list[dict[str, Any]]:
        name = (self.like or self.country).utilisation_name
        if self.like and not name:
            raise InputError(
                f"Table 6.5 has no shares for {self.like.name} either. Choose --like from the "
                "countries that `wastesheets defaults 6.5` lists."
            )
        if name:
            cited = f"{default('group_fraction', f'{name}/rural').citation}: {name}"
            whose = f"Borrowed from {name}" if self.like else f"Those of {name}"
            self._remark(
                "assumption" if self.like else "default",
                "Shares U and T",
                f"{whose} (IPCC 2019 Table 6.5).",
            )
        else:
            cited = "To enter: Table 6.5 has no shares for this country"
            self._remark(
                "missing",
                "Shares U and T",
                "Table 6.5 lacks this country. Enter them on 4D1 CH4 sheet 2 of 8, or borrow them "
                "with --like COUNTRY.",
            )
        cited += ", borrowed" if self.like else ""
        return list(self._share_rows(name, cited))

    def _share_rows(self, name: str | None, cited: str) -> Iterator[dict[str, Any]]:
        groups = [g for g in _GROUPS if not name or default("group_fraction", f"{name}/{g}").value]
        for n, (column, (pathway, assumed)) in enumerate(_PATHWAYS.items()):
            if assumed:
                self._remark("assumption", pathway, f"Table 6.5 does not say: {assumed}.")
            for group in groups:
                leads = group == groups[0]
                row: dict[str, Any] = {"pathway": pathway, "income_group": _GROUPS[group]}
                if name:
                    row["group_fraction"] = (
                        None if n else default("group_fraction", f"{name}/{group}").value
                    )
                    row["utilisation_fraction"] = default(
                        "utilisation", f"{name}/{group}/{column}"
                    ).value
                yield row | {
                    "industrial_bod_factor": _factor(pathway, "industrial_bod_factor")
                    if leads
                    else None,
                    "source": f"{cited}; {assumed}" if assumed and leads else cited,
                    "mark": "assumption" if self.like or (assumed and leads) else None,
                }

    def _methane(self, shares: list[dict[str, Any]], uses: list[dict[str, str]]) -> dict[str, Any]:
        plant, septic = _PATHWAYS["sewer"][0], _PATHWAYS["septic"][0]
        self._remark(
            "assumption",
            "Sludge and recovery",
            "None is taken from aerobic plants, and no methane is recovered. Enter any on 4D1 CH4 "
            "sheets 3 and 7 of 8.",
        )
        bo = default("bo_bod").value
        effluent = choices("receiving_waters")[_EFFLUENT]["domestic_mcf"].value
        factors = {pathway: _factor(pathway, "domestic_mcf") for pathway, _ in _PATHWAYS.values()}
        return {
            "regions": [self._region()],
            "pathways": shares,
            "septic_sludge": [
                {
                    "pathway": septic,
                    "desludged_fraction": default("septic_desludged").value,
                    "removed_fraction": default("septic_removed").value,
                }
            ],
            "effluent_organics": [
                {"pathway": pathway, "removed_fraction": _factor(pathway, "tow_rem")}
                for pathway in (plant, septic, _PATHWAYS["latrine"][0])
            ],
            "ch4_factors": [
                {"pathway": pathway, "bo_kg_ch4_per_kg_bod": bo, "mcf_fraction": mcf}
                for pathway, mcf in (factors | {_EFFLUENT: effluent}).items()
            ],
            "ch4_emissions": [*uses, {"pathway": _EFFLUENT, "effluent_fraction": 1}],
        }

    def _protein(self) -> dict[str, Any]:
        row: dict[str, Any] = {"supply_kg_per_person_year": self.protein_kg_per_person_year}
        if self.protein_kg_per_person_year is None:
            self._remark(
                "missing",
                "Protein supply",
                "The IPCC gives none. Take it from FAOSTAT's food balances, and enter it on 4D1 "
                "N2O sheet 2 of 5, or give --protein.",
            )
        if self.country.protein_region is None:
            self._remark(
                "missing",
                "Protein consumed (FPC)",
                "No region of Table 6.10a holds this country. Enter it on 4D1 N2O sheet 2 of 5.",
            )
            return row | {"source": "To enter: FPC. Table 6.10a has no region for this country"}
        found = default("fpc", self.country.protein_region)
        row |= {
            "consumed_fraction": found.value,
            "source": self._cite("Protein consumed (FPC)", found, False),
        }
        if self.country.protein_region_is_assigned:
            self._remark(
                "assumption",
                "Region",
                f"Annex 6A.7 does not list this country. It is taken to lie in {found.label}.",
            )
            row["mark"] = "assumption"
        return row

    def _nitrous_oxide(self, uses: list[dict[str, str]], groups: list[str]) -> dict[str, Any]:
        pathways = [pathway for pathway, _ in _PATHWAYS.values()]
        protein, household = self._protein(), default("n_hh", self.country.n_hh_key)
        food = default("f_non_con", "food_to_solid_waste")
        source = self._cite("Household nitrogen (N_HH)", household, self.country.n_hh_is_own)
        self._remark(
            "assumption",
            "Food waste",
            f"It is taken to go out with solid waste, so F_NON-CON is 1 ({food.citation}).",
        )
        nitrogen = [{"pathway": p, "industrial_factor": _factor(p, "f_ind_com")} for p in pathways]
        nitrogen[0] |= {
            "kg_n_per_kg_protein": default("f_npr").value,
            "household_factor": household.value,
            "non_consumed_factor": food.value,
            "source": f"{source}; food waste is taken to go out with solid waste",
            "mark": "assumption",
        }
        plants = [
            use
            | {
                "ef_kg_n2o_n_per_kg_n": _factor(use["pathway"], "n2o_ef")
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
                {"pathway": p, "removed_fraction": _factor(p, "n_rem")} for p in pathways
            ],
            "n2o_plants": plants,
            "n2o_effluent": [
                {"pathway": p, "ef_kg_n2o_n_per_kg_n": _factor(p, "n2o_effluent_ef")}
                for p in pathways
            ],
        }


def _factor(pathway: str, parameter: str) -> Any:
    return choices("pathways")[pathway][parameter].value


def start(
    country: str, year: int, population: float, protein: float | None, like: str | None
) -> tuple[Inventory, list[Remark]]:
    """The inventory, and what a compiler should know about it."""
    found, other = find_country(country), None if like is None else find_country(like)
    starter = _Starter(found, year, population, protein, other)
    if protein is not None and not _PROTEIN[0] <= protein <= _PROTEIN[1]:
        per_day = f" If that is in g/person/day, give {protein * 0.365:.4g}." if protein > 0 else ""
        raise InputError(
            f"A protein supply of {protein:g} kg/person/year lies outside {_PROTEIN[0]} to "
            f"{_PROTEIN[1]}.{per_day}"
        )
    return starter.start()
