"""The dialects of reporting tables, as `dialects.yaml` declares them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib import resources
from typing import Any

import yaml

from ..core.wording import folded
from .tables import CrtRow, CrtTable, implied_factors, tables


@dataclass(frozen=True)
class Dialect:
    name: str
    known_by: Mapping[str, Any]
    lists: Mapping[str, str]
    forms: Mapping[str, CrtTable] = field(default_factory=dict)
    recovery_sign: int = -1
    gwp: str = ""
    explanations: str = ""
    keeps_codes: bool = False

    def quantity_of_list(self, tab: str) -> str | None:
        """What a tab lists by category: a gas, "" if its headings say, or None if it is no list."""
        name = tab_key(tab)
        return next((gas for tabs, gas in self.lists.items() if re.fullmatch(tabs, name)), None)


def tab_key(tab: str) -> str:
    """One spelling for `Table5.A` and `table 5A`."""
    return folded(tab).replace(" ", "")


@cache
def dialects() -> dict[str, Dialect]:
    text = (resources.files(__package__) / "dialects.yaml").read_text(encoding="utf-8")
    return {name: _dialect(name, declared) for name, declared in yaml.safe_load(text).items()}


def _dialect(name: str, declared: dict[str, Any]) -> Dialect:
    changes = declared.pop("forms", None)
    forms = {} if changes is None else tables()
    own = {tab: _changed(table, changes.get(tab, {})) for tab, table in forms.items()}
    return Dialect(name, forms=own, **declared)


def _changed(table: CrtTable, changes: dict[str, Any]) -> CrtTable:
    columns = changes.get("columns", table.columns)

    def with_columns(line: CrtRow) -> CrtRow:
        shaded = {name for name in table.columns if name not in line.quantities}
        shaded |= {"docf"} if "mcf" in shaded else set()
        return line._replace(quantities=tuple(name for name in columns if name not in shaded))

    kept = (line for line in table.lines if line.code not in changes.get("without", ()))
    factors = implied_factors(changes["factors"]) if "factors" in changes else table.factors
    return replace(table, columns=columns, lines=tuple(map(with_columns, kept)), factors=factors)
