"""The inputs of the first-order decay method for solid waste disposal sites (SWDS, chapter 3).

A file lists only the rows that say something. Once read, every table has all its rows, in order:
one for each waste type, site type or year. An input that is left out is a blank, unless its
description says what is used instead. One that is "carried forward" keeps its value in the
following years, until a row gives another.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, ClassVar, Literal, get_args

from pydantic import ValidationInfo, field_validator, model_validator

from ..common.fields import Model, OptionalLabel, Quantity, Range, Row, Year

MODELLED_ELSEWHERE = "modelled elsewhere"

Option = Literal["composition", "bulk", "modelled elsewhere"]
Climate = Literal["dry temperate", "wet temperate", "dry tropical", "wet tropical"]
WasteName = Literal[
    "Food waste",
    "Garden",
    "Paper",
    "Wood and straw",
    "Textiles",
    "Disposable nappies",
    "Sewage sludge",
    "Bulk MSW",
    "Industrial waste",
]
StreamName = Literal[
    "Stream 1", "Stream 2", "Stream 3", "Stream 4", "Stream 5", "Stream 6", "Stream 7", "Stream 8"
]
SiteName2006 = Literal[
    "Unmanaged, shallow",
    "Unmanaged, deep",
    "Managed, anaerobic",
    "Managed, semi-aerobic",
    "Uncategorised",
]
SiteName2019 = Literal[
    "Unmanaged, shallow",
    "Unmanaged, deep",
    "Managed, anaerobic",
    "Managed well, semi-aerobic",
    "Managed poorly, semi-aerobic",
    "Managed well, active aeration",
    "Managed poorly, active aeration",
    "Uncategorised",
]


class Settings(Row):
    """The settings of the whole model."""

    first_year: Year
    last_year: Year
    option: Option
    """Whether municipal solid waste (MSW) decays by its components, or in bulk.

    With `modelled elsewhere` nothing decays, and `generation` gives the CH4.
    """
    climate: Climate | None = None
    """The zone of Table 3.3, which gives k its default and its range."""
    delay_months: Quantity = None
    """From deposition to the start of decay: 0 to 6."""
    ch4_fraction_of_gas: Quantity = None
    """F."""

    @property
    def years(self) -> range:
        return range(self.first_year, self.last_year + 1)

    @model_validator(mode="after")
    def _runs_forward(self) -> Settings:
        if self.last_year < self.first_year:
            raise ValueError(
                f"last_year {self.last_year} is before first_year {self.first_year}. Correct this"
            )
        return self


_UNSET = (Settings.model_construct(first_year=1950, last_year=2030, option="composition"),)


class WasteType(Row):
    """How one type of waste decays."""

    KEY: ClassVar[str] = "waste_type"

    waste_type: WasteName
    doc_fraction: Quantity = None
    """Degradable organic carbon, of the wet weight."""
    docf_fraction: Quantity = None
    """The part of that carbon which decomposes."""
    k_per_year: Quantity = None
    half_life_years: Quantity = None
    """If it is a number, k is calculated from it and `k_per_year` is not used."""


class IndustrialStream(Row):
    """A further stream of industrial waste. The amounts of Stream 1 are in the table `stream_1`."""

    KEY: ClassVar[str] = "stream"

    stream: StreamName
    name: OptionalLabel = ""
    industry: OptionalLabel = ""
    """An industry of Table 2.5, which tells whether the DOC is its default."""
    doc_fraction: Quantity = None
    docf_fraction: Quantity = None
    """Otherwise that of the waste type Industrial waste."""
    k_per_year: Quantity = None
    """Otherwise that of the waste type Industrial waste."""

    @property
    def table(self) -> str:
        return self.stream.lower().replace(" ", "_")


class _SiteType(Row):
    KEY: ClassVar[str] = "site"

    mcf_fraction: Quantity = None
    """For MSW and sludge."""
    industrial_mcf_fraction: Quantity = None


class SiteType2006(_SiteType):
    """The methane correction factor of one type of site."""

    site: SiteName2006


class SiteType2019(_SiteType):
    """The methane correction factor of one type of site."""

    site: SiteName2019


class YearRow(Row):
    """One year of a table."""

    KEY: ClassVar[str] = "year"

    year: Year


class SiteShares2006(YearRow):
    """The part of a year's waste that goes to each type of site. Shares carry forward."""

    unmanaged_shallow_fraction: Quantity = None
    unmanaged_deep_fraction: Quantity = None
    managed_anaerobic_fraction: Quantity = None
    semi_aerobic_fraction: Quantity = None
    uncategorised_fraction: Quantity = None


