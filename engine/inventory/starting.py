"""A first inventory for a country, from its form set's starter."""

from ..core.errors import InputError, Message, option
from ..formsets.common.starter import Remark
from ..formsets.registry import FORM_SETS
from .model import FORMAT, Inventory

_NOTES = "Started from IPCC defaults. Confirm each row that is marked as an assumption."


def first_inventory(
    forms: str, country: str, year: int, population: float, **options: object
) -> tuple[Inventory, list[Remark]]:
    """A first inventory, with its starter's remarks. An option of None counts as not given."""
    code = FORM_SETS[forms]
    if code.start is None:
        raise InputError(f'The worksheets "{code.title}" have no defaults. Use a blank workbook.')
    for name in (n for n in options if options[n] is not None and n not in code.start_options):
        lead = f'The worksheets "{code.title}" do not use '
        raise InputError(Message(lead, option(name), ". Leave it out, or choose other worksheets."))
    started = code.start(country, year, population, *map(options.get, code.start_options))
    about = {"format": FORMAT, "country": started.country, "year": year, "notes": _NOTES}
    return Inventory.model_validate(about | {forms: started.tables}), started.remarks
