"""Sort the audit's rules under the general checks of Volume 1, chapter 6."""

from functools import cache
from importlib import resources
from typing import NamedTuple

import yaml

from ..audit.rules.table import FAMILIES, all_families


class GeneralCheck(NamedTuple):
    title: str
    rules: frozenset[str]
    by_hand: str


@cache
def general_checks() -> list[GeneralCheck]:
    declared = yaml.safe_load((resources.files(__package__) / "general_checks.yaml").read_bytes())
    named = {rule for one in declared for rule in one.get("rules", ())}
    checks = []
    for one in declared:
        families = (
            rules
            for name, rules in all_families().items()
            if name in one.get("families", ()) or (one.get("methods") and name not in FAMILIES)
        )
        rules = {rule for own in families for rule in own} - named | set(one.get("rules", ()))
        checks.append(GeneralCheck(one["check"], frozenset(rules), one["by_hand"]))
    return checks
