"""Where the figures of reporting tables stand, whatever the dialect."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...audit.findings import Finding
from ...spreadsheet.cells import Cell
from ..dialects import Dialect
from ..tables import CrtCell
from .codes import Numbering

BASE_YEAR = 0
"""Stands for the year of a trend table's column "Base year"."""


class Place(NamedTuple):
    cell: Cell
    scale: float = 1.0
    """The factor from the cell's unit and sign to those of the Common Reporting Tables."""
    in_co2_eq: bool = False
    """Whether the cell has a gas in CO2 eq."""


class Change(NamedTuple):
    """A trend table's change in per cent, from its first column of a year to its last."""

    ref: CrtCell
    cell: Cell


@dataclass
class Located:
    name: str
    dialect: Dialect
    numbering: Numbering
    places: dict[int | None, dict[CrtCell, Place]] = field(default_factory=dict)
    """By year. None is that of tables which name no year."""
    changes: list[Change] = field(default_factory=list)
    tabs: dict[str, str] = field(default_factory=dict)
    """Each table that was found, and its tab."""
    labels: dict[str, str] = field(default_factory=dict)
    """The names of the rows that a country added without a code."""
    loose: set[tuple[str, str]] = field(default_factory=set)
    """Each table and category whose rows may be only a part of it."""
    copies: set[str] = field(default_factory=set)
    """The tables that give a figure of their tab again, in the same unit."""
    country: str = ""
    year: int | None = None
    """The inventory year, if the file states one."""
    particulars: dict[str, Cell] = field(default_factory=dict)
    """Where the `country` and the `year` stand."""
    potentials: dict[str, float] = field(default_factory=dict)
    """The warming potentials that the file states."""
    unread: set[Cell] = field(default_factory=set)
    findings: list[Finding] = field(default_factory=list)
