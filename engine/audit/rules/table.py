"""The rules that hold for every form set. Each form set declares more of its own."""

from __future__ import annotations

from ...forms.checks import Rule
from ...formsets.registry import form_set, form_set_names

_SERIES = "2006 Volume 1, Chapter 5"
_QA = "2006 Volume 1, Table 6.1"

FAMILIES: dict[str, tuple[Rule, ...]] = {
    "Formulas": (
        Rule(
            "formula-overwritten",
            "error",
            "A figure typed where a formula belongs equals what the formula gives.",
            _QA,
        ),
        Rule(
            "formula-missing",
            "error",
            "Every computed or linked cell of a row in use has a result.",
            _QA,
        ),
        Rule("formula-wrong", "error", "A formula gives what the printed formula gives.", _QA),
        Rule(
            "formula-adjusted",
            "error",
            "A formula holds no number that the printed formula lacks.",
            _QA,
        ),
        Rule("link-wrong", "error", "A link takes the row and column that the form names.", _QA),
        Rule("total-wrong", "error", "A total takes each row once.", _QA),
        Rule("constant-wrong", "error", "A conversion factor is the printed one.", _QA),
        Rule(
            "error-value", "error", "No cell that a total needs holds an error such as #REF!.", _QA
        ),
        Rule(
            "typed-copy",
            "warning",
            "A computed figure is a formula, and not a typed copy that is right only today.",
            _QA,
        ),
        Rule(
            "formula-rounded",
            "warning",
            "A formula does not round a figure that later steps use.",
            _QA,
        ),
        Rule("latent-fault", "warning", "A formula stays right when the inputs change.", _QA),
        Rule("not-evaluated", "warning", "Every formula that a total needs can be evaluated here."),
        Rule(
            "default-edited",
            "error",
            "The tables of defaults and of warming potentials, and their look-ups, are unchanged.",
            _QA,
        ),
        Rule(
            "engine-disagrees",
            "error",
            "With every formula fault mended, the sheets agree with the IPCC equations.",
        ),
    ),
    "The file": (
        Rule(
            "stale-results",
            "error",
            "The results stored in the file are those that its formulas give.",
            _QA,
        ),
        Rule("no-stored-results", "warning", "The file stores the results of its formulas."),
        Rule(
            "values-only", "warning", "The workbook has formulas, and not only their results.", _QA
        ),
        Rule("results-empty", "warning", "A form that has inputs shows its results too.", _QA),
        Rule("hidden-row", "warning", "No hidden row counts towards a total.", _QA),
        Rule("form-missing", "warning", "Every sheet that a total is worked out from is there."),
        Rule("formulas-unread", "warning", "The file's formulas can be read here."),
        Rule("year-wrong", "error", "A series has one row for each year, on every sheet."),
        Rule("year-ignored", "warning", "Nothing is typed in a row after a series' last year."),
        Rule("form-twice", "warning", "Of two filled copies of a sheet, it is clear which counts."),
        Rule(
            "year-differs", "warning", "The formulas take the figures of the inventory year.", _QA
        ),
    ),
    "Units": (
        Rule(
            "unit-contradicted",
            "error",
            "A formula converts the units that its headings name.",
            _QA,
        ),
        Rule("unit-unknown", "warning", "The unit in each heading is understood.", _QA),
        Rule(
            "population-doubtful",
            "warning",
            "A population is one that a country or district could have.",
            _QA,
        ),
    ),
    "Around the forms": (
        Rule(
            "cells-unread",
            "warning",
            "Every figure in or beside a form has a known part in it.",
            _QA,
        ),
        Rule("form-unread", "warning", "Every table that looks like a worksheet is recognised."),
        Rule(
            "copy-faulty",
            "warning",
            "Another year's or version's copy of a sheet is right too.",
            _QA,
        ),
        Rule(
            "summary-wrong",
            "error",
            "A cell that is labelled as a total, or its CO2 eq, equals it.",
            _QA,
        ),
        Rule(
            "summary-unclear",
            "warning",
            "It is clear what each figure of emissions outside the forms is.",
        ),
        Rule(
            "sum-short",
            "warning",
            "A sum on a sheet of data takes all the figures of its list.",
            _QA,
        ),
        Rule(
            "pattern-broken",
            "warning",
            "The cells of a column of formulas have the same formula.",
            _QA,
        ),
        Rule(
            "link-other-label",
            "warning",
            "An input links to the row of its own name, and to its own year.",
            _QA,
        ),
        Rule("look-up-approximate", "warning", "A look-up finds the very name that it seeks.", _QA),
        Rule(
            "constant-unexplained",
            "warning",
            "A number in a formula outside the forms only converts a unit.",
            _QA,
        ),
    ),
    "Inputs": (
        Rule("unreadable-input", "error", "An input is a number, a notation key or empty.", _QA),
        Rule(
            "number-as-text",
            "warning",
            "A number is stored as a number, which sums do not skip.",
            _QA,
        ),
        Rule(
            "impossible-value",
            "error",
            "No input is negative, no fraction is above 1, and no multiplier is 0.",
            _QA,
        ),
        Rule(
            "unit-slip",
            "error",
            "An input is in its column's unit: not in per cent, per day or a thousand times off.",
            _QA,
        ),
        Rule(
            "wrong-basis",
            "error",
            "A factor is per unit of the load that it multiplies, such as BOD or COD.",
            "2019 Table 6.2",
        ),
        Rule(
            "outside-range",
            "warning",
            "A factor lies within twice the IPCC's range for it.",
            "The range of each default table",
        ),
        Rule(
            "missing-input",
            "error",
            "A row that counts has all its inputs, or a notation key in their place.",
            _QA,
        ),
        Rule(
            "key-for-factor",
            "warning",
            "A row with a load has no NE for a factor, and no key for a multiplier.",
            _QA,
        ),
        Rule(
            "series-gap",
            "warning",
            "Once a waste is deposited, every later year has a figure for it, or NO.",
            _SERIES,
        ),
        Rule(
            "series-jump",
            "warning",
            "In one year, population changes by under a third, and an amount under fivefold.",
            _SERIES,
        ),
        Rule("amount-ignored", "warning", "An amount is typed only where a total takes it."),
        Rule(
            "sample-figures",
            "warning",
            "The sample figures that a model ships with have been replaced.",
        ),
        Rule(
            "not-estimated",
            "warning",
            "Each total has the inputs that it needs.",
            "2006 Volume 1, Table 8.1",
        ),
        Rule(
            "inputs-differ",
            "warning",
            "A population, share or factor that stands on two sheets or rows is the same on both.",
            _QA,
        ),
        Rule(
            "name-unmatched",
            "error",
            "A row's name is that of a row on the sheet that it draws on or feeds.",
            _QA,
        ),
        Rule("row-twice", "error", "No two rows of a sheet have the same name.", _QA),
        Rule(
            "row-unnamed",
            "error",
            "A row with figures has a name, without which it is not counted.",
            _QA,
        ),
        Rule(
            "published-value",
            "note",
            "A factor follows its equation, where the IPCC's table prints a slightly different "
            "one.",
            "2019 Tables 6.3 and 6.8",
        ),
    ),
    "The sector": (
        Rule("category-twice", "error", "One form set estimates each category and gas.", _QA),
        Rule(
            "sector-mixed",
            "error",
            "The form sets of a file share their country, year and warming potentials.",
            _QA,
        ),
        Rule(
            "sector-population",
            "warning",
            "Every category has the same population, within 1%.",
            "2006 Volume 5, Section 2.2.1",
        ),
        Rule(
            "sludge-lost",
            "warning",
            "Sludge that leaves wastewater arrives at a landfill, a composting plant or a furnace.",
            "2006 Volume 5, Section 6.2.1",
        ),
        Rule(
            "treated-above-generated",
            "error",
            "No more municipal waste is deposited, composted and burnt than is generated.",
            "2006 Volume 5, Section 2.2.1",
        ),
        Rule(
            "sector-sheet-wrong", "error", "The sheet of the sector shows the front sheets' totals."
        ),
    ),
    "Documentation": (
        Rule("source-missing", "note", "A value that is not an IPCC default has a source.", _QA),
        Rule("assumption", "warning", "No row is still marked as an assumption."),
        Rule(
            "key-category-tier",
            "warning",
            "A key category is not estimated mainly at Tier 1.",
            "2019 Figures 6.2, 6.3, 6.4 and 6.6",
        ),
    ),
}

GENERAL = {rule.id: rule for family in FAMILIES.values() for rule in family}

DOUBTS_A_READING = frozenset(
    {
        "cells-unread",
        "form-unread",
        "form-twice",
        "year-differs",
        "unit-contradicted",
        "unit-unknown",
    }
)
"""The rules that name what was left unread, or what was assumed in reading the rest."""
DOUBTS_A_SOURCE = frozenset(
    {
        "sum-short",
        "pattern-broken",
        "link-other-label",
        "look-up-approximate",
        "constant-unexplained",
    }
)
"""Those that doubt the formulas behind an input."""


def all_families() -> dict[str, tuple[Rule, ...]]:
    declared = {
        f"Method: {f.title}": tuple(f.rules.values()) for f in map(form_set, form_set_names())
    }
    return FAMILIES | declared
