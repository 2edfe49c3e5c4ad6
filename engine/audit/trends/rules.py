"""The rules that hold across the years of one country."""

from __future__ import annotations

from ...forms.checks import Rule

_SERIES = "2006 Volume 1, Chapter 5"
_QA = "2006 Volume 1, Table 6.1"

RULES: tuple[Rule, ...] = (
    Rule(
        "emission-jump",
        "warning",
        "A total moves from year to year about as much as it usually does.",
        _QA,
        "Check the figures of both years and their units, or explain the change.",
    ),
    Rule(
        "implied-factor-jump",
        "warning",
        "A total per unit of its activity moves about as much as it usually does.",
        _QA,
        "Check the figures of both years and their units, or explain the change.",
    ),
    Rule(
        "factor-changed",
        "warning",
        "A factor that is otherwise constant, or an IPCC default, is the same in every year.",
        _SERIES,
        "Use one value in all years, or say what changed in the country.",
    ),
    Rule(
        "method-changed",
        "warning",
        "Every year has the same edition, method, options and tier.",
        _SERIES,
        "Recalculate all years by one method, or splice the series.",
    ),
    Rule(
        "source-appears",
        "warning",
        "A total, sector or pathway that counts in one year counted in the year before.",
        _SERIES,
        "If it is not new, estimate the earlier years too.",
    ),
    Rule(
        "source-vanishes",
        "warning",
        "A total, sector or pathway that counts in one year counts in the next.",
        _SERIES,
        "If it has not ceased, enter it.",
    ),
    Rule(
        "year-missing",
        "warning",
        "Each total has a file for every year from the country's first to its last.",
        _SERIES,
        "Add what is missing, or check the year and the country on each front sheet.",
    ),
    Rule(
        "year-repeated",
        "warning",
        "No two files give the same total for one country and inventory year.",
        _SERIES,
        "Correct the year, or take the other version out of the folder.",
    ),
    Rule(
        "year-copied",
        "warning",
        "The inputs of a total are not all those of the year before.",
        _SERIES,
        "Enter this year's activity data, or say why they are carried over.",
    ),
)

BY_ID = {rule.id: rule for rule in RULES}
