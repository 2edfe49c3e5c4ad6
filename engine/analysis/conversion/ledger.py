"""Track what became of each old input, and report any that did not reach the new inventory."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

from ...core.notation import BLANK, Amount, Key
from ...forms.markup import spoken
from ...formsets.common import field_names as F
from ...formsets.registry import form_set
from .figures import Kind, OldInput
from .moves import Sets
from .results import ConversionRemark
from .traced_rows import figures_in, origins_in

_NO_PLACE = "The new sheets have no place for it, or nothing for it to apply to."
_OTHER_ROUTE = (
    "It is not used for the {}, because another figure replaces it or a figure that it needs is "
    "missing."
)
_PLANTS = "The 2019 method calculates the N2O of plants from their nitrogen, for each pathway."
_USUAL = {
    "generation": _OTHER_ROUTE.format("waste deposited"),
    "disposal_rate": _OTHER_ROUTE.format("waste deposited"),
    "all_sites": _OTHER_ROUTE.format("weighted MCF"),
    "composition": _OTHER_ROUTE.format("DOC"),
    "n2o_plants": _PLANTS,
    F.PLANTS_KG_N2O_PER_YEAR: _PLANTS,
    "ranges": (
        "The input of this range has changed or no longer exists. Enter a range for the new input."
    ),
}
_NO_SUCCESSOR = (
    "It is a default of {}, and the old file does not show whether a newer default fits. It is not "
    "changed."
)
# These defaults of 1996, no sludge and no oxidation, are those of the later editions too.
_UNCHANGED = ("sludge_fraction_1996", "unoxidised_1996")


@dataclass(frozen=True)
class ConversionLedger:
    inputs: list[OldInput]
    new: Sets
    reasons: dict[OldInput, str]

    @property
    def left(self) -> list[OldInput]:
        reached = {found for tables in self.new.values() for found in origins_in(tables)}
        return [found for found in self.inputs if found not in reached]

    def counts(self) -> dict[str, int]:
        replaced = {
            found
            for tables in self.new.values()
            for *_, figure in figures_in(tables)
            if any(note.kind == "replaced" for note in figure.notes)
            for found in figure.renewed
        }
        left = len(self.left)
        carried = len(self.inputs) - len(replaced) - left
        return {"carried": carried, "replaced": len(replaced), "not_carried": left}

    def remarks(self) -> list[ConversionRemark]:
        """List the remarks on the conversion, the most urgent kind first."""
        found = dict.fromkeys([*self._not_carried(), *self._noted(), *self._kept()])
        return sorted(found, key=lambda remark: get_args(Kind).index(remark.kind))

    def _not_carried(self) -> Iterator[ConversionRemark]:
        for found in self.left:
            usual = _USUAL.get(found.table) or _USUAL.get(found.field)
            text = self.reasons.get(found) or usual or _NO_PLACE
            yield _of_input("not carried", found, BLANK, text)

    def _noted(self) -> Iterator[ConversionRemark]:
        for forms, tables in self.new.items():
            for table, one, name, figure in figures_in(tables):
                for kind, text in figure.notes:
                    old = figure.values[0] if kind == "replaced" else BLANK
                    yield _remark(kind, (forms, table, name, one.name), old, figure.value, text)

    def _kept(self) -> Iterator[ConversionRemark]:
        figures = (f for tables in self.new.values() for *_, f in figures_in(tables))
        settled = {found for figure in figures for found in figure.renewed}.union(self.left)
        for found in self.inputs:
            old = found.default
            is_stale = old and old.edition == "1996" and old.parameter not in _UNCHANGED
            if old and is_stale and found not in settled:
                yield _of_input("kept", found, BLANK, _NO_SUCCESSOR.format(old.citation))


def _of_input(kind: Kind, found: OldInput, new: Amount, text: str) -> ConversionRemark:
    return _remark(kind, (found.forms, found.table, found.field, found.row), found.value, new, text)


def _remark(
    kind: Kind, place: tuple[str, str, str, str], old: Amount, new: Amount, text: str
) -> ConversionRemark:
    forms, table, name, row = place
    sheet = form_set(forms).sheets[table]
    heading = next(column.heading for column in sheet.columns.values() if column.field == name)
    before, after = (None if isinstance(amount, Key) else amount for amount in (old, new))
    key = next((str(a) for a in (old, new) if isinstance(a, Key) and a.codes), None)
    return ConversionRemark(
        kind, forms, f"{table}.{name}", sheet.name, spoken(heading), row, before, after, key, text
    )
