"""The BOD of Table 6.4 and the shares of Table 6.5, for the starters of 2006 and 2019."""

from collections.abc import Iterator
from typing import ClassVar, cast

from ...defaults.lookup import Default, default
from ...methods.wastewater_2019 import yearly_bod_kg_per_person
from ..common import field_names as F
from ..common.starter import NO_DEFAULT_HERE, SewageStarter, StarterRow

_GROUPS = {"rural": "Rural", "urban_high": "Urban high income", "urban_low": "Urban low income"}

# For each column of Table 6.5: its pathway in the drop-down list, and the assumption made.
PATHWAYS = {
    "sewer": ("Centralised aerobic plant", "All sewers lead to aerobic plants"),
    "septic": ("Septic tank", ""),
    "latrine": ("Latrine, dry climate, family", "Each latrine is dry, and serves one family"),
    "other": ("Other (taken as untreated)", 'Wastewater listed as "other" is not treated'),
    "none": ("Untreated discharge", ""),
}


class DomesticStarter(SewageStarter):
    """The domestic rows of a starter. Subclasses give their edition's names and sheet numbers."""

    EDITION: ClassVar[str]
    SUFFIX: ClassVar[str]
    SHARES_SHEET: ClassVar[int]
    CH4_SHEETS: ClassVar[int]

    def _region(self) -> StarterRow:
        row: StarterRow = {"region": self.country.name[:100], "population": self.population}
        if self.country.bod_key is None:
            lead = f"{NO_DEFAULT_HERE} Enter the value of a similar country nearby"
            self._lacks("BOD", lead, f"4D1 CH4 sheet 1 of {self.CH4_SHEETS}")
            return row | {"source": "To enter: BOD. Table 6.4 has no region for this country"}
        found = default(f"bod{self.SUFFIX}", self.country.bod_key)
        assert found.value is not None
        source = self._cite("BOD", found, self.country.bod_is_own)
        bod = round(cast(float, yearly_bod_kg_per_person(found.value)), 9)
        return row | {F.BOD_KG_PER_PERSON_YEAR: bod, "source": source}

    def _shares(self) -> list[StarterRow]:
        name = self._table_6_5_name()
        if name:
            cited = f"{self._share('group_fraction', name, 'rural').citation}: {name}"
            if not self.like:
                text = f"The values for {name} (IPCC {self.EDITION} Table 6.5)."
                self._remark("default", "Shares U and T", text)
        else:
            cited = "To enter: Table 6.5 has no shares for this country"
            sheet = f"4D1 CH4 sheet {self.SHARES_SHEET} of {self.CH4_SHEETS}"
            self._lacks_shares("Shares U and T", sheet)
        rows = list(self._share_rows(name, cited))
        if self.like:
            text = f"People use the same pathways as in {name} (IPCC {self.EDITION} Table 6.5)."
            self._assume("Shares U and T", text, rows, "U", "T")
        for pathway, text in (pair for pair in PATHWAYS.values() if pair[1]):
            why = "The sanitation data do not give this detail."
            self._assume(pathway, f"{text}. {why}", in_use(rows, pathway), "T")
        return rows

    def _remark_on_industry(self) -> None:
        lead = "Enter each industry's production and its treatment"
        self._lacks("Industrial output", lead, "the three 4D2 CH4 sheets")

    def _share_rows(self, name: str | None, cited: str) -> Iterator[StarterRow]:
        groups = [g for g in _GROUPS if not name or self._share(F.GROUP_FRACTION, name, g).value]
        for n, (column, (pathway, _)) in enumerate(PATHWAYS.items()):
            for group in groups:
                row: StarterRow = {"pathway": pathway, "income_group": _GROUPS[group]}
                if name:
                    share = None if n else self._share(F.GROUP_FRACTION, name, group).value
                    use = self._share("utilisation", name, group, column).value
                    row |= {F.GROUP_FRACTION: share, F.UTILISATION_FRACTION: use}
                if group == groups[0]:
                    row |= self._pathway_factors(pathway)
                yield row | {"source": cited}

    def _share(self, parameter: str, *key: str) -> Default:
        return default(parameter + self.SUFFIX, "/".join(key))

    def _pathway_factors(self, pathway: str) -> StarterRow:
        """The extra fields for a pathway's first row of shares."""
        return {}


def in_use(shares: list[StarterRow], pathway: str) -> list[StarterRow]:
    """A pathway's rows of shares, without those that Table 6.5 gives nobody."""
    return [r for r in shares if r["pathway"] == pathway and r.get(F.UTILISATION_FRACTION) != 0]
