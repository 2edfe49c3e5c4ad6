"""What a form set's `uncertainty.yaml` says about its inputs."""

from __future__ import annotations

from functools import cache
from importlib import resources

import yaml
from pydantic import Field

from ...inventory.fields import Model


class WholeRule(Model):
    within: tuple[str, ...] = ()
    """The labels that the shares of one whole have in common."""
    rest: bool = False
    """The rows may list only a part of the whole."""


class Exact(Model):
    value: float
    by: str
    """The range whose table says so."""


class InputRule(Model):
    """How one `table.field` is uncertain."""

    name: str = ""
    """Inputs of one name can share a draw."""
    percent: str = ""
    """A range in per cent, by its key among the defaults of the parameter `uncertainty`."""
    percent_by_default: dict[str, str] = Field(default_factory=dict)
    """The same, by how the key of the row's default starts."""
    between: tuple[str, str] | None = None
    """A default, by parameter and key, whose printed range holds for any value inside it."""
    exact: Exact | None = None
    """A value that has no uncertainty."""
    times: tuple[str, ...] = ()
    """The range is that of the product with one of these inputs, on a row of the same name."""
    alone: str = ""
    """Its name where it does not stand for that product."""
    shared: bool = False
    """One draw serves every row."""
    per: tuple[str, ...] = ()
    """One draw serves the rows that have these labels in common."""
    whole: WholeRule | None = None
    """Its rows are shares of a whole."""


class Rules(Model):
    inputs: dict[str, InputRule] = Field(default_factory=dict)
    never_negative: dict[str, str] = Field(default_factory=dict)
    """Steps, as `table.quantity`, and what it means when one is below zero."""


@cache
def rules_of(forms: str) -> Rules:
    """A form set with no such file has only the ranges printed beside its defaults."""
    file = resources.files("wastesheets.worksheets") / forms / "uncertainty.yaml"
    return Rules.model_validate(yaml.safe_load(file.read_bytes()) if file.is_file() else {})
