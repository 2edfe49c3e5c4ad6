"""Choose and apply the conversions that take a file's form sets to the requested target."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from ...core.errors import InputError, Mention, Message
from ...defaults.countries import Country
from ...formsets.registry import titles_of
from . import disposal_1996, domestic_1996, domestic_2006, industry_1996, industry_2006, solid_2006
from .figures import OldInput, lacking
from .nitrogen_2006 import nitrous_oxide
from .traced_rows import Tables, line, origins_in

Sets = dict[str, Tables]
"""The tables of each form set, by its name."""

TARGETS = ("2006", "2019", "waste-2006", "wastewater-2019", "landfill-2006", "landfill-2019")

_SUCCESSORS = {
    "waste-1996": TARGETS,
    "waste-2006": ("2019", "wastewater-2019"),
    "landfill-2006": ("2019", "landfill-2019"),
}
_DISPOSAL = ("disposal", "generation", "disposal_rate", "sites", "all_sites", "composition")
_OTHER_WASTEWATER = ("other_wastewater_ch4", "other_wastewater_n2o")
_OTHER_WASTE = ("other_waste_ch4", "other_waste_n2o", "other_waste_co2")
_NEW_CATEGORY = (
    "The 1996 Guidelines have no worksheet for {}. Enter the amounts, or a notation key."
)


def target(to: object) -> str:
    if (name := str(to).strip().lower()) in TARGETS:
        return name
    why = (
        "1996 is the first edition"
        if name.endswith("1996")
        else f"{to!r} is not a known edition or set of worksheets"
    )
    raise InputError(f"{why}, so a file cannot be converted to it. Use {', '.join(TARGETS)}.")


def check_direction(file: str, held: Iterable[str], to: str) -> None:
    held = list(held)
    if any(to in _SUCCESSORS.get(forms, ()) for forms in held):
        return
    if to in held or all(forms.endswith(to) for forms in held):
        why = "It already has the worksheets that you asked for"
    elif all(forms[-4:] > to[-4:] for forms in held):
        why = "A file can be converted only to a later edition"
    else:
        why = "They cannot be converted to the worksheets that you asked for"
    open_to = dict.fromkeys(name for forms in held for name in _SUCCESSORS.get(forms, ()))
    choices = Mention("convert-to", f"Use --to {' or '.join(open_to)}.")
    cure = choices if open_to else "There is no later edition."
    raise InputError(Message(f"{file} has the worksheets for {titles_of(*held)}. {why}. ", cure))


@dataclass
class EditionMove:
    """The form sets as they stand after each move, and why inputs were left behind."""

    sets: Sets
    country: Country | None
    year: int | None
    reasons: dict[OldInput, str] = field(default_factory=dict)

    def leave(self, inputs: Iterable[OldInput], reason: str) -> None:
        self.reasons = dict.fromkeys(inputs, reason) | self.reasons

    def to(self, name: str) -> None:
        if "waste-1996" in self.sets:
            self._from_1996(self.sets.pop("waste-1996"))
        if name.endswith("2019"):
            self._from_2006()
        if not name.isdecimal():
            for forms in [forms for forms in self.sets if forms != name]:
                cure = (
                    f"It belongs in the worksheets for {titles_of(forms)}. Convert to {name[-4:]} "
                    "to get one file with all the worksheets."
                )
                self.leave(origins_in(self.sets.pop(forms)), cure)

    def _from_1996(self, old: Tables) -> None:
        homes = domestic_1996.methane(old, self.country) | domestic_1996.nitrous_oxide(old)
        self._put("waste-2006", homes)
        self._put("waste-2006", industry_1996.methane(old))
        if (tables := self.sets.get("waste-2006")) is not None:
            _ask_for_new_categories(tables)
        if self.year:
            self._put("landfill-2006", disposal_1996.landfill(old, self.year))
        else:
            cure = "The decay model needs the inventory year. Enter it, and convert again."
            self.leave(origins_in({table: old[table] for table in _DISPOSAL}), cure)

    def _from_2006(self) -> None:
        if old := self.sets.pop("waste-2006", None):
            homes, pathways = domestic_2006.methane(old)
            nitrous_oxide(old, homes, pathways, self.country)
            self._put("wastewater-2019", homes)
            self._put("wastewater-2019", industry_2006.industry(old))
            self._put("wastewater-2019", {table: old[table] for table in _OTHER_WASTEWATER})
            kept = solid_2006.burning(old) | {table: old[table] for table in _OTHER_WASTE}
            self.sets["waste-2006"] = defaultdict(list, kept)
        if old := self.sets.pop("landfill-2006", None):
            self._put("landfill-2019", solid_2006.landfill(old))

    def _put(self, forms: str, tables: Tables) -> None:
        """Add converted tables unless the file has the category already: rows are never merged."""
        if not (moved := origins_in(tables)):
            return
        held = self.sets.setdefault(forms, defaultdict(list))
        there = origins_in({table: held[table] for table in tables})
        if any(not found.default for found in there):
            self.leave(
                moved,
                f"The file already has this category in the worksheets for {titles_of(forms)}, "
                "and those figures are kept.",
            )
        else:
            held.update(tables)


def _ask_for_new_categories(tables: Tables) -> None:
    for table, what in (
        ("biological_ch4", "composting and digestion (4B)"),
        ("incineration_co2", "incineration (4C1)"),
        ("open_burning_amount", "open burning (4C2)"),
    ):
        if not tables[table]:
            tables[table] = [line(None, waste_gg=lacking(_NEW_CATEGORY.format(what)))]