class SiteShares2019(SiteShares2006):
    """The same, where `semi_aerobic_fraction` is for well-managed sites."""

    poor_semi_aerobic_fraction: Quantity = None
    active_aeration_fraction: Quantity = None
    poor_active_aeration_fraction: Quantity = None


class Activity(YearRow):
    """MSW. The rate, the part sent to SWDS and its composition are carried forward."""

    population_millions: Quantity = None
    waste_kg_per_person_year: Quantity = None
    waste_gg: Quantity = None
    """Only if known directly. Otherwise population x rate."""
    to_swds_fraction: Quantity = None
    food_fraction: Quantity = None
    garden_fraction: Quantity = None
    paper_fraction: Quantity = None
    wood_fraction: Quantity = None
    textiles_fraction: Quantity = None
    nappies_fraction: Quantity = None
    inert_fraction: Quantity = None


class IndustrialActivity(YearRow):
    """Industrial waste. The rate and the part sent to SWDS are carried forward."""

    gdp_million_dollars: Quantity = None
    waste_gg_per_million_dollars: Quantity = None
    waste_gg: Quantity = None
    """Only if known directly. Otherwise GDP x rate."""
    to_swds_fraction: Quantity = None
    to_swds_gg: Quantity = None
    """Only if known directly. Otherwise the waste x the part sent to SWDS."""


class Deposit(YearRow):
    """Wet waste deposited, where it is known directly.

    Otherwise `msw_gg` and `industrial_gg` follow from the activity, and each component is its
    fraction of `msw_gg`. Sludge has no other source.
    """

    food_gg: Quantity = None
    garden_gg: Quantity = None
    paper_gg: Quantity = None
    wood_gg: Quantity = None
    textiles_gg: Quantity = None
    nappies_gg: Quantity = None
    sludge_gg: Quantity = None
    msw_gg: Quantity = None
    inert_gg: Quantity = None
    industrial_gg: Quantity = None


class YearlyDoc(YearRow):
    """The DOC of the waste that is deposited in a year. Each is carried forward.

    Before the first number, and from a notation key on, that of `waste_types` is used.
    """

    food_doc_fraction: Quantity = None
    garden_doc_fraction: Quantity = None
    paper_doc_fraction: Quantity = None
    wood_doc_fraction: Quantity = None
    textiles_doc_fraction: Quantity = None
    nappies_doc_fraction: Quantity = None
    sludge_doc_fraction: Quantity = None
    msw_doc_fraction: Quantity = None
    industrial_doc_fraction: Quantity = None


class StreamDeposit(YearRow):
    """One year of a further industrial stream."""

    deposited_gg: Quantity = None
    """Wet weight."""
    doc_fraction: Quantity = None
    """It is carried forward. Where it is not a number, that of `industrial_streams` is used."""


class Generation(YearRow):
    """The results of the country's own model, for the option `modelled elsewhere`."""

    managed_gg_ch4: Quantity = None
    """CH4 generated at managed sites, before recovery and oxidation."""
    unmanaged_gg_ch4: Quantity = None
    uncategorised_gg_ch4: Quantity = None
    stored_gg_c: Quantity = None
    """The carbon in this year's waste that is stored permanently."""
    accumulated_gg_c: Quantity = None
    """The same, for all years so far."""


