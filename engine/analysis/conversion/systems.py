"""Identify a pathway or a treatment as one of the IPCC's systems, and find its 2019 defaults.

An MCF alone is not enough, because several systems share each value. A row is identified by a
listed name, or by a word of its name together with that system's 2006 MCF.
"""

import re
from dataclasses import dataclass

from ...core.amounts import close
from ...core.wording import folded
from ...defaults.lookup import Default, choices, default, of_parameter
from ...formsets.common import field_names as F
from .figures import TracedFigure
from .traced_rows import TracedRow

# For each key of the 2006 Tables 6.3 and 6.8: its words, and its names in the lists of 2019.
_SYSTEMS = {
    "discharge_sea_river_lake": (r"seas?|rivers?|lakes?|untreated", "Untreated discharge"),
    "sewer_stagnant": ("stagnant", "Stagnant sewer"),
    "sewer_flowing": ("flowing", "Flowing sewer"),
    "aerobic_well_managed": ("aerobic", "Centralised aerobic plant", "Aerobic treatment plant"),
    "aerobic_overloaded": ("aerobic", "Centralised aerobic plant", "Aerobic treatment plant"),
    "anaerobic_reactor": ("reactors?|uasb", "Anaerobic reactor"),
    "lagoon_shallow": ("lagoons?", "Anaerobic shallow lagoon"),
    "lagoon_deep": ("lagoons?", "Anaerobic deep lagoon"),
    "septic_system": ("septic", "Septic tank"),
    "latrine_dry_family": ("latrines?", "Latrine, dry climate, family"),
    "latrine_dry_communal": ("latrines?", "Latrine, dry climate, communal"),
    "latrine_wet": ("latrines?", "Latrine, wet climate"),
}
_OF_SLUDGE = re.compile(r"(?<!activated )\bsludge\b")
_OVERLOADED = (
    "The 2019 method has one MCF for all aerobic plants, and none for overloaded ones. Use the 0.3 "
    "of 2006 only with a source of your own."
)


@dataclass(frozen=True)
class Family:
    """The names that domestic pathways, or industrial treatments, have in the two editions."""

    label: str
    unit: str
    mcf: str
    old_list: str
    new_list: str

    def defaults(self, row: TracedRow) -> dict[str, Default]:
        """Return the 2019 defaults for a row of factors, or none if its system is unknown."""
        return choices(self.new_list).get(self._system(row), {})

    def moved(self, row: TracedRow) -> TracedRow:
        """Return a row of factors with its 2006 defaults replaced by those of 2019."""
        bo = f"bo_kg_ch4_per_kg_{self.unit}"
        return row.having(
            **{bo: row[bo].renewing(default(f"bo_{self.unit}"))}, mcf_fraction=self._mcf(row)
        )

    def _mcf(self, row: TracedRow) -> TracedFigure:
        mcf, system = row[F.MCF_FRACTION], self._system(row)
        if not system:
            return self._unidentified_mcf(row)
        moved = mcf.renewing(self.defaults(row).get(self.mcf))
        if not self._listed(row):
            text = f'From its name and its MCF, this is assumed to be "{system}".'
            moved = moved.noted("assumption", text)
        is_overloaded = any(found.key == "aerobic_overloaded" for found in self._fitting(mcf))
        if is_overloaded and system in _SYSTEMS["aerobic_overloaded"]:
            return moved.noted("assumption" if mcf.default else "kept", _OVERLOADED)
        return moved

    def _unidentified_mcf(self, row: TracedRow) -> TracedFigure:
        mcf = row[F.MCF_FRACTION]
        if mcf.default is None or mcf.default.edition != "2006":
            return mcf
        if self._listed(row):
            text = "The 2019 table has no such system, so the 2006 default stays."
            return mcf.noted("kept", text)
        fitting = "; ".join(found.label for found in self._fitting(mcf))
        text = (
            "The name does not show which system this is, so this MCF stays. In 2006 it is the "
            f"default of: {fitting}. If it is one of them, choose its name from the list, and take "
            "its MCF."
        )
        return mcf.noted("kept", text)

    def _fitting(self, mcf: TracedFigure) -> list[Default]:
        return [d for d in of_parameter(f"{self.mcf}_2006") if close(d.value, mcf.value)]

    def _listed(self, row: TracedRow) -> str:
        """Return the 2006 key of the system with the row's name, else its 2019 name, else ""."""
        names = {found.label: found.key for found in of_parameter(f"{self.mcf}_2006")}
        names |= {
            name: found[f"{self.mcf}_2006"].key for name, found in choices(self.old_list).items()
        }
        own = folded(row.label(self.label))
        return next((key for name, key in names.items() if folded(name) == own), "") or next(
            (name for name in choices(self.new_list) if folded(name) == own), ""
        )

    def _system(self, row: TracedRow) -> str:
        """Return the name of the row's system in the 2019 list, or "" if it is unknown."""
        name, listed = folded(row.label(self.label)), choices(self.new_list)
        if same := next((label for label in listed if folded(label) == name), ""):
            return same
        keys = [key] if (key := self._listed(row)) else self._by_words(name, row[F.MCF_FRACTION])
        names = _SYSTEMS.get(keys[0], ("",))[1:] if len(keys) == 1 else ()
        return next((label for label in names if label in listed), "")

    def _by_words(self, name: str, mcf: TracedFigure) -> list[str]:
        keys = (found.key for found in self._fitting(mcf) if found.key in _SYSTEMS)
        told = [key for key in keys if re.search(rf"\b({_SYSTEMS[key][0]})\b", name)]
        return [] if _OF_SLUDGE.search(name) else told


DOMESTIC = Family("pathway", "bod", "domestic_mcf", "pathways_2006", "pathways")
INDUSTRIAL = Family(
    "treatment", "cod", "industrial_mcf", "industrial_treatments_2006", "industrial_treatments"
)

UNTOLD = "The old file does not show which of the IPCC's systems this is, so no default applies."


def of_sector(name: str) -> dict[str, Default]:
    """Return the defaults of the listed industry with this name, or none if it is not listed."""
    return next(
        (d for label, d in choices("industries").items() if folded(label) == folded(name)), {}
    )
