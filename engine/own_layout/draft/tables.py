"""Fill the tables of a map: a row for each term of a total, with a figure for each key."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ...core.wording import folded
from .inputs import Figure, declared, has_words
from .terms import Term

Entry = Figure | str | float | None
"""A key's cells, its plain value, or None for a gap."""
Row = dict[str, Entry]
Quantities = dict[str, Figure]

_DIGESTION = r"digest\w*|anaerob\w*|biogas|biogaz|methanisation"
_DEDUCTED = ("recovered", "sludge")
_BY_PATHWAY = ("pathway", "treatment")


class Tables:
    """The rows of one form set."""

    def __init__(self) -> None:
        self.rows: dict[str, dict[tuple[str, ...], Row]] = {}
        self.placed: dict[Figure, set[str]] = {}
        """The tables that have each figure."""
        self._names: dict[Figure, str] = {}
        self._pathways: dict[Figure, str] = {}

    def put(self, table: str, names: Mapping[str, str], values: Mapping[str, Entry]) -> Row:
        row = self.rows.setdefault(table, {}).setdefault(tuple(names.values()), dict(names))
        row |= {key: value for key, value in values.items() if row.get(key) is None}
        for figure in (value for value in values.values() if isinstance(value, Figure)):
            self.placed.setdefault(figure, set()).add(table)
        return row

    def add(self, method: Mapping[str, Any], terms: Iterable[Term]) -> None:
        known = [(term, _quantities(term, method["quantities"])) for term in terms]
        known.sort(key=lambda pair: sorted(figure.cell for figure in pair[0].figures))
        deducted = [found for term, found in known if term.is_deducted]
        added = [found for term, found in known if found and not term.is_deducted]
        for template in method["rows"]:
            own = deducted if template.get("of_deductions") else added
            rows = [(self._row(template, found), found) for found in own if _fits(template, found)]
            for found in deducted if rows else ():
                self._deduct(template, found, rows)

    def _row(self, template: Mapping[str, Any], found: Quantities) -> Row:
        table = template["table"]
        values: dict[str, Entry] = {
            key: found[name]
            for key, name in template.get("links", {}).items()
            if name in found and not self.placed.get(found[name], set()) - {table}
            if "component" not in template.get("names", ()) or "composition" not in found
        }
        values |= {key: found.get(name) for key, name in template.get("needs", {}).items()}
        values |= {
            key: found[name] for key, name in template.get("may", {}).items() if name in found
        }
        values = values | template.get("otherwise", {}) | values
        names = self._labels(template, found)
        for label in (label for label in _BY_PATHWAY if label in names and "utilisation" in found):
            self._pathways.setdefault(found["utilisation"], names[label])
        return self.put(table, names, values)

    def _labels(self, template: Mapping[str, Any], found: Quantities) -> dict[str, str]:
        named = (
            (label, next(filter(None, (self._name(one, found) for one in choices)), ""))
            for label, choices in template.get("names", {}).items()
        )
        return {label: name or "Unnamed" for label, name in named if name or label != "component"}

    def _name(self, quantity: str, found: Quantities) -> str:
        if quantity.startswith("="):
            return quantity[1:]
        if quantity == "system":
            texts = (text for figure in found.values() for text in figure.words)
            is_digested = any(has_words(_DIGESTION, text) for text in texts)
            return "Anaerobic digestion at biogas facilities" if is_digested else "Composting"
        if quantity == "pathway":
            return self._pathways.get(found["utilisation"], "") if "utilisation" in found else ""
        if (figure := found.get(quantity)) and figure not in self._names:
            is_taken = figure.name in self._names.values()
            self._names[figure] = figure.name + f" ({figure.cell.address})" * is_taken
        return self._names[figure] if figure else ""

    def _deduct(
        self, template: Mapping[str, Any], found: Quantities, rows: list[tuple[Row, Quantities]]
    ) -> None:
        """Give recovery or sludge to the row that shares most figures with it, or most words."""
        for key, name in template.get("may", {}).items():
            if name in _DEDUCTED and name in found and found[name] not in self.placed:
                row, _ = max(rows, key=lambda pair: _likeness(found, name, pair[1]))
                if row.setdefault(key, found[name]) is found[name]:
                    self.placed[found[name]] = {template["table"]}


def _quantities(term: Term, among: list[str]) -> Quantities:
    """Each quantity once. A second figure that fits it takes the next that it fits."""
    found: Quantities = {}
    for figure in sorted(term.figures, key=lambda one: (not one.unit_kind, one.cell)):
        is_taken_off = term.is_deducted or figure.unit_kind == "mass"
        left = (n for n in among if n not in found and (n not in _DEDUCTED or is_taken_off))
        if not figure.is_constant and (name := figure.quantity(left)):
            found[name] = figure
    if {"mcf", "factor"} <= found.keys():  # Beside an MCF, an "emission factor" is Bo.
        found.setdefault("capacity", found.pop("factor"))
    return found


def _fits(template: Mapping[str, Any], found: Quantities) -> bool:
    is_barred = any(name in found for name in template.get("unless", ()))
    return not is_barred and all(name in found for name in template.get("when", ()))


def _likeness(deducted: Quantities, name: str, row: Quantities) -> tuple[int, int]:
    def words(figures: Iterable[Figure]) -> set[str]:
        return {word[:6] for figure in figures for word in folded(" ".join(figure.words)).split()}

    shared = set(deducted.values()) & set(row.values())
    return len(shared), len(words([deducted[name]]) & words(row.values()))


def shown_by(method: Mapping[str, Any], figures: Iterable[Figure]) -> bool:
    """Whether some figure is of a quantity that only this method has."""
    return any(one.quantity(method["quantities"]) in method.get("shows", ()) for one in figures)


def methods_of(total: str) -> dict[str, Any]:
    return dict(declared("methods")["totals"][total])
