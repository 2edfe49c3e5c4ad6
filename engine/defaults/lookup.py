"""The IPCC's default values, each with its table and page, and the lists that pick from them.

`tables/` holds a CSV file for each printed table. A value is found by its parameter and key.
Those names serve the 2019 method, which keeps some 2006 tables; a 2006 value that it replaces
has `_2006` after its parameter or key. Where Tables 6.9 and 6.12 give the same wastewater
volume, the repeat has `_2019` after its key. Solid waste values that both editions share, such
as DOC, k and OX, are listed once, under 2006. Shares that are printed in per cent are stored as
fractions; only `uncertainty` is in per cent. Burning is listed under 2006, and the repeats and
changes of the 2019 Table 5.2 have `_2019` after their key. Parameters of 1996 end in `_1996`.

Tables 2.2, 2A.1, 2A.2 and 6.10b name a country by its ISO alpha-3 code, and the keys of Tables 5.4
and 5.5 begin with one. In the annexes, a country's parameters begin with `country_`. Generation
and disposal are for 2010 in the 2019 edition and for 2000 in that of 2006, unless `_1990` or
`_2000` follows: `to_swds_1990_2006` is for 1990, as printed in 2006. The annexes' regional rows
are left out where they repeat Table 2.1 or 2.3. A cell that an annex leaves blank has no row.

`choices/` holds a CSV file for each drop-down list: a label, then a key for each parameter. An
empty cell there means that no default applies, so `*` stands for the empty key.
"""

import csv
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

PRINTING = (
    "Defaults follow Volume 5 of the 2019 Refinement as printed in November 2019, and of the "
    "2006 Guidelines as printed in October 2006 (chapters 2 and 5), March 2007 (chapter 3), July "
    "2015 (chapter 4) and June 2019 (chapter 6). Later corrigenda are not included. Those of 1996 "
    "follow a scan of Module 6 of the Revised 1996 Workbook."
)

TITLES = {
    ("2019", "2.1"): "MSW generation and disposal, by region",
    ("2019", "2.3"): "MSW composition, by region",
    ("2019", "2.4a"): "DOC of sludge, by dry weight",
    ("2019", "2A.1"): "MSW generation and disposal, by country",
    ("2019", "2A.2"): "MSW composition, by country",
    ("2019", "3.0"): "Fraction of DOC that decomposes (DOCf)",
    ("2019", "3.1"): "MCF of solid waste disposal sites",
    ("2019", "3.5"): "Uncertainty ranges for solid waste disposal",
    ("2019", "5.2"): "Carbon and oxidation of burnt waste",
    ("2019", "5.3a"): "CH4 emission factors for melting plants",
    ("2019", "5.4a"): "N2O emission factors for melting plants",
    ("2019", "6.2"): "Maximum CH4 producing capacity (Bo)",
    ("2019", "Section 6.2.2.2"): "Ratio of COD to BOD",
    ("2019", "6.3"): "MCF and emission factors for domestic wastewater",
    ("2019", "6.4"): "BOD in domestic wastewater, by region and country",
    ("2019", "Equation 6.3a"): "Factor for industrial BOD discharged into sewers (I)",
    ("2019", "6.5"): "Urbanisation (U) and degree of utilisation of each pathway (T)",
    ("2019", "6.6a"): "Organics removed as sludge (K_rem)",
    ("2019", "Equation 6.3c"): "Sludge removed from septic systems",
    ("2019", "6.6b"): "Organics removed in treatment (TOW_REM)",
    ("2019", "6.7"): "Uncertainty ranges for domestic CH4",
    ("2019", "6.8"): "MCF and emission factors for industrial wastewater",
    ("2019", "6.8a"): "N2O emission factors for domestic and industrial wastewater",
    ("2019", "Equation 6.10"): "Nitrogen from household products (N_HH)",
    ("2019", "6.10a"): "Protein and household nitrogen factors, by region",
    ("2019", "6.10b"): "Households that put food waste into the sewer, by country",
    ("2019", "Section 6.3.1.3"): "Nitrogen factors where nothing is added",
    ("2019", "6.10c"): "Nitrogen removed in treatment (N_REM)",
    ("2019", "6.11"): "Factors and uncertainty ranges for domestic N2O",
    ("2019", "6.12"): "Volume and nitrogen of industrial wastewater",
    ("2019", "6.13"): "Uncertainty ranges for industrial N2O",
    ("2006", "2.1"): "MSW generation and disposal, by region",
    ("2006", "2.2"): "Industrial waste generation, by country",
    ("2006", "2.3"): "MSW composition, by region",
    ("2006", "2.4"): "DOC, dry matter and carbon of MSW components",
    ("2006", "Section 2.3.2"): "DOC of sludge, by wet weight",
    ("2006", "2.5"): "DOC, carbon and water of industrial waste",
    ("2006", "2.6"): "DOC, carbon, water and dry matter of clinical and hazardous waste",
    ("2006", "2A.1"): "MSW generation and disposal, by country",
    ("2006", "Section 3.2.3"): "DOCf, CH4 in landfill gas (F) and delay",
    ("2006", "3.1"): "MCF of solid waste disposal sites",
    ("2006", "3.2"): "Oxidation factor (OX), the same in 2019",
    ("2006", "3.3"): "Methane generation rate (k), the same in 2019",
    ("2006", "3.5"): "Uncertainty ranges for solid waste disposal",
    ("2006", "4.1"): "Emission factors for composting and anaerobic digestion",
    ("2006", "Box 5.1"): "Part of the waste that burns in the open, as an example",
    ("2006", "5.2"): "Carbon and oxidation of burnt waste",
    ("2006", "5.3"): "CH4 emission factors for incinerating MSW, the same in 2019",
    ("2006", "Section 5.4.2"): "CH4 emission factor for open burning",
    ("2006", "5.4"): "National examples of N2O from incinerating MSW, the same in 2019",
    ("2006", "5.5"): "National examples of N2O from incinerating sludge and industrial waste",
    ("2006", "5.6"): "N2O emission factors for incineration and open burning",
    ("2006", "Section 5.7"): "Uncertainty ranges for incineration and open burning",
    ("2006", "6.2"): "Maximum CH4 producing capacity (Bo)",
    ("2006", "6.3"): "MCF for domestic wastewater",
    ("2006", "Equation 6.3"): "Factor for industrial BOD discharged into sewers (I)",
    ("2006", "6.4"): "BOD in domestic wastewater, by region and country",
    ("2006", "6.5"): "Urbanisation (U) and degree of utilisation of each pathway (T)",
    ("2006", "6.7"): "Uncertainty ranges for domestic CH4",
    ("2006", "6.8"): "MCF for industrial wastewater",
    ("2006", "6.9"): "Volume and COD of industrial wastewater",
    ("2006", "6.10"): "Uncertainty ranges for industrial CH4",
    ("2006", "6.11"): "Factors and uncertainty ranges for domestic N2O",
    ("1996", "6-1"): "MSW generation, disposal and DOC, by country",
    ("1996", "6-2"): "MCF of solid waste disposal sites",
    ("1996", "6-3"): "DOC of the main waste streams",
    ("1996", "Section 6.2.3"): "DOCf, CH4 in landfill gas (F) and oxidation",
    ("1996", "6-4"): "Which ways of handling wastewater give CH4",
    ("1996", "6-5"): "BOD in domestic wastewater, by region",
    ("1996", "Section 6.3.3"): "Organics removed as sludge, and Bo",
    ("1996", "6-6"): "Volume and COD of industrial wastewater",
    ("1996", "6-7"): "Domestic wastewater treated, and its MCF",
    ("1996", "6-8"): "Industrial wastewater treated, and its MCF",
    ("1996", "6-9"): "Wastewater of unspecified type treated, with no MCF",
    ("1996", "Section 6.5"): "Factors for N2O from human sewage",
}

