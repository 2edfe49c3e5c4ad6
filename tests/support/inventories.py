"""Seeded inventories that use every kind of row, with keys and blanks among their inputs."""

import random

from wastesheets.inventory.model import Inventory

PATHWAYS = [
    "Centralised aerobic plant",
    "Septic tank",
    "Latrine, wet climate",
    "Lagoon >2 m",
    "Выгребная яма",
    "Réseau d'égouts",
    "Pit*",
    "Pit latrine",
    "<other>",
    "=1+1",
    "NO",
    *(f"Plant {n}" for n in range(6)),
]
SECTORS = ["Beer and malt", "Starch", "製糖", *(f"Mill {n}" for n in range(17))]
TREATMENTS = ["Anaerobic reactor", "Aerobic treatment plant", "Étang"]
KEYS = ["NO", "NE", "NA", "IE", "C", "FX", "NO, IE"]


class _Maker:
    def __init__(self, seed, gaps):
        self.random, self.gaps = random.Random(seed), gaps
        self.is_large = seed % 4 == 3

    def value(self, low, high):
        luck = self.random.random()
        if luck < self.gaps:
            return self.random.choice([None, 0, *KEYS[:3], self.random.choice(KEYS)])
        return self.random.uniform(low, high)

    def sometimes(self, low, high):
        return self.value(low, high) if self.random.random() < 0.3 else None

    def some(self, names, most):
        return self.random.sample(
            names, len(names) if self.is_large else self.random.randint(1, most)
        )

    def shares(self, count):
        weights = [self.random.uniform(0.1, 1) for _ in range(count)]
        return [
            weight / sum(weights) if self.value(0, 1) else self.value(0, 0) for weight in weights
        ]

    def domestic(self):
        v, pathways = self.value, self.some(PATHWAYS, 5)
        groups = [f"Group {n}" for n in range(self.random.randint(1, 4))]
        u = dict(zip(groups, self.shares(len(groups)), strict=True))
        t = {g: dict(zip(pathways, self.shares(len(pathways)), strict=True)) for g in groups}
        uses = [{"pathway": p, "income_group": g} for p in pathways for g in groups]
        waters = ["Treated effluent", "To lakes"][: self.random.randint(1, 2)]
        whole = {"pathway": pathways[-1], "income_group": "All"}
        emitting = [use for use in uses if use["pathway"] != pathways[-1]] + [whole]
        return {
            "regions": [
                {
                    "region": f"Region {n}",
                    "population": v(1e5, 1e7),
                    "bod_kg_per_person_year": v(12, 25),
                }
                for n in range(13 if self.is_large else self.random.randint(1, 3))
            ],
            "pathways": [
                {
                    "pathway": p,
                    "income_group": g,
                    "group_fraction": u[g] if p == pathways[0] else None,
                    "utilisation_fraction": t[g][p],
                    "industrial_bod_factor": v(1, 1.25)
                    if g == groups[0]
                    else self.sometimes(1, 1.25),
                }
                for p in pathways
                for g in groups
            ],
            "aerobic_sludge": [
                {
                    "pathway": pathways[0],
                    "sludge_tonnes_per_year": v(1, 9),
                    "kg_bod_per_kg_sludge": v(0.5, 1),
                }
                for _ in range(self.random.randint(0, 2))
            ],
            "septic_sludge": [
                {"pathway": p, "desludged_fraction": v(0.2, 0.8), "removed_fraction": v(0.4, 0.6)}
                for p in pathways[1:2]
            ],
            "effluent_organics": [
                {
                    "pathway": p,
                    "pathway_fraction": self.sometimes(0, 0.2),
                    "removed_fraction": v(0.4, 0.9),
                }
                for p in pathways[:3]
            ],
            "ch4_factors": [
                {"pathway": p, "bo_kg_ch4_per_kg_bod": v(0.5, 0.7), "mcf_fraction": v(0.05, 0.8)}
                for p in pathways + waters
            ],
            "ch4_emissions": [
                use | {"recovered_kg_ch4_per_year": self.sometimes(0, 9)} for use in emitting
            ]
            + [{"pathway": w, "effluent_fraction": 1 / len(waters)} for w in waters],
            "digesters": [
                {"digester": "Digester", "sludge_gg_per_year": v(1, 9), "ef_g_ch4_per_kg": v(1, 9)}
                for _ in range(self.random.randint(0, 2))
            ],
        } | self.nitrogen(pathways, groups)

    def nitrogen(self, pathways, groups):
        v, basis = self.value, self.random.choice([None, "national", "own"])
        first = {
            "kg_n_per_kg_protein": v(0.15, 0.17),
            "household_factor": v(1, 1.2),
            "non_consumed_factor": v(1, 1.2),
        }
        return {
            "protein": [{"supply_kg_per_person_year": v(15, 40), "consumed_fraction": 0.9}],
            "nitrogen": [
                {
                    "pathway": p,
                    "population": self.sometimes(1e4, 1e6),
                    "industrial_factor": v(1, 1.25),
                }
                | (first if p == pathways[0] else {})
                for p in pathways
            ],
            "effluent_nitrogen": [
                {
                    "pathway": p,
                    "removed_fraction": v(0, 0.8),
                    "nitrogen_basis": basis if p == pathways[0] else None,
                }
                for p in pathways
            ],
            "n2o_plants": [
                {
                    "pathway": p,
                    "income_group": g,
                    "ef_kg_n2o_n_per_kg_n": v(0, 0.02) if g == groups[0] else None,
                }
                for g in groups
                for p in pathways
            ],
            "n2o_effluent": [
                {"pathway": p, "ef_kg_n2o_n_per_kg_n": v(0.004, 0.02)} for p in pathways
            ]
            + self.waters("pathway"),
        }

    def waters(self, label):
        row = {
            label: "Nutrient-impacted waters",
            "effluent_fraction": 0.3,
            "ef_kg_n2o_n_per_kg_n": 0.019,
        }
        return [row] * self.random.randint(0, 1)

    def industrial(self):
        v, sectors = self.value, self.some(SECTORS, 3)
        rows = [
            ({"sector": sector, "treatment": treatment}, None if len(chosen) == 1 else 0.5)
            for sector in sectors
            for chosen in [self.random.sample(TREATMENTS, self.random.randint(1, 2))]
            for treatment in chosen
        ]
        return {
            "industries": [
                {
                    "sector": s,
                    "product_tonnes_per_year": v(1e4, 1e6),
                    "wastewater_m3_per_tonne": v(5, 9),
                    "cod_kg_per_m3": v(2, 7),
                }
                for s in sectors
            ],
            "industrial_ch4_factors": [
                {"treatment": t, "bo_kg_ch4_per_kg_cod": v(0.2, 0.3), "mcf_fraction": v(0.1, 0.8)}
                for t in TREATMENTS
            ],
            "industrial_ch4_emissions": [
                row
                | {
                    "load_fraction": share,
                    "sludge_kg_cod_per_year": self.sometimes(0, 99),
                    "recovered_kg_ch4_per_year": self.sometimes(0, 99),
                    "source": "A survey",
                }
                for row, share in rows
            ],
            "industrial_nitrogen": [
                {"sector": s, "nitrogen_kg_per_m3": v(0.05, 0.9)} for s in sectors
            ],
            "industrial_effluent_nitrogen": [
                row | {"removed_fraction": v(0, 0.8)} for row, _ in rows
            ],
            "industrial_n2o_plants": [
                row | {"ef_kg_n2o_n_per_kg_n": v(0, 0.02), "mark": "measured"} for row, _ in rows
            ],
            "industrial_n2o_effluent": [
                row | {"ef_kg_n2o_n_per_kg_n": v(0.004, 0.02)} for row, _ in rows
            ]
            + self.waters("treatment"),
        }

    def other(self, table, *gases):
        """The tables of 4D3 or 4E. Most inventories have none."""
        names = self.some(["Fish ponds", "Fires"], 2) if self.random.random() < 0.4 else []
        rows = [{"activity": name, "unit": self.random.choice(["", "m3"])} for name in names]
        return {
            f"{table}_{gas}": [
                row
                | {"amount_per_year": (self.value if gas == "ch4" else self.sometimes)(1e3, 1e6)}
                | {"ef_kg_per_unit": self.value(0.1, 9)}
                for row in rows
            ]
            for gas in ("ch4", *gases)
        }

    def septic_transfers(self, tables):
        plant = {"pathway": tables["pathways"][0]["pathway"]}
        shares = {"transferred_fraction": self.value(0.1, 0.9)}
        shares |= {"removed_fraction": self.sometimes(0.4, 0.9)}
        return [plant | shares] if tables["septic_sludge"] and self.random.random() < 0.7 else []


def random_inventory(seed, gaps=0.1):
    """`gaps` is the chance that an input is a key, a blank or 0. Every fourth seed is large."""
    maker = _Maker(seed, gaps)
    tables = maker.domestic() | maker.industrial()
    tables |= {"septic_transfers": maker.septic_transfers(tables)}
    tables |= maker.other("other_wastewater", "n2o")
    about = {"format": 1, "country": "Atlantis", "year": 2000 + seed, "key_categories": ["4D1 CH4"]}
    return Inventory.model_validate(about | {"gwp": "AR4", "wastewater-2019": tables})
