"""Add the compiler's reason to each warning that they accepted. It stays a warning."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core.wording import folded, within
from ...inventory.by_year import Acceptance
from ..findings import Finding
from ..missing_inputs import for_each_total, said_once
from ..rules.table import finding


def with_reasons(findings: Sequence[Finding], accepted: Sequence[Acceptance]) -> Iterator[Finding]:
    signed = sorted((one for one in accepted if one.is_complete), key=lambda one: not one.where)

    def acceptance_of(found: Finding) -> Acceptance | None:
        return next((one for one in signed if _covers(one, found)), None)

    # A reason that is given for one total must not be reported for others that lack the same input.
    each = (
        replace(one, accepted=acceptance_of(one)) for f in findings for one in for_each_total(f)
    )
    for found in said_once(each):
        if one := found.accepted or acceptance_of(found):
            found = replace(found, text=f"{found.text} Accepted {one.signature}", accepted=one)
        yield found
    for one in accepted:
        where = f"Accepted warnings: {' '.join(filter(None, (one.rule, one.where)))}"
        if not one.is_complete:
            yield finding("acceptance-unused", where, "A name, a date or a reason is missing.")
        elif not any(_covers(one, found) for found in findings):
            yield finding(
                "acceptance-unused", where, "No warning matches this rule and these words."
            )


def _covers(one: Acceptance, found: Finding) -> bool:
    is_alike = found.severity == "warning" and folded(one.rule) == folded(found.rule)
    return is_alike and all(
        within(word, found.message) for word in one.where.split() if folded(word)
    )
