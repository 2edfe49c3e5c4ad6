"""Industrial wastewater, from 2006 to 2019. CH4 keeps its method, and N2O is new."""

from ...formsets.common import field_names as F
from ...formsets.wastewater_2019.treated_effluent import is_treated_effluent
from .domestic_2006 import removal
from .figures import Stage, lacking, taken
from .systems import INDUSTRIAL, UNTOLD, of_sector
from .traced_rows import Tables, TracedRow, first, line, where

_NEW = Stage.NEW_SOURCES
_EF = F.EF_KG_N2O_N_PER_KG_N
_N2O = (
    *("industrial_nitrogen", "industrial_effluent_nitrogen"),
    *("industrial_n2o_plants", "industrial_n2o_effluent"),
)
_LEFT_OUT = "Until you enter a value, this row is left out of 4D2 N2O (Industrial wastewater)."


def industry(old: Tables) -> Tables:
    new: Tables = {
        "industries": old["industries"],
        "industrial_ch4_factors": [INDUSTRIAL.moved(row) for row in old["industrial_ch4_factors"]],
        "industrial_ch4_emissions": list(map(_with_its_share, old["industrial_ch4_emissions"])),
    } | {table: [] for table in _N2O}
    for row in old["industries"]:
        _add_sector(old, new, row)
    return new


def _with_its_share(row: TracedRow) -> TracedRow:
    """In 2006 any row takes all of a load unless it says otherwise. Effluent in 2019 does not."""
    if not is_treated_effluent(row.label("treatment")):
        return row
    return row.having(load_fraction=row[F.LOAD_FRACTION].otherwise(1))


def _add_sector(old: Tables, new: Tables, row: TracedRow) -> None:
    sector = row.label("sector")
    volume = row[F.PRODUCT_TONNES_PER_YEAR] * row[F.WASTEWATER_M3_PER_TONNE]
    content = of_sector(sector).get("tn")
    if not (content and volume.is_number):
        why = "Table 6.12 gives no nitrogen for an industry of this name."
        why = "The old file does not give this industry's wastewater." if content else why
        wanted = lacking(f"{why} {_LEFT_OUT}")
        new["industrial_nitrogen"].append(line(None, sector=sector, nitrogen_kg_per_m3=wanted))
        return
    new["industrial_nitrogen"].append(line(_NEW, sector=sector, nitrogen_kg_per_m3=taken(content)))
    for use in where(old["industrial_ch4_emissions"], sector=sector):
        name = use.label("treatment")
        _add_treatment(
            new, sector, first(old["industrial_ch4_factors"], treatment=name).named(treatment=name)
        )


def _add_treatment(new: Tables, sector: str, factors: TracedRow) -> None:
    labels = {"sector": sector, "treatment": factors.label("treatment")}
    listed = INDUSTRIAL.defaults(factors)
    if not {"n_rem", "n2o_ef"} <= listed.keys():
        wanted = lacking(f"{UNTOLD} {_LEFT_OUT}")
        new["industrial_effluent_nitrogen"].append(line(None, **labels, removed_fraction=wanted))
        new["industrial_n2o_plants"].append(line(None, **labels, **{_EF: wanted}))
        return
    removed = removal(listed["n_rem"], taken(listed["n_rem"]))
    new["industrial_effluent_nitrogen"].append(line(_NEW, **labels, removed_fraction=removed))
    for table, name in zip(_N2O[2:], ("n2o_ef", "n2o_effluent_ef"), strict=True):
        new[table].append(line(_NEW, **labels, **{_EF: taken(listed[name])}))
