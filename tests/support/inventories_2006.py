"""Seeded inventories that take every route through the 2006 tables, with keys and blanks."""

from tests.support.routes import Routes
from wastesheets.formsets.waste_2006.inputs import MSW

SYSTEMS = ["Composting", "Anaerobic digestion at biogas facilities"]
TREATED = [MSW, "Garden waste", "Déchets verts", "Sludge*", *(f"Stream {n}" for n in range(4))]
WASTES = ["Industrial solid waste", "Clinical waste", "Sewage sludge", "廃プラ", "<other>", "=1+1"]
COMPONENTS = ["Plastics", "Textiles", "Rubber", "Nappies", "Paper*", "Paper and card", "Остаток"]
LIQUIDS = ["Lubricants", "Solvents", "Waste oil", *(f"Liquid {n}" for n in range(6))]
TECHNOLOGIES = ["continuous stoker", "semi-continuous fluidised bed", "batch stoker"]
PATHWAYS = ["Septic system", "Lagoon >2 m", "Pit*", "Pit latrine", "Réseau d'égouts", "NO"]
SECTORS = ["Beer and malt", "Starch", "製糖", *(f"Mill {n}" for n in range(12))]
TREATMENTS = ["Anaerobic reactor", "Aerobic treatment plant", "Étang"]


