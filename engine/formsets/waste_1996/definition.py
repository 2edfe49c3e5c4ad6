"""The definition of `waste-1996`, which `registry.py` loads."""

from ..common.form_set_code import FormSetCode
from . import calculation, crt_rows, starter
from .inputs import Waste1996

FORM_SETS = [
    FormSetCode(
        name="waste-1996",
        title="Waste, Revised 1996 Guidelines",
        covers="Disposal sites, wastewater and human sewage (Module 6).",
        inputs=Waste1996,
        estimate=calculation.estimate,
        crt_rows={
            "6A CH4": crt_rows.disposal,
            "6B1 CH4": crt_rows.wastewater,
            "6B2 CH4": crt_rows.wastewater,
            "6B2 N2O": crt_rows.sewage,
        },
        start=starter.start,
        start_options=("protein", "like"),
        rank=5,
    )
]
