"""The definitions of `landfill-2019` and `landfill-2006`, which `registry.py` loads."""

from functools import partial

from ..common.fields import Model
from ..common.form_set_code import FormSetCode
from . import calculation, crt_rows, starter
from .inputs import Landfill2006, Landfill2019


def _code(name: str, edition: str, inputs: type[Model], rank: int) -> FormSetCode:
    return FormSetCode(
        name=name,
        title=f"Landfills, {edition}",
        covers="Solid waste disposal (4A), year by year.",
        inputs=inputs,
        estimate=calculation.estimate,
        crt_rows={"4A CH4": crt_rows.disposal},
        start=partial(starter.start, name),
        start_options=("climate", "growth", "urban", "edition"),
        rank=rank,
    )


FORM_SETS = [
    _code("landfill-2019", "2019 Refinement", Landfill2019, 3),
    _code("landfill-2006", "2006 Guidelines", Landfill2006, 4),
]
