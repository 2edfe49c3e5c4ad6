"""The public function `new`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..core.errors import InputError, Message, option
from ..core.files import StrPath, output_path
from ..formsets.common.starter import Remark
from ..formsets.registry import DEFAULT_FORMS, form_set
from ..inventory.starting import first_inventory
from ..inventory.yaml_file import SUFFIXES
from ..render.records import to_frame
from ..sources.in_memory import FileSource, as_paths
from ..sources.opening import write_inventory
from ..workbook.layout.sector.positions import SECTOR
from .sector import Years, new_sector

if TYPE_CHECKING:
    import pandas as pd


def new(
    output: StrPath,
    forms: str = DEFAULT_FORMS,
    *,
    country: str,
    year: int | None = None,
    population: float | None = None,
    years: Years | None = None,
    data: Sequence[FileSource] = (),
    protein: float | None = None,
    like: str | None = None,
    climate: str | None = None,
    growth: float | None = None,
    urban: float | None = None,
    edition: str | None = None,
    force: bool = False,
) -> pd.DataFrame:
    """Write a workbook, or an input file if `output` ends in `.yaml`, from the IPCC's defaults.

    `protein` is the supply in kg/person/year, and `like` a country whose shares to borrow.
    For a landfill, `climate` is the zone, and `growth` the yearly growth of the population in
    per cent, from which its earlier years are estimated. `urban` is the urban share of the people
    in per cent, for a rate of waste that applies only to them. With `edition="2006"`, the amount
    and composition of waste come from the 2006 tables, and not from the latest.
    With `forms="sector"` it is the workbook of every category in all of `years`, such as
    `"2000-2022"`. `data` then names files of statistics, and `year` and `population` are optional.
    A row for each default taken, assumption made and input still missing: `kind`, `subject`
    and `text`.
    """
    options: dict[str, Any] = {
        "protein": protein,
        "like": like,
        "climate": climate,
        "growth": growth,
    }
    options |= {"urban": urban, "edition": edition}
    if forms == SECTOR:
        options |= {"year": year, "population": population}
        remarks = new_sector(output, country, years, as_paths(data), force=force, **options)
    elif years is not None or data:
        text = "Only a sector workbook takes "
        raise InputError(Message(text, option("years"), " and ", option("data"), "."))
    elif year is None or population is None:
        text = "A workbook of one year needs "
        raise InputError(Message(text, option("year"), " and ", option("population"), "."))
    else:
        remarks = write_new(output, forms, country, year, population, force, **options)
    return to_frame((remark._asdict() for remark in remarks), ("kind", "subject", "text"))


def write_new(
    output: StrPath,
    forms: str,
    country: str,
    year: int,
    population: float,
    force: bool = False,
    **options: object,
) -> list[Remark]:
    form_set(forms)
    target = output_path(output, (".xlsx", *SUFFIXES), force=force)
    inventory, remarks = first_inventory(forms, country, year, population, **options)
    write_inventory(target, inventory)
    return remarks
