"""Seeded inventories that take every route through the 1996 tables, with keys and blanks."""

from tests.support.routes import Routes

SITES = ["Managed", "Unmanaged - deep (≥ 5m waste)", "Unmanaged - shallow (< 5m waste)"]
SYSTEMS = ["Lagoons", "Septic tanks", "Pit*", "Pit latrine", "Étang", "=1+1", "NO", "<other>"]
INDUSTRIES = ["Beer", "Sugar", "Paper", "製糖", "Rubber*"]
STREAMS = ["Wastewater", "Sludge"]


class _Maker(Routes):
    def amounts(self, route):
        v, rows = self.value, range(self.random.choice([1, 1, 2]))
        generation = [
            {
                "population": v(1e6, 3e7),
                "waste_kg_per_person_day": v(0.3, 2),
                "to_swds_fraction": v(0.2, 1),
            }
            for _ in rows
        ]
        rate = [{"population": v(1e6, 3e7), "disposed_kg_per_person_day": v(0.2, 2)} for _ in rows]
        return {
            "generation": generation if route in ("generation", "both") else [],
            "disposal_rate": rate if route in ("rate", "both") else [],
        }

    def sites(self, route):
        if route == "sites":
            shares = zip(SITES, self.shares(len(SITES)), strict=True)
            rows = [
                {"site": site, "waste_fraction": share, "mcf_fraction": self.value(0.4, 1)}
                for site, share in shares
            ]
            return {"sites": rows, "all_sites": self.either([], [{"mcf_fraction": 0.6}])}
        if route == "unsplit":
            return {"all_sites": [{"waste_fraction": 1, "mcf_fraction": self.value(0.5, 0.7)}]}
        if route == "weighted":
            return {"all_sites": [{"weighted_mcf_fraction": self.value(0.4, 1)}]}
        return {}

    def disposal(self):
        v = self.value
        waste = self.random.choice(["generation", "generation", "rate", "both", "direct"])
        mcf = self.random.choice(["sites", "sites", "unsplit", "weighted", "direct"])
        rows = [
            {
                "waste_gg": v(100, 9000) if waste == "direct" else None,
                "mcf_fraction": v(0.4, 1) if mcf == "direct" else None,
                "doc_fraction": v(0.08, 0.21),
                "docf_fraction": v(0.5, 0.77),
                "ch4_fraction_of_gas": v(0.4, 0.6),
                "recovered_gg_ch4": self.sometimes(0, 0.05),
                "unoxidised_fraction": v(0.9, 1),
            }
            for _ in range(self.random.randint(1, 3) if waste == "direct" else 1)
        ]
        return {"disposal": rows} | self.amounts(waste) | self.sites(mcf)

    def handling(self, unit):
        """One stream's systems, its row of factors if any, and the inputs of its last step."""
        v, ef = self.value, f"ef_kg_ch4_per_kg_{unit}"
        bo = {f"bo_kg_ch4_per_kg_{unit}": v(0.2, 0.3)}
        last = {"recovered_kg_ch4_per_year": self.sometimes(0, 99)}
        route = self.random.choice(["systems"] * 4 + ["mcf", "factor", "last step"])
        if route == "mcf":
            return [], [bo | {"mcf_fraction": v(0.1, 0.8)}], last
        if route == "factor":
            return [], [{ef: v(0.02, 0.2)}], last
        if route == "last step":
            return [], [], last | {ef: v(0.02, 0.2)}
        names = self.some(SYSTEMS, 3)
        systems = [
            {"system": name, "treated_fraction": share, "mcf_fraction": v(0.1, 0.9)}
            for name, share in zip(names, self.shares(len(names)), strict=True)
        ]
        return systems, [bo], last

    def last_step(self, labels, inputs):
        """A row with no inputs counts whether it is listed or not."""
        is_needed = any(value is not None for value in inputs.values())
        return [labels | inputs] if is_needed or self.chance(0.4) else []

    def domestic(self):
        v = self.value
        regions = [
            {
                "region": name,
                "population_thousands": v(100, 1e4),
                "bod_kg_per_1000_persons_year": v(13_505, 18_250),
                "sludge_fraction": self.either(v(0.05, 0.4), None),
            }
            for name in self.either(self.regions(), [])
        ]
        tables = {"regions": regions, "domestic_emissions": []}
        for stream in self.random.sample(STREAMS, 2):
            systems, factor, last = self.handling("bod")
            last["organics_kg_bod_per_year"] = None if regions else v(1e6, 1e8)
            tables |= {f"{stream.lower()}_systems": systems, f"{stream.lower()}_factor": factor}
            tables["domestic_emissions"] += self.last_step({"stream": stream}, last)
        return tables

    def industrial(self):
        v, names = self.value, self.some(INDUSTRIES, 3)
        tables = {
            "industries": [
                {
                    "industry": name,
                    "product_tonnes_per_year": v(1e4, 1e6),
                    "cod_kg_per_m3": v(2, 17),
                    "wastewater_m3_per_tonne": v(5, 58),
                    "sludge_fraction": self.either(v(0.05, 0.4), None),
                }
                for name in names
            ]
        }
        unlisted = self.either([], ["Tanning"])
        for source in self.either(names, ["All"]) + unlisted:
            for stream in STREAMS:
                systems, factors, last = self.handling("cod")
                last["organics_kg_cod_per_year"] = v(1e5, 1e7) if source in unlisted else None
                for name, rows in {
                    f"industrial_{stream.lower()}_systems": systems,
                    f"industrial_{stream.lower()}_factors": factors,
                    "industrial_emissions": self.last_step({"stream": stream}, last),
                }.items():
                    tables.setdefault(name, []).extend({"industry": source} | row for row in rows)
        return tables

    def sewage(self):
        return [
            {
                "protein_kg_per_person_year": self.value(15, 40),
                "population": self.value(1e6, 5e7),
                "kg_n_per_kg_protein": self.value(0.15, 0.17),
                "ef_kg_n2o_n_per_kg_n": self.value(0.005, 0.02),
            }
            for _ in range(self.random.choice([1, 1, 2]))
        ]


def random_inventory(seed, gaps=0.08):
    """`gaps` is the chance that an input is a key, a blank or 0. Every fourth seed is large."""
    maker = _Maker(seed, gaps)
    tables = maker.disposal() | maker.domestic() | maker.industrial() | {"sewage": maker.sewage()}
    if maker.chance(0.4):
        tables["disposal"][0]["doc_fraction"] = None
        tables["composition"] = [
            {"stream": name, "composition_fraction": maker.value(0.1, 0.4)}
            | {"doc_fraction": maker.value(0.1, 0.4)}
            for name in ("Food waste", "Nappies")
        ]
    return maker.inventory("waste-1996", tables, "6A CH4")
