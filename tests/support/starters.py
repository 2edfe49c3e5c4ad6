"""First inventories, with each form set's options in their order."""

from wastesheets.formsets.registry import FORM_SETS
from wastesheets.inventory.starting import first_inventory


def start(forms, country, year, population, *options):
    named = dict(zip(FORM_SETS[forms].start_options, options, strict=False))
    return first_inventory(forms, country, year, population, **named)
