"""The definition of `wastewater-2019`, which `registry.py` loads."""

from ..common import other_sources
from ..common.form_set_code import FormSetCode
from . import calculation, crt_rows, starter
from .inputs import Wastewater2019

FORM_SETS = [
    FormSetCode(
        name="wastewater-2019",
        title="Wastewater, 2019 Refinement",
        covers="Domestic and industrial wastewater (4D).",
        inputs=Wastewater2019,
        estimate=calculation.estimate,
        crt_rows={
            "4D1 CH4": crt_rows.domestic_ch4_2019,
            "4D1 N2O": crt_rows.domestic_n2o_2019,
            "4D2 CH4": crt_rows.industrial_ch4_2019,
            "4D2 N2O": crt_rows.industrial_n2o_2019,
            "4D3 CH4": other_sources.other_wastewater,
            "4D3 N2O": other_sources.other_wastewater,
        },
        start=starter.start,
        start_options=("protein", "like"),
        rank=1,
    )
]
