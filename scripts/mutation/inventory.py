"""A country as an inventory file, for the product's `fill`."""

from wastesheets.formsets.registry import form_set

from .country import Country
from .expressions import TOTAL, Key, Number, Operation, Spot
from .forms import FORMS
from .labels import label, nested
from .model import Model

_N2O_FACTOR = "ef_kg_n2o_n_per_kg_n"
_RECOVERED = "recovered_kg_ch4_per_year"

# For each form: its table, then the keys of its labels and of its columns. A dash is no input.
_TABLES = {
    "4D1 CH4-1": "regions: region: population bod_kg_per_person_year",
    "4D1 CH4-2": "pathways: pathway income_group: "
    "- group_fraction utilisation_fraction industrial_bod_factor",
    "4D1 CH4-3": "aerobic_sludge: pathway: sludge_tonnes_per_year kg_bod_per_kg_sludge",
    "4D1 CH4-4": "septic_sludge: pathway: - desludged_fraction removed_fraction",
    "4D1 CH4-5": "effluent_organics: pathway: - - removed_fraction",
    "4D1 CH4-6": "ch4_factors: pathway: bo_kg_ch4_per_kg_bod mcf_fraction",
    "4D1 CH4-7": f"ch4_emissions: pathway income_group: - - - {_RECOVERED}",
    "4D2 CH4-1": "industries: sector: "
    "product_tonnes_per_year wastewater_m3_per_tonne cod_kg_per_m3",
    "4D2 CH4-2": "industrial_ch4_factors: treatment: bo_kg_ch4_per_kg_cod mcf_fraction",
    "4D2 CH4-3": "industrial_ch4_emissions: sector treatment: "
    f"- sludge_kg_cod_per_year - {_RECOVERED}",
    "4D1 N2O-1": "nitrogen: pathway: "
    "- - kg_n_per_kg_protein household_factor non_consumed_factor industrial_factor",
    "4D1 N2O-2": "protein: : supply_kg_per_person_year consumed_fraction",
    "4D1 N2O-3": "effluent_nitrogen: pathway: - - removed_fraction",
    "4D1 N2O-4": f"n2o_plants: income_group pathway: - - {_N2O_FACTOR}",
    "4D1 N2O-5": f"n2o_effluent: pathway: - {_N2O_FACTOR}",
    "4D2 N2O-1": "industrial_nitrogen: sector: - - nitrogen_kg_per_m3",
    "4D2 N2O-2": "industrial_effluent_nitrogen: sector treatment: - load_fraction removed_fraction",
    "4D2 N2O-3": f"industrial_n2o_plants: sector treatment: - {_N2O_FACTOR}",
    "4D2 N2O-4": f"industrial_n2o_effluent: sector treatment: - {_N2O_FACTOR}",
}


def inventory(country: Country, model: Model) -> dict[str, object]:
    tables = {
        spec.split(":")[0]: [
            _entries(model, form, row) | _shares(country, form, row) for row in model.rows[form]
        ]
        for form, spec in _TABLES.items()
        if form in model.rows
    }
    return {"format": 1, "country": "Testland", "year": 2022, "wastewater-2019": tables}


def declared_inventory(forms: str, model: Model) -> dict[str, object]:
    """The same for any form set, under the keys that the product declares for its sheets."""
    sheets = {sheet.tab: sheet for sheet in form_set(forms).sheets.values() if not sheet.under}
    rows: dict[tuple[str, str, Key], dict[str, object]] = {}
    for spot in model.having("input", "zero"):
        sheet = sheets[FORMS[spot.form].kind.partition("/")[2]]
        sheet = sheet.foot if sheet.foot and spot.row == TOTAL else sheet
        names = [nested(spot.row)] if len(sheet.row_labels) == 1 else map(label, spot.row)
        row: dict[str, object] = dict(zip((k.id for k in sheet.row_labels), names, strict=False))
        row |= {sheet.repeat: nested(model.sources[spot.form])} if sheet.repeat else {}
        row |= _share_of_load(model, spot) if sheet.splits_loads else {}
        row = rows.setdefault((sheet.table, *spot[:2]), row)
        row[sheet.columns[spot.letter].field] = model.cells[spot]
    tables: dict[str, list[object]] = {}
    for (table, _, _), row in rows.items():
        tables.setdefault(table, []).append(row)
    return {"format": 1, "country": "Testland", "year": 2000, forms: tables}


def _share_of_load(model: Model, spot: Spot) -> dict[str, object]:
    link = model.formula(spot._replace(letter="A"))
    share = link.parts[1] if isinstance(link, Operation) else None
    return {"load_fraction": share.value if isinstance(share, Number) else 1}


def _entries(model: Model, form: str, row: Key) -> dict[str, object]:
    _, labels, columns = (part.split() for part in _TABLES[form].split(":"))
    entries: dict[str, object] = dict(zip(labels, map(label, row), strict=True))
    for letter, key in zip(FORMS[form].columns, columns, strict=False):
        spot = Spot(form, row, letter)
        if key != "-" and model.roles[spot] in ("input", "zero"):
            entries[key] = model.cells[spot]
    return entries


def _shares(country: Country, form: str, row: Key) -> dict[str, object]:
    """What the template keeps beside the printed frame."""
    if form == "4D1 CH4-7" and row[0] in country.waters:
        return {"effluent_fraction": country.waters[row[0]][0]}
    if form == "4D2 CH4-3":
        shares = {(stream.sector, stream.treatment): stream.share for stream in country.streams}
        return {"load_fraction": shares[row[0], row[1]]}
    return {}
