"""Convert an inventory to a later edition, and build the inventory of each stage on the way."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...core.amounts import number_in
from ...core.notation import NOT_ESTIMATED
from ...defaults.countries import country_named
from ...formsets.common import field_names as F
from ...formsets.registry import form_set, titles_of
from ...inventory.model import Inventory, attribute_of, combined
from .figures import Stage, lacking
from .ledger import ConversionLedger
from .moves import EditionMove
from .ranges import carry_ranges
from .steps import Totals, totals_of, without
from .traced_rows import Defaults, figures_in, origins_in, rows_at, tables_of

_MAX_NOTES = 2000
_RECOVERY = ("recovered", "flared", "energy", "used")
# For each table with recovery: the engine's table and quantity that hold the net emissions.
_EMITTED = {
    "ch4_emissions": ("ch4_emissions", F.EMISSIONS_KG_CH4_PER_YEAR),
    "industrial_ch4_emissions": ("industrial_ch4_emissions", F.EMISSIONS_GG_CH4_PER_YEAR),
    "recovery": ("results", F.EMITTED_GG_CH4),
}
_TOO_MUCH = (
    "With the new defaults, less methane is generated here than the old file gives as recovered. "
    "Enter the country's own factors, and then the recovery."
)


class Converted:
    """A conversion. `old` has each form set's inventory, and the defaults that its inputs equal."""

    def __init__(self, old: Sequence[tuple[Inventory, Defaults]], to: str) -> None:
        self._old = [inventory for inventory, _ in old]
        self._about = combined(self._old)
        sets = {inventory.forms: tables_of(inventory, defaults) for inventory, defaults in old}
        figures = (figure for tables in sets.values() for *_, figure in figures_in(tables))
        inputs = [found for figure in figures for found in figure.origins]
        ranges = {forms: list(tables["ranges"]) for forms, tables in sets.items()}
        self._move = EditionMove(sets, country_named(self._about.country), self._about.year)
        self._move.to(to)
        self.form_sets = [forms for forms, tables in sets.items() if origins_in(tables)]
        """The form sets that hold an old input. If none does, there is no new inventory."""
        carry_ranges(ranges, sets)
        for forms in (name for name in self.form_sets if name.endswith("2019")):
            self._hold_back_recovery(forms)
        self.ledger = ConversionLedger(inputs, sets, self._move.reasons)

    @property
    def changes_nothing(self) -> bool:
        """Whether the 2006 sheets hold only 4B and 4C, and already use the 2019 defaults."""
        old, counts = getattr(self._about, attribute_of("waste-2006")), self.ledger.counts()
        if not old or set(self.form_sets) != set(self._about.form_sets) or counts["replaced"]:
            return False
        firsts = (*old.incineration_co2[:1], *old.open_burning_co2[:1])
        moved = self._move.sets.get("wastewater-2019", {})
        is_moved = any(found.forms == "waste-2006" for found in origins_in(moved))
        return not is_moved and all(row.defaults == "2019" for row in firsts)

    def inventory(self, stage: Stage = Stage.NEW_SOURCES) -> Inventory:
        about = self._about.model_dump(include={"format", "country", "year", "compiler", "gwp"})
        tables = {forms: rows_at(self._move.sets[forms], stage) for forms in self.form_sets}
        origin = f"Converted from {titles_of(*self._about.form_sets)}."
        notes = f"{origin} Confirm each row that is marked as an assumption. {self._about.notes}"
        more = {"notes": notes[:_MAX_NOTES], "key_categories": self._key_categories()}
        return Inventory.model_validate(about | more | tables)

    def chain(self, written: Iterable[Inventory]) -> list[Totals]:
        """Return the totals of each stage, from the old inventory to the one that was written."""
        left = self.ledger.left
        between = (self.inventory(stage) for stage in (Stage.METHOD, Stage.DEFAULTS))
        return [
            totals_of(self._old),
            totals_of(without(inventory, left) for inventory in self._old),
            *(totals_of(map(whole.only, self.form_sets)) for whole in between),
            totals_of(written),
        ]

    def _key_categories(self) -> list[str]:
        old = (total for forms in self._about.form_sets for total in form_set(forms).totals)
        keys = {total.sector_key for total in old if total.name in self._about.key_categories}
        new = (total for forms in self.form_sets for total in form_set(forms).totals)
        return list({total.name: None for total in new if total.sector_key in keys})

    def _hold_back_recovery(self, forms: str) -> None:
        """Drop a row's recovery if the new defaults would make the row's emissions negative."""
        tables = self._move.sets[forms]
        if not any(f.number for *_, name, f in figures_in(tables) if name.startswith(_RECOVERY)):
            return
        before, after = (
            self.inventory(stage).only(forms).estimate().steps
            for stage in (Stage.METHOD, Stage.NEW_SOURCES)
        )
        for table, (worked, quantity) in _EMITTED.items():
            for at, row in enumerate(tables.get(table, [])):
                was, now = (number_in(s.get((worked, at, quantity), 0.0)) for s in (before, after))
                names = [name for name in row.figures if name.startswith(_RECOVERY)]
                if now < 0 <= was and names:
                    self._move.leave((o for name in names for o in row[name].origins), _TOO_MUCH)
                    rest = {n: figure for n, figure in row.figures.items() if n not in names}
                    rest[names[0]] = lacking(_TOO_MUCH, NOT_ESTIMATED)
                    tables[table][at] = replace(row, figures=rest)
