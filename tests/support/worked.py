"""Small inventories for the parts of the method that the printed sheets lack, worked by hand."""

import copy

import yaml

from tests.support.workbooks import audited, findings, read_workbooks

PULP, AEROBIC, EFFLUENT = "Pulp and paper", "Aerobic treatment plant", "Treated effluent"
PLANT, SEPTIC = "Centralised aerobic plant", "Septic tank"


def effluent(share=0.15, name=EFFLUENT, **more):
    """1,458 kt of COD. The plant emits nothing, and each kg that it leaves emits 0.0275 kg."""
    return {
        "wastewater-2019": {
            "industries": [{"sector": PULP, "organics_kg_cod_per_year": 1_458e6}],
            "industrial_ch4_factors": [
                {"treatment": AEROBIC, "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0},
                {"treatment": name, "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.11},
            ],
            "industrial_ch4_emissions": [
                {"sector": PULP, "treatment": AEROBIC, "load_fraction": 1},
                {"sector": PULP, "treatment": name, "load_fraction": share, **more},
            ],
        }
    }


def other(ch4=0.5, n2o=0.02, amount=4e6, forms="waste-2006"):
    """4D3 emits 2 Gg of CH4 and 0.08 of N2O. 4E emits 9 of CO2, 0.06 of CH4, and no N2O."""
    ponds, fires = {"activity": "Fish ponds", "unit": "m3"}, {"activity": "Fires", "unit": "t"}
    tables = {
        "other_wastewater_ch4": [ponds | {"amount_per_year": amount, "ef_kg_per_unit": ch4}],
        "other_wastewater_n2o": [ponds | {"ef_kg_per_unit": n2o}],
    }
    if forms == "waste-2006":
        tables["other_waste_ch4"] = [fires | {"amount_per_year": 6000, "ef_kg_per_unit": 10}]
        tables["other_waste_n2o"] = [fires | {"ef_kg_per_unit": "NA"}]
        tables["other_waste_co2"] = [fires | {"ef_kg_per_unit": 1500}]
    return {forms: tables}


def septic(share=0.8, to=PLANT, **more):
    """Of 100 kt of BOD, 60 go to tanks, and 40 x 1.25 = 50 to the plant: 12.5 of them rural.

    The tanks lose 60 x 0.5 x 0.5 = 15 kt in sludge, and emit 45 x 0.3 = 13.5 Gg. The plant loses
    10 kt, and emits 40 x 0.018 = 0.72 Gg. Effluent has 60 x 0.375 + 40 x 0.15 = 28.5 kt, and emits
    28.5 x 0.066 = 1.881 Gg. Each kt that is brought to the plant adds 0.018 + 0.15 x 0.066 Gg.
    """
    uses = {
        (SEPTIC, "Rural"): 0.8,
        (SEPTIC, "Urban"): 0.4,
        (PLANT, "Rural"): 0.2,
        (PLANT, "Urban"): 0.6,
    }
    rows = [{"pathway": pathway, "income_group": group} for pathway, group in uses]
    factors = {SEPTIC: 0.5, PLANT: 0.03, EFFLUENT: 0.11}
    transfer = {"pathway": to, "transferred_fraction": share, **more}
    return {
        "wastewater-2019": {
            "regions": [{"region": "All", "population": 5e6, "bod_kg_per_person_year": 20}],
            "pathways": [
                row
                | {"group_fraction": 0.5, "utilisation_fraction": use}
                | {"industrial_bod_factor": 1.25 if row["pathway"] == PLANT else 1}
                for row, use in zip(rows, uses.values(), strict=True)
            ],
            "aerobic_sludge": [
                {"pathway": PLANT, "sludge_tonnes_per_year": 12_500, "kg_bod_per_kg_sludge": 0.8}
            ],
            "septic_sludge": [
                {"pathway": SEPTIC, "desludged_fraction": 0.5, "removed_fraction": 0.5}
            ],
            "effluent_organics": [
                {"pathway": SEPTIC, "removed_fraction": 0.625},
                {"pathway": PLANT, "removed_fraction": 0.85},
            ],
            "ch4_factors": [
                {"pathway": name, "bo_kg_ch4_per_kg_bod": 0.6, "mcf_fraction": mcf}
                for name, mcf in factors.items()
            ],
            "ch4_emissions": [*copy.deepcopy(rows), {"pathway": EFFLUENT, "effluent_fraction": 1}],
            "septic_transfers": [] if share is None else [transfer],
        }
    }


def flue_gas(concentration=2, volume=5500, **more):
    """200,000 t x 5,500 m3/t x 2 mg/m3 is 2.2e9 mg, or 0.0022 Gg. That is 11 kg for each Gg."""
    measured = {"flue_gas_mg_n2o_per_m3": concentration, "flue_gas_m3_per_tonne": volume}
    row = {"waste": "Municipal Solid Waste", "waste_gg": 200} | measured | more
    return {"waste-2006": {"incineration_n2o": [row]}}


def composition(paper=0.2, **more):
    """DOC is 0.4 x 20 + 0.17 x 10 + 0.15 x 40 + 0.30 x 5 = 17.2 per cent.

    1,000 Gg then emit 1,000 x 0.6 x 0.172 x 0.77 x 0.5 x 16/12 = 52.976 Gg.
    """
    streams = {
        "Paper and textiles": (paper, 0.4),
        "Garden and other non-food putrescibles": (0.1, 0.17),
        "Food waste": (0.4, 0.15),
        "Wood and straw": (0.05, 0.3),
    }
    factors = {"mcf_fraction": 0.6, "docf_fraction": 0.77, "ch4_fraction_of_gas": 0.5}
    return {
        "waste-1996": {
            "disposal": [{"waste_gg": 1000, "unoxidised_fraction": 1} | factors | more],
            "composition": [
                {"stream": name, "composition_fraction": share, "doc_fraction": doc}
                for name, (share, doc) in streams.items()
            ],
        }
    }


def written(folder, sets, name="a"):
    path = folder / f"{name}.yaml"
    text = yaml.safe_dump({"format": 1, "country": "Kenya", "year": 2022} | sets, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def audit_of(folder, sets):
    return audited(written(folder, sets))


def rules(audit, *severities):
    """The rules of its findings, but for the categories that these inventories leave out."""
    return [f["rule"] for f in findings(audit, *severities) if f["rule"] != "not-estimated"]


def address(path, table, column, row=0):
    """Where one of our workbooks has a column of a table, counting its rows from 0."""
    frame = read_workbooks(path.read_bytes(), path.name)[0].frames[table]
    return f"{frame.tab}!{frame.cell(column, frame.top + 1 + row).address}"
