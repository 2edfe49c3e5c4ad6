"""The definition of `waste-2006`, which `registry.py` loads."""

from ..common import other_sources
from ..common.crt_items import GASES
from ..common.form_set_code import FormSetCode
from ..wastewater_2019 import crt_rows
from . import calculation, solid_crt_rows, starter
from .inputs import Waste2006

FORM_SETS = [
    FormSetCode(
        name="waste-2006",
        title="Waste, 2006 Guidelines",
        covers="Biological treatment (4B), burning (4C) and wastewater (4D).",
        inputs=Waste2006,
        estimate=calculation.estimate,
        crt_rows={
            "4B CH4": solid_crt_rows.biological,
            "4B N2O": solid_crt_rows.biological,
            **{f"4C{n} {gas}": solid_crt_rows.burning for n in (1, 2) for gas in GASES},
            "4D1 CH4": crt_rows.domestic_ch4_2006,
            "4D1 N2O": crt_rows.domestic_n2o_2006,
            "4D2 CH4": crt_rows.industrial_ch4_2006,
            "4D3 CH4": other_sources.other_wastewater,
            "4D3 N2O": other_sources.other_wastewater,
            **{f"4E {gas}": other_sources.other_waste for gas in GASES},
        },
        start=starter.start,
        start_options=("protein", "like", "urban", "edition"),
        rank=2,
    )
]
