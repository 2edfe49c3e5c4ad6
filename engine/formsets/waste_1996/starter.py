"""A first inventory on the 1996 worksheets, from a country's population and the IPCC's defaults.

The tables are thin, and the Workbook advises taking a similar country's figures. So `like` lends
what the country and its region lack, and never replaces what they have.
"""

from dataclasses import dataclass, field
from itertools import chain

from ...core.errors import InputError, Message, option
from ...defaults.countries import Country
from ...defaults.lookup import Default, default
from ...defaults.places_1996 import name_of, row_of
from ..common import field_names as F
from ..common.fields import ALL
from ..common.starter import (
    NO_DEFAULT_HERE,
    SewageStarter,
    Started,
    StarterRow,
    add_source,
    how_to_list,
    or_give,
    tidy,
)

_PEOPLE_PER_THOUSAND = 1_000

_Tables = dict[str, list[StarterRow]]


@dataclass
class _Starter(SewageStarter):
    has_borrowed: bool = field(default=False, init=False)

    def start(self) -> Started:
        amount = self._amount()
        tables = amount | self._sites() | self._domestic() | self._industrial()
        text = "All people are counted. A developing country may count only its urban people."
        counted = [*chain.from_iterable(amount.values()), *tables["regions"]]
        self._assume("Urban population", text, counted)
        text = "No organics are removed as sludge, and no methane is recovered."
        self._assume("Sludge and recovery", text, [*tables["regions"], *tables["disposal"]])
        if self.like and not self.has_borrowed:
            raise InputError(
                Message(
                    f"The 1996 tables have nothing for {self.like.name} that {self.country.name} "
                    "lacks. Leave out ",
                    option("like"),
                    ", or choose another country. ",
                    how_to_list("6-1"),
                )
            )
        return self._finish(tables | {"sewage": [self._sewage()]})

    def _amount(self) -> _Tables:
        """The waste disposed of: by Worksheet 6-1A if its figures are published, else 6-1B."""
        people = {"population": self.population}
        for place in filter(None, (self.country, self.like)):
            if _published("msw_generation_1996", place):
                row = self._fill(
                    "Worksheet 6-1A",
                    waste_kg_per_person_day=("Waste per person", "msw_generation_1996"),
                    to_swds_fraction=("Part sent to disposal sites", "to_swds_1996"),
                )
                return {"generation": [people | row]}
            if _published("disposal_rate_1996", place):
                break
        rate = ("Waste disposed of per person", "disposal_rate_1996")
        row = self._fill("Worksheet 6-1B", disposed_kg_per_person_day=rate)
        return {"disposal_rate": [people | row]}

    def _sites(self) -> _Tables:
        mcf, docf = default("site_mcf_1996", "unknown"), default("docf_1996")
        row = self._fill("Worksheet 6-1", doc_fraction=("DOC", "doc_1996"))
        row |= {
            F.DOCF_FRACTION: docf.value,
            F.CH4_FRACTION_OF_GAS: default("ch4_fraction_1996").value,
            F.UNOXIDISED_FRACTION: default("unoxidised_1996").value,
        }
        add_source(row, f"{docf.citation}: DOCf, F and OX")
        unknown = {F.WASTE_FRACTION: 1, F.MCF_FRACTION: mcf.value, "source": mcf.citation}
        text = f"The shares of the sites on Worksheet 6-1C are unknown, so MCF is {mcf.value:g}."
        self._assume("Types of site", text, [unknown])
        return {"disposal": [row], "all_sites": [unknown]}

    def _domestic(self) -> _Tables:
        bo, sludge = default("bo_1996"), default("sludge_fraction_1996")
        sheet = "Worksheet 6-2, sheet 1 of 4"
        region = self._fill(sheet, bod_kg_per_1000_persons_year=("BOD", "bod_1996"))
        region |= {
            "region": self.country.name,
            F.POPULATION_THOUSANDS: tidy(self.population / _PEOPLE_PER_THOUSAND),
            F.SLUDGE_FRACTION: sludge.value,
        }
        add_source(region, f"{sludge.citation}: sludge")
        return {
            "regions": [region],
            "wastewater_systems": [self._domestic_system()],
            "wastewater_factor": [{F.BO_KG_CH4_PER_KG_BOD: bo.value, "source": bo.citation}],
        }

    def _domestic_system(self) -> StarterRow:
        treated = "domestic_treated_1996"
        if not row_of(treated, self.country) and _published("treated_1996", self.country):
            row = self._system("Domestic", "6-2", "treated_1996")
            text = "Table 6-9 applies to domestic wastewater. The table does not state the type."
            self._assume("Type of wastewater", text, [row])
            return row
        return self._system("Domestic", "6-2", treated)

    def _industrial(self) -> _Tables:
        lead = "Enter each industry's production, wastewater and COD"
        table = ". Table 6-6 on the sheet IPCC defaults has wastewater and COD for some industries."
        self._lacks("Industrial output", lead, "Worksheet 6-3, sheet 1 of 4", table)
        bo, source = default("bo_1996"), {"industry": ALL}
        system = self._system("Industrial", "6-3", "industrial_treated_1996")
        factor = {"bo_kg_ch4_per_kg_cod": bo.value, "source": bo.citation}
        return {
            "industrial_wastewater_systems": [source | system],
            "industrial_wastewater_factors": [source | factor],
        }

    def _system(self, kind: str, worksheet: str, treated: str) -> StarterRow:
        row = self._fill(
            f"Worksheet {worksheet}, sheet 2 of 4",
            treated_fraction=(f"{kind} wastewater treated", treated),
            mcf_fraction=(f"{kind} MCF", f"{kind.lower()}_mcf_1996"),
        )
        if F.TREATED_FRACTION in row:
            text = "It is not treated, and gives no CH4."
            self._assume(f"The rest of the {kind.lower()} wastewater", text, [row])
        return {"system": "Treated wastewater"} | row

    def _sewage(self) -> StarterRow:
        self._remark_on_protein("Worksheet 6-4")
        factor = default("sewage_ef_1996")
        return {
            F.PROTEIN_KG_PER_PERSON_YEAR: self.protein_kg_per_person_year,
            "population": self.population,
            F.KG_N_PER_KG_PROTEIN: default("f_npr_1996").value,
            F.EF_KG_N2O_N_PER_KG_N: factor.value,
            "source": factor.citation,
        }

    def _fill(self, sheet: str, **fields: tuple[str, str]) -> StarterRow:
        """A row of defaults with their sources. Each field is given as (subject, parameter)."""
        row: StarterRow = {}
        for name, (subject, parameter) in fields.items():
            if found := _published(parameter, self.country):
                add_source(row, self._cite(subject, found, found.key == name_of(self.country)))
                row[name] = found.value
            elif self.like and (found := _published(parameter, self.like)):
                self.has_borrowed, row[name] = True, found.value
                add_source(row, f"{found.citation}: {found.label}")
                text = f"It is {found.value:g}, as in {self.like.name} ({found.citation})."
                self._assume(subject, text, [row])
            else:
                add_source(row, f"To enter: {subject}")
                other_way = or_give("like", "to borrow it", "COUNTRY")
                self._lacks(subject, f"{NO_DEFAULT_HERE} Enter it", sheet, *other_way)
        return row


def _published(parameter: str, country: Country) -> Default | None:
    found = row_of(parameter, country)
    return found if found and found.value is not None else None


def start(
    country: str, year: int, population: float, protein: float | None, like: str | None
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps."""
    return _Starter.of(country, year, population, protein, like).start()
