"""Audit a workbook that has formulas, no known form and no map."""

from collections.abc import Collection, Iterable

from ..audit.findings import FileAudit, Finding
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
        f"{name} has no IPCC worksheet that Wastesheets recognises. Its formulas were checked, but "
        "not against the IPCC equations. To check its method too, say where its inputs and totals "
        "are with ",
        Mention("map", "`wastesheets map`, and audit it with --map"),
        ".",
    )
    text = (
        "It was not checked against the IPCC equations, because no map says what its figures mean."
    )
    found = [finding("method-unchecked", "The whole workbook", text), *Structure(grid).findings()]
    return FileAudit(
        name,
        gwp_set,
        unfinished=why,
        kind="unmapped",
        forms="A layout of its own",
        evaluator=evaluator,
    ).with_findings([*found, *more], RULES, ignore)