class _Maker(Routes):
    def biological(self):
        v = self.value
        rows = [{"system": s, "waste": w} for s in SYSTEMS for w in self.some(TREATED, 2)]
        return {
            "biological_ch4": [
                row
                | {
                    "basis": self.random.choice([None, "wet", "dry"]),
                    "waste_gg": v(20, 500),
                    "ef_g_ch4_per_kg": v(0.8, 8),
                    "recovered_gg_ch4": self.sometimes(0, 0.01),
                    "moisture_fraction": 0.55 if row is rows[0] else None,
                }
                for row in rows
            ],
            "biological_n2o": [
                row | {"waste_gg": self.sometimes(20, 500), "ef_g_n2o_per_kg": v(0.2, 0.6)}
                for row in rows
            ],
        }

    def carbon(self, oxidation):
        return {
            "dry_matter_fraction": self.value(0.4, 1),
            "carbon_fraction": self.value(0.3, 0.75),
            "fossil_fraction": self.value(0.01, 1),
            "oxidation_fraction": self.value(*oxidation),
        }

    def solid(self, waste, oxidation, is_known=False):
        """A waste's rows. If its amount `is_known` from another table, they do not repeat it."""
        whole = {"waste": waste, "waste_gg": None if is_known else self.value(10, 900)}
        route = self.random.choice(["whole", "shares", "shares", "amounts"])
        if route == "whole" or (waste != MSW and self.chance(0.7)):
            return [whole | self.carbon(oxidation)]
        names = self.some(COMPONENTS, 4)
        parts = [{"waste": waste, "component": name} | self.carbon(oxidation) for name in names]
        if route == "amounts":
            return [part | {"waste_gg": self.value(1, 90)} for part in parts]
        shares = zip(parts, self.shares(len(parts)), strict=True)
        parts = [part | {"composition_fraction": share} for part, share in shares]
        return parts if is_known and self.chance(0.5) else [whole, *parts]

    def furnaces(self, wastes, factor, low, high):
        """A row for each waste or, with amounts of their own, for each of its technologies."""
        rows = [
            {"waste": waste} | own
            for waste in wastes
            for own in self.either(
                [{}],
                [
                    {"technology": name, "waste_gg": self.value(5, 300)}
                    for name in self.some(TECHNOLOGIES, 2)
                ],
            )
        ]
        return [
            row | {factor: self.value(low, high), "energy_fraction": self.sometimes(0, 1)}
            for row in rows
        ]

    def incineration(self):
        v, wastes, co2 = self.value, [MSW, *self.some(WASTES, 2)], []
        for waste in wastes:
            first, *rest = self.solid(waste, (0.95, 1))
            co2.append(first | {"energy_fraction": v(0, 1) if self.chance(0.6) else None})
            co2 += [row | {"energy_fraction": self.sometimes(0, 1)} for row in rest]
        return {
            "incineration_co2": co2,
            "fossil_liquid_co2": [
                {
                    "waste": liquid,
                    "waste_gg": v(1, 30),
                    "carbon_fraction": v(0.7, 0.9),
                    "oxidation_fraction": v(0.95, 1),
                    "energy_fraction": self.sometimes(0, 1),
                }
                for liquid in self.some(LIQUIDS, 2)
            ],
            "incineration_ch4": self.furnaces(wastes, "ef_kg_ch4_per_gg", 0.2, 237),
            "incineration_n2o": self.furnaces(wastes, "ef_kg_n2o_per_gg", 50, 900),
        }

    def burnt_in(self, region):
        worked_out = {
            "population": self.value(1e5, 1e7),
            "burning_fraction": self.value(0.1, 0.5),
            "waste_kg_per_person_day": self.value(0.3, 1.2),
            "burned_fraction": self.value(0.4, 0.8),
        }
        return {"region": region} | self.either(worked_out, {"waste_gg": self.value(10, 300)})

    def open_burning(self):
        v, regions = self.value, self.either(self.regions(), [])
        wastes = [MSW, *self.some(WASTES, 2)]
        unlisted = [{"waste": "Market waste"}] if self.chance(0.4) else []
        return {
            "open_burning_amount": [self.burnt_in(region) for region in regions],
            "open_burning_co2": [
                row
                for waste in wastes
                for row in self.solid(waste, (0.5, 0.75), waste == MSW and bool(regions))
            ],
            "open_burning_ch4": [{"waste": w, "ef_kg_ch4_per_gg": v(5e3, 8e3)} for w in wastes]
            + [row | {"waste_gg": v(1, 9), "ef_kg_ch4_per_gg": 6500} for row in unlisted],
            "open_burning_n2o": [
                {"waste": w, "dry_waste_gg": self.sometimes(5, 90), "ef_kg_n2o_per_gg": v(99, 200)}
                for w in wastes
            ]
            + [row | {"dry_waste_gg": v(1, 5), "ef_kg_n2o_per_gg": 150} for row in unlisted],
        }

    def region(self, name):
        worked_out = {
            "population": self.value(1e6, 1e7),
            "bod_kg_per_person_year": self.value(12, 25),
            "industrial_bod_factor": self.value(1, 1.25),
        }
        direct = {"organics_kg_bod_per_year": self.value(2e7, 2e8)}
        return {"region": name} | self.either(worked_out, direct)

    def factor(self, unit, low, high):
        worked_out = {
            f"bo_kg_ch4_per_kg_{unit}": self.value(low, high),
            "mcf_fraction": self.value(0.1, 0.8),
        }
        return self.either(worked_out, {f"ef_kg_ch4_per_kg_{unit}": self.value(0.05, low)})

    def recovery(self):
        if self.chance(0.7):
            return {}
        flared, used = self.random.uniform(0, 9), self.random.uniform(0, 9)
        split = {
            "recovered_kg_ch4_per_year": flared + used,
            "flared_kg_ch4_per_year": flared,
            "energy_kg_ch4_per_year": used,
        }
        return self.either({"recovered_kg_ch4_per_year": self.value(0, 20)}, split)

    def domestic_ch4(self, regions):
        v, pathways = self.value, self.some(PATHWAYS, 4)
        factored = [pathway for pathway in pathways if self.chance(0.85)]
        national = None if regions else v(2e7, 2e8)
        groups = [f"Group {n}" for n in range(self.random.randint(1, 4))]
        rows = [
            {
                "income_group": group,
                "pathway": pathway,
                "group_fraction": u if pathway == pathways[0] or self.chance(0.2) else None,
                "utilisation_fraction": t,
                "ef_kg_ch4_per_kg_bod": None if pathway in factored else v(0.05, 0.5) or 0.0,
                "national_organics_kg_bod_per_year": national,
            }
            | self.recovery()
            for group, u in zip(groups, self.shares(len(groups)), strict=True)
            for pathway, t in zip(pathways, self.shares(len(pathways)), strict=True)
        ]
        sludge = v(0, 1e6) if self.chance(0.6) else None
        for row in self.either(rows[:1], rows):
            row["national_sludge_kg_bod_per_year"] = sludge
        return {
            "regions": [self.region(name) for name in regions],
            "ch4_factors": [{"pathway": p} | self.factor("bod", 0.5, 0.7) for p in factored],
            "ch4_emissions": rows,
        }

    def industry(self, sector):
        worked_out = {
            "product_tonnes_per_year": self.value(1e4, 1e6),
            "wastewater_m3_per_tonne": self.value(5, 9),
            "cod_kg_per_m3": self.value(2, 7),
        }
        direct = {"organics_kg_cod_per_year": self.value(1e5, 1e7)}
        return {"sector": sector} | self.either(worked_out, direct)

    def industrial_ch4(self):
        v, sectors = self.value, self.some(SECTORS, 3)
        rows = [
            {"sector": sector, "treatment": name, "load_fraction": 0.5 if chosen[1:] else None}
            for sector in sectors
            for chosen in [self.random.sample(TREATMENTS, self.random.randint(1, 2))]
            for name in chosen
        ]
        if self.chance(0.4):
            direct = {"organics_kg_cod_per_year": v(1e5, 1e7), "ef_kg_ch4_per_kg_cod": v(0.02, 0.2)}
            rows.append({"sector": "Tanning"} | direct)
        return {
            "industries": [self.industry(sector) for sector in sectors],
            "industrial_ch4_factors": [
                {"treatment": name} | self.factor("cod", 0.2, 0.3) for name in TREATMENTS
            ],
            "industrial_ch4_emissions": [
                row | {"sludge_kg_cod_per_year": self.sometimes(0, 999)} | self.recovery()
                for row in rows
            ],
        }

    def nitrogen(self, has_regions):
        v = self.value
        worked_out = {
            "population": self.sometimes(1e6, 1e7) if has_regions else v(1e6, 1e7),
            "protein_kg_per_person_year": v(15, 40),
            "kg_n_per_kg_protein": v(0.15, 0.17),
            "non_consumed_factor": v(1.1, 1.4),
            "industrial_factor": v(1, 1.25),
            "sludge_kg_n_per_year": self.sometimes(0, 1e5),
        }
        return self.either(worked_out, {"effluent_kg_n_per_year": v(1e6, 1e8)})

    def domestic_n2o(self, has_regions):
        v = self.value
        nitrogen = [self.nitrogen(has_regions) for _ in range(self.random.choice([0, 1, 1, 1, 2]))]
        plants = [
            {
                "population": self.sometimes(1e5, 1e6) if nitrogen else v(1e5, 1e6),
                "plant_fraction": v(0.1, 0.5),
                "industrial_factor": v(1, 1.25),
                "ef_g_n2o_per_person_year": v(2, 8),
            }
            for _ in range(self.random.choice([0, 1, 1, 2]))
        ]
        emission = {
            "effluent_kg_n_per_year": None if nitrogen else v(1e6, 1e8),
            "ef_kg_n2o_n_per_kg_n": v(0.004, 0.02),
            "plants_kg_n2o_per_year": v(1e3, 1e4) if not plants and self.chance(0.6) else None,
        }
        return {"nitrogen": nitrogen, "n2o_plants": plants, "n2o_emissions": [emission]}


def random_inventory(seed, gaps=0.08):
    """`gaps` is the chance that an input is a key, a blank or 0. Every fourth seed is large."""
    maker = _Maker(seed, gaps)
    regions = maker.either(maker.regions(), [])
    solid = maker.biological() | maker.incineration() | maker.open_burning()
    water = maker.domestic_ch4(regions) | maker.industrial_ch4() | maker.domestic_n2o(bool(regions))
    for row in solid["incineration_n2o"][-1:] if maker.chance(0.4) else ():
        row["flue_gas_mg_n2o_per_m3"] = maker.value(1, 20)
        row["flue_gas_m3_per_tonne"] = maker.value(4000, 7000)
        row["ef_kg_n2o_per_gg"] = maker.sometimes(5, 90)
    other = maker.other("other_wastewater", "n2o") | maker.other("other_waste", "n2o", "co2")
    return maker.inventory("waste-2006", solid | water | other, "4D1 CH4")
