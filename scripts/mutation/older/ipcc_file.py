"""The IPCC's own file of the 2006 sheets, filled in."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path

import openpyxl

from tests.support.libreoffice import SOFFICE, recalculate

from ..expressions import TOTAL, Key
from ..faults.fault import Fault
from ..forms import FORMS
from ..labels import label
from ..layouts import Layout
from ..model import Model
from ..notation import Notation, Place
from ..template import with_results
from . import country_2006 as on

FILE = "IPCC2006_worksheets_4_Waste.xls"

_SYSTEMS = {"composting": 11, "digestion": 16}
_GROUPS = {"rural": 12, "high": 15, "low": 18}
_WASTES = ("msw", "industrial", "hazardous", "clinical")


def _listed(names: Sequence[str], first: int) -> dict[str, int]:
    return {name: row for row, name in enumerate(names, first)}


# The tab, the column of the first letter, the total's row, and where the rows of each printed
# name start. Rows whose names are typed start at "".
_SHEETS: dict[str, tuple[str, int, int, dict[str, int]]] = {
    on.BIO: ("4B_CH4 emissions", 3, 20, _SYSTEMS),
    on.BIO_N2O: ("4B_N2O emission", 3, 20, _SYSTEMS),
    on.BURNT: ("4C1_CO2_Incineration", 3, 25, {"msw": 12} | _listed(_WASTES[1:], 20)),
    on.LIQUID: ("4C1_CO2_fossil_liquid", 2, 16, _listed(("lubricants", "solvents", "oil"), 12)),
    on.BURNT_CH4: ("4C1_CH4_Incineration", 2, 18, _listed(_WASTES, 12)),
    on.BURNT_N2O: ("4C1_N2O_Incineration", 2, 17, _listed(_WASTES, 11)),
    on.AMOUNT: ("4C2_Amount_Waste_OpenBurned", 2, 17, {"": 12}),
    on.OPEN: ("4C2_CO2_OpenBurning", 3, 23, {"msw": 13}),
    on.OPEN_CH4: ("4C2_CH4_OpenBurning", 2, 13, {"msw": 11}),
    on.OPEN_N2O: ("4C2_N2O_OpenBurning", 2, 13, {"msw": 11}),
    on.TOW: ("4D1_TOW_DomesticWastewater", 2, 17, {"": 12}),
    on.FACTORS: ("4D1_CH4_EF_DomesticWastewater", 2, 0, {"": 12}),
    on.HOMES: ("4D1_CH4_Domestic_Wastewater", 3, 21, _GROUPS),
    on.COD: ("4D2_TOW_IndustryWastewater", 2, 18, {"": 12}),
    on.COD_FACTORS: ("4D2_CH4_EF_IndustrialWastewater", 2, 0, {"": 12}),
    on.INDUSTRY: ("4D2_CH4_Industrial_Wastewater", 3, 19, {"": 12}),
    on.NITROGEN: ("4D1_N_effluent", 2, 13, {"": 12}),
    on.N2O: ("4D1_Indirect_N2O", 2, 0, {"": 11}),
}


def why_left_out(folder: Path) -> str:
    if not (folder / FILE).is_file():
        return f"{folder} has no {FILE}"
    return "" if SOFFICE else "LibreOffice (soffice) is not on the PATH"


def converted(folder: Path) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        return recalculate([folder / FILE], Path(scratch))[0].read_bytes()


class IpccFile:
    def __init__(self, blank: bytes, model: Model, layout: Layout) -> None:
        self._blank, self._language = blank, layout.language
        rows = {(form, row): at for form in model.rows for row, at in _rows(form, model.rows[form])}
        self.places = {}
        for spot in model.cells:
            tab, left, _, _ = _SHEETS[spot.form]
            column = left + list(FORMS[spot.form].columns).index(spot.letter)
            self.places[spot] = Place(tab, rows[spot.form, spot.row], column)

    def write(self, model: Model, faults: Sequence[Fault]) -> bytes:
        book, values = openpyxl.load_workbook(BytesIO(self._blank)), model.values()
        notation, dropped = Notation(model, self.places), {s for f in faults for s in f.dropped}
        for spot, (tab, row, column) in self.places.items():
            formula = model.formula(spot) if model.is_live(spot) else None
            content = notation.formula(formula, spot) if formula else values[spot]
            book[tab].cell(row, column).value = content
            if spot.letter == FORMS[spot.form].first and spot not in dropped:
                for at, text in self._labels(spot.form, spot.row):
                    book[tab].cell(row, at).value = text
        for fault in faults:
            for tab, row, _ in map(self.places.__getitem__, fault.hidden):
                book[tab].row_dimensions[row].hidden = True
            for spot, text in fault.renamed.items():
                book[self.places[spot].tab].cell(self.places[spot].row, 1).value = text
        return with_results(book, self.places, faults)

    def _labels(self, form: str, row: Key) -> Iterator[tuple[int, str]]:
        """Those that the file does not have ready, by their columns."""
        for column, key in enumerate(row, 1):
            if key and key not in (*_SHEETS[form][3], *on.COMPONENTS):
                yield column, label(key, self._language)


def _rows(form: str, keys: list[Key]) -> Iterator[tuple[Key, int]]:
    _, _, total, starts = _SHEETS[form]
    taken: Counter[str] = Counter()
    yield TOTAL, total
    for key in keys:
        name = "" if "" in starts else key[0]
        yield key, starts[name] + taken[name]
        taken[name] += 1
