"""The sets of 100-year global warming potentials."""

from .errors import InputError

SETS = ("SAR", "AR4", "AR5", "AR6")
DEFAULT_SET = "AR5"


def gwp_set(name: str) -> str:
    """The name of a GWP set in capitals. Raises InputError if there is no such set."""
    if name.strip().upper() not in SETS:
        raise InputError(
            f"{name!r} is not a set of global warming potentials. Use {', '.join(SETS)}."
        )
    return name.strip().upper()


def potential(name: str, gas: str) -> float:
    """Tonnes of CO2 that equal a tonne of the gas."""
    import globalwarmingpotentials

    is_co2 = gas in ("CO2", "CO2 eq")
    return 1.0 if is_co2 else float(globalwarmingpotentials.data[f"{name}GWP100"][gas])
