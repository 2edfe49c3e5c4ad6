"""A small inventory of each form set, and its workbook with no room to spare."""

import re

import wastesheets
from tests.support.workbooks import ROOT
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.inventory.yaml_file import parse_inventory

_INDUSTRY = """format: 1
wastewater-2019:
  industries:
    - {sector: Starch, product_tonnes_per_year: 30000, wastewater_m3_per_tonne: 9,
       cod_kg_per_m3: 10}
  industrial_ch4_factors:
    - {treatment: Anaerobic reactor, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.8}
  industrial_ch4_emissions:
    - {sector: Starch, treatment: Anaerobic reactor, recovered_kg_ch4_per_year: NO}
"""


def _text(forms):
    path = ROOT / "examples" / f"{forms}.yaml"
    if forms.startswith("landfill"):
        path = ROOT / "tests" / "stored" / "landfill-format-1.yaml"
    text = _INDUSTRY if forms == "wastewater-2019" else path.read_text(encoding="utf-8")
    text = re.sub(r"(?m)^(country|year):.*\n", "", text.replace("landfill-2019", forms))
    return f"country: Kenya\nyear: 2020\n{text}"


SMALL_INVENTORIES = {forms: _text(forms) for forms in form_set_names()}


def filled(text, folder):
    (inventory := folder / "plain.yaml").write_text(text, encoding="utf-8")
    rooms = form_set(parse_inventory(text.encode(), "a").inventory.forms).rooms
    return wastesheets.fill(inventory, folder / "plain.xlsx", rows=dict.fromkeys(rooms, 1))