NOT_APPLICABLE = "NA"

_ONLY_VALUE = "*"
_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Default:
    """One published value. `value`, `low` and `high` are None where the IPCC gives none."""

    edition: str
    table: str
    """A table's number, such as `6.3`, or a place such as `Equation 6.3a`."""
    parameter: str
    key: str
    label: str
    value: float | None
    unit: str
    low: float | None
    high: float | None
    page: str
    note: str

    @property
    def printed_in(self) -> str:
        """Such as `Table 6.3` or `Box 5.1`."""
        return f"Table {self.table}" if self.table[0].isdigit() else self.table

    @property
    def citation(self) -> str:
        """Such as `IPCC 2019 Table 6.3, p. 6.20`. Those of 1996 have no page."""
        return f"IPCC {self.edition} {self.printed_in}" + (f", p. {self.page}" if self.page else "")


@cache
def all_defaults() -> tuple[Default, ...]:
    """Every default: 2019, 2006, then 1996, each in the order of its chapters."""
    return tuple(
        _parse(row)
        for edition, table in TITLES
        for row in read_rows(f"tables/{edition}_{table.lower().replace(' ', '_')}.csv")
    )


def default(parameter: str, key: str = "") -> Default:
    """One default. A name that the tables lack raises KeyError."""
    return _index()[parameter, key]


def published(parameter: str, key: str) -> Default | None:
    """One default, or None if the tables lack the name or print no value for it."""
    found = _index().get((parameter, key))
    return found if found and found.value is not None else None


@cache
def of_parameter(parameter: str) -> tuple[Default, ...]:
    """Every default of one parameter, in table order."""
    return tuple(found for found in all_defaults() if found.parameter == parameter)


def title(edition: str, table: str) -> str:
    """What a table holds, in a few words."""
    return TITLES[edition, table]


def choices(name: str) -> dict[str, dict[str, Default]]:
    """A drop-down list: label -> parameter -> default.

    A parameter is absent where no published value applies, and the compiler must give one.
    The plant factor of a pathway with no plant is there, with the key `NA` and the value 0.
    """
    return {label: dict(defaults) for label, defaults in _choices(name).items()}


def read_rows(name: str) -> list[dict[str, str]]:
    """The rows of one of this package's CSV files."""
    with (_FOLDER / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _parse(row: dict[str, str]) -> Default:
    return Default(
        edition=row["edition"],
        table=row["table"],
        parameter=row["parameter"],
        key=row["key"],
        label=row["label"],
        value=_number(row["value"]),
        unit=row["unit"],
        low=_number(row["low"]),
        high=_number(row["high"]),
        page=row["page"],
        note=row["note"],
    )


def _number(text: str) -> float | None:
    return float(text) if text else None


@cache
def _index() -> dict[tuple[str, str], Default]:
    return {(found.parameter, found.key): found for found in all_defaults()}


@cache
def _choices(name: str) -> dict[str, dict[str, Default]]:
    return {
        row["label"]: {
            parameter: _chosen(parameter, key)
            for parameter, key in row.items()
            if key and parameter != "label"
        }
        for row in read_rows(f"choices/{name}.csv")
    }


def _chosen(parameter: str, key: str) -> Default:
    if key != NOT_APPLICABLE:
        return default(parameter, "" if key == _ONLY_VALUE else key)
    # Cites the parameter's own table, which lists plants only.
    return replace(
        of_parameter(parameter)[0],
        key=NOT_APPLICABLE,
        label="No treatment plant",
        value=0.0,
        low=None,
        high=None,
        note="There is no plant to emit N2O. It arises after discharge, from the effluent.",
    )
