"""What a form set's `uncertainty.yaml` says about its inputs."""

from functools import cache
from importlib import resources
from string import Template
from typing import Any

import yaml
from pydantic import Field

from ...formsets.common.fields import Model


class WholeRule(Model):
    within: tuple[str, ...] = ()
    """The labels that the shares of one whole have in common."""
    across: str = ""
    """A name for the whole, if its shares are columns of one row and not rows of one column."""
    rest: bool = False
    """The rows may list only a part of the whole."""


class ExactRule(Model):
    value: float
    by: str
    """The range whose table says so."""


class InputRule(Model):
    """How one `table.field` is uncertain."""

    name: str = ""
    """Inputs of one name can share a draw. `{heading}` stands for the column's heading."""
    percent: str = ""
    """A range in per cent, by its key among the defaults of the parameter `uncertainty`."""
    percent_by_default: dict[str, str] = Field(default_factory=dict)
    """The same, by how the key of the row's default starts."""
    otherwise: str = ""
    """The same, for a value that has no range printed beside it."""
    caveat: str = ""
    """What a reader must be told wherever the IPCC's range is used."""
    between: tuple[str, str] | None = None
    """A default, by parameter and key, whose printed range holds for any value inside it."""
    exact: ExactRule | None = None
    """A value that has no uncertainty."""
    choice: str = ""
    """Why any value is exact, though a range is printed beside the default."""
    at_most: float | None = None
    """No draw is higher. A fraction needs none."""
    times: tuple[str, ...] = ()
    """The range is that of the product with one of these inputs, on a row of the same name."""
    product: str = ""
    """The input that takes that product when it is typed. An own range for it serves here too."""
    alone: str = ""
    """Its name where it does not stand for that product."""
    shared: bool = False
    """One draw serves every row. In a table of years, it always does."""
    per: tuple[str, ...] = ()
    """One draw serves the rows that have these labels in common."""
    if_equal: bool = False
    """Of those, it serves only the ones with the same value."""
    whole: WholeRule | None = None
    """It holds shares of a whole."""


class UncertaintyRules(Model):
    inputs: dict[str, InputRule] = Field(default_factory=dict)
    never_negative: dict[str, str] = Field(default_factory=dict)
    """Steps, as `table.quantity`, and what it means when one is below zero."""


@cache
def rules_of(forms: str) -> UncertaintyRules:
    """A form set's rules, laid over those of the set that it extends, with its `$words` put in.

    A form set with no such file has only the ranges printed beside its defaults.
    """
    declared = _read(forms, "set", {})
    base = declared.get("extends")
    words = (_read(base, "set", {}) | declared if base else declared).get("words", {})
    merged: dict[str, Any] = {}
    for folder in filter(None, (base, forms)):
        for section, rules in _read(folder, "uncertainty", words).items():
            merged[section] = merged.get(section, {}) | rules
    return UncertaintyRules.model_validate(merged)


def _read(forms: str, name: str, words: dict[str, str]) -> dict[str, Any]:
    file = resources.files("wastesheets.worksheets") / forms / f"{name}.yaml"
    text = file.read_text(encoding="utf-8") if file.is_file() else ""
    return yaml.safe_load(Template(text).safe_substitute(words)) or {}