class Recovery(YearRow):
    """Methane recovered and oxidised (Equation 3.1)."""

    recovered_gg_ch4: Quantity = None
    flared_gg_ch4: Quantity = None
    """A part of what is recovered."""
    used_gg_ch4: Quantity = None
    """The other part, which is used for energy."""
    oxidation_fraction: Quantity = None
    """OX, for all sites together. It is carried forward."""


class Landfill(Model):
    """What both editions share."""

    model_config = Model.model_config | {"validate_default": True}

    settings: tuple[Settings, ...] = _UNSET
    waste_types: tuple[WasteType, ...] = ()
    yearly_doc: tuple[YearlyDoc, ...] = ()
    site_types: tuple[_SiteType, ...] = ()
    site_shares: tuple[SiteShares2006, ...] = ()
    """For MSW and sludge."""
    industrial_site_shares: tuple[SiteShares2006, ...] = ()
    activity: tuple[Activity, ...] = ()
    industrial_activity: tuple[IndustrialActivity, ...] = ()
    deposits: tuple[Deposit, ...] = ()
    industrial_streams: tuple[IndustrialStream, ...] = ()
    stream_1: tuple[StreamDeposit, ...] = ()
    stream_2: tuple[StreamDeposit, ...] = ()
    stream_3: tuple[StreamDeposit, ...] = ()
    stream_4: tuple[StreamDeposit, ...] = ()
    stream_5: tuple[StreamDeposit, ...] = ()
    stream_6: tuple[StreamDeposit, ...] = ()
    stream_7: tuple[StreamDeposit, ...] = ()
    stream_8: tuple[StreamDeposit, ...] = ()
    generation: tuple[Generation, ...] = ()
    recovery: tuple[Recovery, ...] = ()
    ranges: tuple[Range, ...] = ()

    @property
    def years(self) -> range:
        return self.settings[0].years

    @property
    def is_modelled_elsewhere(self) -> bool:
        return self.settings[0].option == MODELLED_ELSEWHERE

    @property
    def streams_in_use(self) -> list[IndustrialStream]:
        """The further industrial streams that have an amount, or a key, in any year."""
        return [
            stream
            for stream in self.industrial_streams
            if any(row.deposited_gg is not None for row in getattr(self, stream.table))
        ]

    @field_validator("settings")
    @classmethod
    def _is_one_row(cls, rows: Sequence[Settings]) -> Sequence[Settings]:
        if len(rows) != 1:
            raise ValueError(f"It has {len(rows)} rows. It must have exactly one")
        return rows

    @field_validator("*")
    @classmethod
    def _with_every_row(cls, rows: Sequence[Row], info: ValidationInfo) -> Sequence[Row]:
        kind = get_args(cls.model_fields[info.field_name or ""].annotation)[0]
        if not kind.KEY or "settings" not in info.data:
            return rows
        keys: Sequence[Any] = get_args(kind.model_fields[kind.KEY].annotation)
        keys = keys or info.data["settings"][0].years
        given: dict[Any, Row] = {}
        for row in rows:
            key = getattr(row, kind.KEY)
            if key not in keys:
                raise ValueError(
                    f"{key} is outside {keys[0]} to {keys[-1]}. Remove its row, or change "
                    "first_year or last_year"
                )
            if given.setdefault(key, row) is not row:
                raise ValueError(f"{key} has two rows. Keep one")
        return tuple(given.get(key) or kind(**{kind.KEY: key}) for key in keys)


class Landfill2006(Landfill):
    """Solid waste disposal (4A) by the 2006 Guidelines."""

    site_types: tuple[SiteType2006, ...] = ()


class Landfill2019(Landfill):
    """Solid waste disposal (4A) by the 2019 Refinement."""

    site_types: tuple[SiteType2019, ...] = ()
    site_shares: tuple[SiteShares2019, ...] = ()
    """For MSW and sludge."""
    industrial_site_shares: tuple[SiteShares2019, ...] = ()
