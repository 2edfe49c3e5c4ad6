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
    """Whether the rows may list only a part of the whole."""


class ExactRule(Model):
    value: float
    by: str
    """The key of the range whose table says that this value is exact."""


class InputRule(Model):
    """The rule that gives one input (`table.field`) its uncertainty."""

    name: str = ""
    """Inputs of one name can share a draw. `{heading}` stands for the column's heading."""
    percent: str = ""
    """A range in per cent, by its key among the defaults of the parameter `uncertainty`."""
    percent_by_default: dict[str, str] = Field(default_factory=dict)
    """Like `percent`, but chosen by the start of the key of the row's default."""
    otherwise: str = ""
    """Like `percent`, but used only for a value that has no range printed beside it."""
    caveat: str = ""
    """What a reader must be told wherever the IPCC's range is used."""
    between: tuple[str, ...] = ()
    """A parameter and some of its keys. A value that is one of those defaults has its printed
    range, and any other value the first range that holds it."""
    exact: ExactRule | None = None
    """A value that has no uncertainty."""
    choice: str = ""
    """If set, the reason why every value is exact, though a range is printed beside the default."""
    at_most: float | None = None
    """The upper limit of the draws. A fraction is limited to 1 without it."""
    times: tuple[str, ...] = ()
    """The range applies to this input times one of these inputs, on a row of the same name."""
    product: str = ""
    """The input that holds that product when it is typed. An own range for it applies here too."""
    alone: str = ""
    """The input's name when its range is its own, and not that of the product."""
    shared: bool = False
    """Whether one draw serves every row. In a table of years, it always does."""
    common: str = ""
    """A name for a quantity that other form sets have too. One draw serves them all."""
    per: tuple[str, ...] = ()
    """One draw serves the rows that have these labels in common."""
    if_equal: bool = False
    """Whether the rows grouped by `per` must also have the same value to share a draw."""
    whole: WholeRule | None = None
    """Set if the input's values are shares of a whole."""


class UncertaintyRules(Model):
    inputs: dict[str, InputRule] = Field(default_factory=dict)
    never_negative: dict[str, str] = Field(default_factory=dict)
    """For each step (`table.quantity`) that should not be negative, what a negative value means."""


@cache
def rules_of(forms: str) -> UncertaintyRules:
    """Load a form set's rules on top of those of the set that it extends, with `$words` filled in.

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
