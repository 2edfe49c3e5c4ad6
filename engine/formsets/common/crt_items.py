"""The names of the figures in the reporting tables."""

from typing import NamedTuple

GASES = ("CO2", "CH4", "N2O")
N2O_PARTS = ("plants", "effluent")

_NAMES = {
    "activity": ("amount of waste", "kt"),
    "organics": ("total organic product", "kt"),
    "sludge": ("sludge removed", "kt"),
    "nitrogen": ("N in effluent", "kt"),
    "mcf": ("MCF", ""),
    "docf": ("DOCf", "per cent"),
    "plants": ("N2O from plants", "kt"),
    "effluent": ("N2O from effluent", "kt"),
    "flared": ("CH4 flared", "kt"),
    "energy": ("CH4 used for energy", "kt"),
    "recovered": ("CH4 recovered", "kt"),
    "co2_eq": ("CO2 eq", "kt"),
    "population": ("population", "thousand"),
    "protein": ("protein consumption", "kg"),
    "nitrogen_in_protein": ("nitrogen in protein", ""),
    "non_consumed": ("FNON-CON", ""),
    "co_discharged": ("FIND-COM", ""),
    "plant_use": ("TPLANT", "per cent"),
} | {f"{gas}_factor": (f"implied {gas} factor", "") for gas in GASES}


class CrtItem(NamedTuple):
    """A figure that is reported, such as the CH4 of 5.D.1. Two tables may both show it."""

    code: str
    quantity: str

    def __str__(self) -> str:
        return f"{'total' if self.code == '5' else self.code} {self.name}"

    @property
    def name(self) -> str:
        return _NAMES.get(self.quantity, (self.quantity, ""))[0]

    @property
    def unit(self) -> str:
        return _NAMES.get(self.quantity, ("", "kt"))[1]

    @property
    def is_memo(self) -> bool:
        """Whether this is a memo item (stored carbon or biogenic CO2), which is in no total."""
        is_biogenic = self.code.startswith(("5.C.1.a", "5.C.2.a")) and self.quantity == "CO2"
        return is_biogenic or self.code.startswith("5.F")

    @property
    def gas(self) -> str | None:
        """The gas, if this is an emission that counts towards the totals."""
        gas = "N2O" if self.quantity in N2O_PARTS else self.quantity
        return gas if gas in GASES and not self.is_memo else None


def crt_code(category: str) -> str:
    """The tables' code of a category of 2006: `5.D.1` for `4D1`."""
    return ".".join(f"5{category[1:]}")


def is_under(code: str, ancestor: str) -> bool:
    """Whether `code` is the category `ancestor`, or one of its subcategories."""
    return f"{code}.".startswith(f"{ancestor}.")
