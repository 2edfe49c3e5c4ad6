"""Audit a workbook that has formulas, no known form and no map."""

from collections.abc import Collection, Iterable

from ..audit.findings import FileAudit, Finding, ranked
from ..audit.rules.table import finding
from ..core import gwp
from ..core.amounts import number_in
from ..core.errors import Mention, Message
from ..core.units import is_conversion
from ..spreadsheet.cells import Cell
from ..workbook.grid import Grid
from .structure import RULES, Structure


def is_calculated(grid: Grid, cells: Iterable[Cell]) -> bool:
    """Whether a list of categories is the result of a calculation, and not only of its own sums."""
    listed = set(cells)
    rows = {cell[:2] for cell in listed}
    read = (other for cell in listed for other in grid.formulas.reads(cell))
    outside = {number_in(grid.values.get(other)) for other in read if other[:2] not in rows}
    potentials = {gwp.potential(name, gas) for name in gwp.SETS for gas in ("CH4", "N2O")}
    return any(number and not is_conversion(number) for number in outside - potentials)


def audit_unmapped(
    grid: Grid,
    name: str,
    gwp_set: str,
    ignore: Collection[str],
    evaluator: str,
    more: Iterable[Finding] = (),
) -> FileAudit:
    why = Message(
        f"{name} holds no IPCC worksheet that Wastesheets knows, so the IPCC equations were not "
        "checked. Only its formulas were. To check its method too, say where its inputs and totals "
        "are with ",
        Mention("map", "`wastesheets map`, and audit it with --map"),
        ".",
    )
    text = "The IPCC equations were not checked, as nothing says what its figures mean."
    found = [finding("method-unchecked", "The whole workbook", text), *Structure(grid).findings()]
    found += more
    raised = [one.rule for one in found]
    return FileAudit(
        name,
        gwp_set,
        unfinished=why,
        kind="unmapped",
        forms="A layout of its own",
        evaluator=evaluator,
        findings=tuple(ranked(one for one in found if one.rule not in ignore)),
        passed=tuple(rule for rule in RULES if rule not in raised and rule not in ignore),
        ignored=tuple((rule, raised.count(rule)) for rule in sorted(ignore)),
    )
