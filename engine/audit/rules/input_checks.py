"""The checks of a form set's inputs, in the order in which they run."""

from collections.abc import Callable

from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..faults import Fault
from .continuity import check_continuity
from .copied_inputs import check_copies
from .decay import check_decay
from .declared_checks import check_limits, check_wholes
from .gaps import check_gaps, check_keys, check_parts
from .ledger import Ledger
from .modelled_results import check_modelled_results
from .omitted_loads import check_carries
from .repeated_amounts import check_repeats
from .row_names import name_faults
from .series_gaps import check_series_gaps
from .units import check_population, soften_unknown_units
from .values import check_values
from .year_rows import year_faults

ONE_YEAR, YEARLY = "one year", "a row for each year"

# Each check sees the inputs with the earlier checks' faults mended, so one slip is reported once.
CHECKS: list[tuple[Callable[[Ledger], None], set[str]]] = [
    (check_values, {ONE_YEAR, YEARLY}),
    (check_population, {ONE_YEAR, YEARLY}),
    (check_wholes, {ONE_YEAR, YEARLY}),
    (check_series_gaps, {YEARLY}),
    (check_modelled_results, {YEARLY}),
    (check_gaps, {ONE_YEAR}),
    (check_copies, {ONE_YEAR}),
    (check_repeats, {ONE_YEAR}),
    (check_limits, {ONE_YEAR, YEARLY}),
    (check_decay, {YEARLY}),
    (check_continuity, {YEARLY}),
    (check_carries, {ONE_YEAR}),
    (check_keys, {ONE_YEAR}),
    (check_parts, {ONE_YEAR}),
    (soften_unknown_units, {ONE_YEAR}),
]


def check_inputs(reading: Reading, reported: set[Slot]) -> list[Fault]:
    """`reported` are the inputs that have a fault already, for what is typed in them."""
    ledger, kind = Ledger(reading, reported), YEARLY if reading.years else ONE_YEAR
    for check, kinds in CHECKS:
        if kind in kinds:
            check(ledger)
    return [*ledger.faults, *(year_faults if reading.years else name_faults)(reading)]
