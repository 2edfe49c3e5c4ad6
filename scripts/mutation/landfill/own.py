"""The product's own landfill workbook, filled for a country."""

import tempfile
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import yaml

import wastesheets
from wastesheets.spreadsheet.cells import Cell, column_name

from ..fixed.layout import Column, Layout, Role, column
from ..fixed.sheets import Sheets
from .country import WRONG_CONSTANTS, Country

_FIRST_ROW, _FIRST_DECAY_ROW = 11, 19

DECAY_PARAMETERS = ("DOC", "DOCf", "k", "half-life", "exp1", "M", "exp2", "F")
DECAY_COLUMNS = ("waste", "MCF", "deposited", "left", "first decay", "stock", "decayed", "CH4")


def filled(country: Country) -> Layout:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", wastesheets.WastesheetsWarning)
        source = Path(folder, "country.yaml")
        source.write_text(yaml.safe_dump(country.document), encoding="utf-8")
        rows = {"years": len(country.years) + 1}
        data = wastesheets.fill(source, Path(folder, "country.xlsx"), rows=rows).read_bytes()
    columns = [*_parameters(country), *_series(country), *_streams(country), *_further(country)]
    emitted = next(one for one in columns if one.name == "emitted")
    return Layout(Sheets(data), columns, totals(country, emitted), WRONG_CONSTANTS)


def totals(country: Country, emitted: Column) -> dict[str, Cell]:
    return {f"4A CH4 {year}": cell for year, cell in zip(country.years, emitted.cells, strict=True)}


def _parameters(country: Country) -> Iterator[Column]:
    yield column("delay", "input", "Parameters", "E11")
    yield column("gas fraction", "input", "Parameters", "F11")
    yield column("conversion", "formula", "Parameters", "G11")
    for index in range(len(country.tables["site_types"])):
        for letter in "BC":
            yield column("site MCF", "input", "Site_types", f"{letter}{_FIRST_ROW + index}")


def _series(country: Country) -> Iterator[Column]:
    def series(name: str, role: Role, tab: str, letters: str) -> Iterator[Column]:
        for letter in letters:
            yield column(name, role, tab, f"{letter}{_FIRST_ROW}", len(country.years))

    *shares, check, weighted = map(column_name, range(2, len(country.tables["site_types"]) + 4))
    for tab in ("MCF", "MCF_industrial"):
        yield from series("site share", "input", tab, "".join(shares))
        yield from series("check sum", "formula", tab, check)
        yield from series("weighted MCF", "formula", tab, weighted)
    yield from series("population", "input", "Activity", "B")
    yield from series("waste per person", "input", "Activity", "C")
    yield from series("GDP", "input", "Activity_industrial", "B")
    yield from series("waste per dollar", "input", "Activity_industrial", "C")
    for tab in ("Activity", "Activity_industrial"):
        yield from series("total waste", "amount", tab, "D")
        yield from series("part to sites", "input", tab, "E")
    if not country.is_bulk:
        yield from series("composition", "input", "Activity", "FGHIJKL")
    yield from series("check sum", "formula", "Activity", "M")
    yield from series("total to sites", "amount", "Activity_industrial", "F")
    yield from series("amount", "amount", "Amnt_Deposited", "IK" if country.is_bulk else "BCDEFGIK")
    yield from series("amount of sludge", "input", "Amnt_Deposited", "H")
    yield from series("recovery", "input", "Recovery_OX", "B")
    yield from series("part of recovery", "relay", "Recovery_OX", "GH")
    yield from series("fraction recovered", "formula", "Recovery_OX", "C")
    yield from series("OX", "input", "Recovery_OX", "D")
    used = "".join(column_name(2 + index) for index, _ in country.streams)
    docs = "".join(column_name(11 + index) for index, _ in country.streams)
    yield from series("DOC used", "formula", "DOC_by_year", docs)
    own_docs = "".join(column_name(2 + index) for index, _ in country.streams)
    yield from series("DOC by year", "relay", "DOC_by_year", own_docs)
    yield from series("CH4 by type", "formula", "Results", used)
    for name, letter in (("generated", "K"), ("recovered", "L"), ("emitted", "M")):
        yield from series(name, "formula", "Results", letter)
    yield from series("stored by type", "formula", "Stored_C", used)
    yield from series("stored", "formula", "Stored_C", "KL")


def _streams(country: Country) -> Iterator[Column]:
    for index, stream in country.streams:
        parameter = partial(column, tab="Waste_types")
        for name, letter in (("typed DOC", "B"), ("typed DOCf", "C"), ("typed k", "D")):
            yield parameter(name, "input", address=f"{letter}{_FIRST_ROW + index}")
        yield parameter("k in use", "formula", address=f"F{_FIRST_ROW + index}")
        yield from decay_sheet(stream.tab, "I", "BCDEFGHI", len(country.years))


def _further(country: Country) -> Iterator[Column]:
    years = len(country.years)
    for number in country.further_streams:
        tab, row = f"Stream_{number}", _FIRST_ROW + number - 1
        for name, letter in (("stream DOC", "D"), ("stream DOCf", "E"), ("stream k", "F")):
            yield column(name, "relay", "Industrial_streams", f"{letter}{row}")
        yield column("amount of a stream", "input", tab, f"B{_FIRST_DECAY_ROW}", years)
        yield column("DOC by year", "relay", tab, f"C{_FIRST_DECAY_ROW}", years)
        yield column("DOC used", "formula", tab, f"D{_FIRST_DECAY_ROW}", years)
        for at, name in enumerate(DECAY_PARAMETERS, 6):
            if name != "k":  # The faults in a typed k find their sheet by this name.
                yield column(name, "formula", tab, f"L{at}")
        yield column("k of a stream", "formula", tab, "L8")
        for name, letter in zip((*DECAY_COLUMNS[1:], "stored by type"), "EFGHIJKL", strict=True):
            yield column(name, "formula", tab, f"{letter}{_FIRST_DECAY_ROW}", years)


def decay_sheet(tab: str, parameters: str, letters: str, years: int) -> Iterator[Column]:
    """`parameters` is the letter of their column. The IPCC Waste Model has the same rows."""
    for row, name in enumerate(DECAY_PARAMETERS, 6):
        yield column(name, "formula", tab, f"{parameters}{row}")
    for name, letter in zip(DECAY_COLUMNS, letters, strict=True):
        yield column(name, "formula", tab, f"{letter}{_FIRST_DECAY_ROW}", years)
