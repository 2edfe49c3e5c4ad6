"""Solid waste, from 2006 to 2019. The equations stay, and some defaults change."""

from dataclasses import replace

from ...defaults.lookup import choices, published
from ...formsets.common import field_names as F
from .figures import TracedFigure
from .traced_rows import Tables, TracedRow

BURNT_AND_TREATED = (
    *("biological_ch4", "biological_n2o", "incineration_co2", "fossil_liquid_co2"),
    *("incineration_ch4", "incineration_n2o"),
    *("open_burning_amount", "open_burning_co2", "open_burning_ch4", "open_burning_n2o"),
)

_RENAMED = {"Managed, semi-aerobic": "Managed well, semi-aerobic"}
_WELL_MANAGED = (
    "The 2019 method separates well managed from poorly managed semi-aerobic sites. These sites "
    "are assumed to be well managed, which has the same MCF as before."
)
_OF_ITS_YEAR = (
    "This figure is from the 2006 tables. The figures in chapter 2 of the 2019 Refinement are for "
    "later years, so it is kept as activity data. Enter the newer figures for the years to which "
    "they apply."
)


def burning(old: Tables) -> Tables:
    """Return the 4B and 4C tables with the 2019 defaults. They stay on the 2006 sheets."""
    new = {table: [_burnt(row) for row in old[table]] for table in BURNT_AND_TREATED}
    for rows in (new["incineration_co2"], new["open_burning_co2"]):
        rows[:] = [
            row.named(defaults="2019") if n == 0 or row.label("defaults") else row
            for n, row in enumerate(rows)
        ]
    return new


def _burnt(row: TracedRow) -> TracedRow:
    return replace(row, figures={name: _refined(f) for name, f in row.figures.items()})


def _refined(figure: TracedFigure) -> TracedFigure:
    if not (old := figure.default):
        return figure
    return figure.renewing(published(old.parameter, f"{old.key}_2019".lstrip("_")))


def landfill(old: Tables) -> Tables:
    new = {table: list(rows) for table, rows in old.items() if table != "ranges"}
    new["waste_types"] = [_waste_type(row) for row in old["waste_types"]]
    new["site_types"] = [_site_type(row) for row in old["site_types"]]
    new["activity"] = [_activity(row) for row in old["activity"]]
    for table in ("site_shares", "industrial_site_shares"):
        new[table] = [_shares(row) for row in old.get(table, [])]
    return new


def _waste_type(row: TracedRow) -> TracedRow:
    listed = choices("waste_types_2019")[row.label("waste_type")]
    return row.having(docf_fraction=row[F.DOCF_FRACTION].renewing(listed["docf"]))


def _site_type(row: TracedRow) -> TracedRow:
    site = _RENAMED.get(row.label("site"), row.label("site"))
    mcf = choices("site_types_2019")[site]["swds_mcf"]
    return row.named(site=site).having(**{n: f.renewing(mcf) for n, f in row.figures.items()})


def _shares(row: TracedRow) -> TracedRow:
    share = row[F.SEMI_AEROBIC_FRACTION]
    noted = share.noted("assumption", _WELL_MANAGED)
    return row.having(semi_aerobic_fraction=noted) if share.number else row


def _activity(row: TracedRow) -> TracedRow:
    regional = {n: f for n, f in row.figures.items() if f.default and f.default.edition == "2006"}
    return row.having(**{name: f.noted("kept", _OF_ITS_YEAR) for name, f in regional.items()})
